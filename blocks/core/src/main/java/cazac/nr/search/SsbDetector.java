package cazac.nr.search;

import cazac.block.Detector;
import cazac.block.Listener;
import cazac.dsp.FrontEnd;
import cazac.dsp.SampleHistory;
import cazac.dsp.StreamToneRemover;
import cazac.nr.ssb.Bch;
import cazac.nr.ssb.Ssb;
import cazac.search.ReportTiming;
import cazac.search.internal.FurtherSearch;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** Finds and follows the NR cells in a stream. */
public final class SsbDetector implements Detector {
  /** The name of the equalised PBCH of the strongest reported SSB. */
  public static final String CONSTELLATION = "constellation";

  /** The name of the picture of that SSB in dBFS: the 240 subcarriers of its four symbols. */
  public static final String RESOURCE_GRID = "resource_grid";

  // Check the judgements below with
  //   cazac simulate nr-ssb --snr -6 --cfo-spread 15e3

  // A search of all places lasts for the longest period of bursts, 160 ms, and one burst of 5 ms.
  private static final double FULL_SEARCH_S = 0.165;

  // A judgement of speed: beyond this, peaks of noise would cost much time at the PBCH.
  private static final double MAX_FALSE_SSS = 0.01;

  // Long enough to try the whole range of offsets on a usual period and one burst.
  private static final double WHOLE_RANGE_S = SsbSearchConfig.PERIOD_S + 0.005;

  // A raster search that has no cell does so once in this time, which moves it on through the
  // longest period.
  private static final double WHOLE_RANGE_CYCLE_S = 0.16 + WHOLE_RANGE_S;

  // A raster search waits for this many blocks of the longest symbol, 3.7 ms at 15 kHz, and shares
  // them among the cores. A judgement of that delay against the cost of waking threads.
  private static final int LOOKAHEAD_BLOCKS = 8;

  private record Spacing(SsbReceiver receiver, List<SearchPlace> channels) {}

  private final SsbSearchConfig config;
  private final Listener<SsbEvent> listener;
  private final double rateHz;
  private final StreamToneRemover toneRemover;
  private final FrontEnd frontEnd;
  private final SampleHistory history;
  private final List<Spacing> spacings;
  private final SsbReporter reporter;
  private final SsbPlots plots;
  private final RasterAmbiguity ambiguity;
  private final SsbDiagnosis diagnosis;
  private final int longestSymbol;
  private final boolean combines;
  private final boolean looksAhead;
  private final double fullSearch;
  private final double hold;
  private Consumer<SsbTiming> observer = timing -> {};
  private long position;
  private long windowStart;
  private long fullSearchStart;
  private double heldUntil = Double.NEGATIVE_INFINITY;
  private long lastUnheld;
  private double radioCfoHz;
  private double nextHintS = FurtherSearch.FIRST_HINT_S;

  public SsbDetector(
      SsbSearchConfig config, ReportTiming timing, long firstSample, Listener<SsbEvent> listener) {
    this.config = config;
    this.listener = listener;
    List<SsbSearchConfig.Place> places = config.places();
    combines = config.bursts() > 1;
    looksAhead = config.searchesRaster() && !combines;
    rateHz = Ssb.workingRateHz(config.rateHz());
    frontEnd =
        new FrontEnd(
            config.antennas(),
            config.rateHz(),
            new FrontEnd.Band(0, config.rateHz(), rateHz),
            firstSample,
            listener::notice);
    Runnable work = this::searchWholeBlocks;
    toneRemover =
        new StreamToneRemover(
            config.antennas(),
            config.rateHz(),
            (cleaned, count) -> frontEnd.accept(cleaned, count, work));
    history = frontEnd.history();
    plots = new SsbPlots(listener);
    ambiguity = new RasterAmbiguity(config, listener::notice);
    diagnosis = new SsbDiagnosis(config, places, firstSample, listener.wantsDiagnosis());
    List<SearchPlace> channels =
        places.stream().map(place -> new SearchPlace(place, config.offsets(place))).toList();
    // Single and combined bursts share the false alarms.
    double falseAlarm = config.falseAlarm() / (combines ? 2 : 1);
    double falseSss = falseSss(peaksPerS(channels), falseAlarm);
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
    // Wherever it starts, a search of all places holds one whole window.
    fullSearch = Math.max(FULL_SEARCH_S, 2 * config.integrationS() + 0.005) * rateHz;
    hold = Math.max(fullSearch, timing.lostAfterSamples() / config.rateHz() * rateHz);
    reporter = new SsbReporter(frontEnd, config.rateHz(), timing, firstSample, listener);
    position = frontEnd.origin();
    windowStart = position;
    fullSearchStart = position;
    if (combines) {
      int correlators = channels.stream().mapToInt(channel -> 3 * channel.whole.offsets()).sum();
      double triesPerS = SsbCombiner.TRIES_PER_CORRELATOR * correlators / config.integrationS();
      for (Spacing spacing : spacings) {
        spacing
            .receiver()
            .combineBursts(
                position,
                SsbSearchConfig.PERIOD_S * rateHz,
                config.bursts(),
                falseSss(triesPerS, falseAlarm));
      }
    }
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

  /** Has it tell of every SSB that it decodes, before any event that rests on that. */
  public void observe(Consumer<SsbTiming> newObserver) {
    observer = newObserver;
  }

  @Override
  public void accept(float[][] streams, int count) {
    diagnosis.keep(streams[0], count);
    toneRemover.accept(streams, count);
  }

  @Override
  public void finish() {
    toneRemover.finish();
    frontEnd.finish();
    while (holds(1, PssFinder.HOP + Ssb.SYMBOLS)) {
      searchBlock();
    }
    combineBursts();
    if (!reporter.foundAny()) {
      listener.hint(diagnosis.explain(seconds()));
    }
    plots.sendIfDue(Double.POSITIVE_INFINITY);
    reporter.finish(frontEnd.inputs());
  }

  @Override
  public long settled() {
    return reporter.settled();
  }

  private void searchWholeBlocks() {
    int blocks = looksAhead ? LOOKAHEAD_BLOCKS : 1;
    while (holds(blocks, 0)) {
      if (looksAhead) {
        scheduleFullSearch();
        spacings.forEach(this::lookAhead);
      }
      for (int n = 0; n < blocks; n++) {
        searchBlock();
      }
    }
  }

  // An SSB that starts in a block ends within five symbols after it.
  private boolean holds(int blocks, int symbolsBeyondEnd) {
    long symbols = (long) blocks * PssFinder.HOP + Ssb.SYMBOLS + 1 - symbolsBeyondEnd;
    return position + symbols * longestSymbol <= history.end();
  }

  private void lookAhead(Spacing spacing) {
    long end = position + (long) LOOKAHEAD_BLOCKS * PssFinder.HOP * longestSymbol;
    spacing
        .receiver()
        .lookAhead(
            LongStream.iterate(
                    position, from -> from < end, from -> from + spacing.receiver().hop())
                .mapToObj(from -> searches(spacing, from))
                .toList());
  }

  // Those that a block gets unless a cell turns up before.
  private List<PssLookahead.Search> searches(Spacing spacing, long from) {
    return spacing.channels().stream()
        .filter(channel -> isSearched(channel, from))
        .map(channel -> range(channel, from))
        .map(range -> new PssLookahead.Search(from, range.centreHz() / rateHz, range.offsets()))
        .toList();
  }

  private void searchBlock() {
    scheduleFullSearch();
    long end = position + (long) PssFinder.HOP * longestSymbol;
    for (Spacing spacing : spacings) {
      for (long from = position; from < end; from += spacing.receiver().hop()) {
        search(spacing, from);
      }
    }
    position = end;
    if (position - windowStart >= config.integrationS() * rateHz) {
      endWindow();
    }
    history.release((combines ? windowStart : position) - longestSymbol);
  }

  private void scheduleFullSearch() {
    lastUnheld = position > heldUntil ? position : lastUnheld;
    if (position > heldUntil || position - fullSearchStart >= config.searchIntervalS() * rateHz) {
      fullSearchStart = position;
    }
  }

  private void combineBursts() {
    for (Spacing spacing : spacings) {
      int symbol = spacing.receiver().hop() / PssFinder.HOP;
      long end = Math.min(position, history.end() - (long) Ssb.SYMBOLS * symbol);
      spacing.receiver().endWindow(end, ssb -> receive(spacing, position, ssb));
    }
  }

  private void endWindow() {
    combineBursts();
    plots.sendIfDue(seconds());
    windowStart = position;
    reporter.report(frontEnd.inputAt((double) position - longestSymbol));
    if (!reporter.foundAny() && seconds() >= nextHintS) {
      listener.hint(diagnosis.explain(seconds()));
      nextHintS *= FurtherSearch.HINT_BACKOFF;
    }
  }

  private void search(Spacing spacing, long from) {
    spacing.receiver().load(from);
    for (SearchPlace channel : spacing.channels()) {
      if (isSearched(channel, from)) {
        SearchPlace.Range range = range(channel, from);
        spacing
            .receiver()
            .search(range.centreHz() / rateHz, range.offsets(), ssb -> receive(spacing, from, ssb));
      }
    }
  }

  private boolean isSearched(SearchPlace channel, long time) {
    return channel.held(time) || inFullSearch(time);
  }

  private boolean inFullSearch(long time) {
    return time - fullSearchStart < fullSearch;
  }

  // Base stations are exact, so one cell tells where the radio puts the others.
  private SearchPlace.Range range(SearchPlace channel, long time) {
    // Peaks add up only while the frequencies that are tried stay the same.
    if (config.maxCfoHz().isPresent() || combines) {
      return channel.whole;
    } else if (time > heldUntil && config.searchesRaster()) {
      double seconds = (time - frontEnd.origin()) / rateHz;
      boolean due = seconds < FULL_SEARCH_S || seconds % WHOLE_RANGE_CYCLE_S < WHOLE_RANGE_S;
      return due ? channel.whole : channel.around(radioCfoHz);
    } else if (time - lastUnheld < WHOLE_RANGE_S * rateHz) {
      return channel.whole;
    } else if (channel.held(time)) {
      return inFullSearch(time) ? channel.whole : channel.received();
    }
    return channel.around(radioCfoHz);
  }

  // The ranges of neighbouring raster points may overlap, so the one that has found an SSB need not
  // be its own.
  private void receive(Spacing spacing, long time, SsbDecoder.Reception ssb) {
    diagnosis.found(ssb.pci());
    if (!config.reports(ssb.pci())) {
      return;
    }
    double hz = ssb.position().frequency() * rateHz;
    SearchPlace channel =
        Collections.min(
            spacing.channels(), Comparator.comparingDouble(other -> other.distanceHz(hz)));
    heldUntil = time + hold;
    channel.hold(hz, time, heldUntil);
    radioCfoHz = hz - channel.place.offsetHz();
    ambiguity.check(channel.place, ssb.pci(), radioCfoHz);
    plots.add(ssb);
    observer.accept(reporter.add(channel.place, ssb));
  }

  private double seconds() {
    return (Math.min(position, history.end()) - frontEnd.origin()) / rateHz;
  }

  // On noise.
  private static double peaksPerS(List<SearchPlace> channels) {
    return channels.stream()
            .mapToDouble(
                channel ->
                    3
                        * channel.whole.offsets()
                        * channel.place.scsHz()
                        * PssFinder.POINTS_PER_SYMBOL)
            .sum()
        * Math.exp(-PssFinder.THRESHOLD);
  }

  // The chance that one peak of noise may pass for an SSS, if the CRC is to keep the false alarms.
  private static double falseSss(double peaksPerS, double falseAlarm) {
    return Math.min(MAX_FALSE_SSS, falseAlarm / (peaksPerS * SsbDecoder.TRIES * Bch.FALSE_PASS));
  }
}
