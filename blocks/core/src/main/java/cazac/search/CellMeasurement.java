package cazac.search;

/** A cell as one window of a search shows it. Times are in input samples. */
public interface CellMeasurement {
  /** What tells it from other cells. */
  Object key();

  /** Any of its frame boundaries. That frame is frame 0 of this measurement. */
  double frameStart();

  double framePeriod();

  double cfoHz();

  double power();

  double snr();

  /** False if a new signal has taken the place of the earlier one with the same key. */
  default boolean continues(CellMeasurement earlier) {
    return true;
  }

  /** Whether it differs from a reported one in a way that should not wait for the next report. */
  default boolean updates(CellMeasurement reported) {
    return false;
  }

  /** The frame on which a new cell is reported, if the window starts at a sample. */
  default long firstFrame(long windowStart) {
    return frameFrom(windowStart - 0.5);
  }

  /**
   * The first frame on which a known cell may be reported. A boundary that the last window put just
   * past its end may now lie just before this one: by 0.1 % of a frame at 125 ppm over 8 frames.
   */
  default long earliestFrame(long windowStart) {
    return frameFrom(windowStart - 1e-3 * framePeriod());
  }

  /** The first frame that belongs to the next window, if this one ends before a sample. */
  default long endFrame(long windowEnd) {
    return frameFrom(windowEnd - 1.0);
  }

  /** The first frame that does not start before a time. */
  default long frameFrom(double time) {
    return (long) Math.ceil((time - frameStart()) / framePeriod());
  }

  /** When a frame starts. */
  default double startOf(long frame) {
    return frameStart() + frame * framePeriod();
  }
}
