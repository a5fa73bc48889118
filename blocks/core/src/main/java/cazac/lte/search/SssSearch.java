package cazac.lte.search;

import static cazac.lte.Numerology.CELL_IDS;
import static cazac.lte.Numerology.HALF_FRAME;

import cazac.dsp.Kernels;
import cazac.lte.CyclicPrefix;
import cazac.lte.Duplex;
import cazac.lte.downlink.CellIdentity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Tries every SSS, duplex mode and prefix on the PSS peaks, and names the likeliest cells. */
final class SssSearch {
  // Check the judgements below with
  //   cazac simulate lte-cell --snr -12 --cfo-spread 100e3 --trials 100

  // For each peak: layouts, half frames and ID groups.
  private static final int TRIALS_PER_PEAK = 4 * 2 * CELL_IDS / 3;

  /** How many hypotheses one search tries at most. */
  static final int TRIALS = PssSearch.MAX_PEAKS * TRIALS_PER_PEAK;

  // Each costs a synchronisation. A judgement of that time against cells that noise outranks.
  private static final int MAX_HYPOTHESES = 4;

  // Noise passes this about three times at the best peak, and n times more rarely at the nth.
  private static final float MIN_SCORE = (float) Math.log(TRIALS_PER_PEAK / 3.0);

  // Noise passes this in one of 30 searches. A hypothesis under it has to pass a quick test of the
  // CRS, for which there is time in so many cases, on this share of the window.
  private static final double SURE_SCORE = Math.log(30.0 * TRIALS_PER_PEAK * 5);
  private static final int PEAKS_PER_QUICK_TEST = 6;
  private static final double QUICK_SHARE = 0.375;

  // Noise passes in about one of 20 cases, since the CRS's evidence errs on the safe side.
  private static final double MIN_QUICK_EVIDENCE = 1;

  // The span of the echoes that belong to a cell. It holds the 13 samples of Window.echoDelays.
  private static final double SAME_PLACE_SAMPLES = 16;

  private static final CellIdentity[][] LAYOUTS = {layouts(0), layouts(1), layouts(2)};

  /**
   * A cell, with a timing whose time 0 starts a frame.
   *
   * @param score that of its SSS, less the logarithm of its peak's rank
   */
  record Hypothesis(CellIdentity cell, Timing timing, double score) {}

  private final Window window;
  private final float[] scores = new float[2 * SssCorrelator.GROUPS];
  private final SyncSymbols symbols;
  private final SssCorrelator correlator;
  private final CrsCorrelator crs;
  private final List<Hypothesis> hypotheses = new ArrayList<>();

  SssSearch(Window window) {
    this.window = window;
    symbols = new SyncSymbols(window);
    correlator = new SssCorrelator(window);
    crs = new CrsCorrelator(window);
  }

  /** The best hypotheses, best first. */
  List<Hypothesis> search(List<PssSearch.Peak> peaks, List<SyncEstimate> known) {
    hypotheses.clear();
    for (int rank = 0; rank < peaks.size(); rank++) {
      PssSearch.Peak peak = peaks.get(rank);
      for (CellIdentity layout : LAYOUTS[peak.sector()]) {
        Timing timing = peak.timing().from(-layout.cp().bodyStart(layout.pssSymbol()));
        if (layout.duplex() == Duplex.FDD && layout.cp() == CyclicPrefix.NORMAL) {
          symbols.read(layout, timing);
          correlator.fit(symbols);
        } else {
          symbols.readOtherSss(layout, timing);
        }
        correlator.accumulate(symbols);
        for (SyncEstimate sync : known) {
          if (coincide(peak, sync)) {
            correlator.exclude(sync.cell().pci());
          }
        }
        collect(layout, timing, (float) Math.log(rank + 1.0));
      }
    }
    hypotheses.sort(Comparator.comparingDouble(hypothesis -> -hypothesis.score()));
    return hypotheses.stream()
        .limit(Math.max(MAX_HYPOTHESES, peaks.size() / PEAKS_PER_QUICK_TEST))
        .filter(hypothesis -> hypothesis.score() > SURE_SCORE || showsCrs(hypothesis))
        .limit(MAX_HYPOTHESES)
        .toList();
  }

  // In the middle of the window, where the timing is best.
  private boolean showsCrs(Hypothesis hypothesis) {
    double middle = window.length() / 2.0;
    double reach = Math.min(middle, QUICK_SHARE * window.capacity() / 2);
    crs.correlate(
        hypothesis.cell(),
        Track.crs(hypothesis.cell()),
        hypothesis.timing(),
        middle - reach,
        middle + reach);
    return crs.evidence() > MIN_QUICK_EVIDENCE;
  }

  private boolean coincide(PssSearch.Peak peak, SyncEstimate sync) {
    CellIdentity cell = sync.cell();
    Timing pss = sync.timing().from(cell.cp().bodyStart(cell.pssSymbol()));
    return cell.sector() == peak.sector() && peak.near(pss, window, SAME_PLACE_SAMPLES);
  }

  private void collect(CellIdentity layout, Timing timing, float penalty) {
    correlator.scoreAll(layout.sector(), scores);
    for (int n = Kernels.nextAbove(scores, 0, MIN_SCORE + penalty);
        n < scores.length;
        n = Kernels.nextAbove(scores, n + 1, MIN_SCORE + penalty)) {
      CellIdentity cell =
          new CellIdentity(
              3 * (n % SssCorrelator.GROUPS) + layout.sector(), layout.duplex(), layout.cp());
      int parity = n / SssCorrelator.GROUPS;
      hypotheses.add(new Hypothesis(cell, timing.from(parity * HALF_FRAME), scores[n] - penalty));
    }
  }

  private static CellIdentity[] layouts(int sector) {
    return new CellIdentity[] {
      new CellIdentity(sector, Duplex.FDD, CyclicPrefix.NORMAL),
      new CellIdentity(sector, Duplex.FDD, CyclicPrefix.EXTENDED),
      new CellIdentity(sector, Duplex.TDD, CyclicPrefix.NORMAL),
      new CellIdentity(sector, Duplex.TDD, CyclicPrefix.EXTENDED)
    };
  }
}
