package cazac.dsp;

import static org.assertj.core.api.Assertions.assertThat;

import cazac.channel.ChannelModel;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("both-ffts")
class BandDemodulatorTest {
  @ParameterizedTest
  @CsvSource({
    "24576, 863, -7187, false",
    "18432, 863, 100, false",
    "6144, 863, -431, false",
    "4096, 163, -1190, false",
    "2048, 12, -600, true",
    "1536, 12, 438, true",
    "1536, 863, -431, true"
  })
  void itGivesTheBinsOfTheWholeTransformTo70Decibels(
      int size, int count, int firstBin, boolean halfShift) {
    FrontEnd frontEnd = new FrontEnd(1, 1, new FrontEnd.Band(0, 1, 1), 0, warning -> {});
    frontEnd.accept(
        new ChannelModel(1, size + 9, 1, new SplittableRandom(1)).noise(0, 1).streams(),
        size + 9,
        () -> {});
    OfdmDemodulator whole = new OfdmDemodulator(frontEnd.history(), size, halfShift);
    float[] expected = new float[2 * count];
    whole.transform(0, 5);
    whole.pick(firstBin, count, expected);
    float[] error = new float[2 * count];
    new BandDemodulator(frontEnd.history(), size, count, halfShift).read(0, 5, firstBin, error);
    Iq.addScaled(expected, -1, 0, error, count);
    assertThat(Iq.decibels(Iq.energy(error, count) / Iq.energy(expected, count))).isLessThan(-70);
  }
}
