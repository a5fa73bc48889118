package cazac.prach.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.channel.ChannelModel;
import cazac.dsp.FrontEnd;
import cazac.lte.prach.PrachCell;
import cazac.lte.prach.Preambles;
import cazac.lte.uplink.Carrier;
import cazac.preamble.internal.Detection;
import cazac.preamble.internal.PreambleSet;
import cazac.sequence.RestrictedSet;
import cazac.sequence.ZadoffChu;
import cazac.testing.Rig;
import cazac.testing.Uplink;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeFinderTest {
  private final PrachCell cell = PrachCell.of(Carrier.standard(6), 14, 0, 1, false);

  @ParameterizedTest
  @ValueSource(ints = {0, -7, 19})
  void theEdgesTellTheWholeSubcarriersAndThePreamble(int whole) {
    float[] sent = Rig.slice(Uplink.prach(cell, 20).send(1), 0, 1920);
    float[] iq =
        new ChannelModel(1.92e6, 8000, 1, new SplittableRandom(1))
            .add(sent, 0, 3000, 1250 * (whole + 0.2))
            .noise(Uplink.LEVEL_DB - 10, 1.08e6)
            .streams()[0];
    FrontEnd frontEnd = new FrontEnd(1, 1.92e6, FrontEnd.Band.whole(1.92e6), 0, text -> {});
    frontEnd.accept(new float[][] {iq}, 8000, () -> {});
    Preambles.Root root = cell.preambles().roots().get(0);
    PreambleSet preambles =
        new PreambleSet(
            839,
            13,
            RestrictedSet.NONE,
            List.of(new PreambleSet.Root(129, 0, root.shifts(), cell.preambles().spectrum(root))));
    PreambleFormat format = new PreambleFormat(1, 1536, 1, List.of(198), false);
    // Root 129 moves by 13 samples for each subcarrier, and preamble 20 is shifted by 260.
    Detection peak =
        new Detection(
            129, 0, Math.floorMod(-260 + whole * ZadoffChu.dopplerShift(129, 839), 839), 10, 0, 1);
    EdgeFinder.Edges edges =
        new EdgeFinder(format, preambles, frontEnd.history(), -419, new StartTracker(1.92e6))
            .locate(3198, peak, -24, 24)
            .orElseThrow();
    OffsetTracker.Choice choice = new OffsetTracker(24, 0, false).choose(edges, 0);
    assertThat(choice.reading().preamble()).isEqualTo(20);
    assertThat(choice.reading().start()).isCloseTo(3000, within(0.5));
    assertThat(choice.offset()).isCloseTo(whole + 0.2, within(0.03));
  }

  @Test
  void weakEvidenceAddsUpOverBursts() {
    OffsetTracker tracker = new OffsetTracker(1, 0, false);
    EdgeFinder.Edges burst =
        new EdgeFinder.Edges(
            0,
            1,
            1,
            0,
            -1,
            List.of(
                new EdgeFinder.Reading(5, 0, 0, 0, 99, OptionalInt.empty()),
                new EdgeFinder.Reading(6, 0, 0, 1, 99, OptionalInt.empty()),
                new EdgeFinder.Reading(7, 0, 0, 4, 99, OptionalInt.empty())));
    assertThat(Stream.generate(() -> tracker.choose(burst, 0).ambiguous()).limit(3))
        .containsExactly(true, true, false);
    assertThat(tracker.offset()).isEqualTo(1);
  }

  @Test
  void aKnownTimingFavoursStartsWholeSubframesLater() {
    StartTracker starts = new StartTracker(1.92e6);
    starts.update(500);
    assertThat(starts.likelihood(500 + 3 * 1920)).isCloseTo(0, within(1e-6));
    assertThat(starts.likelihood(524 + 3 * 1920)).isLessThan(-OffsetTracker.DECISIVE);
  }
}
