package cazac.testing;

import cazac.dsp.FrontEnd;
import cazac.dsp.SampleHistory;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/** Test signals from plain formulas, which share no code with the stages that they test. */
public final class Signals {
  private Signals() {}

  /** Adds {@code amplitude exp(j 2 pi (cycles + n frequency))} to the sample n. */
  public static float[] addTone(float[] iq, double amplitude, double cycles, double frequency) {
    for (int n = 0; n < iq.length / 2; n++) {
      add(iq, n, amplitude, 0, cycles + n * frequency);
    }
    return iq;
  }

  public static float[] tone(int count, double amplitude, double cycles, double frequency) {
    return addTone(new float[2 * count], amplitude, cycles, frequency);
  }

  /** Adds {@code (re + j im) exp(j 2 pi cycles)} to one sample. */
  public static void add(float[] iq, int index, double re, double im, double cycles) {
    double cos = Math.cos(2 * Math.PI * cycles);
    double sin = Math.sin(2 * Math.PI * cycles);
    iq[2 * index] += (float) (re * cos - im * sin);
    iq[2 * index + 1] += (float) (re * sin + im * cos);
  }

  /** A copy whose sample n is multiplied by {@code gain exp(j 2 pi (cycles + n frequency))}. */
  public static float[] mixed(float[] iq, double gain, double cycles, double frequency) {
    float[] out = new float[iq.length];
    for (int n = 0; n < iq.length / 2; n++) {
      add(out, n, gain * iq[2 * n], gain * iq[2 * n + 1], cycles + n * frequency);
    }
    return out;
  }

  /** Adds {@code gain x} to {@code sum} from a sample on, as far as it fits. */
  public static float[] addAt(float[] sum, int first, double gain, float[] x) {
    for (int n = 0; n < Math.min(x.length, sum.length - 2 * first); n++) {
      sum[2 * first + n] += (float) (gain * x[n]);
    }
    return sum;
  }

  /** Adds white Gaussian noise with this power in each sample. */
  public static float[] addNoise(float[] iq, double power, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    for (int n = 0; n < iq.length; n++) {
      iq[n] += (float) (Math.sqrt(power / 2) * random.nextGaussian());
    }
    return iq;
  }

  public static float[] noise(int count, double power, long seed) {
    return addNoise(new float[2 * count], power, seed);
  }

  /** Random QPSK at unit power. */
  public static float[] qpsk(int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    float[] iq = new float[2 * count];
    for (int n = 0; n < count; n++) {
      add(iq, n, 1, 0, (random.nextInt(4) + 0.5) / 4);
    }
    return iq;
  }

  /**
   * Adds an OFDM symbol as a sum of tones. It starts after its prefix at {@code time}, and the
   * value k lies {@code subcarrier(k)} spacings above zero.
   */
  public static float[] addSymbol(
      float[] iq,
      double time,
      int prefix,
      int size,
      IntToDoubleFunction subcarrier,
      float[] values) {
    int body = (int) Math.round(time);
    for (int n = Math.max(0, body - prefix); n < Math.min(iq.length / 2, body + size); n++) {
      for (int k = 0; k < values.length / 2; k++) {
        add(
            iq,
            n,
            values[2 * k],
            values[2 * k + 1],
            subcarrier.applyAsDouble(k) * (n - time) / size);
      }
    }
    return iq;
  }

  /** The mean power of some samples. */
  public static double power(float[] iq, int first, int count) {
    double sum = 0;
    for (int n = 2 * first; n < 2 * (first + count); n++) {
      sum += (double) iq[n] * iq[n];
    }
    return sum / count;
  }

  public static double power(float[] iq) {
    return power(iq, 0, iq.length / 2);
  }

  /** The squared magnitude of the correlation with a replica that starts at a sample. */
  public static double correlationPower(float[] iq, int first, float[] replica) {
    double re = 0;
    double im = 0;
    for (int n = 0; n < replica.length; n += 2) {
      re += iq[2 * first + n] * replica[n] + iq[2 * first + n + 1] * replica[n + 1];
      im += iq[2 * first + n + 1] * replica[n] - iq[2 * first + n] * replica[n + 1];
    }
    return re * re + im * im;
  }

  /** The power of the difference over that of what is expected. */
  public static double errorDb(float[] actual, float[] expected) {
    return 10 * Math.log10(power(addAt(expected.clone(), 0, -1, actual)) / power(expected));
  }

  /** A front end that has taken these streams as they are. */
  public static FrontEnd frontEnd(float[]... streams) {
    FrontEnd frontEnd = new FrontEnd(streams.length, 1, FrontEnd.Band.whole(1), 0, warning -> {});
    frontEnd.accept(streams, streams[0].length / 2, () -> {});
    return frontEnd;
  }

  public static SampleHistory history(float[]... streams) {
    return frontEnd(streams).history();
  }
}
