package cazac.lte.uplink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cazac.dsp.BadInputException;
import cazac.lte.CyclicPrefix;
import cazac.lte.TddPattern;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SrsSubframesTest {
  private static SrsSubframes tdd(int config, int tddConfig, int specialSubframe) {
    return new SrsSubframes(config, Optional.of(new TddPattern(tddConfig, specialSubframe)));
  }

  private static List<Integer> listed(SrsSubframes subframes) {
    return IntStream.range(0, 10).filter(subframes::contains).boxed().toList();
  }

  @Test
  void followsThePrintedTables() {
    assertThat(listed(new SrsSubframes(2, Optional.empty()))).isEqualTo(List.of(1, 3, 5, 7, 9));
    assertThat(listed(new SrsSubframes(8, Optional.empty()))).isEqualTo(List.of(2, 3, 7, 8));
    assertThat(listed(new SrsSubframes(14, Optional.empty())))
        .isEqualTo(List.of(0, 1, 2, 3, 4, 5, 6, 8));
    assertThat(listed(tdd(2, 0, 0))).isEqualTo(List.of(1, 3, 6, 8));
    assertThat(listed(tdd(13, 0, 0))).isEqualTo(List.of(1, 4, 6, 7));
  }

  @Test
  void leavesOutTheDownlinkSubframes() {
    assertThat(listed(tdd(7, 2, 0))).isEqualTo(List.of(1, 2, 6, 7));
    assertThat(listed(tdd(7, 5, 0))).isEqualTo(List.of(1, 2));
  }

  @Test
  void namesTheLastSymbolOrThoseOfUpPts() {
    assertThat(tdd(1, 1, 4).symbols(1, CyclicPrefix.NORMAL)).isEqualTo(List.of(13));
    assertThat(tdd(1, 1, 5).symbols(6, CyclicPrefix.NORMAL)).isEqualTo(List.of(12, 13));
    assertThat(tdd(1, 1, 3).symbols(1, CyclicPrefix.EXTENDED)).isEqualTo(List.of(11));
    assertThat(tdd(1, 1, 4).symbols(1, CyclicPrefix.EXTENDED)).isEqualTo(List.of(10, 11));
    assertThat(tdd(1, 1, 5).symbols(2, CyclicPrefix.NORMAL)).isEqualTo(List.of(13));
    assertThat(tdd(1, 1, 5).symbols(3, CyclicPrefix.NORMAL)).isEqualTo(List.of());
  }

  @Test
  void refusesTheReservedConfigs() {
    assertThatThrownBy(() -> new SrsSubframes(15, Optional.empty()))
        .isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> tdd(14, 1, 0)).isInstanceOf(BadInputException.class);
  }
}
