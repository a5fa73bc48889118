package cazac.lte;

import cazac.dsp.Checks;
import cazac.ofdm.internal.Frames;
import java.util.List;

/** LTE's time and frequency grid. Samples are counted at the base rate of 1.92 MS/s. */
public final class Numerology {
  public static final double BASE_RATE_HZ = Frames.BASE_RATE_HZ;
  public static final double SUBCARRIER_HZ = Frames.SUBCARRIER_HZ;

  /** The lowest rate that holds the 63 subcarriers of the synchronisation signals. */
  public static final double MIN_RATE_HZ = 1e6;

  // Admits 245.76 MS/s, eight times the rate of the widest carrier.
  public static final double MAX_RATE_HZ = 250e6;

  public static final int SYMBOL = Frames.SYMBOL;
  public static final int SLOT = 960;
  public static final int SUBFRAME = Frames.SUBFRAME;
  public static final int HALF_FRAME = 9600;
  public static final int FRAME = 19200;
  public static final int FRAME_NUMBERS = 1024;
  public static final int PRB_SUBCARRIERS = 12;
  public static final double PRB_HZ = PRB_SUBCARRIERS * SUBCARRIER_HZ;
  public static final int CELL_IDS = 504;

  /** The channel bandwidths in resource blocks, in the order of the MIB's field. */
  public static final List<Integer> BANDWIDTHS = List.of(6, 15, 25, 50, 75, 100);

  private static final List<Integer> OVERSAMPLING = List.of(1, 2, 4, 8, 12, 16);

  private Numerology() {}

  public static double standardRateHz(int prbs) {
    Checks.oneOf("prbs", prbs, BANDWIDTHS);
    return BASE_RATE_HZ * OVERSAMPLING.get(BANDWIDTHS.indexOf(prbs));
  }
}
