package cazac.preamble.internal;

import cazac.dsp.Fft;
import cazac.dsp.Iq;
import cazac.sequence.RootPairCorrelator;
import cazac.sequence.ZadoffChu;
import java.util.Arrays;
import java.util.List;

/** Correlates in the time domain, with the plain Zadoff-Chu roots a and N - a in one pass. */
final class PairedProfiles implements RootCorrelator {
  // Points to a sample. At most sinc^2(1/4) = 0.9 dB is lost between two.
  private static final int PHASES = 2;

  private final Residual residual;
  private final int length;
  private final Fft fft;
  private final List<RootPairCorrelator> correlators;
  // The index of each root's conjugate, or -1 if the cell does not use it.
  private final int[] conjugates;
  // For each branch and phase, two periods of the sequence, so that no correlation wraps.
  private final float[][] samples;
  private final float[][] profiles;
  private final boolean[] known;
  private final float[] bins;
  private final float[] pair = new float[4];

  PairedProfiles(Residual residual, List<Integer> roots, RootPairCorrelator.Factory factory) {
    this.residual = residual;
    length = residual.length;
    fft = Fft.of(length);
    correlators = roots.stream().map(root -> factory.of(new ZadoffChu(length, root))).toList();
    conjugates = roots.stream().mapToInt(root -> roots.indexOf(length - root)).toArray();
    samples = new float[residual.branches * PHASES][4 * length];
    profiles = new float[roots.size()][PHASES * length];
    known = new boolean[roots.size()];
    bins = new float[2 * length];
  }

  @Override
  public void prepare() {
    for (int n = 0; n < samples.length; n++) {
      residual.normalised(n / PHASES, bins);
      Iq.rotate(bins, length, 0, (double) (n % PHASES) / PHASES / length);
      fft.inverse(bins, bins);
      Iq.scale(bins, (float) (1 / Math.sqrt(length)), length);
      System.arraycopy(bins, 0, samples[n], 0, bins.length);
      System.arraycopy(bins, 0, samples[n], bins.length, bins.length);
    }
    Arrays.fill(known, false);
  }

  @Override
  public float[] of(int root) {
    if (!known[root]) {
      correlate(root, conjugates[root]);
    }
    return profiles[root];
  }

  private void correlate(int root, int conjugate) {
    for (int point = 0; point < PHASES * length; point++) {
      float own = 0;
      float other = 0;
      for (int n = point % PHASES; n < samples.length; n += PHASES) {
        correlators.get(root).correlate(samples[n], point / PHASES, pair);
        own += Iq.power(pair, 0);
        other += Iq.power(pair, 1);
      }
      profiles[root][point] = own;
      if (conjugate >= 0) {
        profiles[conjugate][point] = other;
      }
    }
    known[root] = true;
    if (conjugate >= 0) {
      known[conjugate] = true;
    }
  }
}
