package cazac.preamble.internal;

import cazac.dsp.BandDemodulator;
import cazac.dsp.DelayFit;
import cazac.dsp.Iq;
import cazac.dsp.Kernels;
import cazac.dsp.SampleHistory;
import java.util.Arrays;

/**
 * The subcarriers of one occasion, less the paths that have been found. A branch is one repeat of
 * the sequence at one antenna, and starts at unit energy. A peak is measured on the terms: the
 * branches, or each antenna's sum of them where the repeats add up in amplitude.
 */
public final class Residual {
  /**
   * The bins on either side that a frequency offset spills into. At half a subcarrier, 1.6 % of the
   * energy spills farther.
   */
  public static final int GUARD = 12;

  /**
   * The false peaks on either side from which the offset is estimated. At half a subcarrier, they
   * and the true one hold 94 % of the energy.
   */
  static final int ALIASES = 3;

  // A greater offset that explains only one side is more likely a second user. A judgement: here
  // the nearer false peak is 0.3
  static final double ONE_SIDED_OFFSET = 0.3;
  // A little over half a subcarrier, in steps whose rounding leaves (0.0025 pi)^2 / 3 = -47 dB.
  private static final double MAX_OFFSET = 0.55;
  private static final double OFFSET_STEP = 0.005;
  // Judgements of a missed offset against a second user who is taken for one; the third command of
  // PreambleFinder checks them. The noise is at least a share of the peak, and two false peaks
  // count from twice the noise each.
  private static final double LEAST_NOISE = 1e-4;
  private static final double VISIBLE = 4;
  // A false peak fits if it leaves less than this much noise and this share of the true one, or a
  // tenth of itself.
  private static final double FIT_NOISE = 5;
  private static final double FIT_SHARE = 0.02;
  private static final double FIT_GAIN = 10;

  // One for each resource block, the narrowest that an uplink signal can be.
  private static final int PARTS = 6;

  // From this offset on, the peak may be the weaker of two, so that the offset lies the other way.
  private static final double TWO_PEAKS_OFFSET = 0.35;

  final int length;
  final int branches;
  final int coherentRepeats;

  private final float[][] bins;
  private final double[] energies;
  // Null where the repeats add up in power. The terms are then the branches themselves.
  private final RepeatCombiner combiner;
  private final float[][] terms;
  private final double[] termEnergies;
  private final float[][] estimates;
  private final DelayFit delayFit;
  private final float[] replica;
  private final float[] spread;
  private final float[] shifted;
  private final float[] dot = new float[2];
  private final float[][] aliases;
  // Of the path that was subtracted last, in each branch.
  private final float[][] amplitudes;
  private boolean farAliasesKnown;
  private double level;
  private double offsetOfRepeats;

  public Residual(int length, int branches) {
    this(length, branches, 1);
  }

  /** With runs of {@code coherentRepeats} branches that add up in amplitude. */
  public Residual(int length, int branches, int coherentRepeats) {
    this.coherentRepeats = coherentRepeats;
    this.length = length;
    this.branches = branches;
    bins = new float[branches][2 * (length + 2 * GUARD)];
    energies = new double[branches];
    combiner = coherentRepeats > 1 ? new RepeatCombiner(coherentRepeats) : null;
    terms = combiner == null ? bins : new float[branches / coherentRepeats][bins[0].length];
    termEnergies = combiner == null ? energies : new double[terms.length];
    estimates = new float[terms.length][2 * length];
    amplitudes = new float[branches][2];
    delayFit = new DelayFit(length);
    replica = new float[2 * length];
    spread = new float[bins[0].length];
    shifted = new float[bins[0].length];
    aliases = new float[terms.length][2 * (2 * ALIASES + 1)];
  }

  /** Takes the repeats of a sequence from the history's index on, at every antenna. */
  public void load(BandDemodulator demodulator, long from, int period, int repeats, int firstBin) {
    for (int branch = 0; branch < branches; branch++) {
      demodulator.read(
          branch / repeats,
          from + (long) period * (branch % repeats),
          firstBin - GUARD,
          bins[branch]);
    }
    normalise();
  }

  /** Takes each branch out of a wider band, in which its guard starts at a bin. */
  public void load(float[][] band, int first) {
    for (int branch = 0; branch < branches; branch++) {
      System.arraycopy(band[branch], 2 * first, bins[branch], 0, bins[branch].length);
    }
    normalise();
  }

  private void normalise() {
    level = 0;
    for (int branch = 0; branch < branches; branch++) {
      double energy = Iq.energy(bins[branch], GUARD, length);
      float gain = (float) (1 / Math.sqrt(energy));
      boolean silent = !(Float.isFinite(gain) && gain > 0);
      Kernels.scale(bins[branch], silent ? 0 : gain, bins[branch].length);
      energies[branch] = silent ? 0 : 1;
      level += silent ? 0 : energy / branches;
    }
  }

  /** The mean energy that the branches had in the input. */
  public double level() {
    return level;
  }

  /** A demodulator of symbols of this size for {@link #load}. */
  public BandDemodulator demodulator(SampleHistory history, int size) {
    return new BandDemodulator(history, size, length + 2 * GUARD, false);
  }

  /** Writes the sequence's own bins of a branch, at unit energy. */
  void normalised(int branch, float[] out) {
    normalised(bins[branch], energies[branch], out);
  }

  private void normalised(float[] guarded, double energy, float[] out) {
    System.arraycopy(guarded, 2 * GUARD, out, 0, 2 * length);
    Iq.scale(out, energy > 0 ? (float) (1 / Math.sqrt(energy)) : 0, length);
  }

  double energy(int branch) {
    return energies[branch];
  }

  double energy() {
    double sum = 0;
    for (double energy : energies) {
      sum += energy;
    }
    return sum;
  }

  /** Moves to the top of a root's peak, and returns its position. */
  double refinePeak(float[] spectrum, double position) {
    double at;
    if (combiner == null) {
      at = fitDelay(spectrum, position);
      delay(spectrum, at);
    } else {
      delay(spectrum, position);
      combineRepeats();
      // The replica takes the offset, which in some roots would otherwise pass for a delay.
      offsetReplica();
      at = position + fitDelay(replica, 0);
      delay(spectrum, at);
      offsetReplica();
    }
    for (int m = -1; m <= 1; m++) {
      measureAlias(m);
    }
    farAliasesKnown = false;
    return at;
  }

  private double fitDelay(float[] spectrum, double position) {
    for (int t = 0; t < terms.length; t++) {
      normalised(terms[t], termEnergies[t], estimates[t]);
      Iq.multiplyConjugate(estimates[t], spectrum, estimates[t], length);
    }
    return delayFit.refinePeak(estimates, position);
  }

  private void delay(float[] spectrum, double position) {
    System.arraycopy(spectrum, 0, replica, 0, replica.length);
    Iq.rotate(replica, length, 0, -position / length);
  }

  private void combineRepeats() {
    offsetOfRepeats = combiner.offset(bins, GUARD, replica);
    combiner.combine(bins, offsetOfRepeats, terms);
    for (int t = 0; t < terms.length; t++) {
      termEnergies[t] = Iq.energy(terms[t], GUARD, length);
    }
    if (Math.abs(offsetOfRepeats) > TWO_PEAKS_OFFSET) {
      int side = offsetOfRepeats > 0 ? 1 : -1;
      for (int m = -1; m <= 1; m++) {
        measureAlias(m);
      }
      offsetOfRepeats -= energyAt(-side) > Math.max(energyAt(side), energyAt(0) / 2) ? side : 0;
    }
  }

  private void offsetReplica() {
    spread(offsetOfRepeats);
    System.arraycopy(spread, 2 * GUARD, replica, 0, replica.length);
    Iq.scale(replica, (float) Math.sqrt(length / Iq.energy(replica, length)), length);
  }

  // The replica under a frequency offset, with its guard.
  private void spread(double offset) {
    Arrays.fill(spread, 0);
    System.arraycopy(replica, 0, spread, 2 * GUARD, 2 * length);
    for (int m = -GUARD; m <= GUARD && offset != 0; m += m == -1 ? 2 : 1) {
      Arrays.fill(shifted, 0);
      System.arraycopy(replica, 0, shifted, 2 * (GUARD + m), 2 * length);
      Kernels.addScaled(shifted, (float) (offset / (offset - m)), spread, spread.length);
    }
  }

  private void reach(int alias) {
    if (Math.abs(alias) > 1 && !farAliasesKnown) {
      farAliasesKnown = true;
      for (int m = 2; m <= ALIASES; m++) {
        measureAlias(m);
        measureAlias(-m);
      }
    }
  }

  private void measureAlias(int alias) {
    for (int b = 0; b < terms.length; b++) {
      Iq.dot(terms[b], GUARD + alias, replica, length, dot);
      System.arraycopy(dot, 0, aliases[b], 2 * (alias + ALIASES), 2);
    }
  }

  /** At the last peak, the energy that lies {@code alias} subcarriers up. */
  double energyAt(int alias) {
    reach(alias);
    double sum = 0;
    for (float[] values : aliases) {
      sum += Iq.power(values, alias + ALIASES) / length;
    }
    return sum;
  }

  /** The same as a sum of powers that are exponential on noise, whatever each branch's level. */
  double evidenceAt(int alias) {
    reach(alias);
    double sum = 0;
    for (int b = 0; b < terms.length; b++) {
      double share =
          termEnergies[b] > 0
              ? Iq.power(aliases[b], alias + ALIASES) / length / termEnergies[b]
              : 0;
      sum -= (length - 1) * Math.log(Math.max(1e-12, 1 - share));
    }
    return sum;
  }

  /**
   * The last peak's evidence if each part of the band is weighed by its own energy. For a preamble,
   * that changes little. A narrow signal that only resembles a piece of the sequence loses most of
   * its evidence.
   */
  double whitenedEvidence() {
    double sum = 0;
    for (float[] term : terms) {
      double re = 0;
      double im = 0;
      for (int part = 0; part < PARTS; part++) {
        int from = part * length / PARTS;
        int count = (part + 1) * length / PARTS - from;
        System.arraycopy(replica, 2 * from, shifted, 0, 2 * count);
        Iq.dot(term, GUARD + from, shifted, count, dot);
        double gain = Math.sqrt(count / (Iq.energy(term, GUARD + from, count) + 1e-30));
        re += gain * dot[0];
        im += gain * dot[1];
      }
      sum += (re * re + im * im) / length;
    }
    return sum;
  }

  /**
   * The last peak's frequency offset, within half a subcarrier. An offset f puts f / (f - m) of the
   * peak into alias m. Other users may sit on some aliases, so the fit gives outliers little
   * weight. Repeats that add up in amplitude give it by their phases instead.
   */
  double offset(boolean aliasesReserved) {
    if (combiner != null) {
      return offsetOfRepeats;
    }
    double floor = energy() / length + LEAST_NOISE * energyAt(0);
    if (energyAt(1) + energyAt(-1) < VISIBLE * floor) {
      return 0;
    }
    double[] along = new double[2 * ALIASES + 1];
    double[] energy = new double[along.length];
    for (int n = 0; n < along.length; n++) {
      energy[n] = energyAt(n - ALIASES);
      for (float[] values : aliases) {
        along[n] +=
            (values[2 * n] * values[2 * ALIASES] + values[2 * n + 1] * values[2 * ALIASES + 1])
                / length;
      }
    }
    double best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (double offset = -MAX_OFFSET;
        offset < MAX_OFFSET + OFFSET_STEP / 2;
        offset += OFFSET_STEP) {
      double cost = 1;
      for (int m = -ALIASES; m <= ALIASES; m++) {
        cost *= 2 + miss(offset, m, energy, along) / floor;
      }
      best = cost < least ? offset : best;
      least = Math.min(least, cost);
    }
    double tolerance = FIT_NOISE * floor + FIT_SHARE * energy[ALIASES];
    double below = miss(best, -1, energy, along);
    double above = miss(best, 1, energy, along);
    boolean oneSide =
        below < energy[ALIASES - 1] / FIT_GAIN || above < energy[ALIASES + 1] / FIT_GAIN;
    boolean bothSides = Math.max(below, above) < tolerance;
    if (Math.abs(best) < ONE_SIDED_OFFSET) {
      return bothSides || oneSide ? best : 0;
    }
    return aliasesReserved
            || (bothSides && below < energy[ALIASES - 1] && above < energy[ALIASES + 1])
        ? best
        : 0;
  }

  private static double miss(double offset, int alias, double[] energy, double[] along) {
    double ratio = alias == 0 ? 1 : offset / (offset - alias);
    return energy[alias + ALIASES]
        - 2 * ratio * along[alias + ALIASES]
        + ratio * ratio * energy[ALIASES];
  }

  /**
   * What the last subtraction has left of the path's false peaks, as the energy of the first. A
   * channel that changes within a sequence leaves 1 / m^2 of that in alias m. Other users may sit
   * on some aliases, so this is their median.
   */
  double aliasRemains() {
    if (combiner != null) {
      return 0;
    }
    double floor = energy() / length;
    double[] remains = new double[2 * ALIASES];
    farAliasesKnown = true;
    for (int n = 0; n < remains.length; n++) {
      int m = (n / 2 + 1) * (n % 2 == 0 ? 1 : -1);
      measureAlias(m);
      remains[n] = m * m * Math.max(0, energyAt(m) - floor);
    }
    Arrays.sort(remains);
    return (remains[ALIASES - 1] + remains[ALIASES]) / 2;
  }

  /** Adds the path that was subtracted last to the sequence's own bins of each branch. */
  void addSubtracted(float[][] sums) {
    System.arraycopy(spread, 2 * GUARD, shifted, 0, 2 * length);
    for (int b = 0; b < branches; b++) {
      Iq.addScaled(shifted, amplitudes[b][0], amplitudes[b][1], sums[b], length);
    }
  }

  /** The share of the input that is left, and is the same from one repeat to the next. */
  public double repeatedShare(int repeats) {
    double re = 0;
    double im = 0;
    for (int b = 0; b < branches; b++) {
      if (b % repeats > 0) {
        System.arraycopy(bins[b - 1], 2 * GUARD, shifted, 0, 2 * length);
        Iq.dot(bins[b], GUARD, shifted, length, dot);
        re += dot[0];
        im += dot[1];
      }
    }
    return Math.hypot(re, im) / Math.max(1, branches - branches / repeats);
  }

  /** Subtracts the last peak's path, and returns its energy. */
  double subtract(double offset) {
    if (combiner == null) {
      spread(offset);
    }
    int count = spread.length / 2;
    float norm = (float) Iq.energy(spread, count);
    double taken = 0;
    for (int b = 0; b < branches; b++) {
      Iq.dot(bins[b], spread, count, dot);
      taken += Iq.power(dot, 0) / norm;
      amplitudes[b][0] = dot[0] / norm;
      amplitudes[b][1] = dot[1] / norm;
      Iq.addScaled(spread, -amplitudes[b][0], -amplitudes[b][1], bins[b], count);
      energies[b] = Iq.energy(bins[b], GUARD, length);
    }
    // Each repeat is fitted by itself, and so takes some noise along that their sum does not.
    return combiner == null
        ? taken
        : Math.max(energyAt(0), taken - energy() * (1 - 1.0 / coherentRepeats) / length);
  }
}
