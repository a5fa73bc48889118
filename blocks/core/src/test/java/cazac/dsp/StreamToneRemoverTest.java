package cazac.dsp;

import static org.assertj.core.api.Assertions.assertThat;

import cazac.testing.Rig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamToneRemoverTest {
  private static float[] clean(float[] iq, int chunk) {
    SampleQueue queue = new SampleQueue();
    StreamToneRemover remover =
        new StreamToneRemover(1, 7.68e6, (streams, count) -> queue.accept(streams[0], count));
    for (int done = 0; done < iq.length / 2; done += chunk) {
      int count = Math.min(chunk, iq.length / 2 - done);
      remover.accept(new float[][] {Rig.slice(iq, done, count)}, count);
    }
    remover.finish();
    float[] out = new float[2 * queue.size()];
    queue.take(out, 0, queue.size());
    return out;
  }

  @ParameterizedTest
  @CsvSource({"0, 40", "0.01234, 0", "-0.3217, 30"})
  void aToneEndsUpUnderTheNoiseAlsoWhereBlocksMeet(double frequency, double toneDb) {
    int count = 100_000;
    float[] noise = Rig.noise(count, 1);
    float[] iq = noise.clone();
    Iq.addScaled(Rig.scaled(Iq.tone(count, 0.1, frequency), toneDb), 1, iq, count);
    float[] error = clean(iq, 5000);
    assertThat(error).hasSameSizeAs(iq);
    Iq.addScaled(noise, -1, error, count);
    for (int first = 2000; first < count - 3000; first += 1000) {
      assertThat(Iq.energy(error, first, 1000) / 1000).as("from %d", first).isLessThan(0.25);
    }
  }

  @ParameterizedTest
  @CsvSource({"1", "2048", "16384", "16385", "28672", "40000"})
  void everySampleComesOutOnceHoweverTheInputIsCut(int count) {
    float[] iq = Rig.noise(count, 2);
    Iq.addScaled(Iq.tone(count, 0, 0.2), 5, iq, count);
    assertThat(clean(iq, 777)).hasSameSizeAs(iq).isEqualTo(clean(iq, count));
  }

  @Test
  void aSampleThatIsNoNumberSpoilsNoOther() {
    float[] iq = Rig.noise(40_000, 3);
    iq[1000] = Float.NaN;
    assertThat(Iq.repair(clean(iq, 5000), 40_000)).isEqualTo(1);
  }
}
