package cazac.block;

/**
 * Where a signal's subframes lie in a stream, in time and frequency.
 *
 * @param startSample where subframe 0 starts, in input samples with any fraction
 * @param firstSubframe the place of that subframe in the cycle of frames: 10 SFN plus its number
 * @param cfoHz the received frequency minus the expected one
 * @param clockPpm positive if the sample clock is fast
 */
public record Alignment(double startSample, int firstSubframe, double cfoHz, double clockPpm) {
  /** The subframes of 1024 frames. */
  public static final int CYCLE = 10_240;

  /** The input samples of one subframe, at a nominal rate. */
  public double period(double rateHz) {
    return rateHz / 1000 * (1 + 1e-6 * clockPpm);
  }

  /** The input sample at which a subframe starts. */
  public double startOf(long subframe, double rateHz) {
    return startSample + subframe * period(rateHz);
  }

  /** The subframe whose start is nearest to an input sample. */
  public long nearest(double sample, double rateHz) {
    return Math.round((sample - startSample) / period(rateHz));
  }

  /** Where in the cycle a subframe lies. */
  public int cycle(long subframe) {
    return Math.floorMod(firstSubframe + subframe, CYCLE);
  }

  /** The alignment in which a subframe starts at a sample and has a place in the cycle. */
  public static Alignment through(
      long subframe, double sample, int cycle, double cfoHz, double clockPpm, double rateHz) {
    double period = new Alignment(0, 0, 0, clockPpm).period(rateHz);
    return new Alignment(
        sample - subframe * period, Math.floorMod(cycle - subframe, CYCLE), cfoHz, clockPpm);
  }
}
