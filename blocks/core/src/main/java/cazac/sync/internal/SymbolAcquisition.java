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
import java.util.stream.Stream;

/**
 * Acquires a signal of known OFDM symbols: a coarse search, a fine one, and a choice. Not
 * thread-safe.
 */
public final class SymbolAcquisition implements Acquisition {
  // More antennas would cost memory and time, and the lock needs no more diversity.
  private static final int MAX_ANTENNAS = 2;
  // Enough for a few cyclic shifts either way, at each whole subcarrier of the usual range.
  private static final int MAX_HYPOTHESES = 48;
  // A wrong cyclic shift loses 10 % or more, and the first step may misjudge a peak by about 5 %.
  private static final double FINALIST_SHARE = 0.8;
  private static final int MAX_FINALISTS = 8;
  // Two hypotheses tie within a likelihood ratio of e^10, and the 1.5 % by which echoes and the
  // parabolas may misjudge them.
  private static final double TIE_NOISE = 10;
  private static final double TIE_SHARE = 0.015;
  // A warning or a new lock needs this many times as much.
  private static final double DECISIVE = 2;
  // To measure the clock takes two timings so far apart, each with this share of the energy.
  private static final int CLOCK_SUBFRAMES = 4;
  private static final double CLOCK_SHARE = 0.2;
  // In subframes.
  private static final double SLIGHTLY_EARLY = 0.05;
  // Noise alone leaves this share of the energy beside the band at 4 dB, with what the prefix
  // leaks.
  private static final double ALONE = 0.35;
  // The second frame is searched instead of the first if the signal missed a fifth of that.
  private static final double LATER_LEAD = 1.25;
  // The timing of one signal: a prefix and a little, in symbols. That is 5 us at 15 kHz.
  private static final double SAME_TIMING = 0.075;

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
  private final boolean precise;
  private final double stepHz;
  private final int subframeSamples;
  private final OffsetCorrector corrector;
  private final CoarseSearch coarse;
  private final FineSearch fine;
  private final float[][] samples;
  // The start of the frame after the last one, if nothing was found in that.
  private long afterEmptyFrame = Long.MIN_VALUE;
  private double clockPpm = Double.NaN;

  /** Takes every possible user. */
  public SymbolAcquisition(
      FrontEnd frontEnd, List<KnownSignal> users, Tolerance tolerance, double rangeHz) {
    this(frontEnd, users, tolerance, rangeHz, false);
  }

  /**
   * The same, and {@code precise} for users who lie closer in delay than a clock drifts in a frame.
   * It then measures the clock too, and tells timings apart within a prefix.
   */
  public SymbolAcquisition(
      FrontEnd frontEnd,
      List<KnownSignal> users,
      Tolerance tolerance,
      double rangeHz,
      boolean precise) {
    this.precise = precise;
    this.frontEnd = frontEnd;
    this.tolerance = tolerance;
    Set<List<List<KnownSymbol>>> distinct = new HashSet<>();
    signals =
        users.stream()
            .sorted(Comparator.comparing(user -> !user.watched()))
            .filter(user -> distinct.add(user.bySubframe()))
            .toList();
    stepHz = signals.get(0).format().stepHz();
    watched = signals.stream().filter(KnownSignal::watched).toList();
    int oversampling = (int) Math.round(frontEnd.band().rateHz() / Frames.BASE_RATE_HZ);
    int antennas = Math.min(MAX_ANTENNAS, frontEnd.history().antennas());
    subframeSamples = oversampling * Frames.SUBFRAME;
    corrector = frontEnd.newCorrector(frontEnd.band().halfWidthHz());
    coarse = new CoarseSearch(signals, antennas, oversampling, rangeHz);
    fine = new FineSearch(oversampling, signals.get(0));
    samples = new float[antennas][2 * SPAN * subframeSamples];
  }

  @Override
  public Optional<Estimate> search(long from, Alignment given, Optional<Alignment> expected) {
    double centreHz = given.cfoHz();
    load(from, centreHz, 0, SymbolCorrelator.SUBFRAMES);
    coarse.load(samples, 0);
    List<Hypothesis> peaks =
        coarse.isWorthSearching(from == afterEmptyFrame)
            ? coarse.search(watched, false)
            : List.of();
    if (peaks.isEmpty()) {
      afterEmptyFrame = from + (long) HOP * subframeSamples;
      return Optional.empty();
    }
    load(from, centreHz, SymbolCorrelator.SUBFRAMES, SPAN);
    Predicate<Hypothesis> plausible =
        peak ->
            expected
                .filter(
                    alignment ->
                        isOnTime(peak, from, alignment)
                            && Math.abs(centreHz + peak.offsetHz() - alignment.cfoHz()) <= stepHz)
                .isPresent();
    // A stronger user on the next cyclic shift gives a plausible peak too, which fails when
    // refined.
    if (plausible.test(peaks.get(0))) {
      Estimate estimate = decide(distinct(peaks, plausible), plausible, from, given, expected);
      if (estimate.expected()) {
        return Optional.of(estimate);
      }
    }
    List<Hypothesis> hypotheses = distinct(peaksOfAllUsers(), plausible);
    // The expected alignment gets its chance even where its peak has missed the threshold.
    expected.ifPresent(
        alignment ->
            signals.forEach(
                signal -> hypotheses.add(hypothesisOf(alignment, signal, from, centreHz))));
    return Optional.of(decide(hypotheses, plausible, from, given, expected));
  }

  private Estimate decide(
      List<Hypothesis> hypotheses,
      Predicate<Hypothesis> plausible,
      long from,
      Alignment given,
      Optional<Alignment> expected) {
    if (precise) {
      clockPpm = expected.orElse(given).clockPpm();
      fine.setClock(clockPpm);
      clockPpm += residualPpm(refine(hypotheses, plausible).get(0));
      fine.setClock(clockPpm);
    }
    List<FineSearch.Fit> fits = onTheBandEdges(refine(hypotheses, plausible));
    return choose(fits, from, given, expected);
  }

  private Estimate choose(
      List<FineSearch.Fit> fits, long from, Alignment given, Optional<Alignment> expected) {
    double centreHz = given.cfoHz();
    FineSearch.Fit best = fits.get(0);
    double tie = tie(best);
    Optional<FineSearch.Fit> inStep =
        fits.stream()
            .filter(
                fit ->
                    score(fit) >= score(best) - DECISIVE * tie
                        && expected
                            .filter(alignment -> isOnTime(fit.hypothesis(), from, alignment))
                            .isPresent())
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
    double sameTiming =
        precise
            ? tolerance.lateS() * frontEnd.band().rateHz()
            : SAME_TIMING * frontEnd.band().rateHz() / signals.get(0).format().subcarrierHz();
    boolean ambiguous =
        tied.stream()
            .filter(fit -> !isHalfAPeriodApart(fit.hypothesis(), chosen.hypothesis()))
            .anyMatch(fit -> !isNear(fit.hypothesis(), chosen.hypothesis(), sameTiming));
    Hypothesis found = inStep.isPresent() ? chosen.hypothesis() : earlierHalf(chosen.hypothesis());
    double sample =
        inputTime(from, fine.drifted(found.time() + (double) chosen.middle() * subframeSamples));
    return new Estimate(
        sample,
        cycle(found, chosen.middle(), sample, expected.orElse(given)),
        centreHz + found.offsetHz(),
        chosen.offsetDeviationHz(),
        ambiguous,
        inStep.isPresent(),
        clockPpm);
  }

  // From the timings before and after the middle; 0 unless both sides hold the signal.
  private double residualPpm(FineSearch.Fit whole) {
    FineSearch.Fit early = fine.refine(samples, whole.hypothesis(), true, n -> n < whole.middle());
    FineSearch.Fit late = fine.refine(samples, whole.hypothesis(), true, n -> n >= whole.middle());
    int apart = late.middle() - early.middle();
    return apart >= CLOCK_SUBFRAMES
            && Math.min(score(early), score(late)) > CLOCK_SHARE * score(whole)
        ? 1e6 * (late.hypothesis().time() - early.hypothesis().time()) / apart / subframeSamples
        : 0;
  }

  // Of two equal halves, the one whose subframes start sooner in the span, so the fewest slots are
  // lost. A timing that is a little early counts as soon.
  private Hypothesis earlierHalf(Hypothesis found) {
    KnownSignal signal = found.signal();
    return Math.IEEEremainder(found.time() / subframeSamples + SLIGHTLY_EARLY, 1) < 0
            && signal.hasEqualHalves()
        ? new Hypothesis(
            signal,
            found.time() - subframeSamples / 2.0,
            found.cycle() + signal.period() / 2,
            found.offsetHz(),
            found.score())
        : found;
  }

  // Half a period later, a signal may be the same again. It then only hides its slot number.
  private boolean isHalfAPeriodApart(Hypothesis one, Hypothesis other) {
    double apart = Math.abs(one.laterThan(other.time(), other.cycle(), subframeSamples));
    return one.signal().equals(other.signal())
        && Math.abs(one.offsetHz() - other.offsetHz()) <= stepHz
        && one.signal().period() * subframeSamples / 2.0 - apart <= coarse.resolution()
        && one.signal().hasEqualHalves();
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
  private List<Hypothesis> peaksOfAllUsers() {
    List<Hypothesis> first = coarse.search(signals, true);
    coarse.load(samples, HOP * subframeSamples);
    List<Hypothesis> second = coarse.search(watched, false);
    return !second.isEmpty() && second.get(0).score() > LATER_LEAD * first.get(0).score()
        ? coarse.search(signals, true)
        : first;
  }

  private List<Hypothesis> distinct(List<Hypothesis> peaks, Predicate<Hypothesis> alwaysKept) {
    List<Hypothesis> kept = new ArrayList<>();
    for (Hypothesis peak : peaks) {
      if ((kept.size() < MAX_HYPOTHESES || alwaysKept.test(peak))
          && kept.stream().noneMatch(better -> repeats(peak, better))) {
        kept.add(peak);
      }
    }
    return kept;
  }

  // The same peak at the next offset, or another user of the same alignment.
  private boolean repeats(Hypothesis peak, Hypothesis better) {
    if (precise) {
      // The next user may lie within the coarse resolution, and only the fine search tells them
      // apart.
      return peak.signal().equals(better.signal())
          && (isNear(peak, better, 1.5 * coarse.resolution()) || isHalfAPeriodApart(peak, better));
    }
    return (peak.offsetHz() == better.offsetHz() || peak.signal().equals(better.signal()))
        && isNear(peak, better, 1.5 * coarse.resolution());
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
    Stream<FineSearch.Fit> finalists =
        rough.stream()
            .limit(MAX_FINALISTS)
            .filter(fit -> score(fit) >= FINALIST_SHARE * score(rough.get(0)));
    return Stream.concat(
            finalists, rough.stream().filter(fit -> alwaysKept.test(fit.hypothesis())).limit(2))
        .distinct()
        .map(fit -> fine.refine(samples, fit.hypothesis(), false))
        .map(fit -> fine.refine(samples, fit.hypothesis(), true))
        .sorted(bestFirst)
        .toList();
  }

  // In a wide band, a subcarrier of offset with another cyclic shift loses too little to tell by
  // the
  // match. Where the band stands alone, the energy across its edges tells: such an offset takes two
  // subcarriers' worth from it.
  private List<FineSearch.Fit> onTheBandEdges(List<FineSearch.Fit> fits) {
    FineSearch.Fit sharpest =
        fits.stream()
            .filter(fit -> score(fit) >= score(fits.get(0)) - DECISIVE * tie(fits.get(0)))
            .max(Comparator.comparingDouble(fit -> fit.inside() - fit.outside()))
            .orElseThrow();
    double step = sharpest.inside() - sharpest.outside();
    return sharpest.outside() > ALONE * sharpest.inside()
        ? fits
        : fits.stream()
            .filter(
                fit ->
                    Math.abs(fit.hypothesis().offsetHz() - sharpest.hypothesis().offsetHz())
                            < stepHz
                        || fit.inside() - fit.outside() > step * (1 - 0.5 / FineSearch.EDGE))
            .toList();
  }

  private static double tie(FineSearch.Fit best) {
    return TIE_NOISE * best.noise() + TIE_SHARE * score(best);
  }

  private static double score(FineSearch.Fit fit) {
    return fit.hypothesis().score();
  }

  private boolean isNear(Hypothesis one, Hypothesis other, double samplesApart) {
    return Math.abs(one.offsetHz() - other.offsetHz()) <= stepHz
        && Math.abs(one.laterThan(other.time(), other.cycle(), subframeSamples)) <= samplesApart;
  }

  private Hypothesis hypothesisOf(
      Alignment alignment, KnownSignal signal, long from, double centreHz) {
    double rateHz = frontEnd.inputRateHz();
    // In the middle of the span, where the clock error counts least.
    long subframe = alignment.nearest(inputTime(from, (double) HOP * subframeSamples), rateHz);
    return new Hypothesis(
        signal,
        frontEnd.indexAt(alignment.startOf(subframe, rateHz)) - from,
        alignment.cycle(subframe),
        alignment.cfoHz() - centreHz,
        0);
  }

  private boolean isOnTime(Hypothesis peak, long from, Alignment expected) {
    Hypothesis exact = hypothesisOf(expected, peak.signal(), from, 0);
    double delayS =
        peak.laterThan(exact.time(), exact.cycle(), subframeSamples) / frontEnd.band().rateHz();
    return delayS >= -tolerance.earlyS() && delayS <= tolerance.lateS();
  }

  // Of the places that the signal cannot tell apart, the first from the expected one on.
  private int cycle(Hypothesis found, int subframes, double sample, Alignment expected) {
    int base = expected.cycle(expected.nearest(sample, frontEnd.inputRateHz()));
    return (base + Math.floorMod(found.cycle() + subframes - base, found.signal().period()))
        % Alignment.CYCLE;
  }

  private double inputTime(long from, double time) {
    return frontEnd.inputTime(from + time + frontEnd.skew());
  }
}
