package cazac.lte.downlink.internal;

import cazac.lte.CyclicPrefix;
import cazac.lte.Duplex;
import cazac.lte.Numerology;
import cazac.lte.downlink.CellIdentity;
import cazac.lte.downlink.Crs;
import cazac.lte.downlink.Mib;
import cazac.lte.downlink.Pbch;
import cazac.sequence.GoldSequence;
import cazac.sequence.Tables;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Where a cell's control and shared channels lie in a subframe, and how they are scrambled. A
 * resource element is named by its symbol times the carrier's subcarriers, plus its subcarrier. Not
 * thread-safe.
 */
public final class Carrier {
  /** TS 36.321 table 7.1-1. */
  static final int SI_RNTI = 0xffff;

  // Up to this bandwidth, the control region has one symbol more than the CFI (TS 36.212 5.3.4).
  private static final int MAX_NARROW_PRBS = 10;

  private record RegionKey(int symbols, int phichFactor, boolean special) {}

  private final CellIdentity cell;
  private final Mib mib;
  private final Crs crs;
  private final int[] pcfich;
  private final Map<RegionKey, int[]> pdcch = new HashMap<>();
  private final GoldSequence gold = new GoldSequence(0);

  /** The MIB may be that of any frame. */
  public Carrier(CellIdentity cell, Mib mib) {
    this.cell = cell;
    this.mib = mib;
    crs = new Crs(cell.pci(), cell.cp(), mib.prbs());
    pcfich = new ControlRegion(cell, mib).pcfich();
  }

  /** Whether a MIB describes this carrier, whatever its frame. */
  public boolean matches(Mib other) {
    return mib.after((long) other.sfn() - mib.sfn()).equals(other);
  }

  public CellIdentity cell() {
    return cell;
  }

  public int prbs() {
    return mib.prbs();
  }

  public int ports() {
    return mib.ports();
  }

  public int subcarriers() {
    return mib.prbs() * Numerology.PRB_SUBCARRIERS;
  }

  public Crs crs() {
    return crs;
  }

  /** The factor m_i on the number of PHICH groups in a downlink subframe of TDD. */
  public static int phichFactor(int tddConfig, int subframe) {
    return Integer.parseInt(Tables.rows("phich-tdd-factor").get(tddConfig).get(1 + subframe));
  }

  /** The greatest CFI of a subframe (TS 36.211 table 6.7-1). */
  public int maxCfi(int subframe) {
    return !isSpecial(subframe) ? 3 : mib.prbs() <= MAX_NARROW_PRBS ? 1 : 2;
  }

  /** The least CFI of a subframe, whose control region must hold the PHICH (TS 36.211 6.9.3). */
  public int minCfi(int subframe) {
    int phichSymbols = !mib.extendedPhich() ? 1 : isSpecial(subframe) ? 2 : 3;
    return Math.max(1, phichSymbols - controlSymbols(0));
  }

  /** The PCFICH's elements. Callers must not change them. */
  public int[] pcfich() {
    return pcfich;
  }

  /** A bit of the code word of a CFI, 1 to 3 (TS 36.212 table 5.3.4-1). */
  public static int cfiBit(int cfi, int index) {
    return index % 3 == cfi - 1 ? 0 : 1;
  }

  /** The elements of all CCEs in their order. Callers must not change them. */
  public int[] pdcch(int subframe, int cfi, int phichFactor) {
    return pdcch.computeIfAbsent(
        new RegionKey(controlSymbols(cfi), phichFactor, isSpecial(subframe)),
        key -> new ControlRegion(cell, mib).pdcch(key.symbols(), key.phichFactor(), key.special()));
  }

  /** The elements of a PDSCH (TS 36.211 6.3.5), in a subframe with so many downlink symbols. */
  public int[] pdsch(Dci dci, int subframe, int cfi, int symbols) {
    CyclicPrefix cp = cell.cp();
    int[][] blocks = {dci.allocation().prbs(prbs(), 0), dci.allocation().prbs(prbs(), 1)};
    int[] elements = new int[symbols * blocks[0].length * Numerology.PRB_SUBCARRIERS];
    int centre = (subcarriers() - Pbch.SUBCARRIERS) / 2;
    int count = 0;
    for (int symbol = controlSymbols(cfi); symbol < symbols; symbol++) {
      int crsOffsets = 0;
      for (int port = 0; port < ports(); port++) {
        int offset = crs.offset(port, symbol);
        crsOffsets |= offset < 0 ? 0 : 1 << offset;
      }
      boolean centreTaken = centreTaken(subframe, symbol);
      for (int prb : blocks[symbol / cp.symbolsPerSlot()]) {
        for (int n = 0; n < Numerology.PRB_SUBCARRIERS; n++) {
          int k = prb * Numerology.PRB_SUBCARRIERS + n;
          boolean taken = centreTaken && k >= centre && k < centre + Pbch.SUBCARRIERS;
          if (!taken && ((crsOffsets >> (k % Crs.SPACING)) & 1) == 0) {
            elements[count++] = symbol * subcarriers() + k;
          }
        }
      }
    }
    return Arrays.copyOf(elements, count);
  }

  /** The scrambling of TS 36.211 6.7.1, which holds until another is asked for. */
  public GoldSequence pcfichScrambling(int subframe) {
    return scrambling((((subframe + 1) * (2 * cell.pci() + 1)) << 9) + cell.pci());
  }

  /** That of TS 36.211 6.8.2, from CCE 0. */
  public GoldSequence pdcchScrambling(int subframe) {
    return scrambling((subframe << 9) + cell.pci());
  }

  /** That of TS 36.211 6.3.1, for the SI-RNTI. */
  public GoldSequence pdschScrambling(int subframe) {
    return scrambling((SI_RNTI << 14) + (subframe << 9) + cell.pci());
  }

  private GoldSequence scrambling(int init) {
    gold.restart(init);
    return gold;
  }

  private int controlSymbols(int cfi) {
    return cfi + (mib.prbs() <= MAX_NARROW_PRBS ? 1 : 0);
  }

  // Subframe 6 follows these rules even where it is a whole downlink subframe.
  private boolean isSpecial(int subframe) {
    return cell.duplex() == Duplex.TDD && subframe % 5 == 1;
  }

  private boolean centreTaken(int subframe, int symbol) {
    int inHalfFrame = subframe % 5 * cell.cp().symbolsPerSubframe() + symbol;
    int inPbch = symbol - cell.cp().symbolsPerSlot();
    return inHalfFrame == cell.pssSymbol()
        || inHalfFrame == cell.sssSymbol()
        || (subframe == 0 && inPbch >= 0 && inPbch < Pbch.SYMBOLS);
  }
}
