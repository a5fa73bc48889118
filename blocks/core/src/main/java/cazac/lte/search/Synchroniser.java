package cazac.lte.search;

import static cazac.lte.Numerology.BASE_RATE_HZ;
import static cazac.lte.downlink.SyncSignals.LENGTH;

import cazac.dsp.Peaks;
import cazac.lte.downlink.CellIdentity;
import cazac.lte.downlink.Crs;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Locks on to one cell from a rough timing, and weighs the evidence that it is there. */
final class Synchroniser {
  // Check the judgements below with
  //   cazac simulate lte-cell --snr -12 --cfo-spread 100e3 --trials 100
  //   cazac simulate lte-cell --snr -8,20 --channel etu70 --trials 50

  /**
   * Fitting time and frequency gives noise more tries at a good score. A judgement of their number:
   * more costs sensitivity, and fewer lets false alarms pass the stated rate.
   */
  static final int TRIALS = 10;

  // A third of a subcarrier: it spans the 3.75 kHz that the PSS search may be off, and stays on the
  // main lobe.
  private static final double PROBE_HZ = 5000;

  // The probes are noisy, so a smaller move is left to the CRS, which reach 2 kHz either way.
  private static final double MIN_PROBE_MOVE_HZ = 1500;

  // Noise passes this with the probability exp(-6), once in 400 times.
  private static final double USABLE_CRS = 6;

  // Of the strongest half frame. A judgement: less takes another cell's SSS for the onset, and more
  // takes a fade for silence.
  private static final double ONSET_SHARE = 0.1;

  // Fading or noise may hide so many half frames of a cell that is there. A judgement of the same
  // trade.
  private static final int MAX_FADED_HALF_FRAMES = 3;

  // Over fewer half frames, TimingFit reaches 100 ppm from no clock error, which is a better start.
  private static final int MIN_HALF_FRAMES_FOR_CLOCK = 5;

  private final Window window;
  private final SyncSymbols symbols;
  private final TimingFit timingFit;
  private final SssCorrelator sss;
  private final CrsCorrelator reference;
  private final float[] channel = new float[2 * LENGTH];

  Synchroniser(Window window) {
    this.window = window;
    symbols = new SyncSymbols(window);
    timingFit = new TimingFit(window);
    sss = new SssCorrelator(window);
    reference = new CrsCorrelator(window);
  }

  /** Locks on to a cell that the SSS search has proposed. */
  SyncEstimate acquire(CellIdentity cell, Crs crs, Timing rough) {
    Timing timing = probeCfo(cell, fitTiming(cell, rough));
    return refitFromOnset(finish(cell, crs, probeCfo(cell, fitTiming(cell, timing))));
  }

  /** Locks on to a cell that an earlier window showed. */
  SyncEstimate follow(CellIdentity cell, Crs crs, Timing predicted) {
    Timing timing = fitTiming(cell, predicted);
    Timing probed = probeCfo(cell, timing);
    boolean moved = Math.abs(probed.cfoHz() - timing.cfoHz()) > MIN_PROBE_MOVE_HZ;
    return moved ? acquire(cell, crs, probed) : finish(cell, crs, timing);
  }

  private SyncEstimate finish(CellIdentity cell, Crs crs, Timing timing) {
    reference.correlate(cell, crs, timing);
    symbols.read(cell, timing);
    sss.fit(symbols);
    sss.accumulate(symbols);
    double evidence = sss.score(cell.pci(), 0) + reference.evidence();
    double offsetHz = 0;
    if (reference.evidence() > USABLE_CRS) {
      offsetHz = reference.offsetHz();
    } else if (symbols.adjacent()) {
      // Second best, because other cells may send the same PSS.
      int gap = cell.cp().bodyStart(cell.pssSymbol()) - cell.cp().bodyStart(cell.sssSymbol());
      offsetHz = -sss.phaseCycles() * BASE_RATE_HZ / gap;
    }
    int halfFrames = symbols.count() / window.antennas();
    return new SyncEstimate(
        cell, timing.withCfo(timing.cfoHz() + offsetHz), halfFrames, evidence, 0);
  }

  // What comes before a cell begins says nothing of its timing, and would tilt the fit.
  private SyncEstimate refitFromOnset(SyncEstimate sync) {
    CellIdentity cell = sync.cell();
    double[] powers =
        IntStream.range(0, symbols.count())
            .mapToDouble(
                pair -> {
                  symbols.sssChannel(pair, cell.pci(), channel);
                  return Math.min(pathPower(channel), pathPower(symbols.pssChannels()[pair]));
                })
            .toArray();
    double least = ONSET_SHARE * DoubleStream.of(powers).max().orElseThrow();
    int first =
        symbols.halfFrame(
            IntStream.range(0, powers.length)
                .filter(pair -> powers[pair] >= least)
                .findFirst()
                .orElse(0));
    if (first - symbols.halfFrame(0) <= MAX_FADED_HALF_FRAMES) {
      return sync;
    }
    double onset = SyncSymbols.pssAt(cell, sync.timing(), first);
    boolean brief = symbols.halfFrame(symbols.count() - 1) - first < MIN_HALF_FRAMES_FOR_CLOCK;
    Timing timing =
        brief
            ? new Timing(
                onset - SyncSymbols.pssAt(cell, new Timing(0, 1, 0), first),
                1,
                sync.timing().cfoHz())
            : sync.timing();
    symbols.read(cell, timing);
    symbols.dropBefore(first);
    return new SyncEstimate(
        cell,
        timingFit.refine(cell, timing, symbols),
        symbols.count() / window.antennas(),
        sync.evidence(),
        onset);
  }

  private Timing fitTiming(CellIdentity cell, Timing timing) {
    symbols.read(cell, timing);
    return timingFit.refine(cell, timing, symbols);
  }

  // Uses only the phase within each symbol, which is rough but has no ambiguity.
  private Timing probeCfo(CellIdentity cell, Timing timing) {
    double below = amplitude(cell, timing.withCfo(timing.cfoHz() - PROBE_HZ));
    double above = amplitude(cell, timing.withCfo(timing.cfoHz() + PROBE_HZ));
    double move = PROBE_HZ * Peaks.vertex(below, amplitude(cell, timing), above);
    return timing.withCfo(timing.cfoHz() + move);
  }

  private double amplitude(CellIdentity cell, Timing timing) {
    symbols.read(cell, timing);
    double power = 0;
    for (int pair = 0; pair < symbols.count(); pair++) {
      symbols.sssChannel(pair, cell.pci(), channel);
      power += pathPower(symbols.pssChannels()[pair]) + pathPower(channel);
    }
    return Math.sqrt(power);
  }

  private static double pathPower(float[] estimate) {
    double re = 0;
    double im = 0;
    for (int n = 0; n < 2 * LENGTH; n += 2) {
      re += estimate[n];
      im += estimate[n + 1];
    }
    return re * re + im * im;
  }
}
