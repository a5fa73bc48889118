package cazac.lte.search;

import cazac.dsp.Iq;
import cazac.lte.CyclicPrefix;
import java.util.Arrays;

/**
 * Adds up the pilots of all frames coherently, each in the phase of its half frame's PSS. That
 * confirms a weak cell whose channel holds still for a few milliseconds. The sum is weighed against
 * its own energy, so other cells, which also repeat every frame, count as noise does. Not
 * thread-safe.
 */
final class FoldedCrs {
  private static final int PILOTS = CrsCorrelator.PILOTS;
  private static final int SYMBOLS = 10 * CrsCorrelator.PILOT_SYMBOLS;

  // The range of CrsCorrelator, in halves of the 200 Hz that a half frame resolves.
  private static final double STEP_HZ = 100;
  private static final int STEPS = 20;

  // By prefix and offset.
  private static final float[][][] ROTATIONS = {
    CrsCorrelator.rotations(CyclicPrefix.NORMAL, STEPS, STEP_HZ, SYMBOLS),
    CrsCorrelator.rotations(CyclicPrefix.EXTENDED, STEPS, STEP_HZ, SYMBOLS)
  };

  private final float[][] pilots = new float[SYMBOLS][2 * PILOTS];
  private final float[] sums = new float[2 * SYMBOLS];
  private final float[] dot = new float[2];

  void clear() {
    for (float[] symbol : pilots) {
      Arrays.fill(symbol, 0);
    }
  }

  /** Takes the estimates of a frame's nth pilot symbol, and the gain to add them with. */
  void add(int n, float[] estimates, float re, float im) {
    Iq.addScaled(estimates, re, im, pilots[n], PILOTS);
  }

  /** On noise, at most an exponential with mean 1. */
  double evidence(CyclicPrefix cp) {
    Arrays.fill(sums, 0);
    double energy = 0;
    for (int n = 0; n < SYMBOLS; n++) {
      energy += Iq.energy(pilots[n], PILOTS);
      for (int k = 0; k < 2 * PILOTS; k++) {
        sums[2 * n + k % 2] += pilots[n][k];
      }
    }
    double best = 0;
    for (float[] rotation : ROTATIONS[cp == CyclicPrefix.NORMAL ? 0 : 1]) {
      Iq.dot(sums, rotation, SYMBOLS, dot);
      best = Math.max(best, Iq.power(dot, 0));
    }
    return energy > 0 ? best / energy - Math.log(2 * STEPS + 1) : 0;
  }
}
