package cazac.signals;

import cazac.lte.Numerology;
import cazac.lte.prach.Occasions;
import cazac.lte.prach.PrachCell;
import cazac.lte.prach.PrachWriter;
import cazac.lte.prach.Preambles;
import cazac.simulate.UplinkTrials;
import cazac.v1.LtePrachEvent;
import cazac.v1.LtePrachSource;
import java.util.OptionalDouble;

final class LtePrachExperiment extends PreambleExperiment<LtePrachSource, LtePrachEvent> {
  // TS 36.104 8.4.2.
  private static final double AWGN_TOLERANCE_S = 1.04e-6;
  private static final double FADING_TOLERANCE_S = 2.08e-6;
  private static final double STRONGEST_PATH_S = 310e-9;

  LtePrachExperiment() {
    super(LtePrachSource.class, LtePrachEvent.class, Preambles.COUNT);
  }

  @Override
  public String help() {
    return "A trial is one occasion with one preamble, random unless given, which comes up to 0.9 us"
        + " after --delay-us. As in TS 36.104 8.4, its delay must be right within 1.04 us, or"
        + " 2.08 us under fading, and no other preamble may be reported. The SNR is in 1.08 MHz."
        + " In a search, a trial is the whole subframes of one occasion.";
  }

  @Override
  Sent sent(LtePrachSource source, boolean fades) {
    PrachCell cell = LtePrachBlocks.cell(source);
    int span = (cell.format().start() + cell.format().duration() - 1) / Numerology.SUBFRAME + 1;
    UplinkTrials.Plan plan =
        new UplinkTrials.Plan(
            cell.carrier(),
            new PrachWriter(cell, source.getFreqIndex())::sendsIn,
            span,
            source.getSending().getLevel(),
            Occasions.PRBS * Numerology.PRB_HZ,
            0.9e-6);
    return new Sent(
        plan,
        source.getPreamble(),
        cell.format().start() / Numerology.BASE_RATE_HZ,
        1e-6 * source.getDelayUs() + (fades ? STRONGEST_PATH_S : 0),
        fades ? FADING_TOLERANCE_S : AWGN_TOLERANCE_S);
  }

  @Override
  Reported reported(LtePrachEvent event) {
    return new Reported(
        event.getSample(),
        event.getPreamble(),
        event.hasDelayUs() ? OptionalDouble.of(event.getDelayUs()) : OptionalDouble.empty());
  }

  @Override
  boolean inOccasion(LtePrachEvent event, LtePrachSource source) {
    return event.getFreqIndex() == source.getFreqIndex();
  }
}
