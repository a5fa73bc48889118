package cazac.sequence.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaseSequenceHoppingTest {
  private static final int SLOTS = 20;

  // TS 36.211 7.2, bit by bit.
  private static int[] gold(int init) {
    int[] x1 = new int[1600 + 8 * SLOTS];
    int[] x2 = new int[x1.length];
    x1[0] = 1;
    for (int n = 0; n < 31; n++) {
      x2[n] = (init >> n) & 1;
    }
    for (int n = 0; n + 31 < x1.length; n++) {
      x1[n + 31] = (x1[n + 3] + x1[n]) % 2;
      x2[n + 31] = (x2[n + 3] + x2[n + 2] + x2[n + 1] + x2[n]) % 2;
    }
    return IntStream.range(1600, x1.length).map(n -> (x1[n] + x2[n]) % 2).toArray();
  }

  @ParameterizedTest
  @CsvSource({"0,0", "150,7", "503,29", "1023,0"})
  void groupsHopAsTheStandardsFormulaSays(int id, int offset) {
    int[] c = gold(id / 30);
    int[] groups = new BaseSequenceHopping(id, offset, true, false, 0).groups(SLOTS);
    for (int slot = 0; slot < SLOTS; slot++) {
      int hop = 0;
      for (int i = 0; i < 8; i++) {
        hop += c[8 * slot + i] << i;
      }
      assertThat(groups[slot]).isEqualTo((hop % 30 + (id % 30 + offset) % 30) % 30);
    }
  }

  @Test
  void withoutHoppingEverySlotHasTheCellsGroup() {
    assertThat(new BaseSequenceHopping(301, 4, false, true, 9).groups(SLOTS))
        .hasSize(SLOTS)
        .containsOnly(5);
  }

  @Test
  void numbersHopOnlyFromSixResourceBlocksOnAndWithoutGroupHopping() {
    BaseSequenceHopping hopping = new BaseSequenceHopping(301, 0, false, true, 321);
    assertThat(hopping.numbers(SLOTS, 72)).containsExactly(Arrays.copyOf(gold(321), SLOTS));
    assertThat(hopping.numbers(SLOTS, 60)).containsOnly(0);
    assertThat(new BaseSequenceHopping(301, 0, true, true, 321).numbers(SLOTS, 72)).containsOnly(0);
    assertThat(new BaseSequenceHopping(301, 0, false, false, 321).numbers(SLOTS, 72))
        .containsOnly(0);
  }
}
