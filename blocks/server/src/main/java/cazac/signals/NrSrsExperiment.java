package cazac.signals;

import cazac.nr.sounding.SrsResource;
import cazac.nr.uplink.NrCarrier;
import cazac.simulate.Experiment;
import cazac.simulate.TrialBatch;
import cazac.simulate.UplinkTrials;
import cazac.v1.NrSrsReport;
import cazac.v1.NrSrsSource;
import java.util.List;
import java.util.Map;

final class NrSrsExperiment implements Experiment {
  private static final int CELL_IDS = 1008;
  // Of one cyclic shift: the same part as LTE's SRS is tried with.
  private static final double MAX_DELAY = 0.24;

  @Override
  public String help() {
    return "A trial is one subframe with one user, up to a quarter of a cyclic shift late, who must be reported in every slot or hop. The SNR is that of a resource element.";
  }

  @Override
  public int batchSize() {
    return 100;
  }

  @Override
  public void run(TrialBatch batch, int trials) {
    Map<String, ?> cell = Map.of("pci", batch.random().nextInt(CELL_IDS));
    NrSrsSource source = batch.sourceConfig(NrSrsSource.class, cell);
    SrsResource resource = NrSrsBlocks.resource(source);
    NrCarrier carrier = resource.carrier();
    SrsResource.Comb comb = resource.comb();
    UplinkTrials.Plan plan =
        new UplinkTrials.Plan(
            carrier.rateHz(),
            carrier.firstSubframe(),
            cycle -> resource.reportsIn(cycle) > 0,
            1,
            source.getSending().getLevel(),
            resource.length() * carrier.subcarrierHz(),
            MAX_DELAY / (carrier.subcarrierHz() * comb.size() * comb.shifts()));
    int own = source.getAllocation().getCyclicShift();
    for (UplinkTrials.Trial<NrSrsReport> trial :
        UplinkTrials.run(
            batch, source, cell, cell, plan, trials, NrSrsReport.class, NrSrsReport::getSample)) {
      List<NrSrsReport> right =
          trial.events().stream()
              .filter(event -> batch.hasSignal() && event.getUser() == own)
              .toList();
      boolean found = right.size() == resource.reportsIn(carrier.cycle(trial.subframe()));
      batch.tally().trial(found, trial.events().size() > right.size());
      if (found) {
        batch.tally().timingError(1e-6 * right.get(0).getDelayUs() - trial.delayS());
      }
    }
  }
}
