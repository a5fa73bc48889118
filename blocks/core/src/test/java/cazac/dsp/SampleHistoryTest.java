package cazac.dsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SampleHistoryTest {
  private final List<String> warnings = new ArrayList<>();
  private final FrontEnd frontEnd = new FrontEnd(2, 1, FrontEnd.Band.whole(1), 100, warnings::add);
  private final SampleHistory history = frontEnd.history();

  // Sample n is n on antenna 0 and -n on antenna 1. The buffers are spoilt after the call.
  private void feed(int count, Runnable work) {
    float[][] streams = new float[2][2 * count];
    for (int n = 0; n < count; n++) {
      streams[0][2 * n] = (float) (frontEnd.inputs() + n);
      streams[1][2 * n] = -streams[0][2 * n];
    }
    frontEnd.accept(streams, count, work);
    Arrays.fill(streams[0], 7);
    Arrays.fill(streams[1], 7);
  }

  private List<Integer> read(int antenna, long from, int count) {
    float[] out = new float[2 * count];
    Arrays.fill(out, 9);
    history.read(antenna, from, count, out);
    return IntStream.range(0, count).mapToObj(n -> (int) out[2 * n]).toList();
  }

  @Test
  void samplesAreReadByIndexAcrossBuffersWithZerosAround() {
    feed(2, () -> {});
    feed(2, () -> {});
    assertThat(history.end()).isEqualTo(104);
    assertThat(read(0, 99, 6)).containsExactly(0, 100, 101, 102, 103, 0);
    assertThat(read(1, 101, 2)).containsExactly(-101, -102);
  }

  @Test
  void aReadDuringACallJoinsOldSamplesToTheCallersBuffer() {
    List<Integer> seen = new ArrayList<>();
    feed(3, () -> {});
    feed(3, () -> seen.addAll(read(1, 101, 4)));
    assertThat(seen).containsExactly(-101, -102, -103, -104);
  }

  @Test
  void releasedSamplesAreGoneEvenIfTheyWereStillToCome() {
    feed(4, () -> {});
    history.release(102);
    assertThat(read(0, 100, 4)).containsExactly(0, 0, 102, 103);
    history.release(106);
    feed(4, () -> {});
    assertThat(read(0, 104, 4)).containsExactly(0, 0, 106, 107);
  }

  @Test
  void samplesThatAreNoNumbersBecomeZerosAndAWarning() {
    float[] iq = {1, 2, Float.NaN, 4, 5, Float.POSITIVE_INFINITY, 7, 8};
    frontEnd.accept(new float[][] {iq, iq}, 4, () -> {});
    float[] out = new float[8];
    history.readFinite(1, 100, 4, out);
    assertThat(out).containsExactly(1, 2, 0, 0, 0, 0, 7, 8);
    assertThat(warnings).singleElement().asString().contains("100 and 103");
  }
}
