package cazac.lte.prach;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import cazac.block.Feed;
import cazac.block.Source;
import cazac.design.roots.RootOrder;
import cazac.dsp.Iq;
import cazac.dsp.Kernels;
import cazac.lte.Duplex;
import cazac.lte.uplink.BurstSource;
import cazac.lte.uplink.Carrier;
import cazac.sequence.Gcl;
import cazac.testing.Rig;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PrachSourceTest {
  static float[] send(PrachCell cell, int preamble, double delayUs, int subframes) {
    Source source =
        new BurstSource<>(
            cell.carrier(),
            new PrachWriter(cell, 0),
            Feed.always(new PrachWriter.Preamble(preamble, delayUs, -15)),
            0);
    return Rig.take(source, (int) (subframes * cell.carrier().rateHz() / 1000));
  }

  static PrachCell tdd(int configIndex, int tddConfig, int prbs, int shift) {
    Occasions occasions = new Occasions(Duplex.TDD, tddConfig, configIndex, prbs, 0);
    int length = occasions.format().sequenceLength();
    return new PrachCell(
        Carrier.standard(prbs),
        occasions,
        Preambles.from(RootOrder.STANDARD.roots(length), 0, length, shift, false, Gcl.NONE));
  }

  @Test
  void format4FollowsTheFormulaOfTheStandard() {
    // Preamble 14 at N_CS 10 is the second root, 138, shifted by 10. Half frame 1 takes the top of
    // the band.
    float[] sent = send(tdd(52, 1, 15, 10), 14, 0, 7);
    int start = 7 * 3840 - 4832 / 8;
    float[] want = new float[2 * (448 + 4096) / 8];
    for (int k = 0; k < 139; k++) {
      for (int n = 0; n < 139; n++) {
        int m = (n + 10) % 139;
        double cycles = -138.0 * m * (m + 1) / 278 - (double) n * k / 139;
        double perSample = (k + 2 + 2 * (9 * 12 - 15 * 6 + 0.5)) * 7500 / 3.84e6;
        Kernels.addScaled(
            Iq.tone(want.length / 2, cycles - 56 * perSample, perSample), 1, want, want.length);
      }
    }
    assertThat(Rig.likeness(Rig.slice(sent, start, want.length / 2), want)).isGreaterThan(0.9999);
    assertThat(Iq.energy(sent, start)).isZero();
  }

  @Test
  void tddOccasionsFollowTable4() {
    Occasions occasions = new Occasions(Duplex.TDD, 1, 18, 50, 4);
    assertThat(IntStream.range(0, 10).filter(n -> !occasions.in(n).isEmpty()))
        .containsExactly(2, 3, 7, 8);
    assertThat(occasions.in(13))
        .containsExactly(new Occasions.Occasion(0, 4), new Occasions.Occasion(1, 40));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Occasions(Duplex.TDD, 1, 18, 6, 0))
        .withMessageContaining("do not fit");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Occasions(Duplex.FDD, 1, 30, 6, 0))
        .withMessageContaining("no occasions");
  }

  @Property(tries = 60, seed = "1")
  void inTheRestrictedSetNoFalsePeakFallsIntoAnotherZone(
      @ForAll @IntRange(max = 837) int index, @ForAll @IntRange(max = 14) int zone) {
    Preambles set = PrachCell.of(Carrier.standard(6), 3, index, zone, true).preambles();
    for (Preambles.Root root : set.roots()) {
      int p = RootOrder.dopplerShift(root.root(), 839);
      assertThat(
              root.shifts().stream()
                  .flatMap(
                      shift ->
                          IntStream.range(0, 3 * set.shift())
                              .mapToObj(n -> Math.floorMod(shift + n / 3 + (n % 3 - 1) * p, 839))))
          .doesNotHaveDuplicates();
    }
  }

  @Property(tries = 15, seed = "1")
  void aLaterStartCarriesOnInMidBurst(
      @ForAll @IntRange(max = 12000) int first,
      @ForAll @IntRange(min = 1_300_000, max = 3_000_000) int rateHz) {
    PrachCell cell = PrachCell.of(new Carrier(rateHz, 6, 0), 57, 0, 5, false);
    Source later =
        new BurstSource<>(
            cell.carrier(),
            new PrachWriter(cell, 0),
            Feed.always(new PrachWriter.Preamble(3, 700, -15)),
            first);
    assertThat(Rig.take(later, 3000)).isEqualTo(Rig.slice(send(cell, 3, 700, 12), first, 3000));
  }
}
