package cazac.ofdm.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.testing.Rig;
import cazac.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OfdmModemTest {
  private static final int SIZE = 128;
  private static final int PREFIX = 9;
  private static final int LENGTH = 300;
  private static final double FREQUENCY = 0.0123;
  private static final float[] VALUES = Signals.qpsk(62, 1);

  // The carrier's phase is zero at the time 50.
  private static float[] symbol(double time, boolean nullDc) {
    float[] iq = new float[2 * LENGTH];
    Signals.addSymbol(iq, time, PREFIX, SIZE, k -> k - 31 + (nullDc && k >= 31 ? 1 : 0), VALUES);
    return Signals.mixed(iq, 1, -50 * FREQUENCY, FREQUENCY);
  }

  @ParameterizedTest
  @CsvSource({"80,true", "80.37,true", "79.6,false"})
  void itReadsASymbolAtAnyTimeAndFrequency(double time, boolean nullDc) {
    float[] out = new float[VALUES.length];
    new OfdmModem(SIZE, 4, nullDc)
        .demodulate(symbol(time, nullDc), LENGTH, time, FREQUENCY, 50, out);
    assertThat(Signals.errorDb(out, Signals.mixed(VALUES, SIZE, 0, 0))).isLessThan(-80);
  }

  @ParameterizedTest
  @CsvSource({"80.37,true", "79.6,false", "-20.2,true", "250.4,false"})
  void subtractingASymbolLeavesTheNoiseEvenAtTheEnds(double time, boolean nullDc) {
    float[] noise = Signals.noise(LENGTH, 1, 2);
    float[] iq = Signals.addAt(symbol(time, nullDc), 0, 1, noise);
    new OfdmModem(SIZE, 4, nullDc)
        .subtract(iq, LENGTH, time, FREQUENCY, 50, PREFIX, Signals.mixed(VALUES, SIZE, 0, 0));
    assertThat(Signals.errorDb(iq, noise)).isLessThan(-70);
  }

  @Test
  void whatLiesBeyondTheLengthCountsAsZero() {
    float[] out = new float[4];
    new OfdmModem(SIZE, 4, false).demodulate(Signals.tone(LENGTH, 1, 0, 0), 100, 64, 0, 0, out);
    // The window starts at sample 60, so the subcarrier at zero sums 40 ones.
    assertThat(Rig.slice(out, 1, 1)).containsExactly(new float[] {40, 0}, within(1e-3f));
  }
}
