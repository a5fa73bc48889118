package cazac.dsp;

import java.util.Locale;

/**
 * The hot loops behind {@link Iq} and {@link Kernels}, one value at a time. {@code VectorLoops}
 * does the same in vectors, and leaves the ends to these. Ranges and offsets are in floats.
 */
class Loops {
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
      float re = 0;
      float im = 0;
      for (int r = 0, at = n; r < 2 * count; r += 2, at += width) {
        re += rows[at] * weights[r] - rows[at + 1] * weights[r + 1];
        im += rows[at + 1] * weights[r] + rows[at] * weights[r + 1];
      }
      out[n] = re;
      out[n + 1] = im;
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

  /** See {@link Fir}. Each output goes to {@code parts}, as {@link #lanes} floats or else two. */
  void filter(float[] x, int[] starts, float[][] taps, float[] parts, int count) {
    for (int n = 0; n < count; n++) {
      convolve(x, starts[n], taps[n], parts, 2 * n);
    }
  }

  /** The same with one set of taps at even steps, for a multiple of four outputs. */
  void decimate(float[] x, int step, float[] taps, float[] parts, int count) {
    for (int n = 0; n < count; n++) {
      convolve(x, n * step, taps, parts, 2 * n);
    }
  }

  private static void convolve(float[] x, int from, float[] gains, float[] out, int to) {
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

  /** Adds up the parts of each output of {@link #filter}. */
  void fold(float[] parts, float[] out, int count) {
    System.arraycopy(parts, 0, out, 0, 2 * count);
  }

  private static Loops choose() {
    String wish = System.getenv().getOrDefault("CAZAC_SIMD", "").toLowerCase(Locale.ROOT);
    if (!wish.matches("on|off|")) {
      throw new BadInputException("CAZAC_SIMD must be on or off, got " + wish);
    }
    try {
      // By name, since it is compiled apart, and loads only with the module jdk.incubator.vector.
      Loops vectors =
          wish.equals("off")
              ? new Loops()
              : Class.forName("cazac.dsp.VectorLoops")
                  .asSubclass(Loops.class)
                  .getDeclaredConstructor()
                  .newInstance();
      return vectors.lanes() >= 4 ? vectors : new Loops();
    } catch (ReflectiveOperationException | LinkageError absent) {
      return new Loops();
    }
  }
}
