package cazac.lte.control;

import cazac.dsp.Iq;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Tells cheaply whether what is left of a PUCCH block holds more users, or just noise. */
final class InterferenceTest {
  private static final int SHIFTS = ControlCell.SHIFTS;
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

  private final float[][] block;
  private final int perSlot;
  private final float[][] powers = new float[SHIFTS][Grid.COLUMNS];
  private final float[] despread = new float[2 * Grid.COLUMNS];
  private final double[] profile = new double[SHIFTS];

  /** Works on a {@link Grid} for each antenna. */
  InterferenceTest(float[][] block, int symbols) {
    this.block = block;
    perSlot = symbols / 2;
  }

  /** With {@code strictly}, it passes over what noise shows now and then. */
  boolean findsInterference(boolean strictly) {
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
    for (int slot = 0; slot < 2; slot++) {
      double mean = fillProfile(slot);
      for (double energy : profile) {
        chiSquare += Math.pow(energy / mean - 1, 2) * perSlot * block.length;
      }
      total += mean / perSlot;
      unused += unusedCover(slot);
    }
    // A full block is as even as noise, but for the fourth Walsh cover, which nobody gets.
    return chiSquare > (strictly ? STRICT_CHI_SQUARE : CHI_SQUARE)
        || (1 - unused / total) * Math.sqrt(2.0 * SHIFTS * block.length)
            > (strictly ? STRICT_COVER_DEFICIT : COVER_DEFICIT);
  }

  private double fillProfile(int slot) {
    double total = 0;
    for (int shift = 0; shift < SHIFTS; shift++) {
      float sum = 0;
      for (int symbol = slot * perSlot; symbol < (slot + 1) * perSlot; symbol++) {
        sum += powers[shift][symbol];
      }
      profile[shift] = sum;
      total += sum;
    }
    return total / SHIFTS;
  }

  private double unusedCover(int slot) {
    float energy = 0;
    for (float[] grid : block) {
      for (int n = 0; n < 2 * SHIFTS; n++) {
        int first = n / 2 * 2 * Grid.COLUMNS + 2 * slot * perSlot + n % 2;
        int last = first + 2 * (perSlot - 1);
        float sum = grid[first] + grid[first + 2] - grid[last - 2] - grid[last];
        energy += sum * sum;
      }
    }
    return energy / 4;
  }
}
