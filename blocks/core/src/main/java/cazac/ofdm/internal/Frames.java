package cazac.ofdm.internal;

/** The time base that LTE and NR share (TS 36.211 4, TS 38.211 4.3.1). */
public final class Frames {
  /** The lowest rate at which every prefix of 15 kHz has whole samples. */
  public static final double BASE_RATE_HZ = 1.92e6;

  /** A subframe of 1 ms at the base rate. */
  public static final int SUBFRAME = 1920;

  /** The subcarrier spacing of LTE, and the narrowest of NR. */
  public static final double SUBCARRIER_HZ = 15e3;

  /** A symbol of that spacing at the base rate, without its prefix. */
  public static final int SYMBOL = 128;

  private Frames() {}
}
