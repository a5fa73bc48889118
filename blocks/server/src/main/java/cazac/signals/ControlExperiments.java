package cazac.signals;

import cazac.design.control.ShiftControl;
import cazac.dsp.BadInputException;
import cazac.lte.Numerology;
import cazac.lte.control.Bits;
import cazac.lte.control.ControlCell;
import cazac.simulate.Experiment;
import cazac.simulate.TrialBatch;
import cazac.simulate.UplinkTrials;
import cazac.v1.ControlBits;
import cazac.v1.LtePucchDetector;
import cazac.v1.LtePucchEvent;
import cazac.v1.LtePucchSource;
import cazac.v1.Sending;
import cazac.v1.ShiftControlEvent;
import cazac.v1.ShiftControlSource;
import cazac.v1.UplinkCarrier;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** The experiments of {@code lte-pucch} and {@code shift-control}. */
final class ControlExperiments {
  private static final String HELP =
      "A trial is one subframe of one user, whose payload is random unless given and must be right. A false alarm is a wrong payload, or"
          + " on noise any report of that user. The SNR is that in its resource block.";

  private ControlExperiments() {}

  /** What an event says of a user. */
  private record Decoded(int id, String bits, double delayUs) {}

  private abstract static class Common implements Experiment {
    @Override
    public String help() {
      return HELP;
    }

    @Override
    public int batchSize() {
      return 50;
    }
  }

  static final class OfPucch extends Common {
    @Override
    public void run(TrialBatch batch, int trials) {
      LtePucchSource plain = batch.sourceConfig(LtePucchSource.class, Map.of());
      int cqiBits =
          batch.setup().settings().containsKey("cqi_bits")
                  && ControlBlocks.PucchSender.cqiBits(plain) > 0
              ? ((LtePucchDetector) batch.detectorConfig(plain, Map.of())).getCqiBits()
              : ControlBlocks.PucchSender.cqiBits(plain);
      int ackBits = ControlBlocks.format(plain.getChannel()).ackBits();
      LtePucchSource source =
          batch.sourceConfig(LtePucchSource.class, randomBits(batch, cqiBits, ackBits));
      ControlCell cell =
          ControlBlocks.pucch(
                  source.getCarrier(),
                  source.getCell(),
                  source.getChannel(),
                  source.getFrame(),
                  source.getSequences())
              .cell();
      List<UplinkTrials.Trial<LtePucchEvent>> results =
          UplinkTrials.run(
              batch,
              source,
              randomBits(batch, cqiBits, ackBits),
              Map.of("cqi_bits", Math.max(1, cqiBits)),
              plan(source.getCarrier(), source.getSending(), cell::sendsIn),
              trials,
              LtePucchEvent.class,
              LtePucchEvent::getSample);
      judge(
          batch,
          results,
          source.getChannel().getResource(),
          source.getBits(),
          event ->
              new Decoded(
                  event.getResource(), event.getCqi() + event.getAck(), event.getDelayUs()));
    }
  }

  static final class OfShiftControl extends Common {
    @Override
    public void run(TrialBatch batch, int trials) {
      ShiftControlSource plain = batch.sourceConfig(ShiftControlSource.class, Map.of());
      if (plain.getUsersCount() > 0) {
        throw new BadInputException(
            "a trial has one user, got users %s: give user, and each other one as an interferer"
                .formatted(plain.getUsersList()));
      }
      ShiftControl.Payload payload =
          ShiftControlBlocks.payload(plain.getChannel(), plain.getPayloads(), plain.getUser());
      ShiftControlSource source =
          batch.sourceConfig(
              ShiftControlSource.class, randomBits(batch, payload.cqiBits(), payload.ackBits()));
      // One set of bits cannot fit different payloads, so such interferers keep their own.
      boolean alike =
          batch.interferers(Map.of()).stream()
              .map(ShiftControlSource.class::cast)
              .allMatch(
                  other ->
                      other.getUsersCount() == 0
                          && ShiftControlBlocks.payload(
                                  other.getChannel(), other.getPayloads(), other.getUser())
                              == payload);
      List<UplinkTrials.Trial<ShiftControlEvent>> results =
          UplinkTrials.run(
              batch,
              source,
              alike ? randomBits(batch, payload.cqiBits(), payload.ackBits()) : Map.of(),
              Map.of("blocks", source.getUser() / ShiftControl.USERS),
              plan(source.getCarrier(), source.getSending(), cycle -> true),
              trials,
              ShiftControlEvent.class,
              ShiftControlEvent::getSample);
      judge(
          batch,
          results,
          source.getUser(),
          source.getBits(),
          event ->
              new Decoded(event.getUser(), event.getCqi() + event.getAck(), event.getDelayUs()));
    }
  }

  private static Map<String, String> randomBits(TrialBatch batch, int cqiBits, int ackBits) {
    return Map.of(
        "cqi",
        Bits.text(batch.random().nextInt(), cqiBits),
        "ack",
        Bits.text(batch.random().nextInt(), ackBits));
  }

  private static UplinkTrials.Plan plan(
      UplinkCarrier carrier, Sending sending, IntPredicate sendsIn) {
    return new UplinkTrials.Plan(
        Uplinks.carrier(carrier), sendsIn, 1, sending.getLevel(), Numerology.PRB_HZ, 0);
  }

  private static <E> void judge(
      TrialBatch batch,
      List<UplinkTrials.Trial<E>> results,
      int id,
      ControlBits bits,
      Function<E, Decoded> read) {
    String sent = Bits.plain(bits.getCqi() + bits.getAck());
    for (UplinkTrials.Trial<E> trial : results) {
      Optional<Decoded> decoded =
          trial.events().stream().map(read).filter(event -> event.id() == id).findAny();
      boolean right =
          batch.hasSignal() && decoded.filter(event -> event.bits().equals(sent)).isPresent();
      batch.tally().trial(right, decoded.isPresent() && !right);
      if (right) {
        batch.tally().timingError(1e-6 * decoded.get().delayUs());
      }
    }
  }
}
