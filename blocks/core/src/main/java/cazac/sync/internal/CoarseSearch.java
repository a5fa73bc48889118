package cazac.sync.internal;

import cazac.dsp.Iq;
import cazac.dsp.Kernels;
import cazac.dsp.Peaks;
import cazac.dsp.Thresholds;
import cazac.ofdm.internal.Frames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Adds the matches of a user's symbols over a frame, noncoherently, for every timing, place in the
 * cycle and frequency offset. Not thread-safe.
 */
final class CoarseSearch {
  // In one frame of noise. The fine search and the detector then weed those out.
  private static final double FALSE_ALARM = 1e-3;
  // The grid loses up to 1.8 dB, which the normalised match doubles in a strong signal.
  private static final double KEPT_SHARE = Iq.powerRatio(-4);
  // The first, middle and last symbol of each slot show the edges of the slots.
  private static final int MAX_SYMBOLS = 6;

  // Two subcarriers, the false peak of a comb: an offset outside the range then shows as such.
  private static final int STEPS_BEYOND = 4;

  private record Term(SymbolCorrelator.Replica replica, int lag) {}

  private final SymbolCorrelator correlator;
  private final int subframeSamples;
  private final double stepHz;
  private final int steps;
  private final IdentityHashMap<KnownSignal, Term[][]> terms = new IdentityHashMap<>();
  private final Map<Integer, Double> thresholds = new HashMap<>();
  private final double trials;
  private final float[] sum;
  private final float[] piece;
  private final EnergyGate gate;
  private int from;

  CoarseSearch(List<KnownSignal> signals, int antennas, int oversampling, double rangeHz) {
    correlator = new SymbolCorrelator(antennas, oversampling, signals.get(0));
    subframeSamples = oversampling * Frames.SUBFRAME;
    stepHz = signals.get(0).format().stepHz();
    steps = (int) Math.round(rangeHz / stepHz);
    sum = new float[correlator.lagsPerSubframe()];
    piece = new float[sum.length];
    gate = new EnergyGate(correlator, signals, steps);
    trials = (2.0 * steps + 1) * sum.length * signals.stream().mapToInt(KnownSignal::period).sum();
  }

  /**
   * Takes a frame.
   *
   * @param from the sample at which its first subframe may start, or within 1 ms after it
   */
  void load(float[][] samples, int from) {
    this.from = from;
    correlator.load(samples, from);
  }

  /** Whether the frame is worth a search. See {@link EnergyGate}. */
  boolean isWorthSearching(boolean afterEmptyFrame) {
    return gate.opens(afterEmptyFrame);
  }

  /**
   * The frame's peaks that stand out of the noise and come near the best, which is the first. Their
   * score is the match less what noise gives.
   *
   * @param wider whether to look beyond the range too
   */
  List<Hypothesis> search(List<KnownSignal> signals, boolean wider) {
    List<Hypothesis> peaks = new ArrayList<>();
    int last = steps + (wider ? STEPS_BEYOND : 0);
    double floor = 0;
    for (int step = -last; step <= last; step++) {
      correlator.tune(step);
      for (KnownSignal signal : signals) {
        for (int cycle = 0; cycle < signal.period(); cycle++) {
          int count = accumulate(signal, cycle);
          float level = (float) Math.max(count + floor, threshold(count));
          for (int lag = Kernels.nextAbove(sum, 0, level);
              lag < sum.length;
              lag = Kernels.nextAbove(sum, lag + 1, level)) {
            if ((lag == 0 || sum[lag] > sum[lag - 1])
                && (lag == sum.length - 1 || sum[lag] >= sum[lag + 1])) {
              peaks.add(interpolated(signal, cycle, step, lag, count));
              floor = Math.max(floor, KEPT_SHARE * (sum[lag] - count));
            }
          }
        }
      }
    }
    double least = floor;
    return peaks.stream()
        .filter(peak -> peak.score() >= least)
        .sorted(Comparator.comparingDouble(peak -> -peak.score()))
        .toList();
  }

  /** The samples between two lags. */
  double resolution() {
    return (double) subframeSamples / sum.length;
  }

  // A parabola takes back most of what the peak loses between the lags, lest a false one on the
  // grid outrank it.
  private Hypothesis interpolated(KnownSignal signal, int cycle, int step, int lag, int count) {
    boolean inside = lag > 0 && lag < sum.length - 1;
    double move = inside ? Peaks.vertex(sum[lag - 1], sum[lag], sum[lag + 1]) : 0;
    double top = sum[lag] + (inside ? move * (sum[lag + 1] - sum[lag - 1]) / 4 : 0);
    return new Hypothesis(
        signal, from + (lag + move) * resolution(), cycle, step * stepHz, top - count);
  }

  // Returns how many terms of noise the sum has.
  private int accumulate(KnownSignal signal, int cycle) {
    Term[][] bySubframe = terms.computeIfAbsent(signal, this::termsOf);
    Arrays.fill(sum, 0);
    int count = 0;
    for (int n = 0; n < Acquisition.HOP; n++) {
      for (Term term : bySubframe[(cycle + n) % bySubframe.length]) {
        System.arraycopy(
            correlator.match(term.replica()), n * sum.length + term.lag(), piece, 0, sum.length);
        Kernels.addScaled(piece, 1, sum, sum.length);
        count++;
      }
    }
    return count * correlator.antennas();
  }

  private double threshold(int count) {
    return count == 0
        ? 1
        : thresholds.computeIfAbsent(count, key -> Thresholds.forSum(key, FALSE_ALARM / trials));
  }

  private Term[][] termsOf(KnownSignal signal) {
    return signal.bySubframe().stream()
        .map(
            symbols ->
                subset(symbols).stream()
                    .map(symbol -> new Term(correlator.replica(symbol), correlator.lagOf(symbol)))
                    .toArray(Term[]::new))
        .toArray(Term[][]::new);
  }

  /** The symbols of a subframe that it uses. */
  static List<KnownSymbol> subset(List<KnownSymbol> symbols) {
    int half = (symbols.size() + 1) / 2;
    return symbols.size() <= MAX_SYMBOLS
        ? symbols
        : IntStream.of(0, half / 2, half - 1, half, half + half / 2, symbols.size() - 1)
            .mapToObj(symbols::get)
            .toList();
  }
}
