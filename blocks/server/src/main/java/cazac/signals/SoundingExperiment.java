package cazac.signals;

import cazac.lte.Numerology;
import cazac.lte.sounding.Dmrs;
import cazac.lte.sounding.Sounding;
import cazac.lte.sounding.SoundingWriter;
import cazac.simulate.Experiment;
import cazac.simulate.TrialBatch;
import cazac.simulate.UplinkTrials;
import cazac.v1.SoundingReport;
import com.google.protobuf.Message;
import java.util.Map;
import java.util.Optional;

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
    Sounding signal = sender.signal(source);
    SoundingWriter.User user = sender.user(source);
    UplinkTrials.Plan plan =
        new UplinkTrials.Plan(
            signal.carrier(),
            signal::sendsIn,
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
      Optional<SoundingReport> right =
          trial.events().stream()
              .filter(event -> batch.hasSignal() && event.getUser() == own)
              .findAny();
      batch.tally().trial(right.isPresent(), trial.events().size() > right.stream().count());
      right.ifPresent(
          event -> batch.tally().timingError(1e-6 * event.getDelayUs() - trial.delayS()));
    }
  }
}
