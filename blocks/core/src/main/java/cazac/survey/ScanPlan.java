package cazac.survey;

import cazac.band.Band;
import cazac.block.Listener;
import cazac.block.Tuning;
import cazac.lte.Numerology;
import cazac.search.ClockRange;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Leads a radio through a range. After the sweep, it tunes to each LTE carrier that the rate covers
 * but no step has held whole, for its SIB1. Not thread-safe.
 */
final class ScanPlan {
  // One step is searched while the radio settles on the next.
  private static final int STEPS_AHEAD = 3;

  // A judgement: a radio that drops samples so often in a row will not do better.
  private static final int MAX_ATTEMPTS = 4;

  // A radio's synthesiser comes this near to what it is asked for.
  private static final double TOLERANCE_HZ = 10e3;

  // Of the rate: a wider carrier reaches too far into the filter's slopes to be worth a step.
  private static final double WIDEST_CARRIER = 0.95;

  /** A frequency to visit. Those for a SIB1 are no part of the sweep. */
  record Step(double centreHz, boolean sweeps, int attempt) {
    boolean isLastAttempt() {
      return attempt >= MAX_ATTEMPTS;
    }
  }

  private final SurveyConfig config;
  private final SurveyConfig.Range range;
  private final double halfWidthHz;
  private final CellTable table;
  private final Listener<?> listener;
  private final List<Step> asked = new ArrayList<>();
  private final List<Double> visited = new ArrayList<>();
  private final List<Double> centred = new ArrayList<>();
  private final List<Double> unreachable = new ArrayList<>();
  private double nextHz;
  private int done;
  private double share;

  ScanPlan(SurveyConfig config, Coverage coverage, CellTable table, Listener<?> listener) {
    this.config = config;
    this.table = table;
    this.listener = listener;
    range = config.range().orElseThrow();
    // Whole kilohertz read well in messages.
    halfWidthHz = 1e3 * Math.floor(coverage.halfWidthHz() / 1e3);
    double lowHz = range.fromHz() * (1 - 1e-6 * ClockRange.ANY.spreadPpm());
    nextHz =
        1e3 * Math.floor(Math.min(lowHz + halfWidthHz, (range.fromHz() + range.toHz()) / 2) / 1e3);
  }

  /** Asks for as many steps as may be under way. */
  void ask() {
    while (asked.size() < STEPS_AHEAD && sweepLeft() > 0) {
      ask(new Step(nextHz, true, 1));
      nextHz += 2 * halfWidthHz;
    }
    if (asked.isEmpty()) {
      table.cells().forEach(this::askForSib1);
    }
  }

  /** The step that the radio has come to, unless it has not been asked for. */
  Optional<Step> find(double centreHz) {
    return asked.stream()
        .filter(step -> Math.abs(step.centreHz() - centreHz) <= TOLERANCE_HZ)
        .findFirst();
  }

  void complete(Step step) {
    visited.add(step.centreHz());
    pass(step);
  }

  void repeat(Step step) {
    asked.remove(step);
    ask(new Step(step.centreHz(), step.sweeps(), step.attempt() + 1));
  }

  void refuse(Step step) {
    if (step.sweeps()) {
      unreachable.add(step.centreHz());
    }
    pass(step);
  }

  boolean isOver() {
    return asked.isEmpty();
  }

  /** The share of the scan that is done. It never falls, and stays under 1 until the end. */
  double share() {
    share = Math.max(share, done / (double) (done + asked.size() + sweepLeft()));
    return share;
  }

  /** Tells the user what the scan has left out. */
  void reportGaps() {
    if (!unreachable.isEmpty()) {
      listener.notice(
          "The radio could not be tuned to %d of the steps, so cells between %s are missing. Check its range."
              .formatted(
                  unreachable.size(),
                  span(Collections.min(unreachable), Collections.max(unreachable) + halfWidthHz)));
    }
    OptionalDouble firstOpen =
        asked.stream().filter(Step::sweeps).mapToDouble(Step::centreHz).min();
    if (firstOpen.isPresent()) {
      listener.notice(
          "The scan has ended early, so cells between %s may be missing."
              .formatted(span(firstOpen.getAsDouble(), range.toHz())));
    }
  }

  private String span(double firstStepHz, double endHz) {
    return String.format(
        Locale.ROOT,
        "%.1f and %.1f MHz",
        Math.max(range.fromHz(), firstStepHz - halfWidthHz) / 1e6,
        Math.min(range.toHz(), endHz) / 1e6);
  }

  private void pass(Step step) {
    asked.remove(step);
    done++;
    ask();
  }

  private void ask(Step step) {
    asked.add(step);
    listener.tune(new Tuning(step.centreHz(), config.stepSamples()));
  }

  // A slow crystal moves the range's end up. Once the crystal is known, less room is left for that.
  private int sweepLeft() {
    ClockRange clock = table.crystal().map(Crystal::clockRange).orElse(ClockRange.ANY);
    double highHz = range.toHz() / (1 + 1e-6 * (clock.centrePpm() - clock.spreadPpm()));
    return (int) Math.max(0, Math.ceil((highHz - (nextHz - halfWidthHz)) / (2 * halfWidthHz)));
  }

  private void askForSib1(SurveyedCell cell) {
    if (cell.lteMib().isEmpty() || cell.sib1().isPresent()) {
      return;
    }
    double widthHz = cell.lteMib().get().prbs() * Numerology.PRB_HZ;
    double hz = 1e3 * Math.rint(cell.apparentHz() / 1e3);
    double roomHz = Coverage.PASSBAND * config.rateHz() - widthHz / 2;
    if (widthHz <= WIDEST_CARRIER * config.rateHz()
        && visited.stream().noneMatch(centreHz -> Math.abs(centreHz - hz) <= roomHz)
        && centred.stream().noneMatch(centreHz -> Math.abs(centreHz - hz) <= Band.LTE_RASTER_HZ)) {
      centred.add(hz);
      ask(new Step(hz, false, 1));
    }
  }
}
