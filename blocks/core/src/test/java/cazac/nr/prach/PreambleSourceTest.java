package cazac.nr.prach;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cazac.dsp.BadInputException;
import cazac.nr.uplink.NrCarrier;
import cazac.sequence.RestrictedSet;
import cazac.testing.Signals;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreambleSourceTest {
  // The lengths are samples at 7.68 MS/s, or 4 Ts. Preamble 8 is the third shift of root 138.
  @ParameterizedTest
  @CsvSource({
    // A2 from symbol 4 on covers 0.5 ms, and the slot's last occasion is B2.
    "15, 146, 1, 2196, 148, 4",
    "15, 146, 2, 4392, 90, 4",
    // C2 at the start of the second slot has a prefix that is longer than its sequence.
    "30, 254, 2, 3840, 260, 4",
    // A single PRACH slot of 30 kHz is the second.
    "30, 87, 5, 6584, 36, 2"
  })
  void aShortPreambleFollowsTheStandardsFormula(
      int scs, int configIndex, int time, int start, int prefix, int repeats) {
    NrCarrier carrier = new NrCarrier(7.68e6, 16, scs, configIndex == 87 ? 4 : 0);
    NrPrachCell cell = Cells.cell(carrier, configIndex, 11, 3, 1);
    int length = 139;
    int period = 7680 / scs;
    float[] bins = new float[2 * length];
    for (int k = 0; k < length; k++) {
      for (int n = 0; n < length; n++) {
        int m = (n + 2 * 23) % length;
        Signals.add(
            bins,
            k,
            Math.pow(10, Cells.LEVEL_DB / 20) / length,
            0,
            -(138 * m * (m + 1) / 2.0 + k * n) / length);
      }
    }
    float[] expected = new float[2 * 7680];
    for (int n = -prefix; n < repeats * period; n++) {
      for (int k = 0; k < length; k++) {
        Signals.add(
            expected,
            start + prefix + n,
            bins[2 * k],
            bins[2 * k + 1],
            (k + 12 * 3 - 6 * 16 + 2.0) * n / period);
      }
    }
    assertThat(Signals.errorDb(Cells.send(cell, 8, time, 0, 0, 1), expected)).isLessThan(-80);
  }

  @Test
  void occasionsComeInTheFramesOfTheirRow() {
    NrPrachOccasions every16 = new NrPrachOccasions(false, 0, 15);
    assertThat(IntStream.range(0, 340).filter(every16::startIn)).containsExactly(19, 179, 339);
    // A long format counts its start symbol at 15 kHz on any carrier.
    assertThat(new NrPrachOccasions(false, 16, 30).times())
        .containsExactly(new NrPrachOccasions.TimeOccasion(NrPrachFormat.F0, 15360, 3168));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "106 | 0   | 1  | A    | 0  | 1 | format A1 has no restricted set a: set restricted_set to none",
        "106 | 138 | 1  | NONE | 0  | 1 | root_sequence_index must be 0 to 137, got 138",
        "27  | 0   | 13 | B    | 0  | 1 | zero_correlation_zone must be 0 to 12, got 13",
        "86  | 0   | 14 | B    | 0  | 1 | zero_correlation_zone must be 0 to 13, got 14",
        "106 | 0   | 1  | NONE | 0  | 4 | takes 48 resource blocks, but prbs is 25",
        "27  | 0   | 1  | NONE | 14 | 2 | freq_offset must be 0 to 13, got 14",
        "27  | 0   | 1  | NONE | 0  | 3 | got 3"
      })
  void aForbiddenCellIsRefusedWithItsValue(
      int configIndex,
      int root,
      int zone,
      RestrictedSet set,
      int freqOffset,
      int fdm,
      String message) {
    NrPrachOccasions occasions = new NrPrachOccasions(true, configIndex, 15);
    assertThatThrownBy(
            () ->
                new NrPrachCell(
                    NrCarrier.standard(25, 15), occasions, root, zone, set, freqOffset, fdm))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anOccasionThatTheCellLacksIsRefused() {
    assertThatThrownBy(() -> Cells.send(Cells.cell(15, Cells.A1, 1), 0, 6, 0, 0, 1))
        .hasMessageContaining("time_index must be 0 to 5, got 6");
  }
}
