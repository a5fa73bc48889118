package cazac.signals;

import cazac.design.sync.Ssc;
import cazac.simulate.Bench;
import cazac.simulate.Experiment;
import cazac.simulate.Search;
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
  public void run(Bench bench, int trials) {
    PscSscSource source =
        bench.sourceConfig(
            PscSscSource.class, Map.of("cell_id", bench.random().nextInt(Ssc.CELL_IDS)));
    double rateHz = bench.rateHz(source);
    Search.Trial<PscSscEvent> trial =
        Search.run(
            bench,
            source,
            Map.of(),
            new Search.Plan(80, 1, source.getLevel(), rateHz),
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
