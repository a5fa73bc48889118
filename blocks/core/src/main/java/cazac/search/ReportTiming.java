package cazac.search;

/**
 * When a {@link CellTracker} reports.
 *
 * @param intervalFrames between the reports of a tracked cell
 * @param lostAfterSamples how long a cell may go unmeasured
 */
public record ReportTiming(long intervalFrames, double lostAfterSamples) {}
