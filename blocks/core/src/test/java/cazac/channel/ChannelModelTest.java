package cazac.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.dsp.Iq;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelModelTest {
  private static final double RATE_HZ = 1e5;

  @Test
  void aFractionalDelayRotatesAToneByItsPhase() {
    float[] tones = new float[2 * 1000];
    for (int n = 0; n < 1000; n++) {
      tones[2 * n] = (float) Math.cos(0.6 * n);
    }
    float[] out =
        new ChannelModel(RATE_HZ, 1000, 1, new SplittableRandom(1))
            .add(tones, 6, 10.25, 0)
            .streams()[0];
    for (int n = 400; n < 500; n++) {
      assertThat(Math.sqrt(Iq.power(out, n)))
          .isCloseTo(1.995 * Math.abs(Math.cos(0.6 * (n - 10.25))), within(0.01));
    }
  }

  @Test
  void noiseHasItsPowerWithinTheBandwidth() {
    float[] noise =
        new ChannelModel(RATE_HZ, 20000, 1, new SplittableRandom(1))
            .noise(-10, RATE_HZ / 4)
            .streams()[0];
    assertThat(Iq.energy(noise, 20000) / 20000).isCloseTo(0.4, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"epa100", "eva100", "ETU100"})
  void fadingIsRayleighWithTheClassicalSpectrumOnUncorrelatedAntennas(String name) {
    float[] carrier = new float[2 * 600];
    for (int n = 0; n < 600; n++) {
      carrier[2 * n] = 1;
    }
    ChannelModel channelModel = new ChannelModel(RATE_HZ, 600, 2, new SplittableRandom(1));
    int trials = 2000;
    double power = 0;
    double deepFades = 0;
    double[] alike = new double[3];
    for (int trial = 0; trial < trials; trial++) {
      float[][] got = channelModel.clear().add(carrier, 0, 0, 0, Fading.named(name)).streams();
      power += Iq.power(got[0], 100) / trials;
      deepFades += Iq.power(got[0], 100) < 0.1 ? 1.0 / trials : 0;
      alike[0] += product(got[0], got[0], 200) / trials;
      alike[1] += product(got[0], got[0], 383) / trials;
      alike[2] += product(got[0], got[1], 0) / trials;
    }
    assertThat(power).isCloseTo(1, within(0.07));
    assertThat(deepFades).isCloseTo(1 - Math.exp(-0.1), within(0.02));
    // The Bessel function J0 at 2 pi 0.2, and its first zero.
    assertThat(alike).containsExactly(new double[] {0.6425, 0, 0}, within(0.06));
  }

  private static double product(float[] a, float[] b, int lag) {
    return a[200] * b[200 + 2 * lag] + a[201] * b[201 + 2 * lag];
  }
}
