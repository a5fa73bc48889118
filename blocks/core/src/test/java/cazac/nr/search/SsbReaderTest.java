package cazac.nr.search;

import static org.assertj.core.api.Assertions.assertThat;

import cazac.testing.Signals;
import org.junit.jupiter.api.Test;

class SsbReaderTest {
  private static final int SIZE = Ssbs.SIZE;
  private static final SsbReader.Position POSITION = new SsbReader.Position(1, 100.3, 0.004);

  private final float[][] grid = new float[4][];
  private final SsbReader reader;

  SsbReaderTest() {
    float[] iq = new float[2 * 1300];
    for (int symbol = 0; symbol < 4; symbol++) {
      double time = POSITION.time() + symbol * (SIZE + 18);
      float[] values = Signals.qpsk(240, symbol);
      Signals.addSymbol(iq, time, 18, SIZE, k -> k - 120, values);
      grid[symbol] = Signals.mixed(values, SIZE, POSITION.frequency() * (time + SIZE / 2.0), 0);
    }
    reader = new SsbReader(Signals.history(Signals.mixed(iq, 1, 0, POSITION.frequency())), SIZE);
  }

  private float[] read(SsbReader.Position position, int symbol) {
    float[] out = new float[2 * 240];
    reader.read(position, 0, symbol, out);
    return out;
  }

  @Test
  void symbolsComeWithTheCarriersPhaseInTheirMiddle() {
    for (int symbol = 0; symbol < 4; symbol++) {
      assertThat(Signals.errorDb(read(POSITION, symbol), grid[symbol])).isLessThan(-80);
    }
  }

  @Test
  void aSubtractedSsbLeavesOnlyItsPssAndThatOnlyForItsSector() {
    reader.subtract(POSITION, 4, grid);
    SsbReader.Position otherSector = new SsbReader.Position(2, 102, 0.003);
    for (int symbol = 0; symbol < 4; symbol++) {
      assertThat(Signals.power(read(otherSector, symbol))).isLessThan(1e-8 * SIZE * SIZE);
    }
    assertThat(Signals.errorDb(read(POSITION, 0), grid[0])).isLessThan(-80);
    assertThat(Signals.power(read(POSITION, 2))).isLessThan(1e-8 * SIZE * SIZE);
  }

  @Test
  void itKnowsACellNearItsPositionUntilItsEndIsReleased() {
    reader.subtract(POSITION, 4, grid);
    reader.release(1100);
    assertThat(reader.knows(POSITION.moved(10, 1.0 / SIZE), 4)).isTrue();
    assertThat(reader.knows(POSITION, 7)).isFalse();
    assertThat(reader.knows(POSITION.moved(2 * SIZE, 0), 4)).isFalse();
    assertThat(reader.knows(POSITION.moved(0, 3.0 / SIZE), 4)).isFalse();
    reader.release(1200);
    assertThat(reader.knows(POSITION, 4)).isFalse();
  }
}
