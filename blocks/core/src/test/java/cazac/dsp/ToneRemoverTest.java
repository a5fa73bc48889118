package cazac.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ToneRemoverTest {
  private static final int SIZE = 163_840;

  // 40 bins past a multiple of 80 lies halfway between two bins of the short transforms.
  @ParameterizedTest
  @CsvSource({"8000, -26", "8040, -26", "-60040, -26", "8040, 30"})
  void aToneIsRemovedWhereverItLies(int bin, double levelDb) {
    float[] tone = Iq.tone(SIZE, 0.3, (double) bin / SIZE);
    float[] samples = noise();
    Iq.addScaled(tone, (float) Math.sqrt(2 * Iq.powerRatio(levelDb)), 0, samples, SIZE);

    double power = new ToneRemover(SIZE, 0.25).clean(samples, SIZE);

    float[] left = new float[2];
    Iq.dot(samples, tone, SIZE, left);
    assertThat(Iq.power(left, 0) / SIZE).as("over the mean bin").isLessThan(1);
    assertThat(power).isCloseTo(2, within(0.03));
  }

  @Test
  void noiseIsOnlyScaled() {
    float[] samples = noise();
    new ToneRemover(SIZE, 0.25).clean(samples, SIZE);
    float[] expected = noise();
    Kernels.scale(expected, (float) Math.sqrt(0.5), expected.length);
    assertThat(samples).containsExactly(expected, within(0.02f));
  }

  // Its power is 2.
  private static float[] noise() {
    Random random = new Random(1);
    float[] samples = new float[2 * SIZE];
    for (int n = 0; n < samples.length; n++) {
      samples[n] = (float) random.nextGaussian();
    }
    return samples;
  }
}
