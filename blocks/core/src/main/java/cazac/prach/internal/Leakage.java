package cazac.prach.internal;

import cazac.dsp.Iq;
import cazac.preamble.internal.Detection;
import cazac.preamble.internal.PreambleFinder;

/** Tells what a strong preamble leaves in other occasions from a preamble of their own. */
public final class Leakage {
  // The filters reject their aliases by 65 dB, and ring at a burst's edges a little above that.
  private static final double FLOOR = Iq.powerRatio(-50);

  /** A detection and its occasion. */
  public record Found(Occasion occasion, Detection detection) {}

  private Leakage() {}

  /**
   * Whether one detection may be the cause of another.
   *
   * @param offsetHz of the carrier's centre from the radio's
   */
  public static boolean explains(PrachLayout layout, Found strong, Found weak, double offsetHz) {
    double share = weak.detection().power() / strong.detection().power();
    return share < FLOOR
        || (share < PreambleFinder.IMAGE_SHARE
            && strong.occasion().timeIndex() == weak.occasion().timeIndex()
            && strong.occasion().freqIndex() != weak.occasion().freqIndex()
            && layout.mirrors(
                strong.occasion(),
                strong.detection().root(),
                weak.occasion(),
                weak.detection().root(),
                offsetHz / layout.format().subcarrierHz()));
  }
}
