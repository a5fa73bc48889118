package cazac.nr.uplink;

import cazac.block.Alignment;
import cazac.block.Detector;
import cazac.block.Listener;
import cazac.block.SteerableDetector;
import cazac.dsp.Checks;
import cazac.nr.search.SsbSearchConfig;
import cazac.sync.internal.DownlinkFollower;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * Keeps an NR uplink detector in step by the cell's SSBs, which are in the last of its streams.
 * They give the frame number, timing, clock and offset. The uplink waits for them, and so is
 * examined about one period of the bursts late. Not thread-safe.
 */
public final class SsbSynchroniser implements Detector {
  // The basic time unit (TS 38.211 4.1).
  private static final double TC_S = 1 / (480e3 * 4096);

  /**
   * What to follow.
   *
   * @param search where the SSB lies in the downlink's stream, whose rate is the uplink's too
   * @param antennas of the uplink
   * @param pci without it, the strongest cell
   * @param startSample the uplink's sample at the instant of the downlink's sample 0
   * @param cfoHz is added to the offset that the downlink gives
   * @param frequencyRatio the uplink's carrier over the downlink's, if both are known
   * @param taOffset N_TA,offset in Tc (TS 38.133 7.1.2): the uplink's frames start that much
   *     earlier
   */
  public record Config(
      SsbSearchConfig search,
      int antennas,
      OptionalInt pci,
      double startSample,
      double cfoHz,
      OptionalDouble frequencyRatio,
      int taOffset) {
    public Config {
      Checks.inRange(
          "with a downlink, start_sample", startSample, -search.rateHz(), search.rateHz());
      Checks.oneOf("ta_offset", taOffset, List.of(0, 25600, 39936));
      search.places();
    }
  }

  /** Makes the uplink's detector, whenever a cell is found. */
  @FunctionalInterface
  public interface Factory {
    SteerableDetector create(int pci, Alignment alignment, long firstSample);
  }

  private final Detector follower;

  public SsbSynchroniser(Config config, Factory factory, long firstSample, Listener<?> listener) {
    follower =
        new DownlinkFollower<Integer>(
            new DownlinkFollower.Config(
                config.search().rateHz(),
                config.antennas(),
                config.pci(),
                config.startSample(),
                config.cfoHz(),
                config.frequencyRatio(),
                false),
            frames -> new SsbFrames(config.search(), config.taOffset() * TC_S, firstSample, frames),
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
}
