package cazac.design.sync;

import cazac.dsp.Iq;
import cazac.dsp.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads the SSC of one candidate, as fig. 7 does: equalised by the PSC's channel, correlated with
 * the base sequences alone, and then its symbol. Cells that share the candidate's timing share its
 * PSC, so their symbols are chosen together, as those that add up to it.
 */
final class SscDetector {
  // Check the judgements below with
  //   cazac simulate psc-ssc --snr -12 --cfo 12e3 --trials 50
  //   cazac simulate psc-ssc --snr 0,30 --channel etu70 --trials 50

  private static final int BINS = SyncBursts.BINS;

  // The sectors of one site. Each more multiplies the hypotheses by the modulation's order.
  private static final int MAX_CELLS_PER_TIMING = 3;

  // A further cell at the same timing has at least this share of the first one's power. A judgement
  // of weak cells against what the first one's fit leaves.
  private static final double MIN_CELL_SHARE = 0.03;

  // The log-likelihood by which a symbol must beat the next, as a wrong ID is worse than none: odds
  // of 3000 to 1. The first command finds 49 of 50 cells with it, 50 with 0, and 41 with 16.
  private static final double LEAST_MARGIN = 8;

  // Of the cell's power. A judgement that a few paths fit a channel to -30 dB at best, whatever the
  // noise.
  private static final double FLOOR = 1e-3;

  // Keeps a division finite on silence.
  private static final double TINY = 1e-30;

  /** A base pair, with its channel in each burst times the unknown symbol. */
  @SuppressWarnings("ArrayRecordComponent")
  private record BasePair(int pair, float[][] channels, double energy) {}

  /**
   * The cells' symbols, the phase difference that they leave from SSC to PSC, and minus their
   * log-likelihood.
   */
  private record Hypothesis(List<Integer> symbols, double radians, double cost) {}

  /** A cell, with its mean power on a subcarrier and that of the noise. */
  record Cell(int id, double power, double noise) {}

  private final SyncFormat format;
  private final Codes codes;
  private final SyncBursts bursts;
  private final double threshold;
  private final int burstCount;
  private final float[][] channels;
  private final List<BasePair> found = new ArrayList<>();
  private final float[] product = new float[2 * BINS];
  private final float[] dot = new float[2];
  private List<Integer> symbols = List.of();

  /** Takes the level that one exponential power has to pass. */
  SscDetector(SyncFormat format, Codes codes, SyncBursts bursts, double threshold) {
    this.format = format;
    this.codes = codes;
    this.bursts = bursts;
    this.threshold = threshold;
    burstCount = bursts.numbers.length;
    channels = new float[burstCount][2 * BINS];
  }

  /** Looks for base sequences, and returns the energy of the first and of the PSC, or 0. */
  double detect() {
    estimateChannels();
    while (found.size() < MAX_CELLS_PER_TIMING) {
      int pair = bestPair();
      if (pair < 0 || found.stream().anyMatch(known -> known.pair() == pair)) {
        break;
      }
      BasePair next = remove(pair);
      if (!found.isEmpty() && next.energy() < MIN_CELL_SHARE * found.get(0).energy()) {
        break;
      }
      found.add(next);
    }
    return found.isEmpty()
        ? 0
        : found.get(0).energy()
            + Stream.of(channels).mapToDouble(channel -> Iq.energy(channel, BINS)).sum();
  }

  /** The part of a detection's energy that arrives at the candidate's own timing. */
  double firstPathEnergy() {
    double energy = 0;
    for (int n = 0; n < burstCount; n++) {
      for (float[] channel : List.of(channels[n], found.get(0).channels()[n])) {
        Iq.dot(channel, bursts.ramps.get(0), BINS, dot);
        energy += Iq.power(dot, 0) / BINS;
      }
    }
    return energy;
  }

  /** The cells whose symbol is sure. */
  List<Cell> decide() {
    // Any offset that is left rotates the SSC against the PSC, so the SSC's halves help to measure
    // it first.
    for (int round = 0; round < found.size(); round++) {
      double[] correlation = new double[2];
      for (int n = 0; n < burstCount; n++) {
        Iq.multiply(primary(), channels[n], product, BINS);
        bursts.compareHalves(n, 1, product, correlation);
        bursts.compareHalves(n, 0, sent(found, n), correlation);
      }
      correctOffset(correlation);
    }
    double noise =
        Stream.of(bursts.secondary).mapToDouble(bins -> Iq.energy(bins, BINS)).sum()
            / burstCount
            / (BINS - bursts.ramps.size());
    List<Hypothesis> hypotheses =
        hypotheses(noise + FLOOR * found.get(0).energy() / burstCount / BINS);
    Hypothesis best = hypotheses.get(0);
    symbols = best.symbols();
    List<Cell> cells = new ArrayList<>();
    for (int c = 0; c < found.size(); c++) {
      int cell = c;
      Hypothesis next =
          hypotheses.stream()
              .filter(hypothesis -> !hypothesis.symbols().get(cell).equals(symbols.get(cell)))
              .findFirst()
              .orElseThrow();
      double energy = found.get(c).energy() - noise * burstCount * bursts.ramps.size();
      int id = found.get(c).pair() * format.ssc().order() + symbols.get(c);
      if (id % format.psc().groups() == bursts.candidate.group()
          && next.cost() - best.cost() > LEAST_MARGIN
          && energy > 0) {
        cells.add(new Cell(id, energy / burstCount / BINS, noise));
      }
    }
    bursts.offset += best.radians() / (2 * Math.PI * format.symbolPeriod());
    correctOffset(new double[] {1, 0});
    return cells;
  }

  /** Subtracts what was found from the window, sure or not. */
  void cancel() {
    for (int c = 0; c < found.size(); c++) {
      for (int n = 0; n < burstCount; n++) {
        Iq.multiply(found.get(c).channels()[n], base(found.get(c).pair(), n), product, BINS);
        bursts.subtract(n, 0, product);
        Iq.multiply(found.get(c).channels()[n], primary(), product, BINS);
        Iq.rotate(product, BINS, -format.ssc().phaseCycles(symbols.get(c)), 0);
        bursts.subtract(n, 1, product);
      }
    }
  }

  // Reads the bursts again, and fits each cell without the others.
  private void correctOffset(double[] correlation) {
    bursts.correctOffset(correlation);
    estimateChannels();
    found.replaceAll(cell -> remove(cell.pair()));
    for (int round = 1; round < found.size() * found.size(); round++) {
      found.replaceAll(
          cell -> {
            IntStream.range(0, burstCount)
                .forEach(
                    n ->
                        Kernels.addScaled(
                            sent(List.of(cell), n), 1, bursts.secondary[n], 2 * BINS));
            return remove(cell.pair());
          });
    }
  }

  // The SSC that some cells add up to in a burst.
  private float[] sent(List<BasePair> cells, int burst) {
    float[] sum = new float[2 * BINS];
    for (BasePair cell : cells) {
      Iq.multiply(cell.channels()[burst], base(cell.pair(), burst), product, BINS);
      Kernels.addScaled(product, 1, sum, sum.length);
    }
    return sum;
  }

  private float[] primary() {
    return codes.primary(bursts.candidate.group(), bursts.candidate.bit());
  }

  private float[] base(int pair, int burst) {
    return codes.base(pair, bursts.numbers[burst] & 1);
  }

  private void estimateChannels() {
    for (int n = 0; n < burstCount; n++) {
      bursts.estimate(bursts.primary[n], primary(), channels[n], false);
    }
  }

  // The share of the accumulated SSC that a base explains has a beta distribution on noise, and
  // stays small on any other signal that repeats with the frame.
  private int bestPair() {
    float[][] accumulated = new float[2][2 * BINS];
    float[][] weights = new float[2][BINS];
    for (int n = 0; n < burstCount; n++) {
      Iq.multiplyConjugate(bursts.secondary[n], channels[n], product, BINS);
      Kernels.addScaled(product, 1, accumulated[bursts.numbers[n] & 1], product.length);
      Iq.addPower(channels[n], weights[bursts.numbers[n] & 1], BINS);
    }
    double total =
        IntStream.range(0, 2 * BINS)
            .mapToDouble(
                n ->
                    Iq.power(accumulated[n / BINS], n % BINS)
                        / (weights[n / BINS][n % BINS] + TINY))
            .sum();
    int best = -1;
    double share = -Math.expm1(-threshold / (BINS * Math.min(2, burstCount) - 1));
    for (int pair = 0; pair < format.ssc().pairs(); pair++) {
      double re = 0;
      double im = 0;
      double energy = 0;
      for (int burst = 0; burst < 2; burst++) {
        float[] base = codes.base(pair, burst);
        Iq.dot(accumulated[burst], base, BINS, dot);
        re += dot[0];
        im += dot[1];
        for (int k = 0; k < BINS; k++) {
          energy += weights[burst][k] * Iq.power(base, k);
        }
      }
      if ((re * re + im * im) / energy / total > share) {
        share = (re * re + im * im) / energy / total;
        best = pair;
      }
    }
    return best;
  }

  private BasePair remove(int pair) {
    float[][] own = new float[burstCount][2 * BINS];
    double energy = 0;
    for (int n = 0; n < burstCount; n++) {
      bursts.estimate(bursts.secondary[n], base(pair, n), own[n], true);
      energy += Iq.energy(own[n], BINS);
    }
    return new BasePair(pair, own, energy);
  }

  // All ways to give the cells their symbols, the likeliest first.
  private List<Hypothesis> hypotheses(double noise) {
    int order = format.ssc().order();
    return IntStream.range(0, (int) Math.pow(order, found.size()))
        .mapToObj(
            digits ->
                IntStream.range(0, found.size())
                    .mapToObj(c -> digits / (int) Math.pow(order, c) % order)
                    .toList())
        .map(trial -> evaluate(trial, noise))
        .sorted(Comparator.comparingDouble(Hypothesis::cost))
        .toList();
  }

  // Compares the PSC's channel with the one that these symbols imply. Their phases may differ by
  // noise, and by the error of the offset from the halves, carried over one symbol period.
  private Hypothesis evaluate(List<Integer> trial, double noise) {
    double re = 0;
    double im = 0;
    double energies = 0;
    for (int n = 0; n < burstCount; n++) {
      Arrays.fill(product, 0);
      for (int c = 0; c < trial.size(); c++) {
        double angle = -2 * Math.PI * format.ssc().phaseCycles(trial.get(c));
        Iq.addScaled(
            found.get(c).channels()[n],
            (float) Math.cos(angle),
            (float) Math.sin(angle),
            product,
            BINS);
      }
      Iq.dot(channels[n], product, BINS, dot);
      re += dot[0];
      im += dot[1];
      energies += Iq.energy(channels[n], BINS) + Iq.energy(product, BINS);
    }
    double match = Math.hypot(re, im);
    double spread = noise * (1 + found.size());
    double snr = found.stream().mapToDouble(BasePair::energy).sum() / noise;
    double extrapolation = 2.0 * format.symbolPeriod() / SyncFormat.SYMBOL;
    double variance =
        (spread / (2 * match) + extrapolation * extrapolation / snr) * (1 + burstCount / snr);
    double radians = Math.atan2(im, re);
    return new Hypothesis(
        trial, radians, (energies - 2 * match) / spread + radians * radians / (2 * variance));
  }
}
