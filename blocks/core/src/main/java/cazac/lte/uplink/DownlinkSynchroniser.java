package cazac.lte.uplink;

import cazac.block.Alignment;
import cazac.block.Detector;
import cazac.block.Listener;
import cazac.block.SteerableDetector;
import cazac.dsp.Checks;
import cazac.lte.Duplex;
import cazac.lte.downlink.Mib;
import cazac.lte.rrc.Sib1;
import cazac.lte.rrc.Sib2;
import cazac.lte.search.CellDetector;
import cazac.lte.search.CellEvent;
import cazac.lte.search.CellSearchConfig;
import cazac.sync.internal.DownlinkFollower;
import cazac.sync.internal.DownlinkFrame;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * Keeps an uplink detector in step by the cell's downlink, which is the last of its streams. A cell
 * search gives each frame's number, timing, clock and offset. The uplink waits for that, and so is
 * examined about 80 ms late. Not thread-safe.
 */
public final class DownlinkSynchroniser implements Detector {
  // N_TA offset of TS 36.211 8.1: in TDD, the uplink's subframes start 624 Ts before the
  // downlink's.
  private static final double TDD_ADVANCE_S = 624 / 30.72e6;

  /**
   * What to follow.
   *
   * @param antennas of the uplink
   * @param pci without it, the strongest cell
   * @param startSample the uplink's sample at the instant of the downlink's sample 0
   * @param cfoHz is added to the offset that the downlink gives
   * @param frequencyRatio the uplink's carrier over the downlink's, if both are known
   * @param sib whether the uplink waits for SIB1 and SIB2, and gets a new detector when they change
   */
  public record Config(
      double rateHz,
      int antennas,
      OptionalInt pci,
      double maxCfoHz,
      double startSample,
      double cfoHz,
      OptionalDouble frequencyRatio,
      boolean sib) {
    public Config {
      Checks.inRange("with a downlink, start_sample", startSample, -rateHz, rateHz);
    }

    /** One that needs no more than the MIB. */
    public Config(
        double rateHz,
        int antennas,
        OptionalInt pci,
        double maxCfoHz,
        double startSample,
        double cfoHz,
        OptionalDouble frequencyRatio) {
      this(rateHz, antennas, pci, maxCfoHz, startSample, cfoHz, frequencyRatio, false);
    }
  }

  /** Makes the uplink's detector, whenever a cell is found. */
  @FunctionalInterface
  public interface Factory {
    SteerableDetector create(CellEvent cell, Alignment alignment, long firstSample);
  }

  private final Detector follower;

  public DownlinkSynchroniser(
      Config config, Factory factory, long firstSample, Listener<?> listener) {
    CellSearchConfig usual = CellSearchConfig.of(config.rateHz(), config.maxCfoHz());
    CellSearchConfig everyFrame =
        new CellSearchConfig(
            usual.rateHz(),
            1,
            usual.maxCfoHz(),
            usual.falseAlarm(),
            usual.searchIntervalS(),
            0.01,
            usual.lostAfterS(),
            config.sib());
    follower =
        new DownlinkFollower<CellEvent>(
            new DownlinkFollower.Config(
                config.rateHz(),
                config.antennas(),
                config.pci(),
                config.startSample(),
                config.cfoHz(),
                config.frequencyRatio(),
                config.sib()),
            frames ->
                new CellDetector(
                    everyFrame,
                    firstSample,
                    frames.converting(event -> frame(event, config.rateHz()))),
            factory::create,
            firstSample,
            listener);
  }

  @Override
  public void accept(float[][] streams, int count) {
    follower.accept(streams, count);
  }

  @Override
  public void finish() {
    follower.finish();
  }

  @Override
  public long settled() {
    return follower.settled();
  }

  private static DownlinkFrame<CellEvent> frame(CellEvent event, double rateHz) {
    boolean paired = event.cell().duplex() == Duplex.FDD;
    return new DownlinkFrame<>(
        event.state(),
        event.sample(),
        event.cell().pci(),
        event.powerDb(),
        event.mib().stream().mapToInt(Mib::sfn).findAny(),
        event.frameStart() + event.fraction() - (paired ? 0 : TDD_ADVANCE_S * rateHz),
        event.cfoHz(),
        event.clockPpm().orElse(0),
        paired,
        event.sib1().flatMap(sib1 -> event.sib2().map(sib2 -> uplinkSettings(sib1, sib2))),
        event);
  }

  private static List<Object> uplinkSettings(Sib1 sib1, Sib2 sib2) {
    return List.of(
        sib1.tdd(),
        sib2.prach(),
        sib2.dmrs(),
        sib2.pucch(),
        sib2.srs(),
        sib2.uplinkCp(),
        sib2.uplinkPrbs());
  }
}
