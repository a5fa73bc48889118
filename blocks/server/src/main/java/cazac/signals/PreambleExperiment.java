package cazac.signals;

import cazac.simulate.Experiment;
import cazac.simulate.TrialBatch;
import cazac.simulate.UplinkTrials;
import com.google.protobuf.Message;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Trials of random access, in which the preamble must come alone and at the right delay. */
abstract class PreambleExperiment<S extends Message, E> implements Experiment {
  /**
   * What a source sends, and what counts as right.
   *
   * @param startS of its occasion, in the subframe
   * @param pathS the delay of the strongest path, to which each trial adds its own
   */
  record Sent(
      UplinkTrials.Plan plan, int preamble, double startS, double pathS, double toleranceS) {}

  /** An event. One of a search has no delay. */
  record Reported(long sample, int preamble, OptionalDouble delayUs) {
    double delayS(double occasionS, double rateHz) {
      return delayUs.isPresent() ? 1e-6 * delayUs.getAsDouble() : sample / rateHz - occasionS;
    }
  }

  private final Class<S> sourceType;
  private final Class<E> eventType;
  private final int preambles;

  PreambleExperiment(Class<S> sourceType, Class<E> eventType, int preambles) {
    this.sourceType = sourceType;
    this.eventType = eventType;
    this.preambles = preambles;
  }

  abstract Sent sent(S source, boolean fades);

  abstract Reported reported(E event);

  abstract boolean inOccasion(E event, S source);

  @Override
  public final int batchSize() {
    return 100;
  }

  @Override
  public final void run(TrialBatch batch, int trials) {
    S source =
        batch.sourceConfig(sourceType, Map.of("preamble", batch.random().nextInt(preambles)));
    Sent sent = sent(source, batch.setup().fading().fades());
    long start = Math.round(sent.startS() * sent.plan().rateHz());
    for (UplinkTrials.Trial<E> trial :
        UplinkTrials.run(
            batch,
            source,
            Map.of(),
            Map.of(),
            sent.plan(),
            trials,
            eventType,
            event -> reported(event).sample() - start)) {
      List<Reported> reports =
          trial.events().stream()
              .filter(event -> inOccasion(event, source))
              .map(this::reported)
              .toList();
      judge(batch, sent, trial, reports);
    }
  }

  private void judge(
      TrialBatch batch, Sent sent, UplinkTrials.Trial<E> trial, List<Reported> reports) {
    double occasionS = trial.subframe() / 1e3 + sent.startS();
    Optional<Double> errorS =
        reports.stream()
            .filter(report -> batch.hasSignal() && report.preamble() == sent.preamble())
            .findAny()
            .map(
                report ->
                    report.delayS(occasionS, sent.plan().rateHz()) - sent.pathS() - trial.delayS());
    boolean others = reports.size() > errorS.stream().count();
    boolean inTime = errorS.filter(error -> Math.abs(error) <= sent.toleranceS()).isPresent();
    batch.tally().trial(inTime && !others, others);
    errorS.ifPresent(batch.tally()::timingError);
  }
}
