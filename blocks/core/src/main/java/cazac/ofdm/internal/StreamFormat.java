package cazac.ofdm.internal;

import cazac.block.Alignment;
import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.dsp.Resampler;

/**
 * The stream of samples that is centred on an uplink carrier.
 *
 * @param oversampling the multiple of the base rate that it is made and examined at
 * @param edgeHz the highest frequency to keep
 * @param firstSubframe where in the cycle of frames sample 0 lies: 10 SFN plus the subframe
 * @param bandCentreHz a detector mixes this frequency to zero, and {@code edgeHz} counts from it
 */
public record StreamFormat(
    double rateHz, int oversampling, double edgeHz, int firstSubframe, double bandCentreHz) {
  /** With the whole carrier. */
  public StreamFormat(double rateHz, int oversampling, double edgeHz, int firstSubframe) {
    this(rateHz, oversampling, edgeHz, firstSubframe, 0);
  }

  /** Where in the cycle a subframe of the stream lies. */
  public int cycle(long subframe) {
    return Math.floorMod(firstSubframe + subframe, Alignment.CYCLE);
  }

  /** Refuses a rate whose passband does not reach a frequency, at which something lies. */
  public static void checkReaches(double rateHz, double edgeHz, String what) {
    if (edgeHz > Resampler.MAX_PASSBAND * rateHz) {
      throw new BadInputException(
          "rate must be at least %s S/s for %s, got %s"
              .formatted(
                  Checks.plain(1e3 * Math.ceil(edgeHz / Resampler.MAX_PASSBAND / 1e3)),
                  what,
                  Checks.plain(rateHz)));
    }
  }

  /** The rate that it is made and examined at. */
  public double workingRateHz() {
    return oversampling * Frames.BASE_RATE_HZ;
  }
}
