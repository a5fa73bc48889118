package cazac.nr.ssb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cazac.dsp.Iq;
import cazac.testing.Rig;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SsbSourceTest {
  private static final NrMib MIB = new NrMib(1023, 0, 30, 17, 3, 9, 4, true, false);
  private static final double RATE_HZ = 15.36e6;

  // TS 38.211 5.3.1 and 5.4 written out, in units of Tc, for the first symbols that TS 38.213 4.1
  // lists.
  @ParameterizedTest
  @CsvSource({
    "A, 0, 2",
    "A, 3, 22",
    "A, 7, 50",
    "B, 0, 4",
    "B, 3, 20",
    "B, 6, 44",
    "C, 1, 8",
    "C, 2, 16",
    "C, 7, 50"
  })
  void theWaveformIsTheStandardsSum(BurstPattern pattern, int index, int firstSymbol) {
    double centreHz = 3_600_012_345.0;
    double ssbHz = centreHz - 1_230_000;
    int mu = pattern.scsKhz() / 30;
    String bitmap = "0".repeat(index) + "1" + "0".repeat(7 - index);
    float[] made =
        Rig.take(
            SsbSource.open(
                new SsbSource.Burst(881, pattern, bitmap, List.of(), 20, MIB),
                new SsbSource.Radio(RATE_HZ, centreHz, ssbHz, true, -20),
                0),
            76_800);
    float[][] grid = new float[4][480];
    Ssb.putSync(881, grid);
    Ssb.putDmrs(881, index, grid);
    Ssb.putPbch(881, new Bch().encode(MIB, 881, index), grid);
    double tc = 1 / (480e3 * 4096);
    float[] expected = new float[made.length];
    long start = 0;
    for (int l = 0; l < firstSymbol + 4; l++) {
      long body = start + ((144 * 64) >> mu) + (l % (7 << mu) == 0 ? 16 * 64 : 0);
      long end = body + ((2048 * 64) >> mu);
      for (long t = start; t < end && l >= firstSymbol; t += 128) {
        for (int k = 0; k < 240; k++) {
          double cycles =
              ((k - 120) * 15e3 * (1 << mu) + ssbHz - centreHz) * (t - body) * tc
                  - centreHz * Math.IEEEremainder(body * tc - 5e-4, 1e-3)
                  - centreHz * 5e-4;
          double angle = 2 * Math.PI * (cycles - Math.rint(cycles));
          float[] symbol = grid[l - firstSymbol];
          expected[(int) (t / 64)] +=
              (float)
                  ((symbol[2 * k] * Math.cos(angle) - symbol[2 * k + 1] * Math.sin(angle))
                      * 0.1
                      / Math.sqrt(240));
          expected[(int) (t / 64) + 1] +=
              (float)
                  ((symbol[2 * k] * Math.sin(angle) + symbol[2 * k + 1] * Math.cos(angle))
                      * 0.1
                      / Math.sqrt(240));
        }
      }
      start = end;
    }
    Iq.addScaled(expected, -1, 0, made, made.length / 2);
    assertThat(Iq.peakPower(made, made.length / 2)).isLessThan(1e-10f);
  }

  @Test
  void everyCellHasItsOwnSss() {
    assertThat(
            IntStream.range(0, Ssb.CELL_IDS)
                .mapToObj(
                    pci -> IntStream.range(0, Ssb.SYNC).mapToObj(n -> Ssb.sss(pci, n)).toList())
                .distinct()
                .count())
        .isEqualTo(1008);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 1.25e6",
    "4604, 1842.05e6",
    "5279, 2112.05e6",
    "7498, 2999.05e6",
    "7499, 3000e6",
    "7855, 3512.64e6"
  })
  void rasterPointsLieWhereTheTableSays(int gscn, double frequencyHz) {
    assertThat(Raster.near(frequencyHz, 1)).containsExactly(gscn);
  }

  @Test
  void theListDecoderGetsThroughNoiseThatOnePathDoesNot() {
    SplittableRandom random = new SplittableRandom(1);
    ListDecoder decoder = new ListDecoder();
    int[] right = new int[2];
    for (int trial = 0; trial < 200; trial++) {
      long word = random.nextLong() >>> (Long.SIZE - Polar.BITS);
      byte[] bits = Polar.encode(word);
      float[] soft = new float[bits.length];
      for (int n = 0; n < soft.length; n++) {
        soft[n] = (float) (1 - 2 * bits[n] + 2.5 * random.nextGaussian());
      }
      right[0] += decoder.decode(soft, 1, any -> any == word).isPresent() ? 1 : 0;
      right[1] +=
          decoder.decode(soft, ListDecoder.MAX_PATHS, any -> any == word).isPresent() ? 1 : 0;
    }
    assertThat(right[1]).isGreaterThan(180).isGreaterThan(right[0] + 20);
  }

  @Test
  void anSsbOutsideTheStreamIsRefusedWithTheRateThatWouldDo() {
    SsbSource.Burst burst = new SsbSource.Burst(0, BurstPattern.C, "1000", List.of(), 20, MIB);
    assertThatThrownBy(
            () -> SsbSource.open(burst, new SsbSource.Radio(7.68e6, 3e9, 3.001e9, true, -20), 0))
        .hasMessageContaining("a rate from 10000000 on");
  }
}
