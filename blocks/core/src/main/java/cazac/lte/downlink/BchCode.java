package cazac.lte.downlink;

import java.util.Arrays;
import java.util.Optional;

/**
 * The broadcast channel's code (TS 36.212 5.3.1): a CRC masked by the port count, a tail-biting
 * convolutional code and its interleaver. Not thread-safe.
 */
public final class BchCode {
  private static final int BLOCK_BITS = Mib.BITS + 16;

  /** The length of a code word. Rate matching repeats it. */
  public static final int LENGTH = 3 * BLOCK_BITS;

  // TS 36.212 5.1.3.1.
  private static final int[] GENERATORS = {0133, 0171, 0165};

  private static final int STATES = 64;

  // Three passes around the tail-biting trellis: the first settles the metrics, and the last the
  // survivors. Each is 40 bits, over five constraint lengths.
  private static final int STEPS = 3 * BLOCK_BITS;

  // Noise passes the CRC once in 65536 tries, but correlates with any of the 2^24 valid words this
  // closely (squared cosine) less than once in 10^7.
  private static final double MIN_CORRELATION = 0.4;

  private static final int[] POSITIONS = interleaver();
  private static final int[] OUTPUTS = outputs();

  private final long[] decisions = new long[STEPS];
  private final float[] branch = new float[8];
  private final byte[] word = new byte[LENGTH];
  private float[] metrics = new float[STATES];
  private float[] next = new float[STATES];

  public static void encode(Mib mib, byte[] word) {
    long block = ((long) mib.pack() << 16) | parity(mib.pack(), mib.ports());
    int register = 0;
    for (int step = -6; step < BLOCK_BITS; step++) {
      int bit = (int) (block >> (BLOCK_BITS - 1 - Math.floorMod(step, BLOCK_BITS))) & 1;
      register = (register >> 1) | (bit << 6);
      for (int stream = 0; step >= 0 && stream < 3; stream++) {
        word[stream * BLOCK_BITS + POSITIONS[step]] = (byte) ((OUTPUTS[register] >> stream) & 1);
      }
    }
  }

  /**
   * Decodes a word, in which a positive value stands for the bit 0.
   *
   * @return the block of the first of its four frames
   */
  public Optional<Mib> decode(float[] soft, int ports) {
    long block = viterbi(soft);
    int bits = (int) (block >> 16);
    if ((block & 0xffff) != parity(bits, ports)) {
      return Optional.empty();
    }
    return Mib.unpack(bits, ports).filter(mib -> correlation(mib, soft) >= MIN_CORRELATION);
  }

  private double correlation(Mib mib, float[] soft) {
    encode(mib, word);
    double sum = 0;
    double energy = 0;
    for (int n = 0; n < LENGTH; n++) {
      sum += soft[n] * (1 - 2 * word[n]);
      energy += (double) soft[n] * soft[n];
    }
    return sum > 0 ? sum * sum / (energy * LENGTH) : 0;
  }

  private long viterbi(float[] soft) {
    Arrays.fill(metrics, 0);
    for (int step = 0; step < STEPS; step++) {
      int position = POSITIONS[step % BLOCK_BITS];
      for (int output = 0; output < branch.length; output++) {
        branch[output] = 0;
        for (int stream = 0; stream < 3; stream++) {
          branch[output] +=
              soft[stream * BLOCK_BITS + position] * (1 - 2 * ((output >> stream) & 1));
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
    for (int step = STEPS - 1; step >= BLOCK_BITS; step--) {
      if (step < 2 * BLOCK_BITS) {
        block |= (long) (state >> 5) << (2 * BLOCK_BITS - 1 - step);
      }
      state = (2 * state + (int) ((decisions[step] >>> state) & 1)) % STATES;
    }
    return block;
  }

  private static int parity(int bits, int ports) {
    int crc = 0;
    for (int n = Mib.BITS - 1; n >= 0; n--) {
      boolean feedback = (((crc >> 15) ^ (bits >> n)) & 1) == 1;
      crc = ((crc << 1) & 0xffff) ^ (feedback ? 0x1021 : 0);
    }
    return crc ^ (ports == 1 ? 0 : ports == 2 ? 0xffff : 0x5555);
  }

  // Table 5.1.4-2 is the bit reversal of the column's number, with its lowest bit flipped.
  private static int[] interleaver() {
    int[] positions = new int[BLOCK_BITS];
    int padding = 64 - BLOCK_BITS;
    int position = 0;
    for (int n = 0; n < 32; n++) {
      for (int cell = (Integer.reverse(n) >>> 27) ^ 1; cell < 64; cell += 32) {
        if (cell >= padding) {
          positions[cell - padding] = position++;
        }
      }
    }
    return positions;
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
