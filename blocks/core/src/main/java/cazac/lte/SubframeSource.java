package cazac.lte;

import cazac.block.Source;
import cazac.ofdm.internal.SubframeStream;

/** Joins whole LTE subframes into a stream at any rate that stays within full scale. */
public final class SubframeSource implements Source {
  /** Makes any subframe of a stream, at a multiple of the base rate. */
  @FunctionalInterface
  public interface Maker {
    void make(long subframe, float[][] streams);
  }

  private final Source stream;

  /**
   * Starts at {@code firstSample}.
   *
   * @param oversampling the maker's rate over the base rate; see {@link #oversampling}
   * @param edgeHz the highest frequency in the signal
   */
  public SubframeSource(
      Maker maker, int oversampling, int streams, double edgeHz, double rateHz, long firstSample) {
    stream = new SubframeStream(maker::make, oversampling, streams, edgeHz, rateHz, firstSample);
  }

  /**
   * The multiple of the base rate to make a carrier at: the output rate itself, where it is one.
   */
  public static int oversampling(double rateHz, int prbs) {
    double multiple = rateHz / Numerology.BASE_RATE_HZ;
    double standard = Numerology.standardRateHz(prbs) / Numerology.BASE_RATE_HZ;
    return (int)
        Math.ceil(multiple == Math.rint(multiple) ? multiple : Math.min(multiple, standard));
  }

  @Override
  public void fill(float[][] streams, int count) {
    stream.fill(streams, count);
  }
}
