package cazac.dsp;

import java.util.List;
import java.util.Locale;
import java.util.function.IntSupplier;

/**
 * The hot loops behind {@link Iq} and {@link Kernels}, one value at a time. {@code VectorLoops}
 * does the same in vectors, and leaves the ends to these. Ranges and offsets are in floats.
 */
class Loops {
  // Takes about as long in scalar code as the vector loops take to compile.
  private static final long SCALAR_WORK = 2_000_000_000;

  static final Loops BEST = choose();

  /** How many floats it takes at once. */
  int lanes() {
    return 1;
  }

  /** With {@code sign} -1, b is conjugated. */
  void multiply(float[] a, int offset, float[] b, float sign, float[] out, int from, int to) {
    for (int n = from; n < to; n += 2) {
      float im = sign * b[n + 1];
      float re = a[offset + n] * b[n] - a[offset + n + 1] * im;
      out[n + 1] = a[offset + n + 1] * b[n] + a[offset + n] * im;
      out[n] = re;
    }
  }

  void dot(float[] a, int offset, float[] b, float[] out, int from, int to) {
    float re = 0;
    float im = 0;
    for (int n = from; n < to; n += 2) {
      re += a[offset + n] * b[n] + a[offset + n + 1] * b[n + 1];
      im += a[offset + n + 1] * b[n] - a[offset + n] * b[n + 1];
    }
    out[0] = re;
    out[1] = im;
  }

  double energy(float[] x, int from, int to) {
    double i = 0;
    double q = 0;
    for (int n = from; n < to; n += 2) {
      i += (double) x[n] * x[n];
      q += (double) x[n + 1] * x[n + 1];
    }
    return i + q;
  }

  void addScaled(float[] x, float re, float im, float[] sum, int from, int to) {
    for (int n = from; n < to; n += 2) {
      sum[n] += re * x[n] - im * x[n + 1];
      sum[n + 1] += re * x[n + 1] + im * x[n];
    }
  }

  void scale(float[] x, float gain, int from, int to) {
    for (int n = from; n < to; n++) {
      x[n] *= gain;
    }
  }

  /** The starting phase is that of the sample at index 0. */
  void rotate(float[] x, double startCycles, double stepCycles, int from, int to) {
    double cycles = startCycles + stepCycles * from / 2;
    double start = 2 * Math.PI * (cycles - Math.rint(cycles));
    double re = Math.cos(start);
    double im = Math.sin(start);
    double stepRe = Math.cos(2 * Math.PI * stepCycles);
    double stepIm = Math.sin(2 * Math.PI * stepCycles);
    for (int n = from; n < to; n += 2) {
      float c = (float) re;
      float s = (float) im;
      float i = x[n];
      x[n] = i * c - x[n + 1] * s;
      x[n + 1] = i * s + x[n + 1] * c;
      double next = re * stepRe - im * stepIm;
      im = re * stepIm + im * stepRe;
      re = next;
    }
  }

  /** The range counts samples. */
  void addPower(float[] iq, float[] sum, int offset, int from, int to) {
    for (int n = from; n < to; n++) {
      sum[offset + n] += iq[2 * n] * iq[2 * n] + iq[2 * n + 1] * iq[2 * n + 1];
    }
  }

  void weighPower(float[] iq, float[] weights, float[] out, int offset, int from, int to) {
    for (int n = from; n < to; n++) {
      out[offset + n] = (iq[2 * n] * iq[2 * n] + iq[2 * n + 1] * iq[2 * n + 1]) * weights[n];
    }
  }

  float peakPower(float[] iq, int from, int to) {
    float peak = 0;
    for (int n = from; n < to; n += 2) {
      float power = iq[n] * iq[n] + iq[n + 1] * iq[n + 1];
      peak = power <= peak ? peak : Math.max(peak, power);
    }
    return peak;
  }

  int nextAbove(float[] x, float level, int from, int to) {
    int n = from;
    while (n < to && !(x[n] > level)) {
      n++;
    }
    return n;
  }

  /** Of values that are not negative. */
  float greatest(float[] x, int from, int to) {
    float top = 0;
    for (int n = from; n < to; n++) {
      top = x[n] > top ? x[n] : top;
    }
    return top;
  }

  /** The rows are {@code width} floats long, and the range is one of columns. */
  void combine(float[] rows, int width, float[] weights, int count, float[] out, int from, int to) {
    for (int n = from; n < to; n += 2) {
      float iByRe = 0;
      float qByRe = 0;
      float iByIm = 0;
      float qByIm = 0;
      for (int r = 0, at = n; r < 2 * count; r += 2, at += width) {
        iByRe += rows[at] * weights[r];
        qByRe += rows[at + 1] * weights[r];
        iByIm += rows[at] * weights[r + 1];
        qByIm += rows[at + 1] * weights[r + 1];
      }
      out[n] = iByRe - qByIm;
      out[n + 1] = qByRe + iByIm;
    }
  }

  void addCombinedPower(
      float[] rows, int width, float[] weights, int count, float[] sum, int from, int to) {
    for (int n = from; n < to; n++) {
      float re = 0;
      float im = 0;
      for (int r = 0, at = n; r < 2 * count; r += 2, at += width) {
        re += rows[at] * weights[r];
        im += rows[at] * weights[r + 1];
      }
      sum[n] += re * re + im * im;
    }
  }

  /** See {@link Fir}. It may work in {@code parts}, with {@link #lanes} floats for each output. */
  void filter(float[] x, int[] starts, float[][] taps, float[] parts, float[] out, int count) {
    for (int n = 0; n < count; n++) {
      convolve(x, starts[n], taps[n], out, 2 * n);
    }
  }

  /** The same with one set of taps at even steps, for a multiple of four outputs. */
  void decimate(float[] x, int step, float[] taps, float[] parts, float[] out, int count) {
    for (int n = 0; n < count; n++) {
      convolve(x, n * step, taps, out, 2 * n);
    }
  }

  /** One output of a filter. */
  void convolve(float[] x, int from, float[] gains, float[] out, int to) {
    float re = 0;
    float im = 0;
    for (int k = 0; k < gains.length; k += 8) {
      int at = from + k;
      re +=
          gains[k] * x[at]
              + gains[k + 2] * x[at + 2]
              + (gains[k + 4] * x[at + 4] + gains[k + 6] * x[at + 6]);
      im +=
          gains[k] * x[at + 1]
              + gains[k + 2] * x[at + 3]
              + (gains[k + 4] * x[at + 5] + gains[k + 6] * x[at + 7]);
    }
    out[to] = re;
    out[to + 1] = im;
  }

  private static Loops choose() {
    String wish = System.getenv().getOrDefault("CAZAC_SIMD", "").toLowerCase(Locale.ROOT);
    if (!List.of("on", "off", "").contains(wish)) {
      throw new BadInputException("CAZAC_SIMD must be on or off, got " + wish);
    }
    if (wish.equals("off") || ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return new Loops();
    }
    try {
      int lanes = create("VectorLoops$Width", IntSupplier.class).getAsInt();
      if (lanes < 4) {
        return new Loops();
      }
      return wish.equals("on")
          ? vectors()
          : new TieredLoops(lanes, Loops::vectorsOrSame, SCALAR_WORK);
    } catch (LinkageError changedApi) {
      return new Loops();
    }
  }

  static Loops vectors() {
    return create("VectorLoops", Loops.class);
  }

  // The Vector API may change with Java's version. The results need not.
  private static Loops vectorsOrSame() {
    try {
      return vectors();
    } catch (LinkageError changedApi) {
      return new LaneLoops(BEST.lanes());
    }
  }

  // By name, since it is compiled apart, and loads only with the module jdk.incubator.vector.
  private static <T> T create(String name, Class<T> type) {
    try {
      return type.cast(Class.forName("cazac.dsp." + name).getDeclaredConstructor().newInstance());
    } catch (ReflectiveOperationException absent) {
      throw new LinkageError(name + " does not load", absent);
    }
  }
}
