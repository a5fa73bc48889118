package cazac.signals;

import cazac.lte.control.Bits;
import cazac.nr.pucch.NrPucch;
import cazac.nr.uplink.NrCarrier;
import cazac.nr.uplink.internal.SlotLayout;
import cazac.simulate.Experiment;
import cazac.simulate.TrialBatch;
import cazac.simulate.UplinkTrials;
import cazac.v1.NrPucchEvent;
import cazac.v1.NrPucchResource;
import cazac.v1.NrPucchSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The experiment of {@code nr-pucch}. */
final class NrPucchExperiment implements Experiment {
  @Override
  public String help() {
    return "A trial is one slot of one user, whose ACK bits are random unless given and must be right. A false alarm is a wrong payload, or"
        + " on noise any report of that user. The SNR is that in its resource block.";
  }

  @Override
  public int batchSize() {
    return 50;
  }

  @Override
  public void run(TrialBatch batch, int trials) {
    int bits = batch.sourceConfig(NrPucchSource.class, Map.of()).getResource().getAckBits();
    NrPucchSource source = batch.sourceConfig(NrPucchSource.class, randomAck(batch, bits));
    // One set of bits cannot fit different payloads, so such interferers keep their own.
    boolean alike =
        batch.interferers(Map.of()).stream()
            .allMatch(other -> ((NrPucchSource) other).getResource().getAckBits() == bits);
    NrPucch pucch = NrPucchBlocks.pucch(source);
    List<UplinkTrials.Trial<NrPucchEvent>> results =
        UplinkTrials.run(
            batch,
            source,
            alike ? randomAck(batch, bits) : Map.of(),
            Map.of("sr_occasion", source.getSr()),
            plan(pucch, source.getSending().getLevel()),
            trials,
            NrPucchEvent.class,
            NrPucchEvent::getSample);
    for (UplinkTrials.Trial<NrPucchEvent> trial : results) {
      judge(batch, trial, source, pucch.carrier().slots());
    }
  }

  private static Map<String, String> randomAck(TrialBatch batch, int bits) {
    return Map.of("ack", Bits.text(batch.random().nextInt(), bits));
  }

  // The slots of a subframe share their fading, so only the first is a trial.
  private static UplinkTrials.Plan plan(NrPucch pucch, double levelDb) {
    NrCarrier carrier = pucch.carrier();
    SlotLayout layout = new SlotLayout(carrier);
    return new UplinkTrials.Plan(
            carrier.rateHz(),
            carrier.firstSubframe(),
            cycle -> true,
            1,
            levelDb,
            NrCarrier.PRB_SUBCARRIERS * carrier.subcarrierHz(),
            0)
        .within(
            layout.startS(pucch.startSymbol()),
            layout.startS(pucch.startSymbol() + pucch.symbols()));
  }

  private static void judge(
      TrialBatch batch, UplinkTrials.Trial<NrPucchEvent> trial, NrPucchSource source, int slots) {
    NrPucchResource sent = source.getResource();
    Optional<NrPucchEvent> decoded =
        trial.events().stream()
            .filter(event -> event.getSlot() % slots == 0)
            .filter(event -> event.getCyclicShift() == sent.getCyclicShift())
            .filter(event -> event.getOcc() == sent.getOcc())
            .findAny();
    boolean right =
        batch.hasSignal()
            && decoded
                .filter(event -> event.getAck().equals(Bits.plain(source.getAck())))
                .filter(event -> event.getSr() == source.getSr())
                .isPresent();
    batch.tally().trial(right, decoded.isPresent() && !right);
    if (right) {
      batch.tally().timingError(1e-6 * decoded.get().getDelayUs());
    }
  }
}
