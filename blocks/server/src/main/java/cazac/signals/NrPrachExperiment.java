package cazac.signals;

import cazac.nr.prach.NrPrachCell;
import cazac.nr.prach.NrPrachFormat;
import cazac.nr.prach.NrPrachOccasions;
import cazac.simulate.UplinkTrials;
import cazac.v1.NrPrachEvent;
import cazac.v1.NrPrachSource;
import java.util.OptionalDouble;

final class NrPrachExperiment extends PreambleExperiment<NrPrachSource, NrPrachEvent> {
  // TS 38.104 8.4.2: the timing limit is 1.04 us at 1.25 kHz, 0.52 us at 15 kHz and 0.26 us at 30
  // kHz, and 1.51 us more in TDLC300. Format 3 has no limit there, and is as wide as 30 kHz.
  private static final double TOLERANCE_S = 1.04e-6;
  private static final double AT_BANDWIDTH_HZ = 1.05e6;
  private static final double FADING_ALLOWANCE_S = 1.51e-6;
  private static final double STRONGEST_PATH_S = 65e-9;

  NrPrachExperiment() {
    super(NrPrachSource.class, NrPrachEvent.class, NrPrachCell.PREAMBLES);
  }

  @Override
  public String help() {
    return "A trial is one occasion with one preamble, random unless given, which comes up to 0.9 us"
        + " after --delay-us, or 0.8 us in a short format. As in TS 38.104 8.4, its delay must be"
        + " right within 1.04 us at 1.25 kHz, 0.52 us at 15 kHz and otherwise 0.26 us, or 1.51 us"
        + " more under fading. No other preamble may be reported in the occasion. The SNR is that on"
        + " the preamble's subcarriers. In a search, a trial is the whole subframes of one occasion.";
  }

  @Override
  Sent sent(NrPrachSource source, boolean fades) {
    NrPrachCell cell = NrPrachBlocks.cell(source.getCarrier(), source.getChannel());
    cell.checkOccasion(source.getTimeIndex(), source.getFreqIndex());
    NrPrachOccasions.TimeOccasion time = cell.occasions().times().get(source.getTimeIndex());
    double rateHz = cell.carrier().rateHz();
    double startS = time.startTs() / NrPrachFormat.TS_RATE_HZ;
    double endS =
        startS
            + time.prefixTs() / NrPrachFormat.TS_RATE_HZ
            + cell.format().repeats() / cell.subcarrierHz();
    UplinkTrials.Plan plan =
        new UplinkTrials.Plan(
            rateHz,
            cell.carrier().firstSubframe(),
            cell.occasions()::startIn,
            (int) Math.ceil(1e3 * endS - 1e-9),
            source.getSending().getLevel(),
            cell.bandwidthHz(),
            cell.format().isLong() ? 0.9e-6 : 0.8e-6);
    double toleranceS = TOLERANCE_S / Math.rint(cell.bandwidthHz() / AT_BANDWIDTH_HZ);
    return new Sent(
        plan,
        source.getPreamble(),
        startS,
        1e-6 * source.getDelayUs() + (fades ? STRONGEST_PATH_S : 0),
        toleranceS + (fades ? FADING_ALLOWANCE_S : 0));
  }

  @Override
  Reported reported(NrPrachEvent event) {
    return new Reported(
        event.getSample(),
        event.getPreamble(),
        event.hasDelayUs() ? OptionalDouble.of(event.getDelayUs()) : OptionalDouble.empty());
  }

  @Override
  boolean inOccasion(NrPrachEvent event, NrPrachSource source) {
    return event.getFreqIndex() == source.getFreqIndex()
        && (!event.hasTimeIndex() || event.getTimeIndex() == source.getTimeIndex());
  }
}
