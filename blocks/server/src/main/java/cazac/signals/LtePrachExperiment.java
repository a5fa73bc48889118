package cazac.signals;

import cazac.lte.Numerology;
import cazac.lte.prach.Occasions;
import cazac.lte.prach.PrachCell;
import cazac.lte.prach.PrachWriter;
import cazac.lte.prach.Preambles;
import cazac.simulate.Experiment;
import cazac.simulate.TrialBatch;
import cazac.simulate.UplinkTrials;
import cazac.v1.LtePrachEvent;
import cazac.v1.LtePrachSource;
import java.util.Map;

final class LtePrachExperiment implements Experiment {
  // TS 36.104 8.4.2.
  private static final double AWGN_TOLERANCE_S = 1.04e-6;
  private static final double FADING_TOLERANCE_S = 2.08e-6;
  private static final double STRONGEST_PATH_S = 310e-9;

  @Override
  public String help() {
    return "A trial is one occasion with one preamble, random unless given, which comes up to 0.9 us"
        + " after --delay-us. As in TS 36.104 8.4, its delay must be right within 1.04 us, or"
        + " 2.08 us under fading, and no other preamble may be reported. The SNR is in 1.08 MHz."
        + " In a search, a trial is the whole subframes of one occasion.";
  }

  @Override
  public int batchSize() {
    return 100;
  }

  @Override
  public void run(TrialBatch batch, int trials) {
    LtePrachSource source =
        batch.sourceConfig(
            LtePrachSource.class, Map.of("preamble", batch.random().nextInt(Preambles.COUNT)));
    PrachCell cell = LtePrachBlocks.cell(source);
    int span = (cell.format().start() + cell.format().duration() - 1) / Numerology.SUBFRAME + 1;
    UplinkTrials.Plan plan =
        new UplinkTrials.Plan(
            cell.carrier(),
            new PrachWriter(cell, source.getFreqIndex())::sendsIn,
            span,
            source.getSending().getLevel(),
            Occasions.PRBS * Numerology.PRB_HZ,
            0.9e-6);
    double pathS =
        1e-6 * source.getDelayUs() + (batch.setup().fading().fades() ? STRONGEST_PATH_S : 0);
    PreambleJudge judge =
        new PreambleJudge(
            batch,
            source.getPreamble(),
            batch.setup().fading().fades() ? FADING_TOLERANCE_S : AWGN_TOLERANCE_S);
    for (UplinkTrials.Trial<LtePrachEvent> trial :
        UplinkTrials.run(
            batch,
            source,
            Map.of(),
            Map.of(),
            plan,
            trials,
            LtePrachEvent.class,
            LtePrachEvent::getSample)) {
      double occasionS = trial.subframe() / 1e3 + cell.format().start() / Numerology.BASE_RATE_HZ;
      judge.judge(
          trial.events().stream()
              .filter(event -> event.getFreqIndex() == source.getFreqIndex())
              .map(
                  event ->
                      new PreambleJudge.Reported(
                          event.getPreamble(),
                          event.hasDelayUs()
                              ? 1e-6 * event.getDelayUs()
                              : event.getSample() / cell.carrier().rateHz() - occasionS))
              .toList(),
          pathS + trial.delayS());
    }
  }
}
