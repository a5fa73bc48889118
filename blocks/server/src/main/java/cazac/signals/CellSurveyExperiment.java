package cazac.signals;

import cazac.lte.Numerology;
import cazac.simulate.CellSearchTrial;
import cazac.simulate.Experiment;
import cazac.simulate.TrialBatch;
import cazac.v1.CellState;
import cazac.v1.CellSurveyEvent;
import cazac.v1.LteCellSource;
import java.util.Map;
import java.util.SplittableRandom;

final class CellSurveyExperiment implements Experiment {
  @Override
  public String help() {
    return "A trial is 80 ms of a fully loaded LTE cell with a random ID and timing, which"
        + " --cfo-spread moves about the stream. Its ID and offset must be right."
        + " The SNR is that of a resource element.";
  }

  @Override
  public void run(TrialBatch batch, int trials) {
    SplittableRandom random = batch.random();
    LteCellSource source =
        batch.sourceConfig(
            LteCellSource.class,
            Map.of("pci", random.nextInt(504), "load", 1, "seed", random.nextInt()));
    CellSearchTrial.Trial<CellSurveyEvent> trial =
        CellSearchTrial.run(
            batch,
            source,
            Map.of(),
            new CellSearchTrial.Plan(
                80, 1, source.getLevel(), source.getPrbs() * Numerology.PRB_HZ),
            CellSurveyEvent.class,
            event -> event.getState() == CellState.CELL_STATE_SUMMARY);
    boolean found =
        batch.hasSignal()
            && trial.cells().stream()
                .anyMatch(
                    cell ->
                        cell.getPci() == source.getPci()
                            && Math.abs(cell.getOffsetHz() - trial.cfoHz())
                                < Numerology.SUBCARRIER_HZ / 2);
    batch.tally().trial(found, trial.cells().size() > (found ? 1 : 0));
  }
}
