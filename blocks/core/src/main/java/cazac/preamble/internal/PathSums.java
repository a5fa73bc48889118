package cazac.preamble.internal;

import cazac.dsp.Iq;
import java.util.HashMap;
import java.util.Map;

/**
 * What has been subtracted for each preamble, added up in amplitude. A path that was taken in error
 * leaves its negative in the residual, and the two cancel here once that is taken too. Not
 * thread-safe.
 */
final class PathSums {
  private final Residual residual;
  private final Map<Integer, float[][]> sums = new HashMap<>();

  PathSums(Residual residual) {
    this.residual = residual;
  }

  /** Adds the path that the residual has subtracted last. */
  void add(int preamble) {
    residual.addSubtracted(
        sums.computeIfAbsent(preamble, key -> new float[residual.branches][2 * residual.length]));
  }

  double energy(int preamble) {
    double energy = 0;
    for (float[] branch : sums.get(preamble)) {
      energy += Iq.energy(branch, residual.length);
    }
    return energy;
  }
}
