package cazac.lte.prach;

import cazac.block.Alignment;
import cazac.block.Detector;
import cazac.block.Synchronisation;
import cazac.dsp.FrontEnd;
import cazac.dsp.SampleHistory;
import cazac.lte.Numerology;
import cazac.lte.uplink.Carrier;
import cazac.sync.internal.Acquisition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.LongStream;

/** Holds the bursts that a {@link PrachSearch} finds against the occasions of an alignment. */
record PrachAcquisition(PrachCell cell, FrontEnd frontEnd) implements Acquisition {
  // In each millisecond, so that a check of 23 hardly ever sees a false one.
  private static final double FALSE_ALARM = 1e-7;
  // How far off a burst's start may be: a zone's early part and two samples; or near the threshold,
  // a quarter of the sequence.
  private static final double SURE_SLACK_S = 3e-6;
  private static final double AMBIGUOUS_SLACK_S = 200e-6;

  @Override
  public Optional<Estimate> search(long from, Alignment given, Optional<Alignment> expected) {
    Alignment alignment = expected.orElse(given);
    double centreHz = given.cfoHz();
    List<Estimate> estimates =
        bursts(from, centreHz).stream()
            .map(burst -> estimate(burst, from, centreHz, alignment))
            .toList();
    return estimates.stream()
        .filter(Estimate::expected)
        .findFirst()
        .or(() -> estimates.stream().min(Comparator.comparing(Estimate::ambiguous)));
  }

  // Of those that lie whole within the span, as a burst that is cut has a false edge. Their samples
  // count from its start.
  private List<PrachEvent> bursts(long from, double centreHz) {
    double rateHz = frontEnd.band().rateHz();
    SampleHistory history = frontEnd.history();
    PrachCell resampled =
        new PrachCell(
            new Carrier(rateHz, cell.carrier().prbs(), 0), cell.occasions(), cell.preambles());
    Synchronisation sync =
        new Synchronisation(
            Synchronisation.Mode.SEARCH,
            0,
            centreHz - frontEnd.band().centreHz(),
            0,
            OptionalDouble.empty());
    List<PrachEvent> bursts = new ArrayList<>();
    Detector search =
        new PrachSearch(resampled, history.antennas(), FALSE_ALARM, sync, 0, bursts::add);
    int subframe = (int) (rateHz / 1000);
    float[][] streams = new float[history.antennas()][2 * subframe];
    for (int n = 0; n < SPAN; n++) {
      for (int antenna = 0; antenna < streams.length; antenna++) {
        history.read(antenna, from + (long) n * subframe, subframe, streams[antenna]);
      }
      search.accept(streams, subframe);
    }
    search.finish();
    double last =
        Math.min((double) SPAN * subframe, (double) (history.end() - from))
            - rateHz * cell.format().duration() / Numerology.BASE_RATE_HZ;
    return bursts.stream().filter(burst -> burst.sample() <= last + SURE_SLACK_S * rateHz).toList();
  }

  private Estimate estimate(PrachEvent burst, long from, double centreHz, Alignment alignment) {
    double rateHz = frontEnd.inputRateHz();
    double sample =
        frontEnd.inputTime(from + burst.sample() + frontEnd.skew())
            - rateHz * cell.format().start() / Numerology.BASE_RATE_HZ;
    long nearest = alignment.nearest(sample, rateHz);
    long occasion =
        LongStream.rangeClosed(nearest - 20, nearest + 20)
            .boxed()
            .filter(subframe -> !cell.occasions().in(alignment.cycle(subframe)).isEmpty())
            .min(
                Comparator.comparingDouble(
                    subframe ->
                        Math.abs(
                            sample - alignment.startOf(subframe, rateHz) - rateHz * zoneS() / 2)))
            .orElseThrow();
    double delayS = (sample - alignment.startOf(occasion, rateHz)) / rateHz;
    double slackS = burst.ambiguous() ? AMBIGUOUS_SLACK_S : SURE_SLACK_S;
    // A burst on the span's first sample may have begun before it.
    boolean inStep = burst.sample() == 0 && from > frontEnd.origin();
    inStep |=
        delayS >= -slackS
            && delayS <= zoneS() + slackS
            && Math.abs(burst.cfoHz()) <= cell.maxOffsetHz();
    return new Estimate(
        sample, alignment.cycle(occasion), centreHz + burst.cfoHz(), 0, burst.ambiguous(), inStep);
  }

  private double zoneS() {
    return cell.preambles().zone() * cell.sampleS();
  }
}
