package cazac.lte.search;

import static cazac.lte.Numerology.HALF_FRAME;
import static cazac.lte.downlink.Pbch.SUBCARRIERS;

import cazac.dsp.DelaySubspace;
import cazac.dsp.Iq;
import cazac.dsp.Kernels;
import cazac.lte.CyclicPrefix;
import cazac.lte.downlink.Crs;
import cazac.lte.downlink.Pbch;
import java.util.Arrays;

/** Reads one subframe of a cell: its symbols with CRS or PBCH, and the channel of each port. */
final class SubframeReader {
  private static final int MAX_PORTS = 4;
  private static final int MAX_SYMBOLS = 14;
  private static final int PILOTS = SUBCARRIERS / Crs.SPACING;

  // Over a subframe, a port's two staggered combs cover every third subcarrier.
  private static final int COMB_STEP = Crs.SPACING / 2;

  private final Window window;
  private final DelaySubspace subspace;
  private final float[][] symbols = new float[MAX_SYMBOLS][2 * SUBCARRIERS];
  private final boolean[] present = new boolean[MAX_SYMBOLS];
  private final float[][] channels = new float[MAX_PORTS][2 * SUBCARRIERS];
  private final float[][] combs;
  private final float[] pilots = new float[2 * PILOTS];
  private final float[] combWeights = new float[2];
  private CyclicPrefix cp;
  private Crs crs;
  private Timing timing;
  private int first;

  SubframeReader(Window window) {
    this.window = window;
    combs = new float[2 * SyncSymbols.capacity(window)][4 * PILOTS];
    subspace =
        new DelaySubspace(Window.frequencies(SUBCARRIERS), Window.echoDelays(), combs.length);
  }

  /** Selects a cell, and learns its echoes from subframes 0 and 5. False if there are none. */
  boolean select(SyncEstimate sync, Crs cellCrs) {
    cp = sync.cell().cp();
    crs = cellCrs;
    timing = sync.timing();
    int count = 0;
    int firstHalf = SyncSymbols.firstHalfFrame(timing);
    for (int h = firstHalf; timing.at(h * HALF_FRAME) < window.length(); h++) {
      for (int antenna = 0; antenna < window.antennas(); antenna++) {
        demodulate(antenna, 5 * h, 2);
        for (int port = 0; port < 2; port++) {
          count += average(port, combs[count]) ? 1 : 0;
        }
      }
    }
    if (count > 0) {
      subspace.fit(combs, count, sync.cell().pci() % COMB_STEP, COMB_STEP);
    }
    return count > 0;
  }

  /** Reads a subframe, which is counted from the timing's time 0. */
  void read(int antenna, int subframe, int ports) {
    demodulate(antenna, subframe, ports);
    for (int port = 0; port < ports; port++) {
      if (average(port, combs[0])) {
        subspace.project(combs[0], channels[port]);
      } else {
        Arrays.fill(channels[port], 0);
      }
    }
  }

  /** Whether a symbol of the subframe was read. The others hold zeros. */
  boolean has(int symbol) {
    return present[symbol];
  }

  float[] symbol(int symbol) {
    return symbols[symbol];
  }

  float[] channel(int port) {
    return channels[port];
  }

  private void demodulate(int antenna, int subframe, int ports) {
    first = subframe * cp.symbolsPerSubframe();
    for (int n = 0; n < cp.symbolsPerSubframe(); n++) {
      int inPbch = n - cp.symbolsPerSlot();
      boolean wanted =
          crs.offset(0, n) >= 0
              || crs.offset(ports - 1, n) >= 0
              || (subframe % 10 == 0 && inPbch >= 0 && inPbch < Pbch.SYMBOLS);
      double position = timing.symbol(cp, first + n);
      present[n] = wanted && window.holds(position);
      if (present[n]) {
        window.demodulate(antenna, position, timing.cfoHz(), symbols[n]);
      } else {
        Arrays.fill(symbols[n], 0);
      }
    }
  }

  // Weights each symbol by the inverse of its power. False unless both combs were seen.
  private boolean average(int port, float[] comb) {
    Arrays.fill(comb, 0);
    Arrays.fill(combWeights, 0);
    for (int n = 0; n < cp.symbolsPerSubframe(); n++) {
      int offset = crs.offset(port, first + n);
      if (offset < 0 || !present[n]) {
        continue;
      }
      CrsCorrelator.estimate(crs, port, first + n, symbols[n], pilots);
      float weight = (float) (1 / Iq.energy(pilots, PILOTS));
      if (Float.isFinite(weight)) {
        int side = offset / COMB_STEP;
        Kernels.scale(pilots, weight, pilots.length);
        for (int k = 0; k < pilots.length; k++) {
          comb[k / 2 * 4 + 2 * side + k % 2] += pilots[k];
        }
        combWeights[side] += weight;
      }
    }
    if (combWeights[0] == 0 || combWeights[1] == 0) {
      return false;
    }
    for (int k = 0; k < comb.length; k++) {
      comb[k] /= combWeights[k / 2 % 2];
    }
    return true;
  }
}
