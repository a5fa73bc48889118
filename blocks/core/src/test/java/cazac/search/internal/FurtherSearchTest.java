package cazac.search.internal;

import static org.assertj.core.api.Assertions.assertThat;

import cazac.testing.Rig;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FurtherSearchTest {
  private static final double RATE_HZ = 1000;
  private static final int CAPACITY = 300;

  private final List<float[]> searched = new ArrayList<>();

  private FurtherSearch<Integer> finding(long firstSample) {
    return new FurtherSearch<>(
        RATE_HZ,
        firstSample,
        CAPACITY,
        (iq, count) -> {
          searched.add(Rig.slice(iq, 0, count));
          return List.of(7);
        });
  }

  @ParameterizedTest
  @CsvSource({
    "100, 7, 0, 100",
    "1000, 7, 700, 300",
    "1000, 1000, 700, 300",
    "5000, 1300, 1700, 300"
  })
  void itSearchesTheLatestSamplesOfTheFirstTwoSecondsOnce(
      int count, int chunk, int first, int kept) {
    float[] iq = Rig.noise(count, 1);
    FurtherSearch<Integer> further = finding(0);
    for (int done = 0; done < count; done += chunk) {
      int size = Math.min(chunk, count - done);
      further.keep(Rig.slice(iq, done, size), size);
    }
    further.searchIfDue(count / RATE_HZ, false);
    further.keep(iq, count);
    further.searchIfDue(100, false);
    assertThat(searched).containsExactly(Rig.slice(iq, first, kept));
    assertThat(further.carriers()).containsExactly(7);
  }

  @Test
  void aDetectorThatStartsAnewInALongStreamWaitsLonger() {
    FurtherSearch<Integer> further = finding(600_000);
    further.keep(Rig.noise(40_000, 1), 40_000);
    further.searchIfDue(8, false);
    assertThat(searched).isEmpty();
    further.searchIfDue(32, false);
    assertThat(searched).hasSize(1);
  }
}
