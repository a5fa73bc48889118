package cazac.nr.uplink.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.nr.uplink.NrCarrier;
import cazac.ofdm.internal.BurstStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SlotLayoutTest {
  @Test
  void theLongerPrefixComesEveryHalfMillisecondAndDoesNotHalve() {
    SlotLayout layout = new SlotLayout(NrCarrier.standard(51, 30));
    assertThat(layout.format().workingRateHz()).isEqualTo(30.72e6);
    assertThat(IntStream.of(0, 1, 7, 13, 14, 15).map(layout::prefix))
        .containsExactly(88, 72, 72, 72, 88, 72);
    assertThat(layout.span(0, 27)).isEqualTo(new BurstStream.Span(0, 30_720));
  }

  // TS 38.211 5.4: what is sent is the same as a tone on the air that starts anew with each symbol.
  @Test
  void aSymbolHasThePhaseTermOfItsCarrier() {
    double centreHz = 3_500_010_000.0;
    SlotLayout layout = new SlotLayout(NrCarrier.standard(11, 30));
    SlotWriter writer = new SlotWriter(layout, centreHz);
    BurstStream.Span span = layout.span(0, 27);
    float[] burst = new float[2 * span.length()];
    writer.place(-5, 1, 1, new float[] {1, 0}, 0);
    writer.write(17, burst, span);
    // 0.5 ms, three symbols of 274 samples with 4 more for the first, and a prefix of 18.
    int body = 3840 + 3 * 274 + 4 + 18;
    for (int n = -18; n < 256; n += 17) {
      double angle = 2 * Math.PI * (-5.0 * n / 256 - centreHz * body / 7.68e6);
      assertThat((double) burst[2 * (body + n)]).isCloseTo(Math.cos(angle), within(1e-4));
      assertThat((double) burst[2 * (body + n) + 1]).isCloseTo(Math.sin(angle), within(1e-4));
    }
  }
}
