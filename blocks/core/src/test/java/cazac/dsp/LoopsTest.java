package cazac.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The vector loops against the plain ones, and bit for bit against those that stand in for them, at
 * lengths around the edges of a vector.
 */
class LoopsTest {
  private static final Loops SCALAR = new Loops();
  private static final Loops VECTORS = Loops.vectors();
  private static final Loops LANES = new LaneLoops(VECTORS.lanes());

  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void theseTestsRunOnVectors() {
    assertThat(Loops.BEST.lanes()).isGreaterThan(SCALAR.lanes()).isEqualTo(VECTORS.lanes());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 7, 8, 9, 15, 16, 17, 62, 839, 10_001})
  void bothGiveTheSameValues(int count) {
    int floats = 2 * count;
    float[] a = noise(floats + 6);
    float[] b = noise(floats + 6);
    float[] rows = noise(3 * floats);
    float sum = 2e-6f * (count + 1);
    agree(floats, 1e-6f, (loops, out) -> loops.multiply(a, 6, b, 1, out, 0, floats));
    agree(floats, 1e-6f, (loops, out) -> loops.multiply(out, 0, b, -1, out, 0, floats));
    agree(floats, 1e-6f, (loops, out) -> loops.addScaled(a, 0.3f, -0.7f, out, 0, floats));
    agree(floats, 0, (loops, out) -> loops.scale(out, 0.3f, 0, floats));
    agree(floats, 3e-6f, (loops, out) -> loops.rotate(out, -12_345.678, 2.4321, 0, floats));
    agree(floats, 1e-6f, (loops, out) -> loops.addPower(a, out, 3, 0, count));
    agree(floats, 1e-6f, (loops, out) -> loops.weighPower(a, b, out, 3, 0, count));
    agree(floats, 2e-6f, (loops, out) -> loops.combine(rows, floats, b, 3, out, 0, floats));
    agree(
        floats, 1e-5f, (loops, out) -> loops.addCombinedPower(rows, floats, b, 3, out, 0, floats));
    agree(0, sum, (loops, out) -> loops.dot(a, 2, b, out, 0, floats));
    agree(0, sum, (loops, out) -> out[0] = (float) loops.energy(a, 2, 2 + floats));
    agree(0, 0, (loops, out) -> out[0] = loops.peakPower(a, 0, floats));
    agree(0, 0, (loops, out) -> out[0] = loops.greatest(a, 1, 1 + floats));
    agree(0, 0, (loops, out) -> out[0] = loops.nextAbove(a, 0.98f, 1, 1 + floats));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 12, Fir.BATCH})
  void bothFilterAlike(int count) {
    float[] x = noise(2000);
    float[] taps = Fir.taps(37, n -> random.nextDouble(-1, 1));
    int[] starts = IntStream.range(0, count).map(n -> 2 * random.nextInt(900)).toArray();
    float[][] each = new float[count][];
    Arrays.fill(each, taps);
    float[] parts = new float[16 * Fir.BATCH];
    agree(2 * count, 1e-5f, (loops, out) -> loops.filter(x, starts, each, parts, out, count));
    agree(2 * count, 1e-5f, (loops, out) -> loops.decimate(x, 10, taps, parts, out, count));
  }

  @ParameterizedTest
  @ValueSource(floats = {1e-30f, 1e25f})
  void energyHoldsAtAnyLevel(float level) {
    float[] x = new float[200];
    Arrays.fill(x, level);
    for (Loops loops : List.of(SCALAR, VECTORS, LANES)) {
      assertThat(loops.energy(x, 0, 200) / level / level).isCloseTo(200, within(1e-3));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 37, 197})
  void thePeakShowsAValueThatIsNoNumber(int place) {
    float[] x = noise(198);
    x[place] = Float.intBitsToFloat(0xffc00000);
    assertThat(VECTORS.peakPower(x, 0, x.length)).isNaN();
    assertThat(SCALAR.peakPower(x, 0, x.length)).isNaN();
  }

  @Test
  void allLoopsTakeTheVectorsAfterEnoughWorkOrWhenTold() {
    List<String> calls = new ArrayList<>();
    Loops marked =
        new Loops() {
          @Override
          void scale(float[] x, float gain, int from, int to) {
            calls.add("scale");
          }

          @Override
          float greatest(float[] x, int from, int to) {
            calls.add("greatest");
            return 0;
          }
        };
    Loops tiered = new TieredLoops(8, () -> marked, 250);
    float[] x = new float[100];
    for (int n = 0; n < 5; n++) {
      tiered.scale(x, 2, 0, 100);
      tiered.greatest(x, 0, 10);
    }
    assertThat(calls).containsExactly("greatest", "scale", "greatest", "scale", "greatest");
    TieredLoops told = new TieredLoops(8, () -> marked, 250);
    told.skipScalarWork();
    told.scale(x, 2, 0, 100);
    assertThat(calls).hasSize(6);
  }

  // The array is longer than what is written, so that an overrun shows.
  private void agree(int floats, float tolerance, BiConsumer<Loops, float[]> run) {
    float[] expected = noise(floats + 40);
    float[] actual = expected.clone();
    float[] start = expected.clone();
    run.accept(SCALAR, expected);
    run.accept(VECTORS, actual);
    assertThat(actual).containsExactly(expected, within(tolerance));
    Loops tiered = new TieredLoops(VECTORS.lanes(), () -> VECTORS, 1);
    // The tiered loops change after their first run.
    for (Loops same : List.of(LANES, tiered, tiered)) {
      float[] values = start.clone();
      run.accept(same, values);
      assertThat(values).isEqualTo(actual);
    }
  }

  private float[] noise(int floats) {
    float[] values = new float[floats];
    for (int n = 0; n < floats; n++) {
      values[n] = random.nextFloat(-1, 1);
    }
    return values;
  }
}
