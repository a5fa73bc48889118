package cazac.nr.ssb;

import cazac.ofdm.internal.SymbolLayout;

/** Where the SSBs lie in their half frame: the cases of TS 38.213 4.1. */
public enum BurstPattern {
  A,
  B,
  C;

  /**
   * The case of the band that a frequency lies in. Case B is that of n5, n24 and n66 (TS 38.104
   * 5.4.3.3).
   */
  public static BurstPattern usual(int scsKhz, double frequencyHz) {
    double mhz = frequencyHz / 1e6;
    boolean caseB =
        (mhz >= 869 && mhz <= 894) || (mhz >= 1525 && mhz <= 1559) || (mhz >= 2110 && mhz <= 2200);
    return scsKhz == 15 ? A : caseB ? B : C;
  }

  public int scsKhz() {
    return this == A ? 15 : 30;
  }

  /** When the PSS of an SSB starts, after its prefix. */
  public double startS(int index) {
    int symbol =
        this == B
            ? 28 * (index / 4) + 12 * (index % 4 / 2) + 4 * (index % 2) + 4
            : 14 * (index / 2) + 6 * (index % 2) + 2;
    // TS 38.211 5.3.1, in samples at 30.72 MS/s.
    int scale = scsKhz() / 15;
    SymbolLayout layout = new SymbolLayout(7 * scale, 2048 / scale, 144 / scale + 16, 144 / scale);
    return layout.bodyStart(symbol) / 30.72e6;
  }
}
