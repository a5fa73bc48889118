package cazac.signals;

import cazac.block.Alignment;
import cazac.block.Detector;
import cazac.block.Listener;
import cazac.block.SteerableDetector;
import cazac.block.Synchronisation;
import cazac.catalogue.DetectorType;
import cazac.catalogue.Shape;
import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.lte.CyclicPrefix;
import cazac.lte.Duplex;
import cazac.lte.monitor.UplinkEvent;
import cazac.lte.monitor.UplinkMonitor;
import cazac.lte.monitor.UplinkSettings;
import cazac.lte.rrc.Sib2;
import cazac.lte.search.CellEvent;
import cazac.lte.uplink.Carrier;
import cazac.lte.uplink.DownlinkSynchroniser;
import cazac.v1.BroadcastOverrides;
import cazac.v1.LteUplinkDetector;
import cazac.v1.LteUplinkEvent;
import cazac.v1.UplinkChannel;
import com.google.protobuf.Message;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** The uplink monitor in the catalogue. */
final class LteUplinkDetectorType extends DetectorType<LteUplinkDetector> {
  LteUplinkDetectorType() {
    super(LteUplinkDetector.getDefaultInstance());
  }

  @Override
  protected Shape check(LteUplinkDetector config) {
    Checks.inRange(
        "at this rate, cfo", config.getCfo(), -config.getRate() / 2, config.getRate() / 2);
    downlink(config);
    if (config.getOverrides().hasPrbs()) {
      new Carrier(config.getRate(), config.getOverrides().getPrbs(), 0)
          .checkCovers(0, config.getOverrides().getPrbs());
    }
    return new Shape(config.getRate(), config.getAntennas() + (config.getDownlink() ? 1 : 0));
  }

  @Override
  protected Detector create(
      LteUplinkDetector config, long firstSample, Listener<Message> listener) {
    Detector monitor =
        new DownlinkSynchroniser(
            downlink(config),
            (cell, alignment, first) -> onCell(config, cell, alignment, first, listener),
            firstSample,
            listener);
    return config.getDownlink() ? monitor : new FirstStreamTwice(monitor, config.getAntennas());
  }

  private static DownlinkSynchroniser.Config downlink(LteUplinkDetector config) {
    return new DownlinkSynchroniser.Config(
        config.getRate(),
        config.getAntennas(),
        config.hasPci() ? OptionalInt.of(config.getPci()) : OptionalInt.empty(),
        config.getMaxCfo(),
        config.getStartSample(),
        config.getCfo(),
        config.getCenterFreq() > 0 && config.hasDownlinkFreq()
            ? OptionalDouble.of(config.getCenterFreq() / config.getDownlinkFreq())
            : OptionalDouble.empty(),
        true);
  }

  private static SteerableDetector onCell(
      LteUplinkDetector config,
      CellEvent cell,
      Alignment alignment,
      long firstSample,
      Listener<Message> listener) {
    if (!config.getDownlink() && cell.cell().duplex() == Duplex.FDD) {
      throw new BadInputException(
          "cell "
              + cell.cell().pci()
              + " is FDD, so this input is its downlink alone: give the uplink as the input, and this as downlink");
    }
    Sib2 sib2 = overridden(cell.sib2().orElseThrow(), config.getOverrides());
    int downlinkPrbs = cell.mib().orElseThrow().prbs();
    Carrier carrier =
        new Carrier(
            config.getRate(), sib2.uplinkPrbs().orElse(downlinkPrbs), alignment.firstSubframe());
    return new UplinkMonitor(
        new UplinkSettings(
            carrier, cell.cell().pci(), downlinkPrbs, cell.sib1().orElseThrow().tdd(), sib2),
        config.getAntennas(),
        config.getPfa(),
        Synchronisation.told(alignment.startSample(), alignment.cfoHz(), alignment.clockPpm()),
        firstSample,
        listener.converting(LteUplinkDetectorType::message));
  }

  static Sib2 overridden(Sib2 sent, BroadcastOverrides given) {
    return new Sib2(
        new Sib2.Prach(
            given.hasConfigIndex() ? given.getConfigIndex() : sent.prach().configIndex(),
            given.hasRootSequenceIndex()
                ? given.getRootSequenceIndex()
                : sent.prach().rootSequenceIndex(),
            given.hasZeroCorrelationZone()
                ? given.getZeroCorrelationZone()
                : sent.prach().zeroCorrelationZone(),
            given.hasHighSpeed() ? given.getHighSpeed() : sent.prach().highSpeed(),
            given.hasFreqOffset() ? given.getFreqOffset() : sent.prach().freqOffset()),
        new Sib2.Dmrs(
            given.hasGroupHopping() ? given.getGroupHopping() : sent.dmrs().groupHopping(),
            given.hasSequenceHopping() ? given.getSequenceHopping() : sent.dmrs().sequenceHopping(),
            given.hasGroupAssignment() ? given.getGroupAssignment() : sent.dmrs().groupAssignment(),
            given.hasCyclicShift() ? given.getCyclicShift() : sent.dmrs().cyclicShift()),
        new Sib2.Pucch(
            given.hasDeltaShift() ? given.getDeltaShift() : sent.pucch().deltaShift(),
            given.hasNRbCqi() ? given.getNRbCqi() : sent.pucch().nRbCqi(),
            given.hasNCsAn() ? given.getNCsAn() : sent.pucch().nCsAn(),
            given.hasN1PucchAn() ? given.getN1PucchAn() : sent.pucch().n1PucchAn()),
        overridden(sent.srs(), given),
        given.hasCp() ? Enums.toCore(given.getCp(), CyclicPrefix.class) : sent.uplinkCp(),
        sent.uplinkEarfcn(),
        given.hasPrbs() ? OptionalInt.of(given.getPrbs()) : sent.uplinkPrbs());
  }

  private static Optional<Sib2.Srs> overridden(Optional<Sib2.Srs> sent, BroadcastOverrides given) {
    if (sent.isEmpty() && !(given.hasBandwidthConfig() && given.hasSrsSubframeConfig())) {
      if (given.hasBandwidthConfig()
          || given.hasSrsSubframeConfig()
          || given.getSimultaneousAck()) {
        throw new BadInputException(
            "the cell announces no SRS: give both bandwidth_config and srs_subframe_config, or none of the SRS's parameters");
      }
      return sent;
    }
    Sib2.Srs srs = sent.orElse(new Sib2.Srs(0, 0, false, false));
    return Optional.of(
        new Sib2.Srs(
            given.hasBandwidthConfig() ? given.getBandwidthConfig() : srs.bandwidthConfig(),
            given.hasSrsSubframeConfig() ? given.getSrsSubframeConfig() : srs.subframeConfig(),
            given.hasSimultaneousAck() ? given.getSimultaneousAck() : srs.simultaneousAck(),
            srs.maxUpPts()));
  }

  private static Message message(UplinkEvent event) {
    LteUplinkEvent.Builder message =
        LteUplinkEvent.newBuilder()
            .setSample(event.sample())
            .setSfn(event.sfn())
            .setSubframeNumber(event.subframeNumber())
            .setDelayUs(event.delayUs())
            .setSnrDb(event.snrDb());
    if (event.transmission() instanceof UplinkEvent.Prach prach) {
      message
          .setChannel(UplinkChannel.UPLINK_CHANNEL_PRACH)
          .setPreamble(prach.preamble())
          .setStartPrb(prach.startPrb());
    } else if (event.transmission() instanceof UplinkEvent.Dmrs dmrs) {
      message
          .setChannel(UplinkChannel.UPLINK_CHANNEL_DMRS)
          .setStartPrb(dmrs.startPrb())
          .setLengthPrbs(dmrs.lengthPrbs())
          .setDciShift(dmrs.dciShift());
    } else if (event.transmission() instanceof UplinkEvent.Pucch pucch) {
      message
          .setChannel(UplinkChannel.UPLINK_CHANNEL_PUCCH)
          .setFormat(pucch.format())
          .setResource(pucch.resource())
          .setStartPrb(pucch.startPrb());
      pucch.ack().ifPresent(message::setAck);
    } else if (event.transmission() instanceof UplinkEvent.Srs srs) {
      message
          .setChannel(UplinkChannel.UPLINK_CHANNEL_SRS)
          .setStartPrb(srs.startPrb())
          .setLengthPrbs(srs.lengthPrbs())
          .setComb(srs.comb())
          .setUser(srs.user());
    }
    return message.build();
  }

  /** Gives a detector its first stream once more, as the last. */
  private static final class FirstStreamTwice implements Detector {
    private final Detector detector;
    private final float[][] all;

    FirstStreamTwice(Detector detector, int streams) {
      this.detector = detector;
      all = new float[streams + 1][];
    }

    @Override
    public void accept(float[][] streams, int count) {
      System.arraycopy(streams, 0, all, 0, all.length - 1);
      all[all.length - 1] = streams[0];
      detector.accept(all, count);
    }

    @Override
    public void finish() {
      detector.finish();
    }

    @Override
    public long settled() {
      return detector.settled();
    }
  }
}
