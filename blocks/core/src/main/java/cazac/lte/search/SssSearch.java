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

  /** How many hypotheses one search tries: peaks, layouts, half frames and ID groups. */
  static final int TRIALS = PssSearch.MAX_PEAKS * 4 * 2 * CELL_IDS / 3;

  // Each costs a synchronisation. A judgement of that time against cells that noise outranks.
  private static final int MAX_HYPOTHESES = 4;

  // Noise passes this about once a search. A cell under it could not pass the final test.
  private static final float MIN_SCORE = (float) Math.log(TRIALS);

  // The span of the echoes that belong to a cell. It holds the 13 samples of Window.echoDelays.
  private static final double SAME_PLACE_SAMPLES = 16;

  private static final CellIdentity[][] LAYOUTS = {layouts(0), layouts(1), layouts(2)};

  /** A cell, with a timing whose time 0 starts a frame. */
  record Hypothesis(CellIdentity cell, Timing timing, double score) {}

  private final Window window;
  private final float[] scores = new float[2 * SssCorrelator.GROUPS];
  private final SyncSymbols symbols;
  private final SssCorrelator correlator;
  private final List<Hypothesis> hypotheses = new ArrayList<>();

  SssSearch(Window window) {
    this.window = window;
    symbols = new SyncSymbols(window);
    correlator = new SssCorrelator(window);
  }

  /** The best hypotheses, best first. The list is valid until the next call. */
  List<Hypothesis> search(List<PssSearch.Peak> peaks, List<SyncEstimate> known) {
    hypotheses.clear();
    for (PssSearch.Peak peak : peaks) {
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
        collect(layout, timing);
      }
    }
    hypotheses.sort(Comparator.comparingDouble(hypothesis -> -hypothesis.score()));
    return hypotheses.subList(0, Math.min(MAX_HYPOTHESES, hypotheses.size()));
  }

  private boolean coincide(PssSearch.Peak peak, SyncEstimate sync) {
    CellIdentity cell = sync.cell();
    Timing pss = sync.timing().from(cell.cp().bodyStart(cell.pssSymbol()));
    return cell.sector() == peak.sector() && peak.near(pss, window, SAME_PLACE_SAMPLES);
  }

  private void collect(CellIdentity layout, Timing timing) {
    correlator.scoreAll(layout.sector(), scores);
    for (int n = Kernels.nextAbove(scores, 0, MIN_SCORE);
        n < scores.length;
        n = Kernels.nextAbove(scores, n + 1, MIN_SCORE)) {
      CellIdentity cell =
          new CellIdentity(
              3 * (n % SssCorrelator.GROUPS) + layout.sector(), layout.duplex(), layout.cp());
      int parity = n / SssCorrelator.GROUPS;
      hypotheses.add(new Hypothesis(cell, timing.from(parity * HALF_FRAME), scores[n]));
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
