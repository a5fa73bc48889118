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
import cazac.sequence.RootPairCorrelator;
import cazac.v1.LtePrachDetector;
import cazac.v1.LtePrachEvent;
import cazac.v1.LtePrachSource;
import cazac.v1.PrachChannel;
import cazac.v1.PrachCorrelator;
import cazac.v1.UplinkCarrier;
import com.google.protobuf.Message;
import java.util.List;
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
      PrachCell cell = cell(config.getCarrier(), config.getChannel());
      PrachWriter.check(cell, config.getFreqIndex());
      return new Shape(cell.carrier().rateHz(), 1);
    }

    @Override
    protected List<String> doubts(LtePrachSource config) {
      return ambiguities(config.getCarrier(), config.getChannel());
    }

    @Override
    protected Source create(LtePrachSource config, long firstSample, Feed<LtePrachSource> feed) {
      PrachCell cell = cell(config.getCarrier(), config.getChannel());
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
      PrachCell cell = cell(config.getCarrier(), config.getChannel());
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
      PrachCell cell = cell(config.getCarrier(), config.getChannel());
      Listener<PrachEvent> events = listener.converting(LtePrachBlocks::message);
      ambiguities(config.getCarrier(), config.getChannel()).forEach(listener::notice);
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

  static PrachCell cell(UplinkCarrier carrier, PrachChannel channel) {
    Occasions occasions =
        new Occasions(
            Enums.toCore(channel.getDuplex(), Duplex.class),
            channel.getTddConfig(),
            channel.getConfigIndex(),
            carrier.getPrbs(),
            channel.getFreqOffset());
    return new PrachCell(
        Uplinks.carrier(carrier), occasions, preambles(channel, occasions.format()));
  }

  private static List<String> ambiguities(UplinkCarrier carrier, PrachChannel channel) {
    if (channel.getReport().isEmpty() || channel.hasReportEncoding()) {
      return List.of();
    }
    List<Integer> table = table(channel, cell(carrier, channel).preambles().length());
    return RootReports.ambiguities(
        new ReportCodec(table, channel.getHighSpeed()), channel.getReport(), "report_encoding");
  }

  private static List<Integer> table(PrachChannel channel, int length) {
    RootOrder usual = channel.getReport().isEmpty() ? RootOrder.STANDARD : RootOrder.PAIRS;
    return (channel.hasRootOrder() ? Enums.toCore(channel.getRootOrder(), RootOrder.class) : usual)
        .roots(length);
  }

  private static Preambles preambles(PrachChannel channel, PrachFormat format) {
    int length =
        channel.hasSequenceLength() ? channel.getSequenceLength() : format.sequenceLength();
    List<Integer> table = table(channel, length);
    Gcl gcl = Uplinks.gcl(channel.getGcl());
    List<Integer> shifts = format.shifts(channel.getHighSpeed());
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
          channel.getHighSpeed(),
          gcl);
    }
    RootReport encoding =
        channel.hasReportEncoding()
            ? Enums.toCore(channel.getReportEncoding(), RootReport.class)
            : RootReport.ofSize(channel.getReport().length(), length);
    ReportCodec codec = new ReportCodec(table, channel.getHighSpeed());
    RootReport.Allocation allocation = codec.decode(encoding, channel.getReport());
    return Preambles.from(
        codec.roots(allocation), 0, length, allocation.shift(), channel.getHighSpeed(), gcl);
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
