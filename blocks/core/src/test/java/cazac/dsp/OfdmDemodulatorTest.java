package cazac.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.testing.Signals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OfdmDemodulatorTest {
  @ParameterizedTest
  @CsvSource({"-6,false", "-6,true", "20,true", "-32,false"})
  void itReadsTheValuesOfASumOfTonesTimesTheSize(int firstBin, boolean halfShift) {
    float[] values = Signals.qpsk(12, 1);
    float[] iq =
        Signals.addSymbol(
            new float[200], 17, 0, 64, k -> firstBin + k + (halfShift ? 0.5 : 0), values);
    OfdmDemodulator demodulator =
        new OfdmDemodulator(Signals.history(Signals.noise(100, 1, 2), iq), 64, halfShift);
    float[] out = new float[24];
    demodulator.transform(1, 17);
    demodulator.pick(firstBin, 12, out);
    assertThat(Signals.errorDb(out, Signals.mixed(values, 64, 0, 0))).isLessThan(-100);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSampleThatIsNoNumberCostsOnlyItsOwnShare(boolean halfShift) {
    float[] iq = Signals.tone(64, 1, 0, (halfShift ? 3.5 : 3) / 64);
    iq[20] = Float.NaN;
    OfdmDemodulator demodulator = new OfdmDemodulator(Signals.history(iq), 64, halfShift);
    float[] out = new float[2];
    demodulator.transform(0, 0);
    demodulator.pick(3, 1, out);
    assertThat(out).containsExactly(new float[] {63, 0}, within(1e-3f));
  }
}
