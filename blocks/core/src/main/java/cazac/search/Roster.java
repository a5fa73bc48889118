package cazac.search;

import cazac.block.Listener;
import java.util.List;

/**
 * The former name of the cell tracker.
 *
 * @deprecated Use {@link CellTracker}.
 */
@Deprecated
public final class Roster<S extends Roster.Seen> {
  /** The former name of {@link CellMeasurement}. */
  public interface Seen {
    Object key();

    double frameStart();

    double framePeriod();

    double cfoHz();

    double power();

    double snr();
  }

  /** The former name of {@link CellReport}. */
  public record Entry<S>(
      CellState state,
      long sample,
      long frameStart,
      long frames,
      S seen,
      double cfoHz,
      double powerDb,
      double snrDb) {
    /** A report with its measurement replaced. */
    public static <S> Entry<S> of(CellReport<?> report, S seen) {
      return new Entry<>(
          report.state(),
          report.sample(),
          report.frameStart(),
          report.frames(),
          seen,
          report.cfoHz(),
          report.powerDb(),
          report.snrDb());
    }
  }

  /** The former name of {@link ReportTiming}. */
  public record Pace(long frames, double lostAfter) {
    public ReportTiming timing() {
      return new ReportTiming(frames, lostAfter);
    }
  }

  private record Adapter<S>(
      S seen,
      Object key,
      double frameStart,
      double framePeriod,
      double cfoHz,
      double power,
      double snr)
      implements CellMeasurement {}

  private final CellTracker<Adapter<S>> tracker;

  public Roster(long firstSample, Listener<Entry<S>> listener) {
    tracker =
        new CellTracker<>(
            firstSample,
            CellSummary::means,
            listener.converting(report -> Entry.of(report, report.measurement().seen())));
  }

  public long settled() {
    return tracker.settled();
  }

  public boolean isEmpty() {
    return !tracker.foundAny();
  }

  public void window(List<S> sightings, long end, Pace pace) {
    tracker.update(
        sightings.stream()
            .map(
                s ->
                    new Adapter<>(
                        s, s.key(), s.frameStart(), s.framePeriod(), s.cfoHz(), s.power(), s.snr()))
            .toList(),
        end,
        pace.timing());
  }

  public void finish(long end, boolean fromStart) {
    tracker.finish(end, fromStart);
  }
}
