package cazac.sequence;

import cazac.dsp.Fft;
import cazac.dsp.Iq;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Measures sequences of one length, as ES 2 770 310 does. The envelope is that of the symbol with
 * the sequence on its subcarriers. Not thread-safe.
 */
public final class Metrics {
  // The cyclic shifts of LTE's reference signals (TS 36.211 5.5.2).
  private static final int SHIFTS = 12;

  // The cubic metric is the raw value less that of a reference signal, over an empirical slope.
  private static final double REFERENCE_RAW_DB = 1.52;

  // The normal prefix of 144 in 2048 (TS 36.211 5.6), in the smallest symbol that is used.
  private static final int PREFIX = 36;

  // On the power of two up to the length, so always more than four times: enough to meet the peaks.
  private static final int OVERSAMPLING = 8;

  private static final int LEAST_SIZE = 512;

  private static final double SLOPE = 1.56;

  private final int length;
  private final Fft shifts;
  private final float[] product;
  private final Envelope quick;
  private Envelope fine;

  /** The samples of a symbol. */
  private final class Envelope {
    final int size;
    final Fft fft;
    final float[] iq;

    Envelope(int size) {
      this.size = size;
      fft = Fft.of(size);
      iq = new float[2 * size];
    }

    Envelope of(float[] sequence, double shiftCycles) {
      Arrays.fill(iq, 2 * length, iq.length, 0);
      System.arraycopy(sequence, 0, iq, 0, 2 * length);
      if (shiftCycles != 0) {
        Iq.rotate(iq, length, 0, shiftCycles);
      }
      fft.inverse(iq, iq);
      return this;
    }

    double cubicMetricDb(int prefix) {
      double power = 0;
      double cubes = 0;
      for (int n = -prefix; n < size; n++) {
        double value = Iq.power(iq, n < 0 ? size + n : n);
        power += value;
        cubes += value * value * value;
      }
      return (Iq.decibels(cubes * Math.pow(size + prefix, 2) / Math.pow(power, 3))
              - REFERENCE_RAW_DB)
          / SLOPE;
    }
  }

  public Metrics(int length) {
    this.length = length;
    shifts = Fft.of(length);
    product = new float[2 * length];
    // The mean of the sixth power is exact from three times the length on.
    quick = new Envelope(Fft.fastSize(3 * length));
  }

  public double cubicMetricDb(float[] sequence) {
    return quick.of(sequence, 0).cubicMetricDb(0);
  }

  /** The worst over twelve cyclic shifts, with a normal cyclic prefix (tables 16 and 22). */
  public double shiftedCubicMetricDb(float[] sequence) {
    return IntStream.range(0, SHIFTS)
        .mapToDouble(
            shift ->
                fine()
                    .of(sequence, (double) shift / SHIFTS)
                    .cubicMetricDb(fine().size / LEAST_SIZE * PREFIX))
        .max()
        .orElseThrow();
  }

  public double paprDb(float[] sequence) {
    return DoubleStream.of(envelopeDb(sequence)).max().orElseThrow();
  }

  /** The power over the symbol, against its mean. */
  public double[] envelopeDb(float[] sequence) {
    float[] iq = fine().of(sequence, 0).iq;
    double mean = Iq.energy(sequence, length);
    return IntStream.range(0, fine().size)
        .mapToDouble(n -> Iq.decibels(Iq.power(iq, n) / mean))
        .toArray();
  }

  /** The correlation of two symbols at unit power, at each whole cyclic shift in time. */
  public double[] crossCorrelation(float[] a, float[] b) {
    worstCrossCorrelation(a, b, 0);
    return IntStream.range(0, length)
        .mapToDouble(n -> Math.sqrt(Iq.power(product, n)) / length)
        .toArray();
  }

  /** The greatest of those, with {@code b} taken from an element on. */
  public double worstCrossCorrelation(float[] a, float[] b, int from) {
    System.arraycopy(b, 2 * from, product, 0, product.length);
    Iq.multiplyConjugate(a, product, product, length);
    shifts.inverse(product, product);
    float worst = 0;
    for (int n = 0; n < length; n++) {
      float power = Iq.power(product, n);
      worst = power > worst ? power : worst;
    }
    return Math.sqrt(worst) / length;
  }

  /**
   * The correlation along the elements at each lag, against the energies: cyclic, or with zeros
   * around.
   */
  public static double[] lags(float[] a, float[] b, boolean periodic) {
    int count = Math.max(a.length, b.length) / 2;
    int size = periodic ? count : Fft.fastSize(2 * count);
    float[] x = Arrays.copyOf(a, 2 * size);
    float[] y = Arrays.copyOf(b, 2 * size);
    double scale = Iq.energy(x, count) * Iq.energy(y, count) * size * size;
    Fft fft = Fft.of(size);
    fft.forward(x, x);
    fft.forward(y, y);
    Iq.multiplyConjugate(x, y, x, size);
    fft.inverse(x, x);
    return IntStream.range(0, size)
        .mapToDouble(n -> Math.hypot(x[2 * n], x[2 * n + 1]) / Math.sqrt(scale))
        .toArray();
  }

  /** The highest autocorrelation beside the peak. */
  public static double sidelobe(float[] sequence, boolean periodic) {
    return DoubleStream.of(lags(sequence, sequence, periodic)).skip(1).max().orElseThrow();
  }

  private Envelope fine() {
    fine =
        fine == null
            ? new Envelope(Math.max(LEAST_SIZE, OVERSAMPLING * Integer.highestOneBit(length)))
            : fine;
    return fine;
  }
}
