package cazac.lte.search;

import static cazac.lte.Numerology.BASE_RATE_HZ;
import static cazac.lte.Numerology.HALF_FRAME;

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
    rotations(CyclicPrefix.NORMAL), rotations(CyclicPrefix.EXTENDED)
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

  private static float[][] rotations(CyclicPrefix cp) {
    float[][] rotations = new float[2 * STEPS + 1][2 * SYMBOLS];
    for (int step = 0; step < rotations.length; step++) {
      for (int n = 0; n < SYMBOLS; n++) {
        double seconds = cp.bodyStart(CrsCorrelator.pilotSymbol(cp, n)) % HALF_FRAME / BASE_RATE_HZ;
        double angle = 2 * Math.PI * (step - STEPS) * STEP_HZ * seconds;
        rotations[step][2 * n] = (float) Math.cos(angle);
        rotations[step][2 * n + 1] = (float) Math.sin(angle);
      }
    }
    return rotations;
  }
}
