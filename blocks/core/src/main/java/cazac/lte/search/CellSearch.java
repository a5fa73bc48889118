package cazac.lte.search;

import static cazac.lte.Numerology.BASE_RATE_HZ;

import cazac.block.Listener;
import cazac.dsp.Thresholds;
import cazac.lte.downlink.Mib;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;

/**
 * Finds the cells of a window by successive interference cancellation. It follows the known cells
 * from the strongest down and subtracts each, then searches what is left for new ones.
 */
final class CellSearch {
  // Check the judgements below with
  //   cazac simulate lte-cell --snr 0 --level -21 --interferer pci=1,level=-15 --trials 20

  /** The most cells that are followed at once. A judgement that bounds the time of a window. */
  static final int MAX_CELLS = 32;

  // Each round is a whole search. A judgement of time alone, as the next window goes on where these
  // end.
  private static final int MAX_ROUNDS = 4;

  // The cells of one carrier differ in offset only by their Doppler shift, so most searches for
  // more cells stay near that of the strongest. The whole range is searched ever more rarely while
  // nothing changes, down to once in this many search intervals.
  private static final int MAX_INTERVALS_PER_FULL_SEARCH = 8;

  // A known cell is one hypothesis, not thousands, and a false alarm only delays its loss. Hence
  // the judgement to allow one in 10,000 windows.
  private static final double FOLLOW_THRESHOLD = Thresholds.forSum(2, 1e-4 / Synchroniser.TRIALS);

  private final Window window;
  private final PssSearch pssSearch;
  private final SssSearch sssSearch;
  private final Synchroniser synchroniser;
  private final SubframeReader reader;
  private final MibDecoder mibDecoder;
  private final BroadcastCanceller broadcastCanceller;
  private final CellPlots plots;
  private final List<Track> tracks = new ArrayList<>();

  private final List<Track> received = new ArrayList<>();
  private final List<SyncEstimate> estimates = new ArrayList<>();
  private Optional<PssSearch.Peak> bestPeak = Optional.empty();
  private final JumpDetector jumpDetector;
  private final Map<Integer, JumpDetector.Result> timings = new HashMap<>();
  private OptionalInt jumped = OptionalInt.empty();
  private long lastSearch;
  private long lastFullSearch;
  private int intervalsPerFullSearch = 1;

  private boolean searchesNext = true;

  CellSearch(Window window, PssSearch pssSearch, Listener<?> listener) {
    this.window = window;
    this.pssSearch = pssSearch;
    sssSearch = new SssSearch(window);
    synchroniser = new Synchroniser(window);
    reader = new SubframeReader(window);
    jumpDetector = new JumpDetector(window);
    mibDecoder = new MibDecoder(window, reader);
    broadcastCanceller = new BroadcastCanceller(window, reader);
    plots = new CellPlots(window, reader, listener);
  }

  /** The cells that are followed, strongest first. */
  List<Track> tracks() {
    return tracks;
  }

  /** Stops following a cell. */
  void forget(Track track) {
    tracks.remove(track);
  }

  /** The best PSS peak of the last search. */
  Optional<PssSearch.Peak> bestPeak() {
    return bestPeak;
  }

  /** A cell whose timing has jumped in the last window. */
  OptionalInt jumped() {
    return jumped;
  }

  void searchNext() {
    searchesNext = true;
  }

  /** Measures the cells of the window as it now is, and returns them from the strongest down. */
  List<Track> measure(CellSearchConfig config) {
    received.clear();
    estimates.clear();
    timings.clear();
    jumped = OptionalInt.empty();
    followKnownCells(config);
    double interval = config.searchIntervalS() * BASE_RATE_HZ;
    boolean missing = tracks.stream().noneMatch(track -> config.reports(track.cell().pci()));
    boolean changed = searchesNext || missing || received.size() < tracks.size();
    if (changed || window.start() - lastFullSearch >= intervalsPerFullSearch * interval) {
      intervalsPerFullSearch =
          changed ? 1 : Math.min(MAX_INTERVALS_PER_FULL_SEARCH, 2 * intervalsPerFullSearch);
      lastFullSearch = window.start();
      search(config, () -> pssSearch.search(config.maxCfoHz()));
    } else if (window.start() - lastSearch >= interval) {
      double cfoHz = estimates.get(0).timing().cfoHz();
      search(config, () -> pssSearch.searchNear(cfoHz, config.maxCfoHz()));
    }
    received.forEach(Track::measure);
    tracks.sort(Comparator.comparingDouble(track -> -track.averages().power()));
    return tracks.stream().filter(received::contains).toList();
  }

  private void followKnownCells(CellSearchConfig config) {
    for (Track track : tracks) {
      SyncEstimate sync = synchroniser.follow(track.cell(), track.crs(), track.predict(window));
      if (sync.evidence() > FOLLOW_THRESHOLD) {
        decodeAndCancel(track, sync, config);
      }
    }
    cancelAgain();
  }

  private void search(CellSearchConfig config, Supplier<List<PssSearch.Peak>> pss) {
    lastSearch = window.start();
    double threshold =
        Thresholds.forSum(2, config.falseAlarm() / SssSearch.TRIALS / Synchroniser.TRIALS);
    searchesNext = false;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      List<PssSearch.Peak> peaks = pss.get();
      bestPeak = peaks.stream().findFirst();
      int before = received.size();
      while (received.size() < MAX_CELLS && acquireBest(peaks, threshold, config)) {
        cancelAgain();
      }
      if (received.size() == before) {
        break;
      }
    }
  }

  private boolean acquireBest(
      List<PssSearch.Peak> peaks, double threshold, CellSearchConfig config) {
    SyncEstimate best = null;
    for (SssSearch.Hypothesis hypothesis : sssSearch.search(peaks, estimates)) {
      SyncEstimate sync =
          synchroniser.acquire(
              hypothesis.cell(), Track.crs(hypothesis.cell()), hypothesis.timing());
      if (sync.evidence() > (best == null ? threshold : best.evidence())) {
        best = sync;
      }
    }
    if (best != null) {
      decodeAndCancel(trackFor(best), best, config);
    }
    return best != null;
  }

  private Track trackFor(SyncEstimate sync) {
    int pci = sync.cell().pci();
    Track known = tracks.stream().filter(t -> t.cell().pci() == pci).findAny().orElse(null);
    boolean measured = received.contains(known);
    if (known != null && !measured && known.continuedBy(sync, window)) {
      return known;
    }
    // A second copy of a cell that was just measured, such as a far echo, is subtracted but not
    // listed.
    Track fresh = new Track(window, sync.cell());
    if (!measured) {
      jumped = tracks.remove(known) && known.continuedUntil(window) ? OptionalInt.of(pci) : jumped;
      searchesNext = true;
      tracks.add(fresh);
    }
    return fresh;
  }

  private void decodeAndCancel(Track track, SyncEstimate sync, CellSearchConfig config) {
    boolean plotted =
        config.reports(sync.cell().pci())
            && received.stream().noneMatch(other -> config.reports(other.cell().pci()));
    if (plotted) {
      plots.resourceGrid(sync);
    }
    track.update(sync, window);
    received.add(track);
    estimates.add(sync);
    checkTiming(sync);
    track.canceller().cancel(sync);
    if (reader.select(sync, track.crs())) {
      Optional<Mib> mib = track.updateMib(mibDecoder.decode(sync, track.pbch()));
      if (plotted && mib.isPresent()) {
        plots.constellation(sync, track.pbch(), mib.get());
      }
      broadcastCanceller.cancel(sync, track.crs(), track.pbch(), mib);
    }
  }

  private void checkTiming(SyncEstimate sync) {
    JumpDetector.Result result = jumpDetector.examine(sync);
    JumpDetector.Result first = timings.putIfAbsent(sync.cell().pci(), result);
    // A drop moves every cell, and the first one shows it best.
    if ((result.hasStep() && estimates.size() == 1)
        || (first != null && first.alternatesWith(result) && result.clear() > 0)) {
      jumped = OptionalInt.of(sync.cell().pci());
    }
  }

  private void cancelAgain() {
    if (received.size() > 1) {
      received.forEach(track -> track.canceller().cancelAgain());
    }
  }
}
