package cazac.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FamiliesTest {
  @Test
  void theCazacFamiliesHaveNoPeriodicSidelobes() {
    assertThat(
            List.of(
                Sequences.frank(64, 3),
                Sequences.product(Fit.NONE.zadoffChu(4, 1), Fit.NONE.zadoffChu(37, 5)),
                new Gcl(Gcl.Matrix.HADAMARD, 4, 3).modulate(Fit.NONE.zadoffChu(48, 5)),
                new Gcl(Gcl.Matrix.DFT, 3, 1).modulate(Fit.NONE.zadoffChu(45, 2))))
        .allSatisfy(sequence -> assertThat(Metrics.sidelobe(sequence, true)).isLessThan(1e-5));
  }

  @ParameterizedTest
  @CsvSource({"30,31,1,6,0,7", "36,31,0,0,0,1", "54,53,0,29,0,51", "72,71,0,4,1,12"})
  void longNrBaseSequencesFollowTheFormula(
      int length, int prime, int from, int group, int number, int root) {
    float[] expected = new float[2 * length];
    for (int n = 0; n < length; n++) {
      int m = (n + from) % prime;
      expected[2 * n] = (float) Math.cos(Math.PI * root * m * (m + 1) / prime);
      expected[2 * n + 1] = (float) -Math.sin(Math.PI * root * m * (m + 1) / prime);
    }
    assertThat(Sequences.nrBase(length, group, number)).containsExactly(expected, within(1e-5f));
  }

  @Test
  void shortNrBaseSequencesHaveTablesOfTheirOwn() {
    assertThat(Sequences.qpskPhases(Sequences.nrBase(12, 0, 0)))
        .contains(List.of(-3, 1, -3, -3, -3, 3, -3, -1, 1, 1, 1, -3));
    for (int length = 6; length <= 24; length += 6) {
      assertThat(Sequences.nrBase(length, 29, 0)).hasSize(2 * length);
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Sequences.nrBase(16, 0, 0))
        .withMessageContaining("multiple of 6, got 16");
  }

  @Test
  void everyUsualPolynomialIsPrimitiveAndAnotherIsRefused() {
    for (int degree = 2; degree <= 20; degree++) {
      float[] bits = Sequences.maximumLength((1 << degree) - 1, 0, 1);
      assertThat(IntStream.range(0, bits.length).mapToDouble(n -> bits[n]).sum()).isEqualTo(-1);
    }
    assertThat(Metrics.sidelobe(Sequences.maximumLength(127, 0, 5), true))
        .isCloseTo(1.0 / 127, within(1e-5));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Sequences.maximumLength(15, 5, 1))
        .withMessageContaining("primitive");
  }

  @Property(tries = 50, seed = "1")
  void golayPairsAreComplementary(
      @ForAll @IntRange(min = 1, max = 7) int stages, @ForAll long seed) {
    List<Integer> delays = new ArrayList<>(GolayPair.halving(1 << stages));
    Collections.shuffle(delays, new java.util.Random(seed));
    GolayPair pair = new GolayPair(delays, (int) (seed & ((1 << stages) - 1)));
    float[] a = pair.samples(true);
    float[] b = pair.samples(false);
    for (int lag = 0; lag < a.length; lag += 2) {
      int shift = lag;
      assertThat(
              IntStream.range(lag, a.length)
                  .mapToDouble(n -> a[n] * a[n - shift] + b[n] * b[n - shift])
                  .sum())
          .isCloseTo(lag == 0 ? a.length : 0, within(0.0));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1e-12"})
  void phasesStayExactForHugeCoefficientsAndLengths(String tiny) {
    int length = 100_003;
    // Multiples of 16 N_ZC are whole cycles.
    BigDecimal cycles = BigDecimal.TEN.pow(30).multiply(BigDecimal.valueOf(16L * length));
    BigDecimal root = cycles.add(BigDecimal.valueOf(8 * 77_777));
    assertThat(
            PolynomialPhase.plain(3)
                .samples(List.of(cycles, root, root.add(new BigDecimal(tiny))), length))
        .containsExactly(new ZadoffChu(length, 77_777).samples(), within(1e-6f));
  }

  @ParameterizedTest
  @CsvSource({
    "NEAREST,8,0.7071,-0.7071",
    "DOWN,8,1,0",
    "UP,4,0,-1",
    "SIGN,4,1,-1",
    "QAM,16,1,-0.3333"
  })
  void quantisersMoveAPhaseOfThirtyDegrees(Quantiser.Rule rule, int levels, float re, float im) {
    float[] element = new float[2];
    new Quantiser(rule, levels).element(1, 12, 0, element, 0);
    assertThat(element).containsExactly(new float[] {re, im}, within(1e-4f));
  }
}
