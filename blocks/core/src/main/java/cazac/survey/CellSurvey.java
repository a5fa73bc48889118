package cazac.survey;

import cazac.block.Listener;
import cazac.block.ScanningDetector;
import cazac.dsp.Checks;
import cazac.dsp.LevelMeter;
import cazac.nr.ssb.Ssb;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Lists the LTE and NR cells anywhere in a stream, each once, across all its retunes and gaps. With
 * a range in its config it steers the radio, and ends when it has covered that range.
 */
public final class CellSurvey implements ScanningDetector {
  /** The name of the curve of the stream's power in 1024 bins, in dBFS. */
  public static final String SPECTRUM = "spectrum";

  /** The name of the same curve as pairs of MHz and dBFS, for the part of a step that counts. */
  public static final String PANORAMA = "panorama";

  // An 8-bit converter's smallest step is -42 dB.
  private static final double LOW_LEVEL_DB = -40;

  // A judgement that only chooses the advice. Cells are still found in a stream that clips less.
  private static final double HARMFUL_CLIPPING = 0.3;

  private final SurveyConfig config;
  private final Listener<SurveyEvent> listener;
  private final CellTable table;
  private final StreamSearch search;
  private final Optional<ScanPlan> plan;
  private Optional<ScanPlan.Step> step = Optional.empty();
  private OptionalDouble centreHz;
  private long stepEnd;
  private long next;
  private boolean ended;

  public CellSurvey(SurveyConfig config, long firstSample, Listener<SurveyEvent> listener) {
    this.config = config;
    this.listener = listener;
    centreHz = config.centreHz();
    next = firstSample;
    Optional<Coverage> coverage =
        config.range().map(range -> Coverage.of(config.rateHz(), range, config.technology()));
    table = new CellTable(config, listener);
    search =
        new StreamSearch(
            config, coverage.map(Coverage::halfWidthHz).orElse(config.rateHz()), table, listener);
    search.start(firstSample, centreHz);
    coverage.flatMap(Coverage::leftOut).ifPresent(listener::notice);
    plan = coverage.map(covered -> new ScanPlan(config, covered, table, listener));
    plan.ifPresent(ScanPlan::ask);
  }

  /** Whether it can go on under another config, in which no more than the centre may differ. */
  public boolean canContinueWith(SurveyConfig next) {
    return next.withCentre(0).equals(config.withCentre(0));
  }

  @Override
  public void accept(float[][] streams, int count) {
    if (plan.isEmpty()) {
      search.accept(streams[0], count);
    } else if (step.isPresent()) {
      search.accept(streams[0], (int) Math.min(count, stepEnd - next));
    }
    next += count;
    if (step.isPresent() && next >= stepEnd) {
      completeStep();
    }
  }

  @Override
  public void resume(long sample, OptionalDouble newCentreHz) {
    if (plan.isEmpty()) {
      search.end();
    } else if (step.isPresent() && step.get().isLastAttempt()) {
      listener.notice(
          "The radio has dropped samples at %s Hz every time, so cells there may be missing: lower the rate, or lighten the machine's load."
              .formatted(Checks.plain(step.get().centreHz())));
      completeStep();
    } else if (step.isPresent()) {
      plan.get().repeat(step.get());
    }
    centreHz = newCentreHz.isPresent() ? newCentreHz : centreHz;
    next = sample;
    search.start(sample, centreHz);
    step =
        plan.filter(any -> centreHz.isPresent())
            .flatMap(steps -> steps.find(centreHz.getAsDouble()));
    stepEnd = step.isPresent() ? sample + config.stepSamples() : sample;
  }

  @Override
  public void unreachable(double hz) {
    Optional<ScanPlan.Step> refused = plan.flatMap(steps -> steps.find(hz));
    if (refused.isPresent()) {
      step = step.filter(running -> !running.equals(refused.get()));
      plan.orElseThrow().refuse(refused.get());
      advance();
    }
  }

  @Override
  public void finish() {
    if (plan.isEmpty() || step.isPresent()) {
      search.end();
    }
    summarise();
  }

  @Override
  public long settled() {
    if (ended) {
      return next;
    }
    return plan.isEmpty() || step.isPresent() ? search.lastSample() : next - 1;
  }

  private void completeStep() {
    search.end();
    plan.orElseThrow().complete(step.orElseThrow());
    step = Optional.empty();
    advance();
  }

  private void advance() {
    if (plan.orElseThrow().isOver()) {
      summarise();
      listener.scanned(1);
    } else {
      listener.scanned(plan.get().share());
    }
  }

  private void summarise() {
    if (!ended) {
      table.summarise(Math.max(0, settled()));
      ended = true;
      plan.ifPresent(ScanPlan::reportGaps);
      if (table.cells().isEmpty()) {
        listener.notice(explainAbsence());
      }
    }
  }

  private String explainAbsence() {
    LevelMeter meter = search.level();
    if (search.searchedS() == 0) {
      return "No cell found: there were no samples to search.";
    }
    if (meter.levelDb() == Double.NEGATIVE_INFINITY) {
      return "No cell found: every sample is zero. Check the source.";
    }
    String advice =
        "Check the antenna, and that the rate is " + Checks.plain(config.rateHz()) + " S/s.";
    if (search.searchedS() < 0.005) {
      advice = "The input is too short: give 80 ms.";
    } else if (meter.clippedShare() > HARMFUL_CLIPPING) {
      advice = "The input clips: lower the gain, or check the sample type.";
    } else if (meter.levelDb() < LOW_LEVEL_DB) {
      advice = "The level is low: raise the gain. " + advice;
    }
    boolean tooNarrow =
        plan.isEmpty() && config.searches(Technology.NR) && Ssb.roomHz(config.rateHz(), 30) < 0;
    return String.format(
        Locale.ROOT,
        "No cell found. Level %.1f dBFS, %.1f %% clipped. %s%s",
        meter.levelDb(),
        100 * meter.clippedShare(),
        advice,
        tooNarrow ? " NR needs 7.68 MS/s, or 3.84 MS/s at a spacing of 15 kHz." : "");
  }
}
