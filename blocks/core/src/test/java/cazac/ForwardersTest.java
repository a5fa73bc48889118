package cazac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.channel.Air;
import cazac.channel.ChannelModel;
import cazac.design.roots.RootOrder;
import cazac.design.sync.Psc;
import cazac.design.sync.SyncDetector;
import cazac.design.sync.SyncFormat;
import cazac.design.sync.SyncSource;
import cazac.dsp.Iq;
import cazac.dsp.OfdmDemodulator;
import cazac.dsp.Tape;
import cazac.lte.plan.Need;
import cazac.lte.plan.Network;
import cazac.lte.plan.RootPlanner;
import cazac.lte.plan.Site;
import cazac.lte.plan.ZoneConfig;
import cazac.search.Roster;
import cazac.testing.Rig;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The former names give what the new ones give. */
@SuppressWarnings("deprecation")
class ForwardersTest {
  @Test
  void airIsTheChannelModel() {
    float[] tone = Iq.tone(100, 0, 0.1);
    assertThat(
            new Air(1e6, 200, 2, new SplittableRandom(1))
                .add(tone, -3, 7.5, 100)
                .noise(-20, 1e6)
                .streams())
        .isDeepEqualTo(
            new ChannelModel(1e6, 200, 2, new SplittableRandom(1))
                .add(tone, -3, 7.5, 100)
                .noise(-20, 1e6)
                .streams());
  }

  @Test
  void aTapeFeedsADemodulator() {
    Tape tape = new Tape(1, 1e6, new Tape.Band(0, 1e6, 1e6), 1000, text -> {});
    tape.accept(new float[][] {Iq.tone(64, 0, 3.0 / 64)}, 64, () -> {});
    OfdmDemodulator demodulator = new OfdmDemodulator(tape, 64, false);
    demodulator.transform(0, tape.origin());
    float[] bin = new float[2];
    demodulator.pick(3, 1, bin);
    assertThat(bin[0]).isCloseTo(64, within(1e-3f));
    assertThat(tape.end()).isEqualTo(1064);
  }

  @Test
  void aRosterTracksSightings() {
    List<Roster.Entry<SyncDetector.Sighting>> entries = new ArrayList<>();
    Roster<SyncDetector.Sighting> roster = new Roster<>(0, entries::add);
    SyncDetector.Sighting cell = new SyncDetector.Sighting(7, 0, 30, 100, 5, 1, 10);
    roster.window(List.of(cell), 200, new Roster.Pace(1, 0));
    roster.finish(200, true);
    assertThat(entries).extracting(Roster.Entry::frameStart).containsExactly(30L, 130L, 30L);
    assertThat(entries).allMatch(entry -> entry.seen().equals(cell));
  }

  @Test
  void theSyncDetectorStillReportsEntries() {
    SyncFormat format = SyncFormat.of(Psc.Design.GOLAY);
    float[] iq = Rig.take(new SyncSource(format, 77, 1, -15, 0), 40_000);
    assertThat(
            Rig.<Roster.Entry<SyncDetector.Sighting>>run(
                    listener -> new SyncDetector(format, 1e-6, new Roster.Pace(1, 0), 0, listener),
                    iq)
                .events)
        .isNotEmpty()
        .allMatch(entry -> entry.seen().cellId() == 77);
  }

  @Test
  void thePlannerStillTakesNeeds() throws RootPlanner.NoRoom {
    Site site = new Site("a", 5, 0, Optional.empty(), List.of());
    Network network = new Network(List.of(site), 1);
    Need need = Need.of(site, 2e9);
    List<RootPlanner.Assignment> plan =
        new RootPlanner(network, List.of(need), RootOrder.PAIRS).plan();
    assertThat(plan)
        .isEqualTo(
            new RootPlanner(network, List.of(ZoneConfig.of(site, 2e9)), RootOrder.PAIRS.roots(839))
                .plan());
    assertThat(plan.get(0).need()).isEqualTo(need);
  }
}
