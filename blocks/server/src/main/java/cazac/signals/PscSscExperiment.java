package cazac.signals;

import cazac.design.sync.Ssc;
import cazac.simulate.CellSearchTrial;
import cazac.simulate.Experiment;
import cazac.simulate.TrialBatch;
import cazac.v1.CellState;
import cazac.v1.PscSscEvent;
import cazac.v1.PscSscSource;
import java.util.Map;

final class PscSscExperiment implements Experiment {
  private static final double CFO_TOLERANCE_HZ = 1500;

  @Override
  public String help() {
    return "A trial is 80 ms of a cell with a random ID and timing. Its ID and bit must be right, and its offset within 1.5 kHz. The SNR is that of a sample within a burst.";
  }

  @Override
  public void run(TrialBatch batch, int trials) {
    PscSscSource source =
        batch.sourceConfig(
            PscSscSource.class, Map.of("cell_id", batch.random().nextInt(Ssc.CELL_IDS)));
    double rateHz = batch.rateHz(source);
    CellSearchTrial.Trial<PscSscEvent> trial =
        CellSearchTrial.run(
            batch,
            source,
            Map.of(),
            new CellSearchTrial.Plan(80, 1, source.getLevel(), rateHz),
            PscSscEvent.class,
            event -> event.getState() == CellState.CELL_STATE_SUMMARY);
    trial.judge(
        cell ->
            cell.getCellId() == source.getCellId()
                && cell.getBit() == source.getBit()
                && Math.abs(cell.getCfoHz() - trial.cfoHz()) <= CFO_TOLERANCE_HZ,
        PscSscEvent::getFrameStart,
        PscSscBlocks.FRAME_CHIPS / source.getCodes().getChipRate());
  }
}
