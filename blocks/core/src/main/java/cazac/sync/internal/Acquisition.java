package cazac.sync.internal;

import cazac.block.Alignment;
import java.util.Optional;

/** Finds the timing and frequency of a signal in a front end's history. */
public interface Acquisition {
  /** The subframes by which a search moves on: one frame. */
  int HOP = 10;

  /** The subframes that it reads: two frames, and what can start in them. */
  int SPAN = 2 * HOP + 3;

  /**
   * What it has found.
   *
   * @param sample the start of a subframe in the middle of what was measured, in input samples
   * @param cycle that subframe's place, as far as the signal repeats
   * @param ambiguous whether another alignment fits about as well
   * @param expected whether the expected alignment does; the other values then refine that one
   * @param clockPpm the error of the sample clock, or NaN if it was not measured
   */
  record Estimate(
      double sample,
      int cycle,
      double cfoHz,
      double cfoDeviationHz,
      boolean ambiguous,
      boolean expected,
      double clockPpm) {
    /** Without a measurement of the clock. */
    public Estimate(
        double sample,
        int cycle,
        double cfoHz,
        double cfoDeviationHz,
        boolean ambiguous,
        boolean expected) {
      this(sample, cycle, cfoHz, cfoDeviationHz, ambiguous, expected, Double.NaN);
    }
  }

  /**
   * Searches the subframes that start from an index of the history on.
   *
   * @param given its offset is the middle of the range, and its cycle counts where the signal tells
   *     none
   */
  Optional<Estimate> search(long from, Alignment given, Optional<Alignment> expected);
}
