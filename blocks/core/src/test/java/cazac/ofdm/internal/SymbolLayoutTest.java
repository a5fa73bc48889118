package cazac.ofdm.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymbolLayoutTest {
  // At 30.72 MS/s: LTE with the normal and the extended prefix, and NR at 30 kHz.
  @ParameterizedTest
  @CsvSource({"7,2048,160,144", "6,2048,512,512", "14,1024,88,72"})
  void symbolsFollowEachOtherAndFillEveryHalfMillisecond(
      int symbols, int size, int first, int other) {
    SymbolLayout layout = new SymbolLayout(symbols, size, first, other);
    for (int half = -2; half < 3; half++) {
      int time = 15360 * half;
      for (int n = 0; n < symbols; n++) {
        int prefix = n == 0 ? first : other;
        assertThat(layout.prefix(half * symbols + n)).isEqualTo(prefix);
        assertThat(layout.bodyStart(half * symbols + n)).isEqualTo(time + prefix);
        time += prefix + size;
      }
    }
  }
}
