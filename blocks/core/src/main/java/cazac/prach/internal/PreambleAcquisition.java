package cazac.prach.internal;

import cazac.block.Alignment;
import cazac.block.Detector;
import cazac.block.Synchronisation;
import cazac.dsp.FrontEnd;
import cazac.dsp.SampleHistory;
import cazac.sync.internal.Acquisition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.LongStream;

/** Holds the bursts that a {@link PreambleSearch} finds against the occasions of an alignment. */
record PreambleAcquisition(PrachLayout layout, FrontEnd frontEnd) implements Acquisition {
  // In each millisecond, so that a check of 23 hardly ever sees a false one.
  private static final double FALSE_ALARM = 1e-7;
  // A burst may seem to end this much after the span, and still be whole.
  private static final double END_SLACK_S = 3e-6;
  // How far outside its zone a burst may seem to start, in samples of the sequence. Noise moves a
  // peak at the threshold by a third of this.
  private static final double SURE_SLACK = 0.3;
  // An ambiguous burst is placed by its edges. Noise moves them by d samples with a probability of
  // exp(-d SNR / 2), which is 3e-7 here; but by no more than a quarter of the sequence.
  private static final double EDGE_SLACK_TIMES_SNR = 30;
  private static final double MAX_SLACK_S = 200e-6;
  // Every configuration has an occasion within 16 frames.
  private static final int PERIOD = 160;

  /** Where a subframe starts, if a burst came without delay in one of its occasions. */
  private record Start(long subframe, double sample) {}

  @Override
  public Optional<Estimate> search(long from, Alignment given, Optional<Alignment> expected) {
    Alignment alignment = expected.orElse(given);
    Optional<Estimate> first = searchAround(from, given, alignment, 0);
    double offsetHz = first.map(estimate -> estimate.cfoHz() - given.cfoHz()).orElse(0.0);
    // Beyond its range, a search tells the offset, but takes the wrong preamble and start.
    return Math.abs(offsetHz) > Synchronisation.USUAL_MAX_CFO_HZ && !first.orElseThrow().expected()
        ? searchAround(from, given, alignment, offsetHz).or(() -> first)
        : first;
  }

  private Optional<Estimate> searchAround(
      long from, Alignment given, Alignment alignment, double offsetHz) {
    List<Estimate> estimates =
        bursts(from, given.cfoHz() + offsetHz).stream()
            .map(burst -> estimate(burst, from, given.cfoHz(), offsetHz, alignment))
            .toList();
    return estimates.stream()
        .filter(Estimate::expected)
        .findFirst()
        .or(() -> estimates.stream().min(Comparator.comparing(Estimate::ambiguous)));
  }

  // Of those that lie whole within the span, as a burst that is cut has a false edge. Their samples
  // count from its start.
  private List<PreambleSearch.Event> bursts(long from, double centreHz) {
    double rateHz = frontEnd.band().rateHz();
    SampleHistory history = frontEnd.history();

    Synchronisation sync =
        new Synchronisation(
            Synchronisation.Mode.SEARCH,
            0,
            centreHz - frontEnd.band().centreHz(),
            0,
            OptionalDouble.empty());
    List<PreambleSearch.Event> bursts = new ArrayList<>();
    Detector search =
        new PreambleSearch(
            layout,
            new PreambleSearch.Config(
                rateHz, history.antennas(), FALSE_ALARM, sync, Optional.empty()),
            0,
            bursts::add);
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
            - rateHz * layout.format().duration() / layout.format().rateHz();
    return bursts.stream().filter(burst -> burst.sample() <= last + END_SLACK_S * rateHz).toList();
  }

  private Estimate estimate(
      PreambleSearch.Event burst,
      long from,
      double centreHz,
      double offsetHz,
      Alignment alignment) {
    double rateHz = frontEnd.inputRateHz();
    PreambleFormat format = layout.format();
    double seen = frontEnd.inputTime(from + burst.fit().sequenceSample() + frontEnd.skew());
    long nearest = alignment.nearest(seen, rateHz);
    Start start =
        LongStream.rangeClosed(nearest - PERIOD, nearest + PERIOD)
            .boxed()
            .flatMap(
                subframe ->
                    layout.occasions().apply(alignment.cycle(subframe)).stream()
                        .map(
                            occasion ->
                                new Start(
                                    subframe,
                                    seen
                                        - rateHz
                                            * (occasion.start() + occasion.prefix())
                                            / format.rateHz())))
            .min(
                Comparator.comparingDouble(
                    one ->
                        Math.abs(
                            one.sample()
                                - alignment.startOf(one.subframe(), rateHz)
                                - rateHz * zoneS() / 2)))
            .orElseThrow();
    double delayS = (start.sample() - alignment.startOf(start.subframe(), rateHz)) / rateHz;
    double fromMiddleS = delayS + layout.preambles().early() * layout.sampleS() - zoneS() / 2;
    double cfoHz = offsetHz + burst.fit().offsetHz();
    // A burst on the span's first sample may have begun before it.
    boolean inStep = burst.sample() == 0 && from > frontEnd.origin();
    inStep |=
        Math.abs(fromMiddleS) <= zoneS() / 2 + slackS(burst)
            && Math.abs(cfoHz) <= layout.maxOffsetHz();
    return new Estimate(
        start.sample(),
        alignment.cycle(start.subframe()),
        centreHz + cfoHz,
        0,
        burst.ambiguous(),
        inStep);
  }

  private double slackS(PreambleSearch.Event burst) {
    PreambleFormat format = layout.format();
    double edges = burst.ambiguous() ? EDGE_SLACK_TIMES_SNR / Math.max(0, burst.fit().snr()) : 0;
    return Math.min(
        (SURE_SLACK + edges) * layout.sampleS(),
        Math.min(MAX_SLACK_S, format.body() / format.rateHz() / 4));
  }

  private double zoneS() {
    return layout.preambles().zone() * layout.sampleS();
  }
}
