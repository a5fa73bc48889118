package cazac.dsp;

import java.util.Arrays;

/**
 * Denoises channel estimates that share their echoes. It picks the few delays that explain the
 * estimates best (simultaneous orthogonal matching pursuit), and projects on them: one delay for a
 * flat channel in deep noise, many for a clean and dispersive one. Not thread-safe.
 */
public final class DelaySubspace {
  // Check the judgements below with
  //   cazac simulate lte-cell --snr -8,20 --channel etu70 --trials 50

  // LTE's echoes are sought over 20 samples, in which 72 of 128 subcarriers resolve 11.25 delays.
  private static final int MAX_RANK = 12;

  // A delay with less than this share outside the subspace would magnify rounding errors by 30 dB.
  private static final float MIN_NEW_SHARE = 1e-3f;

  // The chance that a step takes a delay that holds only noise. A judgement: more admits noise into
  // the estimate, and less loses weak echoes.
  private static final double FALSE_DELAY = 0.01;

  // The complex samples in the widest vector.
  private static final int VECTOR_SAMPLES = 8;

  private final int subcarriers;
  private final float[][] delays;
  private final float[][] basis;
  private final float[][] pilotBasis;
  private final int width;
  private final float[] matched;
  private final float[] byDelay;
  private final double[] noiseGains;
  private final float[][] correlations;
  private final float[] newShare;
  private final float[] weights = new float[2 * MAX_RANK];
  private final float[] dot = new float[2];
  private int laidOutFirst;
  private int laidOutStep;
  private int pilots;
  private int rank;
  private double noisePower;
  private double signalPower;

  /**
   * Prepares for up to {@code maxEstimates} estimates.
   *
   * @param frequencies of each subcarrier, in cycles a sample
   * @param delaySamples the delays to choose from
   */
  public DelaySubspace(double[] frequencies, double[] delaySamples, int maxEstimates) {
    subcarriers = frequencies.length;
    delays = new float[delaySamples.length][2 * subcarriers];
    for (int d = 0; d < delaySamples.length; d++) {
      for (int k = 0; k < subcarriers; k++) {
        double angle = -2 * Math.PI * frequencies[k] * delaySamples[d];
        delays[d][2 * k] = (float) Math.cos(angle);
        delays[d][2 * k + 1] = (float) Math.sin(angle);
      }
    }
    basis = new float[MAX_RANK][2 * subcarriers];
    pilotBasis = new float[MAX_RANK][2 * subcarriers];
    width = (delays.length + VECTOR_SAMPLES - 1) / VECTOR_SAMPLES * VECTOR_SAMPLES;
    matched = new float[2 * subcarriers * width];
    byDelay = new float[2 * width];
    noiseGains = new double[maxEstimates + 1];
    correlations = new float[delays.length][2 * maxEstimates];
    newShare = new float[delays.length];
  }

  /** Chooses the delays, from estimates on the subcarriers {@code first, first + step, ...}. */
  public void fit(float[][] estimates, int count, int first, int step) {
    layOut(first, step);
    double total = 0;
    for (int e = 0; e < count; e++) {
      total += Iq.energy(estimates[e], pilots);
    }
    Arrays.fill(newShare, 1);
    for (int e = 0; e < count; e++) {
      Iq.combine(matched, width, estimates[e], pilots, byDelay);
      for (int d = 0; d < delays.length; d++) {
        correlations[d][2 * e] = byDelay[2 * d];
        correlations[d][2 * e + 1] = byDelay[2 * d + 1];
      }
    }
    if (noiseGains[count] == 0) {
      noiseGains[count] = Thresholds.forSum(count, FALSE_DELAY / delays.length) / count;
    }
    double noiseGain = noiseGains[count];
    double rest = total;
    // A third of the dimensions stay free, to measure the noise in.
    for (rank = 0; rank < Math.min(MAX_RANK, pilots * 2 / 3); rank++) {
      int best = -1;
      double gain = 0;
      for (int d = 0; d < delays.length; d++) {
        double explained = Iq.energy(correlations[d], count) / (pilots * newShare[d]);
        if (newShare[d] > MIN_NEW_SHARE && explained > gain) {
          best = d;
          gain = explained;
        }
      }
      if (best < 0 || (rank > 0 && gain * (pilots - rank - 1) < noiseGain * (rest - gain))) {
        break;
      }
      rest = Math.max(0, rest - gain);
      extend(best, count, first, step);
    }
    noisePower = rest / count / (pilots - rank);
    signalPower = Math.max(0, total / count / pilots - noisePower);
  }

  /** What the chosen delays leave unexplained, for each subcarrier. */
  public double noisePower() {
    return noisePower;
  }

  /** The channel's mean power, without the noise. */
  public double signalPower() {
    return signalPower;
  }

  /**
   * Writes the channel on all subcarriers. It is scaled down by the share of it that is noise, so
   * that an estimate without signal gives next to nothing.
   */
  public void project(float[] estimate, float[] channel) {
    for (int r = 0; r < rank; r++) {
      Iq.dot(estimate, pilotBasis[r], pilots, dot);
      weights[2 * r] = dot[0];
      weights[2 * r + 1] = dot[1];
    }
    double inside = Iq.energy(weights, rank);
    double noise = Math.max(0, Iq.energy(estimate, pilots) - inside) * rank / (pilots - rank);
    float shrinkage = inside > noise ? (float) (1 - noise / inside) : 0;
    Arrays.fill(channel, 0, 2 * subcarriers, 0);
    for (int r = 0; r < rank; r++) {
      Iq.addScaled(
          basis[r],
          shrinkage * weights[2 * r],
          shrinkage * weights[2 * r + 1],
          channel,
          subcarriers);
    }
  }

  // Gram-Schmidt on the pilots, carried along on all subcarriers.
  private void extend(int delay, int count, int first, int step) {
    float[] vector = basis[rank];
    float[] onPilots = pilotBasis[rank];
    System.arraycopy(delays[delay], 0, vector, 0, vector.length);
    pick(vector, first, step, onPilots);
    for (int r = 0; r < rank; r++) {
      Iq.dot(onPilots, pilotBasis[r], pilots, dot);
      Iq.addScaled(basis[r], -dot[0], -dot[1], vector, subcarriers);
      pick(vector, first, step, onPilots);
    }
    float scale = (float) (1 / Math.sqrt(Iq.energy(onPilots, pilots)));
    Kernels.scale(vector, scale, vector.length);
    Iq.scale(onPilots, scale, pilots);
    Iq.combine(matched, width, onPilots, pilots, byDelay);
    for (int d = 0; d < delays.length; d++) {
      if (d != delay) {
        newShare[d] -= Iq.power(byDelay, d) / pilots;
        Iq.addScaled(
            correlations[delay],
            -scale * byDelay[2 * d],
            -scale * byDelay[2 * d + 1],
            correlations[d],
            count);
      }
    }
    newShare[delay] = 0;
    Arrays.fill(correlations[delay], 0);
  }

  private void pick(float[] all, int first, int step, float[] out) {
    for (int p = 0; p < pilots; p++) {
      out[2 * p] = all[2 * (first + p * step)];
      out[2 * p + 1] = all[2 * (first + p * step) + 1];
    }
  }

  // The conjugate of each delay as a column, with a row for each pilot.
  private void layOut(int first, int step) {
    if (first == laidOutFirst && step == laidOutStep) {
      return;
    }
    laidOutFirst = first;
    laidOutStep = step;
    pilots = (subcarriers - first + step - 1) / step;
    for (int p = 0; p < pilots; p++) {
      for (int d = 0; d < delays.length; d++) {
        matched[2 * (p * width + d)] = delays[d][2 * (first + p * step)];
        matched[2 * (p * width + d) + 1] = -delays[d][2 * (first + p * step) + 1];
      }
    }
  }
}
