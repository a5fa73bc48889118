package cazac.lte.search;

import static cazac.lte.Numerology.BASE_RATE_HZ;
import static cazac.lte.Numerology.HALF_FRAME;
import static cazac.lte.Numerology.SUBFRAME;

import cazac.dsp.Iq;
import cazac.dsp.Peaks;
import cazac.dsp.Thresholds;
import cazac.lte.CyclicPrefix;
import cazac.lte.Duplex;
import cazac.lte.downlink.CellIdentity;
import cazac.lte.downlink.Crs;
import cazac.lte.downlink.Pbch;
import cazac.lte.downlink.SyncSignals;
import java.util.Arrays;

/**
 * Correlates the strongest path with port 0's reference signal, coherently within each subframe.
 * That confirms a cell ID and gives the exact frequency offset. {@link FoldedCrs} confirms weaker
 * cells.
 */
final class CrsCorrelator {
  static final int PILOTS = Pbch.SUBCARRIERS / Crs.SPACING;

  // Of port 0 in a subframe (TS 36.211 6.10.1.2).
  static final int PILOT_SYMBOLS = 4;

  // An eighth of the 1 kHz that one subframe resolves.
  private static final double STEP_HZ = 125;

  // 2 kHz either way. Pilots come every quarter of a millisecond, so offsets 4 kHz apart look
  // alike.
  private static final int STEPS = 16;

  // That range over that resolution.
  private static final int INDEPENDENT_OFFSETS = 4;

  // The share of the false alarms that is left to FoldedCrs. A judgement of cells in fast fading,
  // which it does not help, against the others.
  private static final double FOLDED_SHARE = 0.1;

  private final Window window;
  private final FoldedCrs folded = new FoldedCrs();
  private final float[] pss = new float[2 * SyncSignals.LENGTH];

  // By antenna: the strongest path of the half frame's PSS, against that symbol's level.
  private final float[][] pssGains;
  private final float[] symbol = new float[2 * Pbch.SUBCARRIERS];
  private final float[] pilots = new float[2 * PILOTS];
  private final float[] sums = new float[2 * PILOT_SYMBOLS];
  private final float[] dot = new float[2];
  private final float[][][] rotations = {
    rotations(CyclicPrefix.NORMAL, STEPS, STEP_HZ, PILOT_SYMBOLS),
    rotations(CyclicPrefix.EXTENDED, STEPS, STEP_HZ, PILOT_SYMBOLS)
  };
  private final double[] spectrum = new double[2 * STEPS + 1];
  private double evidence;
  private double offsetHz;

  CrsCorrelator(Window window) {
    this.window = window;
    pssGains = new float[window.antennas()][2];
  }

  /** Picks the pilots out of a symbol and divides them by what was sent. */
  static void estimate(Crs crs, int port, int symbolIndex, float[] symbol, float[] pilots) {
    int offset = crs.offset(port, symbolIndex);
    for (int n = 0; n < PILOTS; n++) {
      pilots[2 * n] = symbol[2 * (offset + n * Crs.SPACING)];
      pilots[2 * n + 1] = symbol[2 * (offset + n * Crs.SPACING) + 1];
    }
    Iq.multiplyConjugate(pilots, crs.values(symbolIndex), pilots, PILOTS);
  }

  void correlate(CellIdentity cell, Crs crs, Timing timing) {
    correlate(cell, crs, timing, 0, window.length());
  }

  /** Takes only the subframes that touch a part of the window. */
  void correlate(CellIdentity cell, Crs crs, Timing timing, double from, double to) {
    Arrays.fill(spectrum, 0);
    folded.clear();
    int halfFrame = Integer.MIN_VALUE;
    int blocks = 0;
    int numbersSeen = 0;
    for (int s = timing.firstFrom(from - SUBFRAME, SUBFRAME); timing.at(s * SUBFRAME) < to; s++) {
      if (Math.floorDiv(s, 5) != halfFrame) {
        halfFrame = Math.floorDiv(s, 5);
        readPss(cell, timing, halfFrame);
      }
      // Only subframes 0 and 5 are downlink in every TDD configuration.
      if (cell.duplex() == Duplex.TDD && s % 5 != 0) {
        continue;
      }
      for (int antenna = 0; antenna < window.antennas(); antenna++) {
        if (addSubframe(cell.cp(), crs, timing, s, antenna)) {
          blocks++;
          numbersSeen |= 1 << Math.floorMod(s, 10);
        }
      }
    }
    double peak = Peaks.locate(spectrum, spectrum.length);
    offsetHz = (peak - STEPS) * STEP_HZ;
    // Other cells repeat every frame, so only the subframes of one frame count as independent.
    int terms = Integer.bitCount(numbersSeen);
    double sum = blocks == 0 ? 0 : spectrum[(int) Math.round(peak)] * terms / blocks;
    double bySubframes =
        Thresholds.asSinglePower(terms, sum) - Math.log(INDEPENDENT_OFFSETS / (1 - FOLDED_SHARE));
    double byFrames = folded.evidence(cell.cp()) + Math.log(FOLDED_SHARE);
    evidence = Math.max(0, Math.max(bySubframes, byFrames));
  }

  /** On noise, at most an exponential with mean 1. */
  double evidence() {
    return evidence;
  }

  /** What to add to the timing's frequency offset. */
  double offsetHz() {
    return offsetHz;
  }

  private void readPss(CellIdentity cell, Timing timing, int halfFrame) {
    for (int antenna = 0; antenna < pssGains.length; antenna++) {
      float[] gain = pssGains[antenna];
      window.demodulate(antenna, SyncSymbols.pssAt(cell, timing, halfFrame), timing.cfoHz(), pss);
      Iq.dot(pss, SyncSignals.pss(cell.sector()), SyncSignals.LENGTH, gain);
      float scale = (float) (1 / Math.sqrt(Iq.energy(pss, SyncSignals.LENGTH)));
      Iq.scale(gain, Float.isFinite(scale) ? scale : 0, 1);
    }
  }

  // Each symbol is weighted by the inverse of its power: under another cell, some are quiet.
  private boolean addSubframe(CyclicPrefix cp, Crs crs, Timing timing, int subframe, int antenna) {
    Arrays.fill(sums, 0);
    double variance = 0;
    for (int n = 0; n < PILOT_SYMBOLS; n++) {
      int index = subframe * cp.symbolsPerSubframe() + pilotSymbol(cp, n);
      double position = timing.symbol(cp, index);
      if (!window.holds(position)) {
        continue;
      }
      window.demodulate(antenna, position, timing.cfoHz(), symbol);
      estimate(crs, 0, index, symbol, pilots);
      float weight = (float) (1 / Iq.energy(pilots, PILOTS));
      if (Float.isFinite(weight)) {
        for (int k = 0; k < 2 * PILOTS; k++) {
          sums[2 * n + k % 2] += weight * pilots[k];
        }
        variance += weight;
        float scale = (float) Math.sqrt(weight);
        folded.add(
            Math.floorMod(subframe, 10) * PILOT_SYMBOLS + n,
            pilots,
            scale * pssGains[antenna][0],
            -scale * pssGains[antenna][1]);
      }
    }
    float[][] rotation = rotations[cp == CyclicPrefix.NORMAL ? 0 : 1];
    for (int step = 0; variance > 0 && step < spectrum.length; step++) {
      Iq.dot(sums, rotation[step], PILOT_SYMBOLS, dot);
      spectrum[step] += Iq.power(dot, 0) / variance;
    }
    return variance > 0;
  }

  static int pilotSymbol(CyclicPrefix cp, int n) {
    return n / 2 * cp.symbolsPerSlot() + n % 2 * (cp.symbolsPerSlot() - 3);
  }

  /** For each frequency offset, the phases of that many pilot symbols within their half frame. */
  static float[][] rotations(CyclicPrefix cp, int steps, double stepHz, int symbols) {
    float[][] rotations = new float[2 * steps + 1][2 * symbols];
    for (int step = 0; step < rotations.length; step++) {
      for (int n = 0; n < symbols; n++) {
        double seconds = cp.bodyStart(pilotSymbol(cp, n)) % HALF_FRAME / BASE_RATE_HZ;
        double angle = 2 * Math.PI * (step - steps) * stepHz * seconds;
        rotations[step][2 * n] = (float) Math.cos(angle);
        rotations[step][2 * n + 1] = (float) Math.sin(angle);
      }
    }
    return rotations;
  }
}
