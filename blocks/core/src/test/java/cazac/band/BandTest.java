package cazac.band;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cazac.dsp.BadInputException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BandTest {
  // Rows of TS 36.101 table 5.7.3-1.
  @ParameterizedTest
  @CsvSource({
    "1, 2110, 0, 599",
    "9, 1844.9, 3800, 4149",
    "20, 791, 6150, 6449",
    "41, 2496, 39650, 41589",
    "53, 2483.5, 60140, 60254",
    "54, 1670, 60255, 60304",
    "74, 1475, 69036, 69465",
    "103, 757, 70646, 70655",
    "108, 470, 71106, 73385",
    "113, 606, 74866, 75785"
  })
  void channelsAreThoseOfTheStandard(int number, double lowMhz, int first, int last) {
    Band band = Band.lte(number).orElseThrow();
    double lowHz = Math.rint(lowMhz * 1e6);
    double lastHz = lowHz + 1e5 * (last - first);
    assertThat(band.frequencyHz(first)).isEqualTo(lowHz);
    assertThat(band.frequencyHz(last)).isEqualTo(lastHz);
    assertThat(band.earfcn(lowHz - 49e3)).hasValue(first);
    assertThat(band.earfcn(lastHz + 49e3)).hasValue(last);
    assertThat(band.earfcn(lowHz - 51e3)).isEmpty();
    assertThat(band.earfcn(lastHz + 51e3)).isEmpty();
    assertThatThrownBy(() -> band.frequencyHz(last + 1))
        .hasMessageContaining(first + ".." + last + " in band " + number);
  }

  // The standard numbers its channels without a break, but for five.
  @Test
  void eachBandsChannelsFollowThoseOfTheBandBefore() {
    List<Band> bands = Band.all().stream().filter(band -> !band.isNr()).toList();
    List<String> afterABreak = new ArrayList<>();
    for (int i = 1; i < bands.size(); i++) {
      Band before = bands.get(i - 1);
      int end = before.earfcn(before.highHz() - 1e5).orElseThrow() + 1;
      int first = bands.get(i).earfcn(bands.get(i).lowHz()).orElseThrow();
      assertThat(first).isGreaterThanOrEqualTo(end);
      if (first > end) {
        afterABreak.add(bands.get(i).name());
      }
    }
    assertThat(afterABreak).containsExactly("12", "17", "23", "33", "65");
  }

  @Test
  void anNrBandHasTheDownlinkOfItsLteNamesake() {
    int compared = 0;
    for (Band nr : Band.all().stream().filter(Band::isNr).toList()) {
      for (Band lte : Band.lte(Integer.parseInt(nr.name().substring(1))).stream().toList()) {
        assertThat(List.of(nr.lowHz(), nr.highHz(), nr.isTdd()))
            .as(nr.name())
            .isEqualTo(List.of(lte.lowHz(), lte.highHz(), lte.isTdd()));
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(40);
  }

  @ParameterizedTest
  @CsvSource({
    "1890, true, 39 35",
    "2140, false, 1 66 4 10 65",
    "796, false, 20 28",
    "763, false, 28 14 68",
    "2600, true, 38 41",
    "2600, false, 69",
    "1000, false, ''"
  })
  void theLikeliestLteBandComesFirst(double mhz, boolean tdd, String names) {
    assertThat(names(Band.lteAt(mhz * 1e6, tdd))).isEqualTo(names);
  }

  @ParameterizedTest
  @CsvSource({
    "3600, 30, n78 n77 n48", "2140, 15, n1 n66 n65", "2140, 30, n66 n1 n65",
    "2650, 15, n7 n41 n90", "2650, 30, n41 n90 n7", "1000, 15, ''"
  })
  void theLikeliestNrBandComesFirst(double mhz, int scsKhz, String names) {
    assertThat(names(Band.nrAt(mhz * 1e6, scsKhz))).isEqualTo(names);
  }

  @Test
  void aBandIsFoundByItsUsualNames() {
    assertThat(Band.named("B20")).isSameAs(Band.named("20")).isSameAs(Band.lte(20).orElseThrow());
    assertThat(Band.named("N78").highHz()).isEqualTo(3.8e9);
    assertThat(Band.named("n78").earfcn(3.6e9)).isEmpty();
    assertThat(Band.lte(15)).isEmpty();
  }

  @Test
  void aBandWithoutCellsIsRefusedWithTheReason() {
    assertThatThrownBy(() -> Band.named("78"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("got '78'", "113", "n78");
    assertThatThrownBy(() -> Band.named("n80"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("n80 is a supplementary uplink");
  }

  private static String names(List<Band> bands) {
    return String.join(" ", bands.stream().map(Band::name).toList());
  }
}
