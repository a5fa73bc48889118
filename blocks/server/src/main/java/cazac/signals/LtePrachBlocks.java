package cazac.signals;

import cazac.block.Detector;
import cazac.block.Feed;
import cazac.block.Listener;
import cazac.block.Source;
import cazac.block.Synchronisation;
import cazac.catalogue.Shape;
import cazac.catalogue.SourceType;
import cazac.design.roots.PairedCorrelator;
import cazac.design.roots.ReportCodec;
import cazac.design.roots.RootOrder;
import cazac.design.roots.RootReport;
import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.lte.Duplex;
import cazac.lte.prach.Occasions;
import cazac.lte.prach.PrachCell;
import cazac.lte.prach.PrachDetector;
import cazac.lte.prach.PrachEvent;
import cazac.lte.prach.PrachFormat;
import cazac.lte.prach.PrachSearch;
import cazac.lte.prach.PrachWriter;
import cazac.lte.prach.Preambles;
import cazac.lte.uplink.BurstSource;
import cazac.sequence.Gcl;
import cazac.sequence.RestrictedSet;
import cazac.sequence.RootPairCorrelator;
import cazac.v1.LtePrachDetector;
import cazac.v1.LtePrachEvent;
import cazac.v1.LtePrachSource;
import cazac.v1.PrachChannel;
import cazac.v1.PrachCorrelator;
import cazac.v1.PrachRestrictedSet;
import cazac.v1.UplinkCarrier;
import com.google.protobuf.Message;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The catalogue's types for {@code lte-prach}. */
final class LtePrachBlocks {
  private LtePrachBlocks() {}

  static final class Sender extends SourceType<LtePrachSource> {
    Sender() {
      super(LtePrachSource.getDefaultInstance());
    }

    @Override
    protected Shape check(LtePrachSource config) {
      PrachCell cell = cell(config);
      PrachWriter.check(cell, config.getFreqIndex());
      return new Shape(cell.carrier().rateHz(), 1);
    }

    @Override
    protected List<String> doubts(LtePrachSource config) {
      return ambiguities(cell(config), config.getChannel());
    }

    @Override
    protected Source create(LtePrachSource config, long firstSample, Feed<LtePrachSource> feed) {
      PrachCell cell = cell(config);
      return new BurstSource<>(
          cell.carrier(),
          new PrachWriter(cell, config.getFreqIndex()),
          feed.converting(
              next ->
                  new PrachWriter.Preamble(
                      next.getPreamble(), next.getDelayUs(), next.getSending().getLevel())),
          firstSample);
    }
  }

  static final class Receiver extends UplinkDetectorType<LtePrachDetector> {
    Receiver() {
      super(LtePrachDetector.getDefaultInstance());
    }

    @Override
    void checkSignal(LtePrachDetector config) {
      PrachCell cell = cell(config);
      if (config.getCorrelator() == PrachCorrelator.PRACH_CORRELATOR_PAIRED) {
        cell.preambles().checkPlain("the paired correlator");
      }
    }

    @Override
    Detector create(
        LtePrachDetector config,
        Synchronisation sync,
        long firstSample,
        Listener<Message> listener) {
      PrachCell cell = cell(config);
      Listener<PrachEvent> events = listener.converting(LtePrachBlocks::message);
      ambiguities(cell(config), config.getChannel()).forEach(listener::notice);
      Optional<RootPairCorrelator.Factory> paired =
          config.getCorrelator() == PrachCorrelator.PRACH_CORRELATOR_PAIRED
              ? Optional.of(PairedCorrelator::new)
              : Optional.empty();
      return config.getSearch()
          ? new PrachSearch(
              cell, config.getAntennas(), config.getPfa(), sync, paired, firstSample, events)
          : new PrachDetector(
              cell, config.getAntennas(), config.getPfa(), sync, paired, firstSample, events);
    }
  }

  static PrachCell cell(LtePrachSource config) {
    return cell(config.getCarrier(), config.getChannel(), config.getRestrictedSet());
  }

  private static PrachCell cell(LtePrachDetector config) {
    return cell(config.getCarrier(), config.getChannel(), config.getRestrictedSet());
  }

  private static RestrictedSet restrictedSet(PrachChannel channel, PrachRestrictedSet given) {
    if (given == PrachRestrictedSet.PRACH_RESTRICTED_SET_UNSPECIFIED) {
      return RestrictedSet.ofHighSpeed(channel.getHighSpeed());
    }
    RestrictedSet set = Enums.toCore(given, RestrictedSet.class);
    if (channel.getHighSpeed() && set != RestrictedSet.A) {
      throw new BadInputException(
          "high_speed means set a, but restricted_set is %s: leave out one of them"
              .formatted(set.name().toLowerCase(Locale.ROOT)));
    }
    if (set == RestrictedSet.B && !channel.getReport().isEmpty()) {
      throw new BadInputException(
          "a report cannot describe restricted_set b: give root_sequence_index and zero_correlation_zone in its place");
    }
    return set;
  }

  private static PrachCell cell(
      UplinkCarrier carrier, PrachChannel channel, PrachRestrictedSet set) {
    Occasions occasions =
        new Occasions(
            Enums.toCore(channel.getDuplex(), Duplex.class),
            channel.getTddConfig(),
            channel.getConfigIndex(),
            carrier.getPrbs(),
            channel.getFreqOffset());
    return new PrachCell(
        Uplinks.carrier(carrier),
        occasions,
        preambles(channel, occasions.format(), restrictedSet(channel, set)));
  }

  private static List<String> ambiguities(PrachCell cell, PrachChannel channel) {
    if (channel.getReport().isEmpty() || channel.hasReportEncoding()) {
      return List.of();
    }
    List<Integer> table = table(channel, cell.preambles().length());
    return RootReports.ambiguities(
        new ReportCodec(table, cell.preambles().highSpeed()),
        channel.getReport(),
        "report_encoding");
  }

  private static List<Integer> table(PrachChannel channel, int length) {
    RootOrder usual = channel.getReport().isEmpty() ? RootOrder.STANDARD : RootOrder.PAIRS;
    return (channel.hasRootOrder() ? Enums.toCore(channel.getRootOrder(), RootOrder.class) : usual)
        .roots(length);
  }

  private static Preambles preambles(PrachChannel channel, PrachFormat format, RestrictedSet set) {
    int length =
        channel.hasSequenceLength() ? channel.getSequenceLength() : format.sequenceLength();
    List<Integer> table = table(channel, length);
    Gcl gcl = Uplinks.gcl(channel.getGcl());
    List<Integer> shifts = format.shifts(set);
    if (channel.getReport().isEmpty()) {
      Checks.inRange(
          "with this format and set, zero_correlation_zone",
          channel.getZeroCorrelationZone(),
          0,
          shifts.size() - 1);
      return Preambles.from(
          table,
          channel.getRootSequenceIndex(),
          length,
          shifts.get(channel.getZeroCorrelationZone()),
          set,
          gcl);
    }
    RootReport encoding =
        channel.hasReportEncoding()
            ? Enums.toCore(channel.getReportEncoding(), RootReport.class)
            : RootReport.ofSize(channel.getReport().length(), length);
    ReportCodec codec = new ReportCodec(table, set == RestrictedSet.A);
    RootReport.Allocation allocation = codec.decode(encoding, channel.getReport());
    return Preambles.from(codec.roots(allocation), 0, length, allocation.shift(), set, gcl);
  }

  private static Message message(PrachEvent event) {
    LtePrachEvent.Builder message =
        LtePrachEvent.newBuilder()
            .setSample(event.sample())
            .setPreamble(event.preamble())
            .setRoot(event.root())
            .setSnrDb(event.snrDb())
            .setCfoHz(event.cfoHz())
            .setFreqIndex(event.freqIndex());
    event
        .timing()
        .ifPresent(
            timing ->
                message
                    .setSubframe(timing.subframe())
                    .setDelayUs(timing.delayUs())
                    .setTimingAdvance(timing.advance()));
    if (event.timing().isEmpty()) {
      message.setAmbiguous(event.ambiguous());
    }
    return message.build();
  }
}
