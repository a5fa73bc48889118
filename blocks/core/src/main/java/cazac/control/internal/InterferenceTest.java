package cazac.control.internal;

import cazac.dsp.Iq;
import cazac.dsp.Thresholds;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Tells cheaply whether what is left of a PUCCH block holds more users, or just noise. */
final class InterferenceTest {
  private static final int SHIFTS = Grid.SHIFTS;
  private static final float[][] RAMPS =
      IntStream.range(0, SHIFTS)
          .mapToObj(n -> Iq.tone(SHIFTS, 0, (double) -n / SHIFTS))
          .toArray(float[][]::new);

  // Noise passes a chi-square of 22 degrees of freedom with the probability 0.6 %, and this many
  // deviations with 1 %. That only costs time.
  private static final double CHI_SQUARE = 42;
  private static final double COVER_DEFICIT = 2.3;

  // And these with 0.004 % and about 0.1 %.
  private static final double STRICT_CHI_SQUARE = 58;
  private static final double STRICT_COVER_DEFICIT = 3;

  // The same probabilities for the 11 degrees of freedom of one hop.
  private static final double ONE_HOP_CHI_SQUARE = 26.2;
  private static final double STRICT_ONE_HOP_CHI_SQUARE = 39.6;

  // Noise repeats itself that well with these probabilities.
  private static final double REPETITION = 0.01;
  private static final double STRICT_REPETITION = 0.001;

  private final float[][] block;
  private final BlockFormat format;
  private final float[][] powers = new float[SHIFTS][Grid.COLUMNS];
  private final float[] despread = new float[2 * Grid.COLUMNS];
  private final double[] profile = new double[SHIFTS];
  private final double repetition;
  private final double strictRepetition;

  /** Works on a {@link Grid} for each antenna. */
  InterferenceTest(float[][] block, BlockFormat format) {
    this.block = block;
    this.format = format;
    int pairs =
        IntStream.range(0, format.hops()).map(hop -> Math.max(0, format.length(hop) - 2)).sum();
    repetition = pairs == 0 ? 0 : Thresholds.forSum(pairs, REPETITION);
    strictRepetition = pairs == 0 ? 0 : Thresholds.forSum(pairs, STRICT_REPETITION);
  }

  /** With {@code strictly}, it passes over what noise shows now and then. */
  boolean findsInterference(boolean strictly) {
    // Hops of one or two symbols say too little, so all users have to be tried.
    if (repetition == 0) {
      return true;
    }
    for (int shift = 0; shift < SHIFTS; shift++) {
      Arrays.fill(powers[shift], 0);
      for (float[] grid : block) {
        Iq.combine(grid, Grid.COLUMNS, RAMPS[shift], SHIFTS, despread);
        Iq.addPower(despread, powers[shift], Grid.COLUMNS);
      }
    }
    double chiSquare = 0;
    double total = 0;
    double unused = 0;
    boolean walsh = format.covers() == BlockFormat.Covers.WALSH;
    for (int hop = 0; hop < format.hops(); hop++) {
      double mean = fillProfile(hop);
      for (double energy : profile) {
        chiSquare += Math.pow(energy / mean - 1, 2) * format.length(hop) * block.length;
      }
      total += mean / format.length(hop);
      unused += walsh ? unusedCover(hop) : 0;
    }
    if (chiSquare > chiSquareLimit(strictly)) {
      return true;
    }
    // A full block is as even as noise, but for its covers. LTE gives nobody the fourth Walsh code.
    return walsh
        ? (1 - unused / total) * Math.sqrt(2.0 * SHIFTS * block.length)
            > (strictly ? STRICT_COVER_DEFICIT : COVER_DEFICIT)
        : repetition() > (strictly ? strictRepetition : repetition);
  }

  private double chiSquareLimit(boolean strictly) {
    if (format.hops() == 1) {
      return strictly ? STRICT_ONE_HOP_CHI_SQUARE : ONE_HOP_CHI_SQUARE;
    }
    return strictly ? STRICT_CHI_SQUARE : CHI_SQUARE;
  }

  // How well each symbol foretells the next but one, as it does unless all covers are used alike.
  // On noise, each pair adds about an exponential with mean 1.
  private double repetition() {
    double sum = 0;
    for (int symbol = 0; symbol + 2 < format.symbols(); symbol++) {
      if (format.hopOf(symbol) == format.hopOf(symbol + 2)) {
        double re = 0;
        double im = 0;
        double variance = 1e-60;
        for (float[] grid : block) {
          for (int n = 2 * symbol; n < 2 * Grid.SIZE; n += 2 * Grid.COLUMNS) {
            double productRe = grid[n + 4] * grid[n] + grid[n + 5] * grid[n + 1];
            double productIm = grid[n + 5] * grid[n] - grid[n + 4] * grid[n + 1];
            re += productRe;
            im += productIm;
            variance += productRe * productRe + productIm * productIm;
          }
        }
        sum += (re * re + im * im) / variance;
      }
    }
    return sum;
  }

  private double fillProfile(int hop) {
    double total = 0;
    for (int shift = 0; shift < SHIFTS; shift++) {
      float sum = 0;
      for (int symbol = format.start(hop); symbol < format.end(hop); symbol++) {
        sum += powers[shift][symbol];
      }
      profile[shift] = sum;
      total += sum;
    }
    return total / SHIFTS;
  }

  private double unusedCover(int hop) {
    float energy = 0;
    for (float[] grid : block) {
      for (int n = 0; n < 2 * SHIFTS; n++) {
        int first = n / 2 * 2 * Grid.COLUMNS + 2 * format.start(hop) + n % 2;
        int last = first + 2 * (format.length(hop) - 1);
        float sum = grid[first] + grid[first + 2] - grid[last - 2] - grid[last];
        energy += sum * sum;
      }
    }
    return energy / 4;
  }
}
