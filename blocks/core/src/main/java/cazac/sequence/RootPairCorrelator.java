package cazac.sequence;

/** Correlates with the Zadoff-Chu roots a and N - a at one delay. */
public interface RootPairCorrelator {
  /** Makes the correlator of a root and its conjugate. */
  @FunctionalInterface
  interface Factory {
    RootPairCorrelator of(ZadoffChu root);
  }

  /** Writes the correlation of N samples from {@code from} on with root a, then with N - a. */
  void correlate(float[] iq, int from, float[] out);
}
