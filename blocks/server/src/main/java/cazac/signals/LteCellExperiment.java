package cazac.signals;

import cazac.lte.Numerology;
import cazac.simulate.CellSearchTrial;
import cazac.simulate.Experiment;
import cazac.simulate.TrialBatch;
import cazac.v1.CellState;
import cazac.v1.LteBroadcast;
import cazac.v1.LteCellEvent;
import cazac.v1.LteCellSource;
import cazac.v1.LteSib1;
import java.util.Map;
import java.util.SplittableRandom;

final class LteCellExperiment implements Experiment {
  @Override
  public String help() {
    return "A trial is 80 ms of a fully loaded cell with a random ID and timing. Its ID, duplex"
        + " mode and prefix must be right, and with --sib its SIB1 too."
        + " The SNR is that of a resource element.";
  }

  @Override
  public void run(TrialBatch batch, int trials) {
    SplittableRandom random = batch.random();
    LteCellSource source =
        batch.sourceConfig(
            LteCellSource.class,
            Map.of("pci", random.nextInt(504), "load", 1, "seed", random.nextInt()));
    CellSearchTrial.Plan plan =
        new CellSearchTrial.Plan(80, 1, source.getLevel(), source.getPrbs() * Numerology.PRB_HZ);
    CellSearchTrial.run(
            batch,
            source,
            Map.of(),
            plan,
            LteCellEvent.class,
            event -> event.getState() == CellState.CELL_STATE_SUMMARY && !lacksSib1(event, source))
        .judge(cell -> matches(cell, source), LteCellEvent::getFrameStart, 0.01);
  }

  // The right cell without its SIB1 is a miss, and no false alarm.
  private static boolean lacksSib1(LteCellEvent cell, LteCellSource source) {
    return source.getSib() && cell.getPci() == source.getPci() && !cell.hasSib1();
  }

  private static boolean matches(LteCellEvent cell, LteCellSource source) {
    return cell.getPci() == source.getPci()
        && cell.getDuplex() == source.getDuplex()
        && cell.getCp() == source.getCp()
        && (!source.getSib() || matches(cell.getSib1(), source.getBroadcast()));
  }

  private static boolean matches(LteSib1 sib1, LteBroadcast sent) {
    return sib1.getTac() == sent.getTac() && sib1.getCellIdentity() == sent.getCellIdentity();
  }
}
