package cazac.lte.search;

import static org.assertj.core.api.Assertions.assertThat;

import cazac.channel.ChannelModel;
import cazac.channel.Fading;
import cazac.lte.CyclicPrefix;
import cazac.lte.Duplex;
import cazac.lte.cell.CellSource;
import cazac.lte.cell.CellSourceConfig;
import cazac.lte.downlink.CellIdentity;
import cazac.lte.downlink.Mib;
import cazac.testing.Rig;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JumpDetectorTest {
  private static final int LENGTH = 3 * Window.CAPACITY;

  private static float[] cell() {
    return Rig.take(
        new CellSource(
            CellSourceConfig.of(
                new CellIdentity(77, Duplex.FDD, CyclicPrefix.NORMAL),
                new Mib(6, 1, 0, false, 2, 0),
                1,
                1),
            500),
        LENGTH);
  }

  private static List<String> notices(ChannelModel channel) {
    return Rig.<CellEvent>run(
            listener -> new CellDetector(CellSearchConfig.of(1.92e6, 7500), 0, listener),
            channel.noise(-25, 1.08e6).streams())
        .notices;
  }

  @ParameterizedTest
  @CsvSource({"3, 90000", "8, 30000", "40, 50000", "1000, 60000", "4096, 25000", "777, 153600"})
  void droppedSamplesGiveAWarning(int dropped, int kept) {
    float[] whole = cell();
    float[] damaged = new float[whole.length];
    for (int n = 0; (n + 1) * (kept + dropped) <= LENGTH; n++) {
      System.arraycopy(whole, 2 * n * (kept + dropped), damaged, 2 * n * kept, 2 * kept);
    }
    assertThat(
            notices(
                new ChannelModel(1.92e6, LENGTH, 1, new SplittableRandom(1))
                    .add(damaged, 0, 0, 900)))
        .anyMatch(text -> text.contains("cell 77 jumps"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"awgn", "epa5", "eva5", "eva70", "etu5", "etu70"})
  void fadingAndAFarEchoGiveNone(String fading) {
    for (int seed = 0; seed < 3; seed++) {
      ChannelModel channel =
          new ChannelModel(1.92e6, LENGTH, 1, new SplittableRandom(seed))
              .add(cell(), 0, 0, 900, Fading.named(fading));
      assertThat(notices(seed == 0 ? channel.add(cell(), -6, 300, 900) : channel)).isEmpty();
    }
  }
}
