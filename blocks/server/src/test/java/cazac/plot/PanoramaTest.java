package cazac.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PanoramaTest {
  private final Panorama panorama = new Panorama();

  @Test
  void piecesThatOverlapAreAveragedInPower() {
    panorama.add(new float[] {800.1f, -10, 800.2f, -20});
    panorama.add(new float[] {800, -30, 800.1f, -20});
    Panorama.Curve curve = panorama.curve(1000);
    assertThat(curve.mhz()).containsExactly(new double[] {800, 800.1, 800.2}, within(1e-6));
    assertThat(curve.db()).containsExactly(new double[] {-30, -12.596, -20}, within(1e-3));
  }

  @Test
  void noLineCrossesAStretchThatWasNotScanned() {
    panorama.add(new float[] {800, -10, 800.1f, -10, 802, -10});
    double[] db = panorama.curve(1000).db();
    assertThat(db).hasSize(4);
    assertThat(db[2]).isNaN();
  }

  @Test
  void manyPointsBecomeFew() {
    for (int n = 0; n < 10_000; n++) {
      panorama.add(new float[] {-5 + n / 1e3f, -40});
    }
    assertThat(panorama.curve(100).db())
        .hasSize(100)
        .containsOnly(new double[] {-40}, within(1e-6));
  }
}
