package cazac.lte.search;

import static cazac.lte.downlink.SyncSignals.LENGTH;

import cazac.dsp.DelaySubspace;
import cazac.dsp.Iq;
import cazac.dsp.Kernels;
import cazac.lte.Numerology;
import cazac.lte.downlink.CellIdentity;
import cazac.lte.downlink.Pbch;
import cazac.lte.downlink.SyncSignals;
import java.util.Arrays;

/**
 * Subtracts one cell's PSS and SSS from a window, and measures its power on the way.
 *
 * <p>The channel comes from the SSS alone, so that the same PSS from another cell stays in the
 * window. Cancelling again after other cells have gone corrects what they made it get wrong.
 */
final class SyncCanceller {
  // Keeps the ratios finite for a perfect signal.
  private static final double MAX_SNR = 1e8;

  private final Window window;
  private final DelaySubspace subspace;
  private final float[][] removed;
  private final float[][] estimates;
  private final float[][] bestCovered;
  private final float[] channel = new float[2 * LENGTH];
  private final float[] symbol = new float[2 * LENGTH];
  private CellIdentity cell;
  private Timing timing;

  SyncCanceller(Window window) {
    this.window = window;
    int capacity = SyncSymbols.capacity(window);
    subspace = new DelaySubspace(Window.frequencies(LENGTH), Window.echoDelays(), capacity);
    removed = new float[capacity][2 * LENGTH];
    estimates = new float[capacity][2 * LENGTH];
    bestCovered = new float[capacity][];
  }

  void cancel(SyncEstimate sync) {
    cell = sync.cell();
    timing = sync.timing();
    for (float[] row : removed) {
      Arrays.fill(row, 0);
    }
    cancelAgain();
  }

  void cancelAgain() {
    int count = 0;
    int widest = 0;
    for (int n = 0; n < estimates.length; n++) {
      int covered = estimate(n);
      if (covered > widest) {
        widest = covered;
        count = 0;
      }
      if (covered == widest) {
        bestCovered[count++] = estimates[n];
      }
    }
    subspace.fit(bestCovered, count, 0, 1);
    for (int n = 0; n < estimates.length; n++) {
      subspace.project(estimates[n], channel);
      Kernels.addScaled(removed[n], -1, channel, channel.length);
      Kernels.addScaled(channel, 1, removed[n], channel.length);
      subtract(n, cell.pssSymbol(), SyncSignals.pss(cell.sector()));
      subtract(n, cell.sssSymbol(), SyncSignals.sss(cell.pci(), halfFrame(n)));
    }
  }

  /** The power of 72 subcarriers like those of the SSS, against full scale. */
  double power() {
    double perElement = Math.max(subspace.signalPower(), subspace.noisePower() / MAX_SNR);
    return window.power() * perElement * Pbch.SUBCARRIERS / Numerology.SYMBOL / Numerology.SYMBOL;
  }

  /** The power of what is left on those subcarriers. */
  double noisePower() {
    double snr = subspace.signalPower() / subspace.noisePower();
    return power() / Math.max(1 / MAX_SNR, Math.min(MAX_SNR, snr));
  }

  // Returns how many samples the estimate rests on; the PSS stands in for an SSS that is cut off.
  private int estimate(int n) {
    double sssAt = SyncSymbols.sssAt(cell, timing, halfFrame(n));
    double pssAt = SyncSymbols.pssAt(cell, timing, halfFrame(n));
    boolean fromSss = window.coverage(sssAt) >= window.coverage(pssAt);
    float[] sent =
        fromSss ? SyncSignals.sss(cell.pci(), halfFrame(n)) : SyncSignals.pss(cell.sector());
    window.demodulate(n % window.antennas(), fromSss ? sssAt : pssAt, timing.cfoHz(), symbol);
    Iq.multiplyConjugate(symbol, sent, estimates[n], LENGTH);
    Iq.addScaled(removed[n], 1, estimates[n], LENGTH);
    return window.coverage(fromSss ? sssAt : pssAt);
  }

  private void subtract(int n, int symbolInHalfFrame, float[] sent) {
    int index = 5 * halfFrame(n) * cell.cp().symbolsPerSubframe() + symbolInHalfFrame;
    Iq.multiply(channel, sent, symbol, LENGTH);
    window.subtract(
        n % window.antennas(),
        timing.symbol(cell.cp(), index),
        cell.cp().length(index),
        timing.cfoHz(),
        symbol);
  }

  private int halfFrame(int n) {
    return SyncSymbols.firstHalfFrame(timing) + n / window.antennas();
  }
}
