package cazac.nr.pucch;

import cazac.control.internal.BlockFormat;
import cazac.control.internal.Spreading;
import cazac.dsp.Iq;
import cazac.dsp.Thresholds;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Notices a format 1 whose symbols rotate from one to the next, as they do under the phase term of
 * another carrier frequency (TS 38.211 5.4). In each slot it compares two explanations of a watched
 * user's cyclic shift: that user with any rotation, and any users without. Page's cumulative sum
 * adds up the log-likelihood ratios.
 *
 * <p>Half a cycle a symbol gives exactly the signal of the inverted bits, so no receiver can notice
 * that. Not thread-safe.
 */
final class RotationCheck {
  // The rotations over half a cycle that are tried. Between two, 14 symbols lose 1 % at most.
  private static final int STEPS = 64;
  private static final float[][] ROTATIONS =
      IntStream.range(0, STEPS)
          .mapToObj(step -> Iq.tone(14, 0, -cycles(step)))
          .toArray(float[][]::new);

  // In log-likelihood: the price of a user's payload, and of the rotation.
  private static final double PAYLOAD_PRICE = 2;
  private static final double ROTATION_PRICE = 3;
  // The share of a user's energy that fading at some 100 Hz leaves unexplained over seven symbols.
  private static final double FADING = 0.02;
  // One slot may be cut by a gap in the samples, so it takes two at least.
  private static final double MAX_VOTE = 20;
  private static final double LIMIT = 30;
  // A shift with no more energy than noise gives this often is not worth the time.
  private static final double NOISE_PASSES = 1e-3;

  // The symbol of a slot at 15 kHz whose longer prefix gives the phase term a step of its own.
  private static final int LONG_SYMBOL = 7;

  private final int symbols;
  private final int[] hops;
  private final int[] runs;
  private final float[][] covers;
  private final double maxCycles;
  private final double fading;
  private final double leastEnergy;
  private final float[][] uncovered;
  private final float[] rotated;
  private final float[] parts = new float[4];
  private double sum;

  RotationCheck(NrPucch pucch, PucchSequences sequences, int antennas) {
    BlockFormat format = sequences.format();
    symbols = format.symbols();
    hops = IntStream.of(0, format.firstHop(), symbols).distinct().toArray();
    int step = pucch.carrier().slots() == 1 ? LONG_SYMBOL - pucch.startSymbol() : 0;
    runs =
        IntStream.of(0, format.firstHop(), symbols, Math.max(0, Math.min(symbols, step)))
            .distinct()
            .sorted()
            .toArray();
    covers = new float[pucch.covers()][2 * symbols];
    for (int occ = 0; occ < covers.length; occ++) {
      Spreading spreading = sequences.spreading(new PucchUser(0, occ, 0, false));
      for (int symbol = 0; symbol < symbols; symbol++) {
        spreading.factor(symbol, 1, 0, covers[occ], symbol);
      }
    }
    maxCycles = PucchModel.maxCyclesPerSymbol(pucch);
    fading = FADING * Math.pow(format.firstHop() / 7.0, 2);
    leastEnergy = Thresholds.forSum(antennas * symbols, NOISE_PASSES);
    uncovered = new float[antennas][2 * symbols];
    rotated = new float[2 * symbols];
  }

  /** Takes a slot's symbols on a user's cyclic shift, in units of the noise. */
  void add(float[][] values, PucchUser user) {
    double energy = 0;
    for (float[] antenna : values) {
      energy += Iq.energy(antenna, symbols);
    }
    if (energy > leastEnergy) {
      sum = Math.max(0, sum + Math.max(-MAX_VOTE, Math.min(MAX_VOTE, vote(values, user))));
    }
  }

  boolean findsRotation() {
    return sum > LIMIT;
  }

  private double vote(float[][] values, PucchUser user) {
    double userPrice = PAYLOAD_PRICE + values.length * (hops.length - 1);
    double unrotated = 0;
    for (int occ = 0; occ < covers.length; occ++) {
      uncover(values, occ);
      double energy = explained(STEPS / 2, hops, occ == user.occ() ? user.ackBits() : 2);
      unrotated += Math.max(0, energy - userPrice);
    }
    uncover(values, user.occ());
    double borne = 0;
    double best = 0;
    for (int step = 0; step < STEPS; step++) {
      best = Math.max(best, explained(step, runs, 2));
      if (Math.abs(cycles(step)) <= maxCycles) {
        borne = Math.max(borne, explained(step, hops, user.ackBits()));
      }
    }
    double rotationPrice = ROTATION_PRICE + values.length * (runs.length - hops.length);
    return best
        - userPrice
        - rotationPrice
        - Math.max(unrotated, borne + fading * best - userPrice);
  }

  private void uncover(float[][] values, int occ) {
    for (int a = 0; a < values.length; a++) {
      Iq.multiplyConjugate(values[a], covers[occ], uncovered[a], symbols);
    }
  }

  // The energy of the best payload under a rotation, with a gain for each antenna and for each run
  // of symbols between two bounds.
  private double explained(int step, int[] bounds, int ackBits) {
    double apart = 0;
    double crossRe = 0;
    double crossIm = 0;
    for (float[] antenna : uncovered) {
      Iq.multiply(antenna, ROTATIONS[step], rotated, symbols);
      for (int run = 1; run < bounds.length; run++) {
        // The sums of the DMRS, and of the data.
        Arrays.fill(parts, 0);
        for (int n = 2 * bounds[run - 1]; n < 2 * bounds[run]; n++) {
          parts[n % 4] += rotated[n];
        }
        double length = bounds[run] - bounds[run - 1];
        apart += (Iq.power(parts, 0) + Iq.power(parts, 1)) / length;
        crossRe += (parts[2] * parts[0] + parts[3] * parts[1]) / length;
        crossIm += (parts[3] * parts[0] - parts[2] * parts[1]) / length;
      }
    }
    // The payloads lie on the diagonals.
    double along =
        switch (ackBits) {
          case 0 -> crossRe + crossIm;
          case 1 -> Math.abs(crossRe + crossIm);
          default -> Math.abs(crossRe) + Math.abs(crossIm);
        };
    return apart + Math.sqrt(2) * along;
  }

  private static double cycles(int step) {
    return 0.5 * step / STEPS - 0.25;
  }
}
