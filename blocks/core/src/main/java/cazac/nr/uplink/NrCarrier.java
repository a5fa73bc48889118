package cazac.nr.uplink;

import cazac.block.Alignment;
import cazac.dsp.Checks;
import cazac.ofdm.internal.StreamFormat;
import java.util.List;

/**
 * An NR uplink carrier with the normal prefix, and its stream of samples. Subcarrier {@code 6 prbs}
 * lies at the stream's centre. The bandwidth part is the whole carrier.
 *
 * @param firstSubframe where in the cycle of frames sample 0 lies: 10 SFN plus the subframe
 */
public record NrCarrier(double rateHz, int prbs, int scsKhz, int firstSubframe) {
  public static final int CYCLE = Alignment.CYCLE;
  public static final int PRB_SUBCARRIERS = 12;
  public static final int SLOT_SYMBOLS = 14;

  // TS 38.211 4.4.2.
  private static final int MAX_PRBS = 275;

  // Of the transform at the standard rate.
  private static final double MAX_FILL = 0.85;

  public NrCarrier {
    Checks.inRange("rate", rateHz, 1e6, 250e6);
    Checks.inRange("prbs", prbs, 1, MAX_PRBS);
    Checks.oneOf("scs", scsKhz, List.of(15, 30));
    Checks.inRange("first_subframe", firstSubframe, 0, CYCLE - 1);
  }

  public static NrCarrier standard(int prbs, int scsKhz) {
    return new NrCarrier(standardRateHz(prbs, scsKhz), prbs, scsKhz, 0);
  }

  /** The spacing times the least power of two, from 128 on, that the carrier fills to 85 %. */
  public static double standardRateHz(int prbs, int scsKhz) {
    int size = 128;
    while (PRB_SUBCARRIERS * prbs > MAX_FILL * size) {
      size *= 2;
    }
    return 1e3 * scsKhz * size;
  }

  public double subcarrierHz() {
    return 1e3 * scsKhz;
  }

  /** The slots of a subframe. */
  public int slots() {
    return scsKhz / 15;
  }

  /** Where in the cycle a subframe of the stream lies. */
  public int cycle(long subframe) {
    return Math.floorMod(firstSubframe + subframe, CYCLE);
  }

  /** The subcarrier at the bottom of a resource block, from the centre. */
  public int subcarrier(int prb) {
    return PRB_SUBCARRIERS * prb - PRB_SUBCARRIERS / 2 * prbs;
  }

  /** Refuses a rate that does not reach some resource blocks. */
  public void checkCovers(int firstPrb, int count) {
    StreamFormat.checkReaches(
        rateHz,
        subcarrierHz() * Math.max(-subcarrier(firstPrb), subcarrier(firstPrb + count)),
        "resource blocks %d to %d of %d".formatted(firstPrb, firstPrb + count - 1, prbs));
  }
}
