package cazac.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import cazac.testing.Rig;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellTrackerTest {
  private static final int WINDOW = 400;

  // Its frames last 100 samples. Another signal replaces it, and another MIB is news.
  private record Cell(
      Object key, double frameStart, double cfoHz, double power, int signal, int mib)
      implements CellMeasurement {
    @Override
    public double framePeriod() {
      return 100;
    }

    @Override
    public double snr() {
      return 10 * power;
    }

    @Override
    public boolean continues(CellMeasurement earlier) {
      return signal == ((Cell) earlier).signal();
    }

    @Override
    public boolean updates(CellMeasurement reported) {
      return mib != ((Cell) reported).mib();
    }
  }

  private final Rig<CellReport<Cell>> rig = new Rig<>();
  private final CellTracker<Cell> tracker = new CellTracker<>(0, CellSummary::means, rig);
  private ReportTiming timing = new ReportTiming(100, 2 * WINDOW);
  private long end;

  private static Cell cell(String key, double frameStart) {
    return new Cell(key, frameStart, 0, 1, 0, 0);
  }

  private List<String> window(Cell... cells) {
    rig.events.clear();
    end += WINDOW;
    tracker.update(List.of(cells), end, timing);
    return rig.events.stream()
        .map(report -> report.measurement().key() + " " + report.state() + " " + report.sample())
        .toList();
  }

  @Test
  void aCellIsFoundOnItsFirstFrameInTheWindow() {
    assertThat(window()).isEmpty();
    assertThat(tracker.foundAny()).isFalse();
    assertThat(window(cell("a", 730.2))).containsExactly("a FOUND 430");
    assertThat(rig.events.get(0).frames()).isEqualTo(-3);
    assertThat(tracker.foundAny()).isTrue();
  }

  @Test
  void cellsAreTrackedAtTheIntervalInTheOrderOfTheSamples() {
    timing = new ReportTiming(3, WINDOW);
    assertThat(window(cell("a", 70), cell("b", 30)))
        .containsExactly("b FOUND 30", "a FOUND 70", "b TRACKED 330", "a TRACKED 370");
    assertThat(window(cell("a", 471), cell("b", 429)))
        .containsExactly("b TRACKED 629", "a TRACKED 671");
  }

  @Test
  void aCellIsLostOnceAfterItsTimeAndCanBeFoundAgain() {
    window(cell("a", 30));
    assertThat(window()).isEmpty();
    assertThat(window()).containsExactly("a LOST 799");
    assertThat(window()).isEmpty();
    assertThat(window(cell("a", 30))).containsExactly("a FOUND 1630");
  }

  @Test
  void aShorterGapDoesNotLoseIt() {
    window(cell("a", 30));
    assertThat(List.of(window(), window(cell("a", 30)), window())).allMatch(List::isEmpty);
  }

  @Test
  void anotherSignalUnderTheSameKeyReplacesIt() {
    window(cell("a", 30));
    assertThat(window(new Cell("a", 55, 0, 1, 1, 0))).containsExactly("a LOST 399", "a FOUND 455");
    assertThat(rig.events.get(0).measurement().signal()).isZero();
  }

  @Test
  void newsIsReportedOnceWithoutWaitingForTheInterval() {
    Cell updated = new Cell("a", 30, 0, 1, 0, 1);
    window(cell("a", 30));
    assertThat(window(updated)).containsExactly("a TRACKED 430");
    assertThat(window(updated)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"true,30", "false,530"})
  void summariesGiveTheMeansFromTheStrongestCellDown(boolean fromStart, long frameStart) {
    window(cell("weak", 70));
    window(new Cell("strong", 530, 100, 50, 0, 0));
    window(new Cell("strong", 931, 300, 150, 0, 0));
    rig.events.clear();
    tracker.finish(end, fromStart);
    assertThat(rig.events)
        .extracting(
            CellReport::state,
            CellReport::sample,
            CellReport::frameStart,
            CellReport::cfoHz,
            CellReport::powerDb,
            CellReport::snrDb)
        .containsExactly(
            tuple(CellState.SUMMARY, 1199L, frameStart, 200.0, 20.0, 30.0),
            tuple(CellState.SUMMARY, 1199L, 70L, 0.0, 0.0, 10.0));
    assertThat(tracker.settled()).isEqualTo(1200);
  }

  @Test
  void noReportLiesBeforeWhatWasSettledOrBeyondItsWindow() {
    timing = new ReportTiming(1, WINDOW);
    SplittableRandom random = new SplittableRandom(1);
    for (int n = 0; n < 200; n++) {
      long settled = tracker.settled();
      window(cell("cell " + random.nextInt(2), random.nextDouble(-2, 2)));
      assertThat(rig.events)
          .extracting(CellReport::sample)
          .isNotEmpty()
          .isSorted()
          .allMatch(sample -> sample >= settled && sample < end);
      assertThat(tracker.settled()).isEqualTo(end - 1);
    }
  }
}
