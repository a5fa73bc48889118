package cazac.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.channel.ChannelModel;
import com.google.gson.JsonObject;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The PSC of ES 2 384 657, Frank times 1 1 1 -1 1 1 -1 1, through the blocks and a channel. */
class PscSscTimingTest {
  private static final String CODES =
      " psc-ssc --psc frank --repeated golay --rate 1.92M --sample-type cf32";
  private static final int COUNT = 8 * 19200;

  private static JsonObject receive(double start, double cfoHz, double snrDb, int seed) {
    float[] sent = new float[2 * COUNT];
    ByteBuffer bytes =
        ByteBuffer.wrap(
                Cli.run("generate" + CODES + " --cell-id 123 --level -15 --subframes 80 -o -")
                    .bytes())
            .order(ByteOrder.LITTLE_ENDIAN);
    bytes.asFloatBuffer().get(sent);
    ChannelModel channel = new ChannelModel(1.92e6, COUNT, 1, new SplittableRandom(seed));
    bytes
        .asFloatBuffer()
        .put(channel.add(sent, 0, start, cfoHz).noise(-15 - snrDb, 1.92e6).streams()[0]);
    List<JsonObject> cells =
        Cli.withInput(bytes.array(), false, "detect" + CODES + " --json -").json();
    assertThat(cells).extracting(cell -> cell.get("cell_id").getAsInt()).containsExactly(123);
    return cells.get(0);
  }

  // In this noise, a candidate with a wrong clock error has the most energy over all its paths.
  @ParameterizedTest
  @ValueSource(ints = {16, 74, 77, 209})
  void aCandidateThatCrossesTheTrueTimingDoesNotGiveTheFrameStart(int seed) {
    double start = 5000 + 0.37 * seed;
    assertThat(receive(start, 9e3, -8, seed).get("frame_start").getAsDouble())
        .isCloseTo(start, within(1.0));
  }

  // The halves lie 32 chips apart, so their phases wrap at 1/64 of the chip rate: 15 kHz.
  @ParameterizedTest
  @CsvSource({"14e3", "-14e3"})
  void theOffsetMayComeCloseToTheLimitOfTheHalves(double cfoHz) {
    JsonObject cell = receive(5000, cfoHz, 0, 1);
    assertThat(cell.get("cfo_hz").getAsDouble()).isCloseTo(cfoHz, within(500.0));
    assertThat(cell.get("frame_start").getAsInt()).isEqualTo(5000);
  }
}
