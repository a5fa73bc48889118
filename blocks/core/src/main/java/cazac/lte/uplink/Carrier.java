package cazac.lte.uplink;

import cazac.block.Alignment;
import cazac.dsp.Checks;
import cazac.lte.Numerology;
import cazac.lte.SubframeSource;
import cazac.ofdm.internal.StreamFormat;

/**
 * An uplink carrier and its stream of samples, which is centred on it.
 *
 * @param firstSubframe where in the cycle of frames sample 0 lies: 10 SFN plus the subframe
 */
public record Carrier(double rateHz, int prbs, int firstSubframe) {
  public static final int CYCLE = Alignment.CYCLE;

  public Carrier {
    Checks.inRange("rate", rateHz, Numerology.MIN_RATE_HZ, Numerology.MAX_RATE_HZ);
    Checks.oneOf("prbs", prbs, Numerology.BANDWIDTHS);
    Checks.inRange("first_subframe", firstSubframe, 0, CYCLE - 1);
  }

  public static Carrier standard(int prbs) {
    return new Carrier(Numerology.standardRateHz(prbs), prbs, 0);
  }

  /** The multiple of the base rate that it is made and examined at. */
  public int oversampling() {
    return SubframeSource.oversampling(rateHz, prbs);
  }

  /** Where in the cycle a subframe of the stream lies. */
  public int cycle(long subframe) {
    return Math.floorMod(firstSubframe + subframe, CYCLE);
  }

  /** The highest frequency to keep. */
  public double edgeHz() {
    return (prbs * Numerology.PRB_SUBCARRIERS / 2 + 2) * Numerology.SUBCARRIER_HZ;
  }

  StreamFormat format() {
    return new StreamFormat(rateHz, oversampling(), edgeHz(), firstSubframe);
  }

  /** The subcarrier at the bottom of a resource block, from the centre. */
  public int subcarrier(int prb) {
    return Numerology.PRB_SUBCARRIERS * prb - Numerology.PRB_SUBCARRIERS / 2 * prbs;
  }

  /** Refuses a rate that does not reach some resource blocks. */
  public void checkCovers(int firstPrb, int count) {
    double edgeHz =
        Numerology.SUBCARRIER_HZ * Math.max(-subcarrier(firstPrb), subcarrier(firstPrb + count));
    StreamFormat.checkReaches(
        rateHz,
        edgeHz,
        "resource blocks %d to %d of %d".formatted(firstPrb, firstPrb + count - 1, prbs));
  }
}
