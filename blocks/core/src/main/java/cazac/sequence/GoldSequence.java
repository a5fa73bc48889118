package cazac.sequence;

/** The length-31 Gold sequence c(n) of TS 36.211 7.2, as a generator. Not thread-safe. */
public final class GoldSequence {
  // The standard's N_C.
  private static final int NC = 1600;

  // The feedback reaches three bits ahead, so this many new bits follow from the 31 held.
  private static final int MAX_STEP = 28;

  private int x1;
  private int x2;

  public GoldSequence(int init) {
    restart(init);
  }

  /** Goes to c(0) of the sequence with this initial value. */
  public void restart(int init) {
    x1 = 1;
    x2 = init & Integer.MAX_VALUE;
    skip(NC);
  }

  public int next() {
    int bit = (x1 ^ x2) & 1;
    step(1);
    return bit;
  }

  /** Up to 28 bits as a number, the first as its lowest. */
  public int next(int count) {
    int bits = (x1 ^ x2) & ((1 << count) - 1);
    step(count);
    return bits;
  }

  public void skip(int count) {
    for (int left = count; left > 0; left -= MAX_STEP) {
      step(Math.min(left, MAX_STEP));
    }
  }

  private void step(int bits) {
    int mask = (1 << bits) - 1;
    x1 = (x1 >>> bits) | (((x1 ^ (x1 >>> 3)) & mask) << (31 - bits));
    x2 = (x2 >>> bits) | (((x2 ^ (x2 >>> 1) ^ (x2 >>> 2) ^ (x2 >>> 3)) & mask) << (31 - bits));
  }
}
