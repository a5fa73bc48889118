package cazac.ofdm.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.testing.Signals;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubcarrierReaderTest {
  private static final int START = 200;
  private static final float[] VALUES = Signals.qpsk(12, 1);

  private static SubcarrierReader reader(
      int size, int first, int spacing, double skew, boolean halfShift) {
    float[] iq = new float[2 * (START + size)];
    Signals.addSymbol(
        iq,
        START - skew,
        size / 16,
        size,
        k -> first + k * spacing + (halfShift ? 0.5 : 0),
        VALUES);
    return new SubcarrierReader(Signals.history(iq), size, size / 64, skew, halfShift);
  }

  @ParameterizedTest
  @CsvSource({
    "128,-36,1,0,true",
    "128,-7,2,0.3,true",
    "128,20,1,-0.4,false",
    "2048,-600,1,0.25,true",
    "1536,401,2,-0.1,false"
  })
  void bothWaysOfReadingGiveTheValuesThatWereSent(
      int size, int first, int spacing, double skew, boolean halfShift) {
    SubcarrierReader reader = reader(size, first, spacing, skew, halfShift);
    float[] out = new float[VALUES.length];
    reader.read(0, START, first, 12, spacing, out);
    assertThat(Signals.errorDb(out, VALUES)).isLessThan(-65);
    Arrays.fill(out, 0);
    reader.transform(0, START);
    reader.pick(first, 12, spacing, out);
    assertThat(Signals.errorDb(out, VALUES)).isLessThan(-65);
  }

  @Test
  void theEnergyOfARunCountsTheTonesInIt() {
    SubcarrierReader reader = reader(128, -6, 1, 0, true);
    reader.transform(0, START);
    assertThat(reader.energy(1, 20)).isCloseTo(5, within(1e-3));
    assertThat(reader.energy(-100, 200)).isCloseTo(12, within(1e-3));
  }
}
