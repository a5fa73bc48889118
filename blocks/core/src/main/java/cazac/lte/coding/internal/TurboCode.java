package cazac.lte.coding.internal;

import cazac.sequence.Tables;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The code of a transport block that is one code block with no filler bits, as all system
 * information is: CRC, turbo code and rate matching (TS 36.212 5.1.1, 5.1.3.2, 5.1.4.1).
 *
 * <p>A code word holds the standard's three streams interleaved, d0, d1, d2, d0 and so on. A
 * positive soft value stands for the bit 0. Not thread-safe.
 */
public final class TurboCode {
  private static final int CRC_BITS = 24;
  private static final int STATES = 8;

  // The steps that return a constituent encoder to state 0.
  private static final int TAIL = 3;

  // The usual choices for max-log-MAP: more iterations gain about 0.1 dB, and the scaling makes up
  // for most of what the approximation loses.
  private static final int MAX_ITERATIONS = 8;
  private static final float EXTRINSIC_SCALE = 0.75f;

  // Far below any metric, and far from overflowing.
  private static final float IMPOSSIBLE = -1e30f;

  // By twice the state plus the input bit.
  private static final int[] NEXT = new int[2 * STATES];
  private static final int[] PARITY = new int[2 * STATES];

  static {
    // g0 = 1 + D^2 + D^3 feeds back, and g1 = 1 + D + D^3 gives the parity. D is the highest bit.
    for (int branch = 0; branch < NEXT.length; branch++) {
      int state = branch / 2;
      int fed = (branch ^ feedback(state)) & 1;
      NEXT[branch] = (fed << 2) | (state >> 1);
      PARITY[branch] = (fed ^ (state >> 2) ^ state) & 1;
    }
  }

  private final int size;
  private final int[][] orders;
  private final int[] circularBuffer;
  private final byte[] block;
  private final float[] extrinsic;
  private final float[] inputs;
  private final float[] parities;
  private final float[] forward;
  private final float[] backward = new float[2 * STATES];

  /** For a size of the tables of TS 36.213 7.1.7.2. */
  public TurboCode(int transportBits) {
    size = transportBits + CRC_BITS;
    List<String> row =
        Tables.rows("turbo-interleaver").stream()
            .filter(cells -> Integer.parseInt(cells.get(0)) == size)
            .findAny()
            .orElseThrow();
    long f1 = Long.parseLong(row.get(1));
    long f2 = Long.parseLong(row.get(2));
    orders = new int[2][size];
    Arrays.setAll(orders[0], i -> i);
    Arrays.setAll(orders[1], i -> (int) ((f1 * i + f2 * i * i) % size));
    circularBuffer = circularBuffer(length() / 3);
    block = new byte[size];
    extrinsic = new float[size];
    inputs = new float[size + TAIL];
    parities = new float[size + TAIL];
    forward = new float[STATES * (size + TAIL + 1)];
  }

  /** The length of a code word. */
  public int length() {
    return 3 * size + 4 * TAIL;
  }

  /** The code word of a transport block. */
  public byte[] encode(byte[] bytes) {
    int data = size - CRC_BITS;
    for (int n = 0; n < data; n++) {
      block[n] = (byte) ((bytes[n / 8] >> (7 - n % 8)) & 1);
    }
    int crc = Crc.crc24a(block, data);
    for (int n = data; n < size; n++) {
      block[n] = (byte) ((crc >> (size - 1 - n)) & 1);
    }
    byte[] word = new byte[length()];
    for (int encoder = 0; encoder < 2; encoder++) {
      int state = 0;
      for (int n = 0; n < size; n++) {
        int branch = 2 * state + block[orders[encoder][n]];
        word[3 * n] = block[n];
        word[3 * n + 1 + encoder] = (byte) PARITY[branch];
        state = NEXT[branch];
      }
      for (int n = 0; n < TAIL; n++) {
        int branch = 2 * state + feedback(state);
        word[tail(encoder, n)] = (byte) feedback(state);
        word[tail(encoder, n) + 1] = (byte) PARITY[branch];
        state = NEXT[branch];
      }
    }
    return word;
  }

  /** Which bit of the code word each of the {@code count} bits of a transmission is. */
  public int[] rateMatching(int redundancyVersion, int count) {
    int rows = circularBuffer.length / 3 / SubblockInterleaver.COLUMNS;
    // The standard's k0, with the whole circular buffer as N_cb.
    int at = rows * (24 * redundancyVersion + 2);
    int[] sent = new int[count];
    for (int n = 0; n < count; at = (at + 1) % circularBuffer.length) {
      if (circularBuffer[at] >= 0) {
        sent[n++] = circularBuffer[at];
      }
    }
    return sent;
  }

  /** The transport block of a soft code word, if it passes its CRC. */
  public Optional<byte[]> decode(float[] soft) {
    Arrays.fill(extrinsic, 0);
    for (int pass = 0; pass < 2 * MAX_ITERATIONS; pass++) {
      decodeConstituent(soft, pass % 2);
      if (Crc.crc24a(block, size) == 0) {
        byte[] bytes = new byte[(size - CRC_BITS) / 8];
        int ones = 0;
        for (int n = 0; n < 8 * bytes.length; n++) {
          bytes[n / 8] |= (byte) (block[n] << (7 - n % 8));
          ones += block[n];
        }
        // Silence decodes as zeros, which pass any CRC.
        if (ones > 0) {
          return Optional.of(bytes);
        }
      }
    }
    return Optional.empty();
  }

  // Max-log-MAP. It replaces the other decoder's extrinsic values with its own.
  private void decodeConstituent(float[] soft, int encoder) {
    int[] order = orders[encoder];
    for (int n = 0; n < size; n++) {
      inputs[n] = soft[3 * order[n]] + extrinsic[order[n]];
      parities[n] = soft[3 * n + 1 + encoder];
    }
    for (int n = 0; n < TAIL; n++) {
      inputs[size + n] = soft[tail(encoder, n)];
      parities[size + n] = soft[tail(encoder, n) + 1];
    }
    Arrays.fill(forward, IMPOSSIBLE);
    forward[0] = 0;
    for (int n = 0; n < size + TAIL; n++) {
      for (int branch = 0; branch < NEXT.length; branch++) {
        int to = STATES * (n + 1) + NEXT[branch];
        forward[to] = Math.max(forward[to], forward[STATES * n + branch / 2] + metric(n, branch));
      }
    }
    Arrays.fill(backward, IMPOSSIBLE);
    backward[(size + TAIL) % 2 * STATES] = 0;
    for (int n = size + TAIL - 1; n >= 0; n--) {
      int later = (n + 1) % 2 * STATES;
      float bestZero = IMPOSSIBLE;
      float bestOne = IMPOSSIBLE;
      for (int state = 0; state < STATES; state++) {
        float zero = backward[later + NEXT[2 * state]] + metric(n, 2 * state);
        float one = backward[later + NEXT[2 * state + 1]] + metric(n, 2 * state + 1);
        backward[STATES - later + state] = Math.max(zero, one);
        bestZero = Math.max(bestZero, forward[STATES * n + state] + zero);
        bestOne = Math.max(bestOne, forward[STATES * n + state] + one);
      }
      if (n < size) {
        extrinsic[order[n]] = EXTRINSIC_SCALE * (bestZero - bestOne - inputs[n]);
        block[order[n]] = (byte) (bestZero < bestOne ? 1 : 0);
      }
    }
  }

  private float metric(int step, int branch) {
    return -(branch & 1) * inputs[step] - PARITY[branch] * parities[step];
  }

  // Where an encoder's tail bit lies in the code word. Its parity follows it.
  private int tail(int encoder, int step) {
    return 3 * size + 2 * (TAIL * encoder + step);
  }

  private static int feedback(int state) {
    return ((state >> 1) ^ state) & 1;
  }

  // Dummy bits are negative.
  private static int[] circularBuffer(int streamLength) {
    int[][] streams = new int[3][];
    Arrays.setAll(streams, stream -> SubblockInterleaver.turbo(streamLength, stream));
    int padded = streams[0].length;
    int[] buffer = new int[3 * padded];
    for (int k = 0; k < padded; k++) {
      buffer[k] = 3 * streams[0][k];
      buffer[padded + 2 * k] = 3 * streams[1][k] + 1;
      buffer[padded + 2 * k + 1] = 3 * streams[2][k] + 2;
    }
    return buffer;
  }
}
