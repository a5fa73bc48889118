package cazac.lte.downlink.internal;

import static org.assertj.core.api.Assertions.assertThat;

import cazac.lte.CyclicPrefix;
import cazac.lte.Duplex;
import cazac.lte.downlink.CellIdentity;
import cazac.lte.downlink.Mib;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against counts and places that follow from TS 36.211 6.2.4 to 6.9. */
class CarrierTest {
  // REGs: 2 a block with CRS and else 3, less 4 for PCFICH and 3 for each of ceil(N / 8) PHICHs.
  @ParameterizedTest
  @CsvSource({
    "25, 1, NORMAL, 1, 34",
    "25, 2, NORMAL, 3, 184",
    "25, 4, NORMAL, 3, 159",
    "100, 4, NORMAL, 2, 357",
    "6, 2, NORMAL, 3, 59",
    "6, 2, EXTENDED, 3, 53",
    "6, 4, EXTENDED, 3, 47"
  })
  void theControlRegionHasItsRegsAndAvoidsTheRest(
      int prbs, int ports, CyclicPrefix cp, int cfi, int regs) {
    Carrier carrier = carrier(Duplex.FDD, cp, prbs, ports, false);
    int[] pdcch = carrier.pdcch(5, cfi, 1);
    assertThat(pdcch).hasSize(4 * regs).doesNotHaveDuplicates().doesNotContain(carrier.pcfich());
    assertThat(Arrays.stream(pdcch)).noneMatch(at -> isCrs(at, prbs, Math.max(2, ports), cp));
  }

  // With PCI 7 on 6 blocks, PCFICH has the REGs 7, 10, 1 and 4 of symbol 0, which leaves 8.
  @Test
  void anExtendedPhichTakesOneRegOfEachSymbol() {
    Carrier carrier = carrier(Duplex.FDD, CyclicPrefix.NORMAL, 6, 4, true);
    assertThat(carrier.pcfich())
        .containsExactly(42, 44, 45, 47, 60, 62, 63, 65, 6, 8, 9, 11, 24, 26, 27, 29);
    // The free REGs 7 of 8, (10 + 4) mod 12, and (15 + 12) mod 18.
    assertThat(carrier.pdcch(5, 2, 1))
        .hasSize(4 * (8 + 12 + 18 - 3))
        .doesNotContain(66, 72 + 6 * 2, 144 + 4 * 9);
  }

  @Test
  void inSubframeSixOfTddItTakesTwoSymbols() {
    Carrier carrier = carrier(Duplex.TDD, CyclicPrefix.NORMAL, 6, 2, true);
    // The free REGs 7 of 18 in symbol 1, 3 + 2 of 8 in symbol 0, and (7 + 12) mod 18 in symbol 1.
    assertThat(carrier.pdcch(6, 1, 1))
        .hasSize(4 * (8 + 18 - 3))
        .doesNotContain(72 + 4 * 7, 6 * 8, 72 + 4);
  }

  @ParameterizedTest
  @CsvSource({
    "FDD, NORMAL, 1, 0, 5 6 7 8 9 10",
    "FDD, NORMAL, 4, 5, 5 6",
    "FDD, EXTENDED, 4, 0, 4 5 6 7 8 9",
    "TDD, NORMAL, 2, 0, 7 8 9 10 13",
    "TDD, EXTENDED, 4, 6, 2"
  })
  void aPdschFillsWhatIsFreeInTheOrderOfFrequency(
      Duplex duplex, CyclicPrefix cp, int ports, int subframe, String centreSymbols) {
    int symbols = cp.symbolsPerSubframe();
    int[] wanted =
        IntStream.range(180, symbols * 180)
            .filter(at -> !isCrs(at, 15, ports, cp))
            .filter(
                at ->
                    at % 180 < 54
                        || at % 180 >= 126
                        || !(" " + centreSymbols + " ").contains(" " + at / 180 + " "))
            .toArray();
    Dci all = new Dci(new Allocation(0, 15, 0), 32, 0);
    assertThat(carrier(duplex, cp, 15, ports, false).pdsch(all, subframe, 1, symbols))
        .isEqualTo(wanted);
  }

  private static Carrier carrier(
      Duplex duplex, CyclicPrefix cp, int prbs, int ports, boolean extendedPhich) {
    return new Carrier(
        new CellIdentity(7, duplex, cp), new Mib(prbs, ports, 0, extendedPhich, 2, 0));
  }

  // TS 36.211 6.10.1.2, for PCI 7.
  private static boolean isCrs(int element, int prbs, int ports, CyclicPrefix cp) {
    int l = element / (12 * prbs) % cp.symbolsPerSlot();
    if (l == 0 || l == cp.symbolsPerSlot() - 3) {
      return ports > 1 ? element % 3 == 1 : element % 6 == (l == 0 ? 1 : 4);
    }
    return l == 1 && ports == 4 && element % 3 == 1;
  }
}
