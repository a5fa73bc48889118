package cazac.ofdm.internal;

import static org.assertj.core.api.Assertions.assertThat;

import cazac.block.Source;
import cazac.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubframeStreamTest {
  private static final int SUBFRAME = 2 * 1920;

  // Stream 0 is a tone of 123.4 kHz, and stream 1 its mirror image.
  private static Source tones(double amplitude, double rateHz, long firstSample) {
    SubframeStream.Maker maker =
        (subframe, streams) -> {
          for (int s = 0; s < 2; s++) {
            double frequency = (1 - 2 * s) * 123.4e3 / 3.84e6;
            float[] tone =
                Signals.tone(SUBFRAME, amplitude, frequency * SUBFRAME * subframe, frequency);
            System.arraycopy(tone, 0, streams[s], 0, tone.length);
          }
        };
    return new SubframeStream(maker, 2, 2, 500e3, rateHz, firstSample);
  }

  @ParameterizedTest
  @CsvSource({"3.84e6,5000", "2.5e6,1234567", "10e6,999"})
  void aToneRunsOnAcrossSubframesAndBuffersFromAnySample(double rateHz, long firstSample) {
    Source source = tones(0.5, rateHz, firstSample);
    float[][] streams = new float[2][2 * 3001];
    for (int buffer = 0; buffer < 4; buffer++) {
      source.fill(streams, 3001);
      for (int s = 0; s < 2; s++) {
        double frequency = (1 - 2 * s) * 123.4e3 / rateHz;
        float[] expected =
            Signals.tone(3001, 0.5, frequency * (firstSample + 3001L * buffer), frequency);
        assertThat(Signals.errorDb(streams[s], expected)).isLessThan(-60);
      }
    }
  }

  @Test
  void aLoudSignalIsLimitedToFullScaleAndKeepsItsPhase() {
    float[][] streams = new float[2][200];
    tones(3, 3.84e6, 0).fill(streams, 100);
    assertThat(Signals.errorDb(streams[0], Signals.tone(100, 1, 0, 123.4e3 / 3.84e6)))
        .isLessThan(-70);
    assertThat(Signals.power(streams[1])).isLessThan(1);
  }
}
