package cazac.lte.coding.internal;

import static org.assertj.core.api.Assertions.assertThat;

import cazac.sequence.Tables;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TurboCodeTest {
  // TS 36.212 table 5.1.4-1.
  private static final int[] COLUMNS = {
    0, 16, 8, 24, 4, 20, 12, 28, 2, 18, 10, 26, 6, 22, 14, 30, 1, 17, 9, 25, 5, 21, 13, 29, 3, 19,
    11, 27, 7, 23, 15, 31
  };

  @Test
  void theCrcsGiveTheirUsualCheckValues() {
    assertThat(Crc.crc24a(bits("123456789".getBytes(StandardCharsets.US_ASCII), 72), 72))
        .isEqualTo(0xcde703);
    assertThat(Crc.crc16(1, 1)).isEqualTo((1 << 12) + (1 << 5) + 1);
  }

  @ParameterizedTest
  @CsvSource({"32, 19, 42", "144, 101, 84", "1000, 31, 64"})
  void itSendsWhatTheStandardWritesOut(int transportBits, long f1, long f2) {
    byte[] bytes = random(transportBits, 1);
    int size = transportBits + 24;
    byte[] c = bits(bytes, size);
    int crc = Crc.crc24a(c, transportBits);
    IntStream.range(0, 24).forEach(n -> c[size - 1 - n] = (byte) ((crc >> n) & 1));
    byte[] interleaved = new byte[size];
    IntStream.range(0, size).forEach(i -> interleaved[i] = c[(int) ((f1 * i + f2 * i * i) % size)]);
    int[][] first = constituent(c);
    int[][] second = constituent(interleaved);
    int[][] d = {
      Arrays.copyOf(first[0], size + 4),
      Arrays.copyOf(first[1], size + 4),
      Arrays.copyOf(second[1], size + 4)
    };
    for (int e = 0; e < 2; e++) {
      int[] x = (e == 0 ? first : second)[0];
      int[] z = (e == 0 ? first : second)[1];
      d[0][size + 2 * e] = x[size];
      d[1][size + 2 * e] = z[size];
      d[2][size + 2 * e] = x[size + 1];
      d[0][size + 2 * e + 1] = z[size + 1];
      d[1][size + 2 * e + 1] = x[size + 2];
      d[2][size + 2 * e + 1] = z[size + 2];
    }
    int rows = (size + 4 + 31) / 32;
    int padded = 32 * rows;
    int[] w = new int[3 * padded];
    for (int k = 0; k < padded; k++) {
      int y = COLUMNS[k / rows] + 32 * (k % rows);
      w[k] = padded(d[0], y, padded);
      w[padded + 2 * k] = padded(d[1], y, padded);
      w[padded + 2 * k + 1] = padded(d[2], (y + 1) % padded, padded);
    }
    TurboCode code = new TurboCode(transportBits);
    byte[] word = code.encode(bytes);
    for (int rv = 0; rv < 4; rv++) {
      int k0 = rows * (2 * (int) Math.ceil(w.length / (8.0 * rows)) * rv + 2);
      List<Integer> sent = new ArrayList<>();
      for (int j = 0; sent.size() < 4 * size; j++) {
        if (w[(k0 + j) % w.length] >= 0) {
          sent.add(w[(k0 + j) % w.length]);
        }
      }
      assertThat(Arrays.stream(code.rateMatching(rv, 4 * size)).mapToObj(n -> (int) word[n]))
          .isEqualTo(sent);
    }
  }

  @Test
  void everyBlockSizeOfSystemInformationDecodesAtThreeDecibels() {
    Stream.of(
            Tables.column("tbs-common", 1),
            Tables.column("tbs-common", 2),
            Tables.column("tbs-format-1c", 1))
        .flatMap(List::stream)
        .forEach(
            size -> {
              TurboCode code = new TurboCode(size);
              byte[] bytes = random(size, size);
              float[] soft = new float[code.length()];
              receive(code, bytes, 0, soft.length, 0.85, soft);
              assertThat(code.decode(soft)).as("%d bits", size).contains(bytes);
            });
  }

  @Test
  void redundancyVersionsThatFailAloneDecodeTogether() {
    TurboCode code = new TurboCode(256);
    byte[] bytes = random(256, 2);
    float[] sum = new float[code.length()];
    for (int rv = 0; rv < 4; rv++) {
      float[] alone = new float[code.length()];
      receive(code, bytes, rv, 300, 1, alone);
      receive(code, bytes, rv, 300, 1, sum);
      assertThat(code.decode(alone)).isEmpty();
    }
    assertThat(code.decode(sum)).contains(bytes);
  }

  @Test
  void silenceIsNoBlock() {
    TurboCode code = new TurboCode(144);
    assertThat(code.decode(new float[code.length()])).isEmpty();
  }

  private static void receive(
      TurboCode code, byte[] bytes, int rv, int count, double sigma, float[] soft) {
    SplittableRandom random = new SplittableRandom(rv + count);
    byte[] word = code.encode(bytes);
    for (int n : code.rateMatching(rv, count)) {
      soft[n] += (float) (1 - 2 * word[n] + sigma * random.nextGaussian());
    }
  }

  // TS 36.212 figure 5.1.3-2: x and z, each with its three tail bits.
  private static int[][] constituent(byte[] c) {
    int[][] out = new int[2][c.length + 3];
    int[] delays = new int[3];
    for (int k = 0; k < c.length + 3; k++) {
      out[0][k] = k < c.length ? c[k] : delays[1] ^ delays[2];
      int fed = out[0][k] ^ delays[1] ^ delays[2];
      out[1][k] = fed ^ delays[0] ^ delays[2];
      delays = new int[] {fed, delays[0], delays[1]};
    }
    return out;
  }

  private static int padded(int[] stream, int index, int length) {
    return index < length - stream.length ? -1 : stream[index - length + stream.length];
  }

  private static byte[] random(int bits, long seed) {
    byte[] bytes = new byte[bits / 8];
    new SplittableRandom(seed).nextBytes(bytes);
    return bytes;
  }

  private static byte[] bits(byte[] bytes, int length) {
    byte[] bits = new byte[length];
    for (int n = 0; n < 8 * bytes.length; n++) {
      bits[n] = (byte) ((bytes[n / 8] >> (7 - n % 8)) & 1);
    }
    return bits;
  }
}
