package cazac.lte.coding.internal;

import java.util.Arrays;

/**
 * The tail-biting convolutional code and its interleaver (TS 36.212 5.1.3.1, 5.1.4.2), for blocks
 * of up to 63 bits. A block's first bit is its most significant. Rate matching repeats or cuts the
 * code word. Only {@link #encode} is thread-safe.
 */
public final class ConvolutionalCode {
  // TS 36.212 5.1.3.1.
  private static final int[] GENERATORS = {0133, 0171, 0165};

  private static final int STATES = 64;

  // Around the tail-biting trellis: the first pass settles the metrics, and the last the survivors.
  // Each is at least 24 bits, over three constraint lengths.
  private static final int PASSES = 3;

  private static final int[] OUTPUTS = outputs();

  private final int bits;
  private final int[] positions;
  private final long[] decisions;
  private final float[] branch = new float[8];
  private float[] metrics = new float[STATES];
  private float[] next = new float[STATES];

  public ConvolutionalCode(int bits) {
    this.bits = bits;
    positions = new int[bits];
    int[] order = SubblockInterleaver.convolutional(bits);
    for (int n = 0; n < bits; n++) {
      positions[order[n]] = n;
    }
    decisions = new long[PASSES * bits];
  }

  /** The length of a code word. */
  public int length() {
    return 3 * bits;
  }

  public void encode(long block, byte[] word) {
    int register = 0;
    for (int step = -6; step < bits; step++) {
      int bit = (int) (block >> (bits - 1 - Math.floorMod(step, bits))) & 1;
      register = (register >> 1) | (bit << 6);
      for (int stream = 0; step >= 0 && stream < 3; stream++) {
        word[stream * bits + positions[step]] = (byte) ((OUTPUTS[register] >> stream) & 1);
      }
    }
  }

  /** The likeliest block, by Viterbi's algorithm. A positive value stands for the bit 0. */
  public long decode(float[] soft) {
    Arrays.fill(metrics, 0);
    for (int step = 0; step < decisions.length; step++) {
      int position = positions[step % bits];
      for (int output = 0; output < branch.length; output++) {
        branch[output] = 0;
        for (int stream = 0; stream < 3; stream++) {
          branch[output] += soft[stream * bits + position] * (1 - 2 * ((output >> stream) & 1));
        }
      }
      long chosen = 0;
      for (int state = 0; state < STATES; state++) {
        float even = metrics[(2 * state) % STATES] + branch[OUTPUTS[2 * state]];
        float odd = metrics[(2 * state + 1) % STATES] + branch[OUTPUTS[2 * state + 1]];
        next[state] = Math.max(even, odd);
        chosen |= (long) (Float.floatToRawIntBits(even - odd) >>> 31) << state;
      }
      decisions[step] = chosen;
      float[] spare = metrics;
      metrics = next;
      next = spare;
    }
    int state = 0;
    for (int other = 1; other < STATES; other++) {
      state = metrics[other] > metrics[state] ? other : state;
    }
    long block = 0;
    for (int step = decisions.length - 1; step >= bits; step--) {
      if (step < 2 * bits) {
        block |= (long) (state >> 5) << (2 * bits - 1 - step);
      }
      state = (2 * state + (int) ((decisions[step] >>> state) & 1)) % STATES;
    }
    return block;
  }

  private static int[] outputs() {
    int[] outputs = new int[2 * STATES];
    for (int register = 0; register < outputs.length; register++) {
      for (int stream = 0; stream < 3; stream++) {
        outputs[register] |= (Integer.bitCount(register & GENERATORS[stream]) & 1) << stream;
      }
    }
    return outputs;
  }
}
