package cazac.preamble.internal;

import cazac.dsp.Fft;
import cazac.dsp.Iq;
import java.util.Arrays;

/** Correlates in the frequency domain, with one FFT for each root and branch. */
final class DelayProfiles implements RootCorrelator {
  // At most sinc^2(1/3) = 1.7 dB is lost between two points.
  private static final double OVERSAMPLING = 1.5;

  /** The points of a profile. */
  final int size;

  private final Residual residual;
  private final Fft fft;
  private final float[][] spectra;
  private final float[][] bins;
  private final float[] product;
  private final float[] correlation;
  private final float[] profile;
  private final float[] ones;

  DelayProfiles(Residual residual, float[][] spectra) {
    this.residual = residual;
    this.spectra = spectra;
    size = Fft.fastSize((int) Math.ceil(OVERSAMPLING * residual.length));
    fft = Fft.of(size);
    bins = new float[residual.branches][2 * residual.length];
    product = new float[2 * size];
    correlation = new float[2 * size];
    profile = new float[size];
    ones = new float[size];
    Arrays.fill(ones, 1);
  }

  @Override
  public void prepare() {
    for (int b = 0; b < bins.length; b++) {
      residual.normalised(b, bins[b]);
    }
  }

  @Override
  public float[] of(int root) {
    for (int b = 0; b < bins.length; b++) {
      Iq.multiplyConjugate(bins[b], spectra[root], product, residual.length);
      fft.inverse(product, correlation);
      // Writing the first branch saves a pass that clears the profile.
      if (b == 0) {
        Iq.weighPower(correlation, ones, profile, 0, size);
      } else {
        Iq.addPower(correlation, profile, size);
      }
    }
    return profile;
  }
}
