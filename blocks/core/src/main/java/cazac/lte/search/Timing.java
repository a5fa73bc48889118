package cazac.lte.search;

import cazac.lte.CyclicPrefix;

/**
 * Where a cell lies in a {@link Window}.
 *
 * @param start the position of the transmitter's time 0
 * @param clockRatio received samples for each transmitted one
 */
record Timing(double start, double clockRatio, double cfoHz) {
  /** The position of a time that is counted in the transmitter's samples. */
  double at(double time) {
    return start + time * clockRatio;
  }

  /** The position of a symbol after its prefix, if time 0 starts symbol 0. */
  double symbol(CyclicPrefix cp, int symbol) {
    return at(cp.bodyStart(symbol));
  }

  /** The first multiple of {@code period} whose position is not before {@code position}. */
  int firstFrom(double position, int period) {
    return (int) Math.ceil((position - start) / (period * clockRatio));
  }

  /** The same timing, counted from another time. */
  Timing from(double time) {
    return new Timing(at(time), clockRatio, cfoHz);
  }

  Timing withCfo(double newCfoHz) {
    return new Timing(start, clockRatio, newCfoHz);
  }
}
