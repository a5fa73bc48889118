package cazac.signals;

import cazac.nr.ssb.Ssb;
import cazac.simulate.CellSearchTrial;
import cazac.simulate.Experiment;
import cazac.simulate.TrialBatch;
import cazac.v1.CellState;
import cazac.v1.NrSsbEvent;
import cazac.v1.NrSsbSource;
import java.util.Map;
import java.util.SplittableRandom;

final class NrSsbExperiment implements Experiment {
  // The first SSB of a frame starts no sooner.
  private static final double LATEST_START_S = 70e-6;

  @Override
  public String help() {
    return "A trial is the first 1 ms of a frame, which holds one SSB, with a random ID, MIB and timing. Its ID and MIB must be right. The SNR is that of a resource element.";
  }

  @Override
  public void run(TrialBatch batch, int trials) {
    SplittableRandom random = batch.random();
    NrSsbSource source =
        batch.sourceConfig(
            NrSsbSource.class,
            Map.of(
                "pci",
                random.nextInt(Ssb.CELL_IDS),
                "sfn",
                random.nextInt(1024),
                "k_ssb",
                random.nextInt(32),
                "coreset0",
                random.nextInt(16),
                "bitmap",
                random.nextBoolean() ? "10000000" : "0100"));
    CellSearchTrial.Plan plan =
        new CellSearchTrial.Plan(
            1,
            LATEST_START_S,
            source.getLevel(),
            1e3 * NrSsbBlocks.scsKhz(source) * Ssb.SUBCARRIERS);
    CellSearchTrial.run(
            batch,
            source,
            Map.of(),
            plan,
            NrSsbEvent.class,
            event -> event.getState() == CellState.CELL_STATE_SUMMARY)
        .judge(
            cell ->
                cell.getPci() == source.getPci()
                    && cell.getMib().getKSsb() == source.getKSsb()
                    && cell.getMib().getCoreset0() == source.getCoreset0()
                    && cell.getMib().getSfn()
                        == (source.getSfn()
                                + Math.round(100 * cell.getFrameStart() / source.getRate()))
                            % 1024,
            NrSsbEvent::getFrameStart,
            0.01);
  }
}
