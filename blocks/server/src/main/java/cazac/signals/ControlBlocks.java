package cazac.signals;

import cazac.block.Detector;
import cazac.block.Feed;
import cazac.block.Listener;
import cazac.block.Source;
import cazac.block.Synchronisation;
import cazac.catalogue.SequenceSets;
import cazac.catalogue.Shape;
import cazac.catalogue.SourceType;
import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.lte.TddPattern;
import cazac.lte.control.Bits;
import cazac.lte.control.ControlCell;
import cazac.lte.control.ControlDetector;
import cazac.lte.control.ControlWriter;
import cazac.lte.control.Pucch;
import cazac.lte.control.PucchFormat;
import cazac.lte.uplink.BurstSource;
import cazac.lte.uplink.SrsSubframes;
import cazac.v1.ControlBits;
import cazac.v1.ControlWatch;
import cazac.v1.DuplexMode;
import cazac.v1.LtePucchDetector;
import cazac.v1.LtePucchEvent;
import cazac.v1.LtePucchSource;
import cazac.v1.PucchChannel;
import cazac.v1.PucchFrame;
import cazac.v1.PucchSequences;
import cazac.v1.UplinkCarrier;
import cazac.v1.UplinkCell;
import com.google.protobuf.Message;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The catalogue's types for {@code lte-pucch}, and what {@code shift-control} shares with them. */
final class ControlBlocks {
  private static final double PUCCH_DELAY_US = 4.8;
  private static final int USUAL_CQI_BITS = 4;
  private static final int MAX_USERS = 256;

  private ControlBlocks() {}

  static final class PucchSender extends SourceType<LtePucchSource> {
    PucchSender() {
      super(LtePucchSource.getDefaultInstance());
    }

    @Override
    protected Shape check(LtePucchSource config) {
      word(config);
      return new Shape(Uplinks.carrier(config.getCarrier()).rateHz(), 1);
    }

    @Override
    protected Source create(LtePucchSource config, long firstSample, Feed<LtePucchSource> feed) {
      ControlCell cell =
          pucch(
                  config.getCarrier(),
                  config.getCell(),
                  config.getChannel(),
                  config.getFrame(),
                  config.getSequences())
              .cell();
      return new BurstSource<>(
          cell.carrier(), new ControlWriter(cell), feed.converting(PucchSender::word), firstSample);
    }

    static int cqiBits(LtePucchSource config) {
      int given = Bits.count(config.getBits().getCqi());
      return !format(config.getChannel()).hasCqi()
          ? 0
          : given == 0 ? USUAL_CQI_BITS : Math.min(given, PucchFormat.MAX_CQI_BITS);
    }

    private static ControlWriter.Word word(LtePucchSource config) {
      PucchChannel channel = config.getChannel();
      ControlCell.User user =
          pucch(
                  config.getCarrier(),
                  config.getCell(),
                  channel,
                  config.getFrame(),
                  config.getSequences())
              .user(format(channel), channel.getResource(), channel.getRnti(), cqiBits(config));
      return new ControlWriter.Word(
          user,
          payload(config.getBits(), cqiBits(config), format(channel).ackBits()),
          config.getSending().getLevel());
    }
  }

  static final class PucchReceiver extends UplinkDetectorType<LtePucchDetector> {
    PucchReceiver() {
      super(LtePucchDetector.getDefaultInstance());
    }

    @Override
    void checkSignal(LtePucchDetector config) {
      users(config);
    }

    @Override
    Detector create(
        LtePucchDetector config,
        Synchronisation sync,
        long firstSample,
        Listener<Message> listener) {
      Pucch pucch =
          pucch(
              config.getCarrier(),
              config.getCell(),
              config.getChannel(),
              config.getFrame(),
              config.getSequences());
      PucchFormat format = format(config.getChannel());
      List<ControlCell.User> users = users(config);
      int cqiBits = format.hasCqi() ? config.getCqiBits() : 0;
      return new ControlDetector(
          pucch.cell(),
          watch(
              config.getWatch(),
              users,
              pucch.interferers(format, users),
              pucch.otherFormats(users),
              PUCCH_DELAY_US),
          sync,
          firstSample,
          listener.converting(
              event -> {
                LtePucchEvent.Builder message =
                    LtePucchEvent.newBuilder()
                        .setSample(event.sample())
                        .setSubframe(event.subframe())
                        .setResource(event.id())
                        .setDelayUs(event.delayUs())
                        .setSnrDb(event.snrDb());
                split(event.payload(), cqiBits, format.ackBits(), message::setCqi, message::setAck);
                return message.build();
              }));
    }

    private static List<ControlCell.User> users(LtePucchDetector config) {
      PucchChannel channel = config.getChannel();
      Pucch pucch =
          pucch(
              config.getCarrier(),
              config.getCell(),
              channel,
              config.getFrame(),
              config.getSequences());
      List<Integer> resources =
          config.getResourcesCount() > 0
              ? config.getResourcesList()
              : List.of(channel.getResource());
      Checks.inRange("the number of resources", resources.size(), 1, MAX_USERS);
      Checks.oneOf("the number of rntis", config.getRntisCount(), List.of(0, resources.size()));
      if (Set.copyOf(resources).size() < resources.size()) {
        throw new BadInputException("resources must name each once, got " + resources);
      }
      return IntStream.range(0, resources.size())
          .mapToObj(
              n ->
                  pucch.user(
                      format(channel),
                      resources.get(n),
                      config.getRntisCount() > 0 ? config.getRntis(n) : channel.getRnti(),
                      config.getCqiBits()))
          .toList();
    }
  }

  static PucchFormat format(PucchChannel channel) {
    return Enums.toCore(channel.getFormat(), PucchFormat.class);
  }

  static int payload(ControlBits bits, int cqiBits, int ackBits) {
    int cqi =
        bits.getCqi().isBlank()
            ? 0
            : Bits.parse("with this format or payload, cqi", bits.getCqi(), cqiBits, cqiBits);
    int ack =
        bits.getAck().isBlank()
            ? (1 << ackBits) - 1
            : Bits.parse("with this format or payload, ack", bits.getAck(), ackBits, ackBits);
    return cqi | (ack << cqiBits);
  }

  static Pucch pucch(
      UplinkCarrier carrier,
      UplinkCell cell,
      PucchChannel channel,
      PucchFrame frame,
      PucchSequences sequences) {
    // No special subframe holds PUCCH, so their configuration does not matter.
    Optional<TddPattern> tdd =
        frame.getDuplex() == DuplexMode.DUPLEX_MODE_TDD
            ? Optional.of(new TddPattern(frame.getTddConfig(), 0))
            : Optional.empty();
    return new Pucch(
        Uplinks.carrier(carrier),
        Uplinks.cp(cell),
        cell.getPci(),
        cell.getGroupHopping(),
        channel.getDeltaShift(),
        channel.getNCsAn(),
        channel.getNRbCqi(),
        channel.getShortened()
            ? Pucch.srsSubframes(new SrsSubframes(channel.getSrsSubframeConfig(), tdd))
            : Set.of(),
        tdd,
        SequenceSets.parse("base_sequences", sequences.getBaseSequences()));
  }

  static ControlDetector.Watch watch(
      ControlWatch watch,
      List<ControlCell.User> users,
      List<ControlCell.User> interferers,
      List<ControlCell.User> otherFormats,
      double usualDelayUs) {
    return new ControlDetector.Watch(
        users,
        interferers,
        watch.getAntennas(),
        watch.hasMaxDelayUs() ? watch.getMaxDelayUs() : usualDelayUs,
        watch.getPfa(),
        otherFormats);
  }

  static void split(
      int payload, int cqiBits, int ackBits, Consumer<String> cqi, Consumer<String> ack) {
    if (cqiBits > 0) {
      cqi.accept(Bits.text(payload, cqiBits));
    }
    if (ackBits > 0) {
      ack.accept(Bits.text(payload >> cqiBits, ackBits));
    }
  }
}
