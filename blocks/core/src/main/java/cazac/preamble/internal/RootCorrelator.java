package cazac.preamble.internal;

/** Correlates an occasion with each root at all delays, on a grid finer than the sequence. */
interface RootCorrelator {
  /** Takes in the residual as it now is. */
  void prepare();

  /** The power summed over the branches; noise gives 1 for each. Valid until the next call. */
  float[] of(int root);
}
