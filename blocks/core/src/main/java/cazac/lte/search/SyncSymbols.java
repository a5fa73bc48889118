package cazac.lte.search;

import static cazac.lte.Numerology.HALF_FRAME;
import static cazac.lte.downlink.SyncSignals.LENGTH;

import cazac.dsp.Iq;
import cazac.lte.downlink.CellIdentity;
import cazac.lte.downlink.SyncSignals;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;

/** The pairs of PSS and SSS in a window, demodulated: one for each half frame and antenna. */
final class SyncSymbols {
  private final Window window;
  private final float[][] pss;
  private final float[][] sss;
  private final int[] halfFrames;
  private final double[] pssPlaces;
  private int count;
  private boolean adjacent;

  SyncSymbols(Window window) {
    this.window = window;
    pss = new float[capacity(window)][2 * LENGTH];
    sss = new float[capacity(window)][2 * LENGTH];
    halfFrames = new int[capacity(window)];
    pssPlaces = new double[capacity(window)];
  }

  static int capacity(Window window) {
    return window.halfFrames() * window.antennas();
  }

  static double pssAt(CellIdentity cell, Timing timing, int halfFrame) {
    return timing.at(halfFrame * HALF_FRAME + cell.cp().bodyStart(cell.pssSymbol()));
  }

  static double sssAt(CellIdentity cell, Timing timing, int halfFrame) {
    return timing.at(halfFrame * HALF_FRAME + cell.cp().bodyStart(cell.sssSymbol()));
  }

  /** The first half frame whose synchronisation signals may touch the window. */
  static int firstHalfFrame(Timing timing) {
    return timing.firstFrom(-HALF_FRAME / 2.0, HALF_FRAME);
  }

  /** Reads the pairs, given a timing whose time 0 starts a half frame. */
  void read(CellIdentity cell, Timing timing) {
    Arrays.fill(pssPlaces, Double.NaN);
    readOtherSss(cell, timing);
  }

  /** Like {@link #read}, where nothing but the place of the SSS has changed since. */
  void readOtherSss(CellIdentity cell, Timing timing) {
    count = 0;
    int first = firstHalfFrame(timing);
    int bestPss = first;
    int bestSss = first;
    for (int h = first; h < first + window.halfFrames(); h++) {
      double pssAt = pssAt(cell, timing, h);
      double sssAt = sssAt(cell, timing, h);
      if (window.holds(pssAt) && window.holds(sssAt)) {
        add(cell, timing, h, h);
      }
      bestPss =
          window.coverage(pssAt) > window.coverage(pssAt(cell, timing, bestPss)) ? h : bestPss;
      bestSss =
          window.coverage(sssAt) > window.coverage(sssAt(cell, timing, bestSss)) ? h : bestSss;
    }
    adjacent = count > 0 || bestPss == bestSss;
    if (count == 0) {
      // The ends of a 5 ms input can cut through its only pair.
      add(cell, timing, bestPss, bestSss);
    }
  }

  private void add(CellIdentity cell, Timing timing, int pssHalfFrame, int sssHalfFrame) {
    for (int antenna = 0; antenna < window.antennas(); antenna++, count++) {
      double place = pssAt(cell, timing, pssHalfFrame);
      if (!(Math.abs(place - pssPlaces[count]) < 1e-6)) {
        pssPlaces[count] = place;
        window.demodulate(antenna, place, timing.cfoHz(), pss[count]);
        Iq.multiplyConjugate(pss[count], SyncSignals.pss(cell.sector()), pss[count], LENGTH);
      }
      window.demodulate(antenna, sssAt(cell, timing, sssHalfFrame), timing.cfoHz(), sss[count]);
      halfFrames[count] = sssHalfFrame;
    }
  }

  /** Keeps the pairs from a half frame on, or else the last. */
  void dropBefore(int halfFrame) {
    int dropped =
        (int)
            Math.min(
                count - window.antennas(),
                IntStream.range(0, count).filter(pair -> halfFrames[pair] < halfFrame).count());
    Collections.rotate(Arrays.asList(pss), -dropped);
    Collections.rotate(Arrays.asList(sss), -dropped);
    count -= dropped;
    System.arraycopy(halfFrames, dropped, halfFrames, 0, count);
  }

  int count() {
    return count;
  }

  /**
   * Whether each pair comes from one half frame, so that the phase between the two means something.
   */
  boolean adjacent() {
    return adjacent;
  }

  /** The channel as each PSS shows it. */
  float[][] pssChannels() {
    return pss;
  }

  /** An SSS as it was received. */
  float[] sss(int pair) {
    return sss[pair];
  }

  /** Writes the channel as an SSS shows it, if it is this cell's. */
  void sssChannel(int pair, int pci, float[] out) {
    Iq.multiplyConjugate(sss[pair], SyncSignals.sss(pci, halfFrames[pair]), out, LENGTH);
  }

  int halfFrame(int pair) {
    return halfFrames[pair];
  }
}
