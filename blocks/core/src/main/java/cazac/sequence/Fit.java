package cazac.sequence;

import cazac.dsp.Checks;
import org.apache.commons.math3.primes.Primes;

/** How a sequence of prime length is brought to any length (ES 2 770 310, eq. 2 and 3). */
public enum Fit {
  /** It is made at that length. */
  NONE,
  /** From the largest prime up to the length, repeated. */
  EXTEND,
  /** From the smallest prime from the length on, cut short. */
  TRUNCATE;

  // Bounds the memory: 8 MB for one sequence.
  public static final int MAX_LENGTH = 1 << 20;

  /** N_ZC. */
  public int baseLength(int length) {
    Checks.inRange("length", length, 2, MAX_LENGTH);
    int base = length;
    while (this != NONE && !Primes.isPrime(base)) {
      base += this == EXTEND ? -1 : 1;
    }
    return base;
  }

  public float[] zadoffChu(int length, int root) {
    return cyclic(new ZadoffChu(baseLength(length), root).samples(), 0, length);
  }

  /** Takes elements from an offset on, and round again. */
  public static float[] cyclic(float[] base, int offset, int length) {
    float[] out = new float[2 * length];
    for (int n = 0; n < length; n++) {
      int from = 2 * Math.floorMod((long) n + offset, base.length / 2);
      out[2 * n] = base[from];
      out[2 * n + 1] = base[from + 1];
    }
    return out;
  }
}
