package cazac.signals;

import cazac.block.Detector;
import cazac.block.Feed;
import cazac.block.Listener;
import cazac.block.Source;
import cazac.block.Synchronisation;
import cazac.catalogue.Shape;
import cazac.catalogue.SourceType;
import cazac.dsp.BadInputException;
import cazac.lte.control.Bits;
import cazac.nr.pucch.NrPucch;
import cazac.nr.pucch.PucchDetector;
import cazac.nr.pucch.PucchSource;
import cazac.nr.pucch.PucchUser;
import cazac.nr.pucch.PucchWatch;
import cazac.nr.uplink.NrCarrier;
import cazac.v1.NrPucchCell;
import cazac.v1.NrPucchDetector;
import cazac.v1.NrPucchEvent;
import cazac.v1.NrPucchResource;
import cazac.v1.NrPucchSource;
import cazac.v1.NrPucchWatch;
import cazac.v1.NrUplinkCarrier;
import com.google.protobuf.Message;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The catalogue's types for {@code nr-pucch}. */
final class NrPucchBlocks {
  private NrPucchBlocks() {}

  static final class Sender extends SourceType<NrPucchSource> {
    Sender() {
      super(NrPucchSource.getDefaultInstance());
    }

    @Override
    protected Shape check(NrPucchSource config) {
      NrPucch pucch = pucch(config);
      pucch.check(transmission(config).user());
      return new Shape(pucch.carrier().rateHz(), 1);
    }

    @Override
    protected Source create(NrPucchSource config, long firstSample, Feed<NrPucchSource> feed) {
      return new PucchSource(pucch(config), feed.converting(Sender::transmission), firstSample);
    }

    private static PucchSource.Transmission transmission(NrPucchSource config) {
      NrPucchResource resource = config.getResource();
      int bits = resource.getAckBits();
      return new PucchSource.Transmission(
          new PucchUser(resource.getCyclicShift(), resource.getOcc(), bits, config.getSr()),
          config.getAck().isBlank()
              ? (1 << bits) - 1
              : Bits.parse("with ack_bits " + bits + ", ack", config.getAck(), bits, bits),
          config.getSr(),
          config.getSending().getLevel());
    }
  }

  static final class Receiver extends NrUplinkDetectorType<NrPucchDetector> {
    Receiver() {
      super(NrPucchDetector.getDefaultInstance());
    }

    @Override
    boolean ignoresCentre() {
      return false;
    }

    @Override
    void checkSignal(NrPucchDetector config) {
      watch(config).check(pucch(config));
    }

    @Override
    Detector create(
        NrPucchDetector config,
        Synchronisation sync,
        long firstSample,
        Listener<Message> listener) {
      NrPucch pucch = pucch(config);
      return new PucchDetector(
          pucch,
          watch(config),
          sync,
          firstSample,
          listener.converting(reception -> event(reception, pucch.format())));
    }

    private static PucchWatch watch(NrPucchDetector config) {
      NrPucchResource resource = config.getResource();
      NrPucchWatch watch = config.getWatch();
      List<Integer> shifts =
          watch.getCyclicShiftsCount() > 0
              ? watch.getCyclicShiftsList()
              : List.of(resource.getCyclicShift());
      if (watch.getOccsCount() > 0 && watch.getOccsCount() != shifts.size()) {
        throw new BadInputException(
            "occs must have one value for each of the cyclic_shifts %s, got %s: repeat a shift for each of its codes"
                .formatted(shifts, watch.getOccsList()));
      }
      return new PucchWatch(
          IntStream.range(0, shifts.size())
              .mapToObj(
                  n ->
                      new PucchUser(
                          shifts.get(n),
                          watch.getOccsCount() > 0 ? watch.getOccs(n) : resource.getOcc(),
                          resource.getAckBits(),
                          watch.getSrOccasion()))
              .toList(),
          watch.getAntennas(),
          optional(watch.hasMaxDelayUs(), watch.getMaxDelayUs()),
          watch.getPfa());
    }

    private static Message event(PucchDetector.Reception reception, int format) {
      PucchUser user = reception.user();
      NrPucchEvent.Builder event =
          NrPucchEvent.newBuilder()
              .setSample(reception.sample())
              .setSubframe(reception.subframe())
              .setSlot(reception.slot())
              .setCyclicShift(user.cyclicShift())
              .setDelayUs(reception.delayUs())
              .setSnrDb(reception.snrDb());
      if (format == 1) {
        event.setOcc(user.occ());
      }
      if (user.ackBits() > 0) {
        event.setAck(Bits.text(reception.ack(), user.ackBits()));
      }
      if (user.srOccasion() || user.ackBits() == 0) {
        event.setSr(reception.sr());
      }
      return event.build();
    }
  }

  static NrPucch pucch(NrPucchSource config) {
    return pucch(
        config.getCarrier(),
        config.getCell(),
        config.getResource(),
        optional(config.hasCenterFreq(), config.getCenterFreq()));
  }

  private static NrPucch pucch(NrPucchDetector config) {
    return pucch(
        config.getCarrier(),
        config.getCell(),
        config.getResource(),
        optional(config.getTiming().hasCenterFreq(), config.getTiming().getCenterFreq()));
  }

  private static NrPucch pucch(
      NrUplinkCarrier carrier,
      NrPucchCell cell,
      NrPucchResource resource,
      OptionalDouble centreHz) {
    boolean isShort = resource.getFormat() == 0;
    // A start that is too late is refused as such, and not as a length that nobody gave.
    int usualSymbols =
        isShort ? 1 : Math.max(4, NrCarrier.SLOT_SYMBOLS - resource.getStartSymbol());
    int symbols = resource.hasSymbols() ? resource.getSymbols() : usualSymbols;
    int usualStart = isShort ? NrCarrier.SLOT_SYMBOLS - symbols : 0;
    return new NrPucch(
        Uplinks.carrier(carrier),
        resource.getFormat(),
        cell.hasHoppingId() ? cell.getHoppingId() : cell.getPci(),
        cell.getGroupHopping(),
        resource.getStartPrb(),
        resource.hasSecondHopPrb()
            ? OptionalInt.of(resource.getSecondHopPrb())
            : OptionalInt.empty(),
        resource.hasStartSymbol() ? resource.getStartSymbol() : usualStart,
        symbols,
        centreHz);
  }

  private static OptionalDouble optional(boolean present, double value) {
    return present ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
