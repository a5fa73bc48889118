package cazac.signals;

import cazac.dsp.BadInputException;
import cazac.lte.Numerology;
import cazac.lte.sounding.Dmrs;
import cazac.lte.sounding.Sounding;
import cazac.lte.sounding.SoundingWriter;
import cazac.simulate.Experiment;
import cazac.simulate.TrialBatch;
import cazac.simulate.UplinkTrials;
import cazac.v1.SoundingReport;
import com.google.protobuf.Message;
import java.util.List;
import java.util.Map;

final class SoundingExperiment<C extends Message> implements Experiment {
  private final SoundingBlocks.Sender<C> sender;
  private final Class<C> type;

  SoundingExperiment(SoundingBlocks.Sender<C> sender, Class<C> type) {
    this.sender = sender;
    this.type = type;
  }

  @Override
  public String help() {
    return "A trial is one subframe with one user, up to 1 us late, who must be reported. The SNR is that of a resource element.";
  }

  @Override
  public int batchSize() {
    return 100;
  }

  @Override
  public void run(TrialBatch batch, int trials) {
    int pci = batch.random().nextInt(Numerology.CELL_IDS);
    C source = batch.sourceConfig(type, Map.of("pci", pci));
    List<? extends Sounding> parts = sender.parts(source);
    Sounding signal = parts.get(0);
    if (parts.stream().anyMatch(part -> part.length() != signal.length())) {
      throw new BadInputException(
          "with max_up_pts this SRS has several widths, and so no one SNR: simulate it without, or with a config_index that keeps to one width");
    }
    SoundingWriter.User user = sender.user(source);
    UplinkTrials.Plan plan =
        new UplinkTrials.Plan(
            signal.carrier(),
            cycle -> sent(parts, cycle) > 0,
            1,
            user.levelDb(),
            signal.length() * Numerology.SUBCARRIER_HZ,
            1e-6);
    int own = signal instanceof Dmrs ? Dmrs.DCI_SHIFTS.indexOf(user.shift()) : user.shift();
    for (UplinkTrials.Trial<SoundingReport> trial :
        UplinkTrials.run(
            batch,
            source,
            Map.of("pci", pci),
            Map.of("pci", pci),
            plan,
            trials,
            SoundingReport.class,
            SoundingReport::getSample)) {
      long sent = sent(parts, signal.carrier().cycle(trial.subframe()));
      List<SoundingReport> right =
          trial.events().stream()
              .filter(event -> batch.hasSignal() && event.getUser() == own)
              .limit(sent)
              .toList();
      batch.tally().trial(right.size() == sent, trial.events().size() > right.size());
      if (right.size() == sent) {
        batch.tally().timingError(1e-6 * right.get(0).getDelayUs() - trial.delayS());
      }
    }
  }

  // Two where an SRS takes both symbols of UpPTS.
  private static long sent(List<? extends Sounding> parts, int cycle) {
    return parts.stream().filter(part -> part.sendsIn(cycle)).count();
  }
}
