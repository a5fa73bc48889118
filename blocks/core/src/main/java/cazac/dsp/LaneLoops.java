package cazac.dsp;

/**
 * Scalar loops that round exactly as {@code VectorLoops} does, by working through the lanes of its
 * vectors one after another. The loops that it inherits round that way already.
 */
final class LaneLoops extends Loops {
  /** Over this many floats, a phase of 32 bits drifts less than a float shows. */
  static final int EXACT_RUN = 8192;

  /** The phase by which a sine lags its cosine. */
  static final int SINE_PHASE = fixed(-0.25);

  static final int ONE_BITS = Float.floatToIntBits(1);

  // The odd powers of a polynomial for -sin(2 pi t) that is right to a float up to t = 1/4.
  static final float T1 = -6.283185f;
  static final float T3 = 41.341656f;
  static final float T5 = -81.601f;
  static final float T7 = 76.54966f;
  static final float T9 = -39.535812f;

  private final int lanes;

  /** Takes a power of two from 4 on. */
  LaneLoops(int lanes) {
    this.lanes = lanes;
  }

  /** A phase in which a whole cycle is 2^32. */
  static int fixed(double cycles) {
    return (int) Math.round((cycles - (long) cycles) * 0x1p32);
  }

  /** Where the vectors of a sum end. Adding up the lanes of only one costs more than it saves. */
  static int endOfSum(int from, int to, int lanes) {
    return to - from < 2 * lanes ? from : to - (to - from) % lanes;
  }

  /** Floats cannot square every level. */
  static boolean holdsEnergy(float energy) {
    return energy > 1e-25f && energy < 1e35f;
  }

  @Override
  int lanes() {
    return lanes;
  }

  @Override
  void dot(float[] a, int offset, float[] b, float[] out, int from, int to) {
    int end = endOfSum(from, to, lanes);
    super.dot(a, offset, b, out, end, to);
    if (end > from) {
      int at = offset + from;
      int floats = end - from;
      out[0] += sum(a, at, b, from, floats, lanes) + sum(a, at + 1, b, from + 1, floats, lanes);
      out[1] += sum(a, at + 1, b, from, floats, lanes) - sum(a, at, b, from + 1, floats, lanes);
    }
  }

  @Override
  double energy(float[] x, int from, int to) {
    int end = endOfSum(from, to, lanes);
    float total =
        sum(x, from, x, from, end - from, lanes) + sum(x, from + 1, x, from + 1, end - from, lanes);
    return holdsEnergy(total) ? total + super.energy(x, end, to) : super.energy(x, from, to);
  }

  @Override
  void rotate(float[] x, double startCycles, double stepCycles, int from, int to) {
    int step = fixed(stepCycles);
    int stride = fixed(stepCycles * lanes / 2);
    int end = to - (to - from) % lanes;
    for (int run = from; run < end; run += EXACT_RUN) {
      int first = fixed(startCycles + stepCycles * run / 2);
      for (int n = run; n < Math.min(end, run + EXACT_RUN); n += lanes, first += stride) {
        for (int k = n, phase = first; k < n + lanes; k += 2, phase += step) {
          float re = cosine(phase);
          float im = cosine(phase + SINE_PHASE);
          float i = x[k];
          x[k] = i * re - x[k + 1] * im;
          x[k + 1] = x[k + 1] * re + i * im;
        }
      }
    }
    if (end < to) {
      super.rotate(x, startCycles, stepCycles, end, to);
    }
  }

  @Override
  void convolve(float[] x, int from, float[] gains, float[] out, int to) {
    out[to] = sum(x, from, gains, 0, gains.length, lanes);
    out[to + 1] = sum(x, from + 1, gains, 1, gains.length, lanes);
  }

  private static float cosine(int phase) {
    float t = 0.25f - Math.abs(Float.intBitsToFloat((phase >>> 9) | ONE_BITS) - 1.5f);
    float square = t * t;
    return ((((square * T9 + T7) * square + T5) * square + T3) * square + T1) * t;
  }

  // The products in every other one of so many lanes. Each lane is summed, and then the lanes are
  // added in pairs.
  private float sum(float[] a, int atA, float[] b, int atB, int floats, int width) {
    if (width > 4) {
      int half = width / 2;
      return sum(a, atA, b, atB, floats, half) + sum(a, atA + half, b, atB + half, floats, half);
    }
    float first = 0;
    float second = 0;
    for (int n = 0; n < floats; n += lanes) {
      first += a[atA + n] * b[atB + n];
      second += a[atA + n + 2] * b[atB + n + 2];
    }
    return first + second;
  }
}
