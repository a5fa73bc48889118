package cazac.sync.internal;

/**
 * One guess at a user and its alignment.
 *
 * @param time the start of a subframe, in samples from the start of the searched span
 * @param cycle that subframe's place in the signal's period
 * @param offsetHz from the middle of the searched range
 * @param score how well it fits, in the units of the stage that made it
 */
record Hypothesis(KnownSignal signal, double time, int cycle, double offsetHz, double score) {
  /** How much later its period starts than another's, within half a period. */
  double laterThan(double otherTime, int otherCycle, int subframeSamples) {
    return Math.IEEEremainder(
        time - otherTime - (double) (cycle - otherCycle) * subframeSamples,
        (double) signal.period() * subframeSamples);
  }
}
