package cazac.nr.uplink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.block.Alignment;
import cazac.block.Source;
import cazac.block.SteerableDetector;
import cazac.channel.ChannelModel;
import cazac.nr.search.SsbSearchConfig;
import cazac.nr.ssb.BurstPattern;
import cazac.nr.ssb.NrMib;
import cazac.nr.ssb.SsbSource;
import cazac.testing.Rig;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SsbSynchroniserTest {
  private static final double RATE_HZ = 11.52e6;
  private static final double PPM = 40;
  private static final double START = 1234.4;

  /** Notes each alignment that it is given, and how many samples it has had. */
  private static final class Recorder implements SteerableDetector {
    final List<Alignment> alignments = new ArrayList<>();
    long samples;

    @Override
    public boolean steer(Alignment alignment) {
      return alignments.add(alignment);
    }

    @Override
    public void accept(float[][] streams, int count) {
      samples += count;
    }

    @Override
    public void finish() {}

    @Override
    public long settled() {
      return samples;
    }
  }

  @ParameterizedTest
  @CsvSource({"A, 20, 0", "C, 5, 25600", "C, 40, 0"})
  void everySubframeIsPlacedFromTheFirstBurstOn(BurstPattern pattern, int periodMs, int taOffset) {
    float[] downlink = downlink(pattern, periodMs, 0.1);
    Recorder recorder = follow(downlink, taOffset);
    assertThat(recorder.samples).isEqualTo(downlink.length / 2);
    assertThat(recorder.alignments).hasSizeGreaterThanOrEqualTo(80 / periodMs);
    double advance = taOffset / (480e3 * 4096) * RATE_HZ;
    for (int n = 0; n < recorder.alignments.size(); n++) {
      // The last subframe that it is used for.
      int subframe = (n + 1) * periodMs;
      Alignment alignment = recorder.alignments.get(n);
      assertThat(alignment.startOf(subframe, RATE_HZ))
          .isCloseTo(START - advance + subframe * 11_520 * (1 + 1e-6 * PPM), within(2.0));
      assertThat(alignment.firstSubframe()).isEqualTo(5120);
      assertThat(alignment.cfoHz()).isCloseTo(-31e3, within(300.0));
    }
  }

  @Test
  void itFollowsARadioThatDropsSamples() {
    float[] downlink = downlink(BurstPattern.C, 20, 0.15);
    int at = 2 * (int) (0.07 * RATE_HZ);
    System.arraycopy(downlink, at + 2 * 500, downlink, at, downlink.length - at - 2 * 500);
    List<Alignment> alignments = follow(downlink, 0).alignments;
    assertThat(alignments.get(alignments.size() - 1).startOf(140, RATE_HZ))
        .isCloseTo(START - 500 + 140 * 11_520 * (1 + 1e-6 * PPM), within(2.0));
  }

  private static float[] downlink(BurstPattern pattern, int periodMs, double seconds) {
    NrMib mib = new NrMib(512, 0, 30, 0, 2, 0, 0, false, true);
    Source source =
        SsbSource.open(
            new SsbSource.Burst(700, pattern, "0110", List.of(0.0, -6.0, 0.0), periodMs, mib),
            new SsbSource.Radio(RATE_HZ * (1 + 1e-6 * PPM), 3600e6, 3600e6, true, -20),
            0);
    int count = (int) (seconds * RATE_HZ);
    return new ChannelModel(RATE_HZ, count, 1, new SplittableRandom(1))
        .add(Rig.take(source, count), 0, START, -31e3)
        .noise(-25, RATE_HZ)
        .streams()[0];
  }

  private static Recorder follow(float[] downlink, int taOffset) {
    Recorder recorder = new Recorder();
    SsbSearchConfig search =
        new SsbSearchConfig(
            RATE_HZ,
            Optional.empty(),
            Optional.empty(),
            List.of(15, 30),
            Optional.empty(),
            Optional.of(40e3),
            1e-5,
            2);
    SsbSynchroniser.Config config =
        new SsbSynchroniser.Config(
            search, 1, OptionalInt.empty(), 0, 0, OptionalDouble.of(1), taOffset);
    SsbSynchroniser.Factory factory =
        (pci, alignment, first) -> {
          assertThat(pci).isEqualTo(700);
          recorder.steer(alignment);
          return recorder;
        };
    Rig.run(
        listener -> new SsbSynchroniser(config, factory, 0, listener),
        new float[downlink.length],
        downlink);
    return recorder;
  }
}
