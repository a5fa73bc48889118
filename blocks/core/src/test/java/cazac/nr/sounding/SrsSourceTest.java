package cazac.nr.sounding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import cazac.dsp.Iq;
import cazac.nr.uplink.NrCarrier;
import cazac.sequence.GoldSequence;
import cazac.sequence.Sequences;
import cazac.testing.Rig;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SrsSourceTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachSymbolFollowsTheFormulas(boolean hopsGroups) {
    // Subframe 3 of its frame at 30 kHz: 512 samples a symbol, and prefixes of 44 and 36.
    double centreHz = 3500.01e6;
    float[] sent =
        Soundings.of(new NrCarrier(15.36e6, 24, 30, 13), 3, 2, 4, 1)
            .with(new SrsResource.Sequence(1000, hopsGroups, !hopsGroups))
            .with(new SrsResource.Band(3, 0, 3, 0, 5))
            .with(new SrsResource.Comb(2, 1))
            .with(centreHz)
            .send(5);
    for (int symbol = 10; symbol < 14; symbol++) {
      GoldSequence c = new GoldSequence(1000);
      c.skip((hopsGroups ? 8 : 1) * (7 * 14 + symbol));
      float[] base =
          Sequences.nrBase(
              96, ((hopsGroups ? c.next(8) : 0) + 1000) % 30, hopsGroups ? 0 : c.next());
      int body = 7680 + 44 + 548 * symbol;
      float[] expected = new float[2 * 548];
      for (int n = 0; n < 96; n++) {
        double frequency = (12 * 5 + 1 + 2 * n - 6 * 24) / 512.0;
        double cycles = 5.0 * n / 8 - 36 * frequency - centreHz * body / 15.36e6 % 1;
        Iq.addScaled(Iq.tone(548, cycles, frequency), base[2 * n], base[2 * n + 1], expected, 548);
      }
      Iq.scale(expected, (float) Math.sqrt(Iq.powerRatio(Soundings.LEVEL_DB) / 96), 548);
      assertThat(Rig.slice(sent, body - 36, 548)).containsExactly(expected, within(1e-4f));
    }
    assertThat(Iq.energy(sent, 7680, 44 + 548 * 10 - 36)).isZero();
  }

  @Test
  void hopsCoverEveryBandOnceBeforeTheyRepeat() {
    for (int config = 0; config < 64; config++) {
      SrsResource.Band band = new SrsResource.Band(config, 3, 0, config, 1);
      SrsResource resource =
          Soundings.of(NrCarrier.standard(273, 30), 0, 2, 1, 1)
              .with(band)
              .with(new SrsResource.Timing(9, 4, 2, 5, 3))
              .resource();
      int count = new SrsResource.Band(config, 0, 0, 0, 0).prbs() / band.prbs();
      assertThat(
              IntStream.range(0, 200)
                  .boxed()
                  .flatMap(cycle -> resource.hopsIn(cycle).stream())
                  .limit(count)
                  .map(SrsResource.Hop::startPrb))
          .containsExactlyInAnyOrderElementsOf(
              IntStream.range(0, count).mapToObj(n -> 1 + n * band.prbs()).toList());
      for (int cycle = 0; cycle < 10; cycle++) {
        assertThat(resource.hopsIn(cycle + resource.repeatsAfter()))
            .isEqualTo(resource.hopsIn(cycle));
      }
    }
  }

  @Test
  void forbiddenCombinationsAreRefusedWithTheirValues() {
    Soundings usual = Soundings.of(NrCarrier.standard(25, 15), 0, 2, 1, 1);
    Map<String, ThrowingCallable> refusals =
        Map.of(
            "allows one",
            () -> new SrsResource.Sequence(0, true, true),
            "comb must be 0 to 1, got 2",
            () -> new SrsResource.Comb(2, 2),
            "start_symbol must be 8 to 10, got 11",
            () -> new SrsResource.Timing(11, 4, 1, 1, 0),
            "repetition must be one of [1, 2], got 4",
            () -> new SrsResource.Timing(12, 2, 4, 1, 0),
            "offset_slots must be 0 to 4, got 5",
            () -> new SrsResource.Timing(13, 1, 1, 5, 5),
            "2 to 25, beyond prbs 25: lower freq_shift to 1",
            () -> usual.with(new SrsResource.Band(6, 0, 3, 0, 2)),
            "rate must be at least",
            () -> Soundings.of(new NrCarrier(2e6, 25, 15, 0), 6, 2, 1, 1),
            "cyclic_shift must be 0 to 7, got 8",
            () -> usual.send(8),
            "users 7 and 0 lie less than zone_shifts 2 apart",
            () -> usual.detect(new SrsDetector.Watch(List.of(7, 0), 2, 1, 1e-3), new float[2]));
    refusals.forEach(
        (message, call) ->
            assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message));
  }
}
