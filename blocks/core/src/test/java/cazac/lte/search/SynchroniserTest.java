package cazac.lte.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.lte.CyclicPrefix;
import cazac.lte.downlink.CellIdentity;
import cazac.lte.downlink.Crs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SynchroniserTest {
  private static final CellIdentity CELL = Downlinks.fdd(98);
  private static final Crs CRS = new Crs(98, CyclicPrefix.NORMAL, 6);
  private static final Timing SENT = new Timing(2000.4, 1 + 30e-6, -33_456);

  private static Synchroniser synchroniser(Timing sent, int frames) {
    return new Synchroniser(
        Downlinks.window(0, Downlinks.send(CELL, sent, frames * Downlinks.FRAME)));
  }

  private static void assertLocked(SyncEstimate sync) {
    assertThat(sync.timing().start()).isCloseTo(SENT.start(), within(0.2));
    assertThat(sync.timing().clockRatio()).isCloseTo(SENT.clockRatio(), within(5e-6));
    assertThat(sync.timing().cfoHz()).isCloseTo(SENT.cfoHz(), within(25.0));
    assertThat(sync.halfFrames()).isEqualTo(8);
    assertThat(sync.evidence()).isGreaterThan(100);
  }

  @Test
  void itLocksOnFromTheGridOfThePssSearch() {
    assertLocked(synchroniser(SENT, 4).acquire(CELL, CRS, new Timing(2002, 1, -30e3)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {300, -4000})
  void itFollowsADriftAndAJumpOfTheOffset(double errorHz) {
    assertLocked(
        synchroniser(SENT, 4)
            .follow(CELL, CRS, new Timing(2001, SENT.clockRatio(), SENT.cfoHz() + errorHz)));
  }

  @Test
  void aCellThatIsNotThereHasTheEvidenceOfNoise() {
    SyncEstimate sync = synchroniser(SENT, 4).acquire(CELL, CRS, new Timing(6000, 1, -30e3));
    assertThat(sync.evidence()).isLessThan(12);
  }

  @Test
  void aCellThatBeginsLateIsTimedFromItsOnset() {
    double start = 5 * Downlinks.FRAME + 2000.4;
    SyncEstimate sync =
        synchroniser(new Timing(start, 1, 500), 8).acquire(CELL, CRS, new Timing(2001, 1, 0));
    assertThat(sync.onset()).isCloseTo(start + Downlinks.PSS_START, within(1.0));
    assertThat(sync.halfFrames()).isEqualTo(6);
    assertThat(sync.timing().at(5 * Downlinks.FRAME)).isCloseTo(start, within(0.3));
  }
}
