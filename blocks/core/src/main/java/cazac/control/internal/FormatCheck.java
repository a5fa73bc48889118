package cazac.control.internal;

import cazac.dsp.Iq;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Tells a user from a signal of another format. Formats share their cyclic shifts, so such a signal
 * matches a user in part. The user is explained away if one user of another format fits clearly
 * better and cleanly, and little is left of it without that one. Not thread-safe.
 */
final class FormatCheck {
  // Of a user's energy. A quarter cycle on one symbol of each slot leaves 0.32, and ETU300 0.04 on
  // average.
  private static final double MISFIT = 0.2;
  // In noise energies for each antenna. Noise on the 12 dimensions of a shift passes it once in
  // 10^6.
  private static final double OVER_NOISE = 36;
  // A true user keeps at least one slot's energy, which is half.
  private static final double LEFT = 0.3;
  // Even with the allowance for noise, or a strong neighbour would explain any weak user away.
  private static final double MOST_LEFT = 0.5;

  /** A {@link Grid} for each antenna, for the caller to fill. */
  final float[][] block;

  private final List<Despreader> rivals;
  private final Map<Integer, Despreader> users = new HashMap<>();
  private final int earliest;
  private final int latest;

  /** Takes the range of delays as a {@link Despreader} does. */
  FormatCheck(
      List<BlockUser> watched,
      List<BlockUser> otherFormats,
      int antennas,
      BlockFormat format,
      int earliest,
      int latest) {
    this.earliest = earliest;
    this.latest = latest;
    block = new float[antennas][2 * Grid.SIZE];
    rivals = otherFormats.stream().map(user -> new Despreader(user, block, format)).toList();
    watched.forEach(user -> users.put(user.id(), new Despreader(user, block, format)));
  }

  /**
   * Whether a fit is worth the check. The noise is the energy of one dimension, over all antennas.
   */
  boolean isSuspect(Despreader fit, double noise, boolean interfered) {
    return !rivals.isEmpty() && (interfered || !isClean(fit, noise));
  }

  void load(float[][] grids) {
    for (int a = 0; a < block.length; a++) {
      System.arraycopy(grids[a], 0, block[a], 0, block[a].length);
    }
  }

  /** Takes a fit whose signal the block holds. */
  boolean explainsAway(Despreader fit, int cycle, double noise) {
    Despreader best = null;
    for (Despreader rival : rivals) {
      rival.start(cycle);
      if (rival.isBeside(fit) && rival.fit(earliest, latest) > (best == null ? 0 : best.energy())) {
        best = rival;
      }
    }
    if (best == null) {
      return false;
    }
    Despreader user = users.get(fit.user.id());
    user.start(cycle);
    double before = user.fitAt(fit.delay);
    best.addToBlock(-1);
    // A wrong format makes the noise look stronger than it is.
    double least =
        Math.min(
            noise,
            Stream.of(block).mapToDouble(grid -> Iq.energy(grid, Grid.SIZE)).sum() / Grid.SIZE);
    return best.energy() > (1 + MISFIT) * before + OVER_NOISE * least
        && isClean(best, least)
        && user.fitAt(fit.delay)
            < Math.min(LEFT * before + OVER_NOISE / 4 * least, MOST_LEFT * before);
  }

  private static boolean isClean(Despreader fit, double noise) {
    return fit.energyLeft() <= Math.max(MISFIT * fit.energy(), OVER_NOISE * noise);
  }
}
