package cazac.preamble.internal;

import static org.assertj.core.api.Assertions.assertThat;

import cazac.sequence.RestrictedSet;
import cazac.sequence.Tables;
import java.util.BitSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CyclicShiftsTest {
  @Test
  void unrestrictedShiftsAreTheWholeZonesThatFit() {
    assertThat(CyclicShifts.unrestricted(839, 167)).containsExactly(0, 167, 334, 501, 668);
    assertThat(CyclicShifts.unrestricted(839, 0)).containsExactly(0);
  }

  @Test
  void restrictedShiftsFollowBothCasesOfTheStandard() {
    // 20 times 42 is 1 modulo 839, so d_u = 42: seven groups of two, with d_start = 114.
    assertThat(CyclicShifts.restricted(20, 839, 15))
        .containsExactly(0, 15, 114, 129, 228, 243, 342, 357, 456, 471, 570, 585, 684, 699);
    // Root 3 has d_u = 280, above a third of the length: no whole group, and 279 / 68 more shifts.
    assertThat(CyclicShifts.restricted(3, 839, 68)).containsExactly(0, 68, 136, 204);
    assertThat(CyclicShifts.restricted(1, 839, 15)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "80, 15, 0 57 114 171 228 285 342",
    "58, 26, 0 55 110 353 596",
    "19, 15, 0 15 74 89 148 163 487 502"
  })
  void setBHasItsGroupsAndTheRunsAfterThem(int root, int zone, String shifts) {
    assertThat(CyclicShifts.of(RestrictedSet.B, root, 839, zone).mapToObj(String::valueOf))
        .containsExactly(shifts.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource({"A, 2", "A, 5", "B, 3", "B, 6"})
  void noRestrictedZoneMeetsAnotherUnderTheOffsetsOfItsSet(RestrictedSet set, int column) {
    int peaks = 2 * set.aliases() + 1;
    for (int zone : Tables.column("nr-prach-ncs", column)) {
      int total = 0;
      for (int root = 1; root < 839; root++) {
        int doppler = 1;
        while (doppler * root % 839 != 1) {
          doppler++;
        }
        int[] shifts = CyclicShifts.of(set, root, 839, zone).toArray();
        BitSet taken = new BitSet();
        for (int shift : shifts) {
          for (int n = 0; n < peaks * zone; n++) {
            taken.set(
                Math.floorMod(n / peaks - shift + (n % peaks - set.aliases()) * doppler, 839));
          }
        }
        assertThat(taken.cardinality())
            .as("root %d, N_CS %d", root, zone)
            .isEqualTo(peaks * zone * shifts.length);
        total += shifts.length;
      }
      assertThat(total).as("N_CS %d", zone).isGreaterThanOrEqualTo(PreambleSet.COUNT);
    }
  }
}
