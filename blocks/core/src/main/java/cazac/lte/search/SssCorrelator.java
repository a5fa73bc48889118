package cazac.lte.search;

import static cazac.lte.downlink.SyncSignals.LENGTH;

import cazac.dsp.DelaySubspace;
import cazac.dsp.Iq;
import cazac.dsp.Kernels;
import cazac.lte.downlink.SyncSignals;
import java.util.Arrays;

/**
 * Equalises each SSS with its PSS, adds up the even and the odd half frames, and scores cell IDs
 * against the two sums. On noise a score is exponential with mean 1, whatever the PSS held.
 */
final class SssCorrelator {
  // The values of N_ID^(1) (TS 36.211 6.11).
  static final int GROUPS = 168;

  // Keeps a division finite on silence.
  private static final double TINY = 1e-30;

  private static final float[][] CODES = {codes(0), codes(1), codes(2)};

  private final float[] both = new float[4 * LENGTH];
  private final DelaySubspace subspace;
  private final float[][] sums = new float[2][2 * LENGTH];
  private final float[] channel = new float[2 * LENGTH];
  private double energy;
  private float re;
  private float im;

  SssCorrelator(Window window) {
    subspace =
        new DelaySubspace(
            Window.frequencies(LENGTH), Window.echoDelays(), SyncSymbols.capacity(window));
  }

  /** Learns the echoes. They hold for every hypothesis of where the SSS lies. */
  void fit(SyncSymbols symbols) {
    subspace.fit(symbols.pssChannels(), symbols.count(), 0, 1);
  }

  void accumulate(SyncSymbols symbols) {
    Arrays.fill(sums[0], 0);
    Arrays.fill(sums[1], 0);
    for (int pair = 0; pair < symbols.count(); pair++) {
      subspace.project(symbols.pssChannels()[pair], channel);
      Iq.multiplyConjugate(symbols.sss(pair), channel, channel, LENGTH);
      Iq.addScaled(channel, 1, sums[symbols.halfFrame(pair) & 1], LENGTH);
    }
    energy = Iq.energy(sums[0], LENGTH) + Iq.energy(sums[1], LENGTH);
  }

  /**
   * Takes what is left of a known cell's SSS out of the sums. Cells of one sector can share half of
   * their SSS, so it would pass for another cell.
   */
  void exclude(int pci) {
    for (int n = 0; n < 4; n++) {
      float[] sum = sums[n / 2];
      float[] sequence = SyncSignals.sss(pci, n);
      Iq.dot(sum, sequence, LENGTH, channel);
      Iq.addScaled(sequence, -channel[0] / LENGTH, -channel[1] / LENGTH, sum, LENGTH);
    }
  }

  /** The score of a cell whose frames start at the even half frames, or at the odd ones for 1. */
  double score(int pci, int parity) {
    float[] even = SyncSignals.sss(pci, parity);
    float[] odd = SyncSignals.sss(pci, parity + 1);
    float[] evenSum = sums[0];
    float[] oddSum = sums[1];
    float i = 0;
    float q = 0;
    for (int n = 0; n < 2 * LENGTH; n += 2) {
      i += evenSum[n] * even[n] + oddSum[n] * odd[n];
      q += evenSum[n + 1] * even[n] + oddSum[n + 1] * odd[n];
    }
    re = i;
    im = q;
    return energy > 0 ? ((double) i * i + (double) q * q) / energy : 0;
  }

  /** How far the SSS that was scored last leads its PSS in phase, in cycles. */
  double phaseCycles() {
    return Math.atan2(im, re) / (2 * Math.PI);
  }

  /**
   * Scores all IDs of a sector at once, as {@link #score} would: those of parity 0, then those of
   * parity 1.
   */
  void scoreAll(int sector, float[] scores) {
    System.arraycopy(sums[0], 0, both, 0, 2 * LENGTH);
    System.arraycopy(sums[1], 0, both, 2 * LENGTH, 2 * LENGTH);
    Arrays.fill(scores, 0);
    Kernels.addCodePowers(CODES[sector], both, 2 * LENGTH, scores);
    Kernels.scale(scores, energy > TINY ? (float) (1 / energy) : 0, scores.length);
  }

  // A row for each subcarrier of two half frames, and a column for each score.
  private static float[] codes(int sector) {
    float[] rows = new float[4 * LENGTH * GROUPS];
    for (int n = 0; n < rows.length; n++) {
      int row = n / (2 * GROUPS);
      rows[n] =
          SyncSignals.sss(3 * (n % GROUPS) + sector, n / GROUPS + row / LENGTH)[2 * (row % LENGTH)];
    }
    return rows;
  }
}
