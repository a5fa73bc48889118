package cazac.lte.downlink.internal;

import static org.assertj.core.api.Assertions.assertThat;

import cazac.lte.Duplex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Against the fields and formulas of TS 36.212 5.3.3.1, TS 36.213 7.1.6.3 and TS 36.211 6.2.3.2.
 */
class DciFormatTest {
  @ParameterizedTest
  @CsvSource({
    "6, 21, 23, 8",
    "15, 22, 25, 10",
    "25, 25, 27, 12",
    "50, 27, 29, 13",
    "75, 27, 30, 14",
    "100, 28, 31, 15"
  })
  void thePayloadsHaveTheirSizes(int prbs, int fdd, int tdd, int compact) {
    assertThat(DciFormat.FORMAT_1A.bits(prbs, Duplex.FDD)).isEqualTo(fdd);
    assertThat(DciFormat.FORMAT_1A.bits(prbs, Duplex.TDD)).isEqualTo(tdd);
    assertThat(DciFormat.FORMAT_1C.bits(prbs, Duplex.FDD)).isEqualTo(compact);
  }

  @ParameterizedTest
  @CsvSource({
    "FORMAT_1A, 25, FDD, 1 0 001001101 00011 000 0 10 01 0, 2, 4, 0, 176, 2",
    "FORMAT_1A, 6, FDD, 1 1 01011 00101 000 0 11 01 0, 0, 6, 1, 224, 3",
    "FORMAT_1A, 50, TDD, 1 1 00001101001 00100 0000 1 01 00 00, 5, 3, 2, 120, 1",
    "FORMAT_1C, 25, FDD, 0011011 00110, 6, 6, 1, 176, 3",
    "FORMAT_1C, 100, TDD, 1 000011010 11111, 8, 8, 2, 1736, 3",
    "FORMAT_1C, 50, FDD, 0 0010101 00000, 0, 44, 1, 40, 3"
  })
  void theFieldsLieWhereTheStandardPutsThem(
      DciFormat format,
      int prbs,
      Duplex duplex,
      String fields,
      int start,
      int length,
      int gap,
      int size,
      int version) {
    Dci dci = new Dci(new Allocation(start, length, gap), size, version);
    assertThat(fields.replace(" ", "")).hasSize(format.bits(prbs, duplex));
    assertThat(format.unpack(payload(fields), prbs, duplex, 3)).contains(dci);
    assertThat(format.unpack(format.pack(dci, prbs, duplex), prbs, duplex, 3)).contains(dci);
  }

  @ParameterizedTest
  @CsvSource({
    "0 0 001001101 00011 000 0 10 01 0", // format 0
    "1 0 101000101 00011 000 0 10 01 0", // no such RIV
    "1 1 000011000 00011 000 0 10 01 0", // block 24 of 24 distributed ones
    "1 0 001001101 11011 000 0 10 01 0" // no such size
  })
  void aPayloadThatMeansNothingIsLeftOut(String fields) {
    assertThat(DciFormat.FORMAT_1A.unpack(payload(fields), 25, Duplex.FDD, 0)).isEmpty();
  }

  @Test
  void everyRunHasItsOwnRiv() {
    for (int units : new int[] {3, 6, 25, 100}) {
      for (int riv = 0; riv < units * (units + 1) / 2; riv++) {
        Allocation run = Allocation.ofRiv(riv, units, 1, 0).orElseThrow();
        assertThat(run.start() + run.length()).isBetween(1, units);
        assertThat(run.riv(units, 1)).isEqualTo(riv);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "6, 1, 3, 1, 6",
    "15, 1, 8, 2, 14",
    "25, 1, 12, 2, 24",
    "50, 1, 27, 3, 46",
    "50, 2, 9, 3, 36",
    "75, 1, 32, 4, 64",
    "75, 2, 16, 4, 64",
    "100, 1, 48, 4, 96",
    "100, 2, 16, 4, 96"
  })
  void distributedBlocksFollowTheClosedFormula(
      int prbs, int gap, int distance, int group, int blocks) {
    assertThat(Allocation.virtualBlocks(prbs, gap)).isEqualTo(blocks);
    int unit = gap == 1 ? blocks : 2 * distance;
    int rows = (int) Math.ceil(unit / (4.0 * group)) * group;
    int nulls = 4 * rows - unit;
    for (int vrb = 0; vrb < blocks; vrb++) {
      int n = vrb % unit;
      int base = unit * (vrb / unit);
      int primed = 2 * rows * (n % 2) + n / 2 + base;
      int twicePrimed = rows * (n % 4) + n / 4 + base;
      int even;
      if (nulls != 0 && n >= unit - nulls) {
        even = n % 2 == 1 ? primed - rows : primed - rows + nulls / 2;
      } else {
        even = nulls != 0 && n % 4 >= 2 ? twicePrimed - nulls / 2 : twicePrimed;
      }
      int[] slots = {even, (even + unit / 2) % unit + base};
      for (int slot = 0; slot < 2; slot++) {
        assertThat(new Allocation(vrb, 1, gap).prbs(prbs, slot))
            .containsExactly(slots[slot] + (slots[slot] < unit / 2 ? 0 : distance - unit / 2));
      }
    }
  }

  private static long payload(String fields) {
    return Long.parseLong(fields.replace(" ", ""), 2);
  }
}
