package cazac.signals;

import cazac.design.control.ShiftControl;
import cazac.lte.Numerology;
import cazac.lte.control.Bits;
import cazac.simulate.Bench;
import cazac.simulate.Experiment;
import cazac.simulate.Subframes;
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

/** The experiments of {@code lte-pucch} and {@code shift-control}. */
final class ControlExperiments {
  private static final String HELP =
      "A trial is one subframe of one user, whose payload is random unless given and must be right. A false alarm is a wrong payload, or"
          + " on noise any report of that user. The SNR is that in its resource block.";

  private ControlExperiments() {}

  /** What an event says of a user. */
  private record Heard(int id, String bits, double delayUs) {}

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
    public void run(Bench bench, int trials) {
      LtePucchSource plain = bench.sourceConfig(LtePucchSource.class, Map.of());
      int cqiBits =
          bench.setup().settings().containsKey("cqi_bits")
                  && ControlBlocks.PucchSender.cqiBits(plain) > 0
              ? ((LtePucchDetector) bench.detectorConfig(plain, Map.of())).getCqiBits()
              : ControlBlocks.PucchSender.cqiBits(plain);
      int ackBits = ControlBlocks.format(plain.getChannel()).ackBits();
      LtePucchSource source =
          bench.sourceConfig(LtePucchSource.class, randomBits(bench, cqiBits, ackBits));
      List<Subframes.Trial<LtePucchEvent>> results =
          Subframes.run(
              bench,
              source,
              randomBits(bench, cqiBits, ackBits),
              Map.of("cqi_bits", Math.max(1, cqiBits)),
              plan(source.getCarrier(), source.getSending()),
              trials,
              LtePucchEvent.class,
              LtePucchEvent::getSample);
      judge(
          bench,
          results,
          source.getChannel().getResource(),
          source.getBits(),
          event ->
              new Heard(event.getResource(), event.getCqi() + event.getAck(), event.getDelayUs()));
    }
  }

  static final class OfShiftControl extends Common {
    @Override
    public void run(Bench bench, int trials) {
      ShiftControlSource plain = bench.sourceConfig(ShiftControlSource.class, Map.of());
      ShiftControl.Payload payload =
          ControlBlocks.design(plain.getCarrier(), plain.getChannel()).payload();
      ShiftControlSource source =
          bench.sourceConfig(
              ShiftControlSource.class, randomBits(bench, payload.cqiBits(), payload.ackBits()));
      List<Subframes.Trial<ShiftControlEvent>> results =
          Subframes.run(
              bench,
              source,
              randomBits(bench, payload.cqiBits(), payload.ackBits()),
              Map.of("blocks", source.getUser() / ShiftControl.USERS),
              plan(source.getCarrier(), source.getSending()),
              trials,
              ShiftControlEvent.class,
              ShiftControlEvent::getSample);
      judge(
          bench,
          results,
          source.getUser(),
          source.getBits(),
          event -> new Heard(event.getUser(), event.getCqi() + event.getAck(), event.getDelayUs()));
    }
  }

  private static Map<String, String> randomBits(Bench bench, int cqiBits, int ackBits) {
    return Map.of(
        "cqi",
        Bits.text(bench.random().nextInt(), cqiBits),
        "ack",
        Bits.text(bench.random().nextInt(), ackBits));
  }

  private static Subframes.Plan plan(UplinkCarrier carrier, Sending sending) {
    return new Subframes.Plan(
        Uplinks.carrier(carrier), cycle -> true, 1, sending.getLevel(), Numerology.PRB_HZ, 0);
  }

  private static <E> void judge(
      Bench bench,
      List<Subframes.Trial<E>> results,
      int id,
      ControlBits bits,
      Function<E, Heard> read) {
    String sent = Bits.plain(bits.getCqi() + bits.getAck());
    for (Subframes.Trial<E> trial : results) {
      Optional<Heard> heard =
          trial.events().stream().map(read).filter(event -> event.id() == id).findAny();
      boolean right =
          bench.hasSignal() && heard.filter(event -> event.bits().equals(sent)).isPresent();
      bench.tally().trial(right, heard.isPresent() && !right);
      if (right) {
        bench.tally().timingError(1e-6 * heard.get().delayUs());
      }
    }
  }
}
