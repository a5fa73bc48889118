package cazac.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cazac.testing.Rig;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FftTest {
  @ParameterizedTest
  @EnumSource
  void equalsTheDefinitionAtAwkwardSizes(FftBackend backend) {
    assumeTrue(backend.available(), "FFTW is not installed");
    for (int size : new int[] {1, 2, 12, 128, 139, 839, 1536}) {
      float[] x = Rig.noise(size, size);
      float[] forward = new float[2 * size];
      float[] inverse = x.clone();
      Fft fft = backend.create(size);
      fft.forward(x, forward);
      fft.inverse(inverse, inverse);
      assertThat(forward).containsExactly(dft(x, -1), within(2e-3f));
      assertThat(inverse).containsExactly(dft(x, 1), within(2e-3f));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {640, 1280, 2048, 16_384, 24_576, 153_600})
  void theStoredPlansOfFftwAgreeWithJTransforms(int size) {
    assumeTrue(FftBackend.FFTW.available(), "FFTW is not installed");
    float[] x = Rig.noise(size, size);
    float[] ours = new float[2 * size];
    float[] other = new float[2 * size];
    float tolerance = 1e-4f * (float) Math.sqrt(size);
    FftBackend.FFTW.create(size).forward(x, ours);
    FftBackend.JTRANSFORMS.create(size).forward(x, other);
    assertThat(ours).containsExactly(other, within(tolerance));
    FftBackend.FFTW.create(size).inverse(x, ours);
    FftBackend.JTRANSFORMS.create(size).inverse(x, other);
    assertThat(ours).containsExactly(other, within(tolerance));
  }

  @ParameterizedTest
  @CsvSource({"1,1", "7,8", "1024,1024", "1025,1280", "1281,1536", "1537,2048"})
  void fastSizes(int least, int size) {
    assertThat(Fft.fastSize(least)).isEqualTo(size);
  }

  private static float[] dft(float[] x, int sign) {
    int size = x.length / 2;
    float[] out = new float[x.length];
    for (int k = 0; k < size; k++) {
      double re = 0;
      double im = 0;
      for (int n = 0; n < size; n++) {
        double angle = sign * 2 * Math.PI * k * n / size;
        re += x[2 * n] * Math.cos(angle) - x[2 * n + 1] * Math.sin(angle);
        im += x[2 * n] * Math.sin(angle) + x[2 * n + 1] * Math.cos(angle);
      }
      out[2 * k] = (float) re;
      out[2 * k + 1] = (float) im;
    }
    return out;
  }
}
