package cazac.signals;

import cazac.block.Detector;
import cazac.block.Feed;
import cazac.block.Listener;
import cazac.block.Source;
import cazac.block.Synchronisation;
import cazac.catalogue.Shape;
import cazac.catalogue.SourceType;
import cazac.nr.sounding.SrsDetector;
import cazac.nr.sounding.SrsEvent;
import cazac.nr.sounding.SrsResource;
import cazac.nr.sounding.SrsSource;
import cazac.nr.uplink.NrCarrier;
import cazac.v1.NrSrsAllocation;
import cazac.v1.NrSrsDetector;
import cazac.v1.NrSrsReport;
import cazac.v1.NrSrsSequence;
import cazac.v1.NrSrsSource;
import cazac.v1.NrSrsWatch;
import cazac.v1.NrUplinkCarrier;
import com.google.protobuf.Message;
import java.util.List;

/** The catalogue's types for {@code nr-srs}. */
final class NrSrsBlocks {
  // TS 38.211 6.4.1.4.2.
  private static final int LEAST_HOPPING_LENGTH = 72;

  private NrSrsBlocks() {}

  static final class Sender extends SourceType<NrSrsSource> {
    Sender() {
      super(NrSrsSource.getDefaultInstance());
    }

    @Override
    protected Shape check(NrSrsSource config) {
      return new Shape(resource(config).carrier().rateHz(), 1);
    }

    @Override
    protected List<String> doubts(NrSrsSource config) {
      int length = resource(config).length();
      return config.getSequence().getSequenceHopping() && length < LEAST_HOPPING_LENGTH
          ? List.of(
              "sequence_hopping has no effect on %d subcarriers: it needs %d or more."
                  .formatted(length, LEAST_HOPPING_LENGTH))
          : List.of();
    }

    @Override
    protected Source create(NrSrsSource config, long firstSample, Feed<NrSrsSource> feed) {
      return new SrsSource(
          resource(config),
          feed.converting(
              burst ->
                  new SrsSource.User(
                      burst.getAllocation().getCyclicShift(), burst.getSending().getLevel())),
          firstSample);
    }
  }

  static final class Receiver extends NrUplinkDetectorType<NrSrsDetector> {
    Receiver() {
      super(NrSrsDetector.getDefaultInstance());
    }

    @Override
    void checkSignal(NrSrsDetector config) {
      watch(config).check(resource(config).comb());
    }

    @Override
    boolean ignoresCentre() {
      return false;
    }

    @Override
    Detector create(
        NrSrsDetector config, Synchronisation sync, long firstSample, Listener<Message> listener) {
      boolean estimates = config.getWatch().getEstimates();
      return new SrsDetector(
          resource(config),
          watch(config),
          sync,
          firstSample,
          listener.converting(event -> message(event, estimates)));
    }
  }

  static SrsResource resource(NrSrsSource config) {
    return resource(
        config.getCarrier(), config.getSequence(), config.getAllocation(), config.getCenterFreq());
  }

  private static SrsResource resource(NrSrsDetector config) {
    return resource(
        config.getCarrier(),
        config.getSequence(),
        config.getAllocation(),
        config.getTiming().getCenterFreq());
  }

  private static SrsResource resource(
      NrUplinkCarrier carrier,
      NrSrsSequence sequence,
      NrSrsAllocation allocation,
      double centreHz) {
    SrsResource.Comb comb = new SrsResource.Comb(allocation.getCombSize(), allocation.getComb());
    comb.checkShift("cyclic_shift", allocation.getCyclicShift());
    return new SrsResource(
        Uplinks.carrier(carrier),
        new SrsResource.Sequence(
            sequence.hasSequenceId() ? sequence.getSequenceId() : sequence.getPci(),
            sequence.getGroupHopping(),
            sequence.getSequenceHopping()),
        new SrsResource.Band(
            allocation.getBandwidthConfig(),
            allocation.getSrsBandwidth(),
            allocation.getHoppingBandwidth(),
            allocation.getFreqPosition(),
            allocation.getFreqShift()),
        comb,
        new SrsResource.Timing(
            allocation.hasStartSymbol()
                ? allocation.getStartSymbol()
                : NrCarrier.SLOT_SYMBOLS - allocation.getSymbols(),
            allocation.getSymbols(),
            allocation.getRepetition(),
            allocation.getPeriodSlots(),
            allocation.getOffsetSlots()),
        centreHz);
  }

  private static SrsDetector.Watch watch(NrSrsDetector config) {
    NrSrsWatch watch = config.getWatch();
    return new SrsDetector.Watch(
        watch.getUsersCount() > 0
            ? watch.getUsersList()
            : List.of(config.getAllocation().getCyclicShift()),
        watch.getZoneShifts(),
        watch.getAntennas(),
        watch.getPfa());
  }

  private static Message message(SrsEvent event, boolean estimates) {
    NrSrsReport.Builder message =
        NrSrsReport.newBuilder()
            .setSample(event.sample())
            .setSubframe(event.subframe())
            .setSlot(event.slot())
            .setSymbol(event.symbol())
            .setUser(event.shift())
            .setStartPrb(event.startPrb())
            .setDelayUs(event.delayUs())
            .setSnrDb(event.snrDb())
            .setPowerDb(event.powerDb());
    for (int n = 0; estimates && n < event.channel().length; n++) {
      message.addChannel(event.channel()[n]);
    }
    return message.build();
  }
}
