package cazac.sync.internal;

import cazac.block.Alignment;
import cazac.dsp.FrontEnd;
import cazac.dsp.OffsetCorrector;
import cazac.ofdm.internal.Frames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Acquires a signal of known OFDM symbols: a coarse search, a fine one, and a choice. Not
 * thread-safe.
 */
public final class SymbolAcquisition implements Acquisition {
  // More antennas would cost memory and time, and the lock needs no more diversity.
  private static final int MAX_ANTENNAS = 2;
  // Enough for a few cyclic shifts either way, at each whole subcarrier of the usual range.
  private static final int MAX_HYPOTHESES = 32;
  // A wrong cyclic shift loses 10 % or more, and the first step may misjudge a peak by about 5 %.
  private static final double FINALIST_SHARE = 0.8;
  private static final int MAX_FINALISTS = 8;
  // Two hypotheses tie within a likelihood ratio of e^10, and the 1.5 % by which echoes and the
  // parabolas may misjudge them.
  private static final double TIE_NOISE = 10;
  private static final double TIE_SHARE = 0.015;
  // A warning or a new lock needs this many times as much.
  private static final double DECISIVE = 2;
  // The timing of one signal: a prefix and a little, in seconds.
  private static final double SAME_TIMING_S = 5e-6;

  /**
   * What the detector bears.
   *
   * @param earlyS with {@code lateS}: the delays that it takes for the right user
   */
  public record Tolerance(double earlyS, double lateS, double offsetHz) {}

  private final FrontEnd frontEnd;
  private final List<KnownSignal> signals;
  private final List<KnownSignal> watched;
  private final Tolerance tolerance;
  private final int subframeSamples;
  private final OffsetCorrector corrector;
  private final CoarseSearch coarse;
  private final FineSearch fine;
  private final float[][] samples;

  /**
   * Takes every possible user. It looks two subcarriers beyond the range, to know an offset that
   * lies outside it.
   */
  public SymbolAcquisition(
      FrontEnd frontEnd, List<KnownSignal> users, Tolerance tolerance, double rangeHz) {
    this.frontEnd = frontEnd;
    this.tolerance = tolerance;
    Set<List<List<KnownSymbol>>> distinct = new HashSet<>();
    signals =
        users.stream()
            .sorted(Comparator.comparing(user -> !user.watched()))
            .filter(user -> distinct.add(user.bySubframe()))
            .toList();
    watched = signals.stream().filter(KnownSignal::watched).toList();
    int oversampling = (int) Math.round(frontEnd.band().rateHz() / Frames.BASE_RATE_HZ);
    int antennas = Math.min(MAX_ANTENNAS, frontEnd.history().antennas());
    subframeSamples = oversampling * Frames.SUBFRAME;
    corrector = frontEnd.newCorrector(frontEnd.band().halfWidthHz());
    coarse = new CoarseSearch(signals, antennas, oversampling, rangeHz + 2 * Frames.SUBCARRIER_HZ);
    fine = new FineSearch(oversampling, signals.get(0).width());
    samples = new float[antennas][2 * SPAN * subframeSamples];
  }

  @Override
  public Optional<Estimate> search(long from, double centreHz, Optional<Alignment> expected) {
    load(from, centreHz, 0, SymbolCorrelator.SUBFRAMES);
    if (coarse.search(samples, 0, watched).isEmpty()) {
      return Optional.empty();
    }
    load(from, centreHz, SymbolCorrelator.SUBFRAMES, SPAN);
    Predicate<Hypothesis> onTime =
        peak -> expected.filter(alignment -> isOnTime(peak, from, alignment)).isPresent();
    Predicate<Hypothesis> plausible =
        onTime.and(
            peak ->
                Math.abs(centreHz + peak.offsetHz() - expected.orElseThrow().cfoHz())
                    <= SymbolCorrelator.STEP_HZ);
    List<FineSearch.Fit> fits = refine(hypotheses(plausible), plausible);
    FineSearch.Fit best = fits.get(0);
    double tie = TIE_NOISE * best.noise() + TIE_SHARE * score(best);
    Optional<FineSearch.Fit> inStep =
        fits.stream()
            .filter(
                fit -> score(fit) >= score(best) - DECISIVE * tie && onTime.test(fit.hypothesis()))
            .filter(
                fit ->
                    Math.abs(
                            centreHz + fit.hypothesis().offsetHz() - expected.orElseThrow().cfoHz())
                        <= tolerance.offsetHz() + 3 * fit.offsetDeviationHz())
            .findFirst();
    List<FineSearch.Fit> tied =
        fits.stream().filter(fit -> score(fit) >= score(best) - tie).toList();
    FineSearch.Fit chosen =
        inStep
            .or(() -> tied.stream().filter(fit -> fit.hypothesis().signal().watched()).findFirst())
            .orElse(best);
    boolean ambiguous =
        tied.stream()
            .anyMatch(
                fit ->
                    !isNear(
                        fit.hypothesis(),
                        chosen.hypothesis(),
                        SAME_TIMING_S * frontEnd.band().rateHz()));
    Hypothesis found = chosen.hypothesis();
    double sample = inputTime(from, found.time() + (double) chosen.middle() * subframeSamples);
    return Optional.of(
        new Estimate(
            sample,
            cycle(found, chosen.middle(), sample, expected),
            centreHz + found.offsetHz(),
            chosen.offsetDeviationHz(),
            ambiguous,
            inStep.isPresent()));
  }

  private void load(long from, double centreHz, int firstSubframe, int endSubframe) {
    float[] piece = new float[2 * subframeSamples];
    for (int n = firstSubframe; n < endSubframe; n++) {
      long index = from + (long) n * subframeSamples;
      corrector.load(
          index,
          subframeSamples,
          (double) index,
          1,
          (centreHz - frontEnd.band().centreHz()) / frontEnd.band().rateHz());
      for (int antenna = 0; antenna < samples.length; antenna++) {
        corrector.output().read(antenna, index, subframeSamples, piece);
        System.arraycopy(piece, 0, samples[antenna], n * piece.length, piece.length);
      }
    }
  }

  // From the frame that holds more of the signal, which may have begun late in the first.
  private List<Hypothesis> hypotheses(Predicate<Hypothesis> alwaysKept) {
    List<Hypothesis> first = coarse.search(samples, 0, signals);
    List<Hypothesis> second = coarse.search(samples, HOP * subframeSamples, signals);
    boolean later = !second.isEmpty() && second.get(0).score() > 1.5 * first.get(0).score();
    List<Hypothesis> kept = new ArrayList<>();
    for (Hypothesis peak : later ? second : first) {
      if ((kept.size() < MAX_HYPOTHESES || alwaysKept.test(peak))
          && kept.stream().noneMatch(better -> isNear(peak, better, 1.5 * coarse.resolution()))) {
        kept.add(peak);
      }
    }
    return kept;
  }

  // The best first.
  private List<FineSearch.Fit> refine(
      List<Hypothesis> hypotheses, Predicate<Hypothesis> alwaysKept) {
    Comparator<FineSearch.Fit> bestFirst = Comparator.comparingDouble(fit -> -score(fit));
    List<FineSearch.Fit> rough =
        hypotheses.stream()
            .map(peak -> fine.refine(samples, peak, false))
            .sorted(bestFirst)
            .toList();
    return IntStream.range(0, rough.size())
        .filter(
            n ->
                score(rough.get(n)) >= FINALIST_SHARE * score(rough.get(0))
                    && (n < MAX_FINALISTS || alwaysKept.test(rough.get(n).hypothesis())))
        .mapToObj(n -> fine.refine(samples, rough.get(n).hypothesis(), false))
        .map(fit -> fine.refine(samples, fit.hypothesis(), true))
        .sorted(bestFirst)
        .toList();
  }

  private static double score(FineSearch.Fit fit) {
    return fit.hypothesis().score();
  }

  private boolean isNear(Hypothesis one, Hypothesis other, double samplesApart) {
    return Math.abs(one.offsetHz() - other.offsetHz()) <= SymbolCorrelator.STEP_HZ
        && Math.abs(one.laterThan(other.time(), other.cycle(), subframeSamples)) <= samplesApart;
  }

  private boolean isOnTime(Hypothesis peak, long from, Alignment expected) {
    double rateHz = frontEnd.inputRateHz();
    // In the middle of the span, where the clock error counts least.
    long subframe = expected.nearest(inputTime(from, (double) HOP * subframeSamples), rateHz);
    double time = frontEnd.indexAt(expected.startOf(subframe, rateHz)) - from;
    double delayS =
        peak.laterThan(time, expected.cycle(subframe), subframeSamples) / frontEnd.band().rateHz();
    return delayS >= -tolerance.earlyS() && delayS <= tolerance.lateS();
  }

  // Of the places that the signal cannot tell apart, the first from the expected one on.
  private int cycle(Hypothesis found, int subframes, double sample, Optional<Alignment> expected) {
    int base =
        expected
            .map(alignment -> alignment.cycle(alignment.nearest(sample, frontEnd.inputRateHz())))
            .orElse(0);
    return (base + Math.floorMod(found.cycle() + subframes - base, found.signal().period()))
        % Alignment.CYCLE;
  }

  private double inputTime(long from, double time) {
    return frontEnd.inputTime(from + time + frontEnd.skew());
  }
}
