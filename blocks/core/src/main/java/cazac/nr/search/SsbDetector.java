package cazac.nr.search;

import cazac.block.Detector;
import cazac.block.Listener;
import cazac.dsp.Checks;
import cazac.dsp.FrontEnd;
import cazac.dsp.SampleHistory;
import cazac.nr.ssb.Bch;
import cazac.nr.ssb.Ssb;
import cazac.search.ReportTiming;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Finds and follows the NR cells in a stream. */
public final class SsbDetector implements Detector {
  // Check the judgements below with
  //   cazac simulate nr-ssb --snr -6 --cfo-spread 15e3

  // The period of bursts that a terminal assumes at first (TS 38.213 4.1).
  private static final double WINDOW_S = 0.02;

  // A search of all places lasts for the longest period of bursts, 160 ms, and one burst of 5 ms.
  private static final double FULL_SEARCH_S = 0.165;

  // A judgement of speed: beyond this, peaks of noise would cost much time at the PBCH.
  private static final double MAX_FALSE_SSS = 0.01;

  // As in LTE's search. It holds twelve of the longest periods.
  private static final double HINT_S = 2;

  /** A place, and until when a cell there counts as received. */
  private static final class Channel {
    final SsbSearchConfig.Place place;
    final int offsets;
    double heldUntil = Double.NEGATIVE_INFINITY;

    Channel(SsbSearchConfig.Place place, int offsets) {
      this.place = place;
      this.offsets = offsets;
    }
  }

  private record Spacing(SsbReceiver receiver, List<Channel> channels) {}

  private final SsbSearchConfig config;
  private final Listener<SsbEvent> listener;
  private final double rateHz;
  private final FrontEnd frontEnd;
  private final SampleHistory history;
  private final List<Spacing> spacings;
  private final SsbReporter reporter;
  private final int longestSymbol;
  private final double hold;
  private long position;
  private long windowStart;
  private long fullSearchStart;
  private double heldUntil = Double.NEGATIVE_INFINITY;
  private boolean hinted;

  public SsbDetector(
      SsbSearchConfig config, ReportTiming timing, long firstSample, Listener<SsbEvent> listener) {
    this.config = config;
    this.listener = listener;
    rateHz = Ssb.workingRateHz(config.rateHz());
    frontEnd =
        new FrontEnd(
            1,
            config.rateHz(),
            new FrontEnd.Band(0, config.rateHz(), rateHz),
            firstSample,
            listener::notice);
    history = frontEnd.history();
    List<Channel> channels =
        config.places().stream().map(place -> new Channel(place, config.offsets(place))).toList();
    double falseSss = falseSss(channels, config.falseAlarm());
    spacings =
        channels.stream()
            .collect(
                Collectors.groupingBy(
                    channel -> (int) Math.round(rateHz / channel.place.scsHz()),
                    TreeMap::new,
                    Collectors.toList()))
            .entrySet()
            .stream()
            .map(
                group ->
                    new Spacing(
                        new SsbReceiver(history, group.getKey(), falseSss), group.getValue()))
            .toList();
    longestSymbol = spacings.get(spacings.size() - 1).receiver().hop() / PssFinder.HOP;
    hold = Math.max(FULL_SEARCH_S, timing.lostAfterSamples() / config.rateHz()) * rateHz;
    reporter = new SsbReporter(frontEnd, config.rateHz(), timing, firstSample, listener);
    position = frontEnd.origin();
    windowStart = position;
    fullSearchStart = position;
  }

  /**
   * Takes the timing under its former name.
   *
   * @deprecated Give a {@link ReportTiming}.
   */
  @Deprecated
  public SsbDetector(
      SsbSearchConfig config,
      cazac.search.Roster.Pace pace,
      long firstSample,
      Listener<SsbEvent> listener) {
    this(config, pace.timing(), firstSample, listener);
  }

  @Override
  public void accept(float[][] streams, int count) {
    frontEnd.accept(streams, count, () -> searchUpTo(0));
  }

  @Override
  public void finish() {
    frontEnd.finish();
    searchUpTo(PssFinder.HOP + Ssb.SYMBOLS);
    if (!reporter.foundAny()) {
      hint();
    }
    reporter.finish(frontEnd.inputs());
  }

  @Override
  public long settled() {
    return reporter.settled();
  }

  // An SSB that starts in a block ends within five symbols after it.
  private void searchUpTo(int symbolsBeyondEnd) {
    while (position + (long) (PssFinder.HOP + Ssb.SYMBOLS + 1 - symbolsBeyondEnd) * longestSymbol
        <= history.end()) {
      scheduleFullSearch();
      long end = position + (long) PssFinder.HOP * longestSymbol;
      for (Spacing spacing : spacings) {
        for (long from = position; from < end; from += spacing.receiver().hop()) {
          search(spacing, from);
        }
      }
      position = end;
      history.release(position - longestSymbol);
      if (position - windowStart >= WINDOW_S * rateHz) {
        endWindow();
      }
    }
  }

  private void scheduleFullSearch() {
    if (position > heldUntil || position - fullSearchStart >= config.searchIntervalS() * rateHz) {
      fullSearchStart = position;
    }
  }

  private void endWindow() {
    windowStart = position;
    reporter.report(frontEnd.inputAt((double) position - longestSymbol));
    if (!hinted && !reporter.foundAny() && position - frontEnd.origin() > HINT_S * rateHz) {
      hint();
    }
  }

  private void search(Spacing spacing, long from) {
    boolean loaded = false;
    for (Channel channel : spacing.channels()) {
      if (from <= channel.heldUntil || from - fullSearchStart < FULL_SEARCH_S * rateHz) {
        if (!loaded) {
          spacing.receiver().load(from);
          loaded = true;
        }
        spacing
            .receiver()
            .search(
                channel.place.offsetHz() / rateHz,
                channel.offsets,
                ssb -> {
                  channel.heldUntil = from + hold;
                  heldUntil = channel.heldUntil;
                  reporter.add(channel.place, ssb);
                });
      }
    }
  }

  private void hint() {
    hinted = true;
    String where =
        config.ssbHz().isPresent() || config.centreHz().isPresent()
            ? "Check the frequency"
            : "Without center_freq, only the centre of the stream is searched. Give it";
    listener.notice(
        "No NR cell found in %.3g s. %s, check that the rate is %s S/s, and raise max_cfo if the radio may be off by more."
            .formatted(
                (Math.min(position, history.end()) - frontEnd.origin()) / rateHz,
                where,
                Checks.plain(config.rateHz())));
  }

  // The chance that one peak of noise may pass for an SSS, if the CRC is to keep the false alarms.
  private static double falseSss(List<Channel> channels, double falseAlarm) {
    double peaksPerS =
        channels.stream()
                .mapToDouble(
                    channel ->
                        3 * channel.offsets * channel.place.scsHz() * PssFinder.POINTS_PER_SYMBOL)
                .sum()
            * Math.exp(-PssFinder.THRESHOLD);
    return Math.min(MAX_FALSE_SSS, falseAlarm / (peaksPerS * SsbDecoder.TRIES * Bch.FALSE_PASS));
  }
}
