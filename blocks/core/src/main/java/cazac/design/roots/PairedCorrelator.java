package cazac.design.roots;

import cazac.dsp.BadInputException;
import cazac.sequence.RootPairCorrelator;
import cazac.sequence.ZadoffChu;

/**
 * Fig. 4 of ES 2 448 597: correlates with the roots a and N - a of an odd length at once. The two
 * are conjugates, and each is symmetric, so 2 (N + 1) real multiplications do the work of 8 N.
 */
public final class PairedCorrelator implements RootPairCorrelator {
  private final float[] sequence;

  public PairedCorrelator(ZadoffChu root) {
    if (root.length() % 2 == 0) {
      throw new BadInputException("the length must be odd, got " + root.length());
    }
    sequence = root.samples();
  }

  @Override
  public void correlate(float[] iq, int from, float[] out) {
    int last = sequence.length - 2;
    float ac = 0;
    float bd = 0;
    float bc = 0;
    float ad = 0;
    for (int n = 0; n <= last - n; n += 2) {
      boolean middle = n == last - n;
      float a = iq[2 * from + n] + (middle ? 0 : iq[2 * from + last - n]);
      float b = iq[2 * from + n + 1] + (middle ? 0 : iq[2 * from + last - n + 1]);
      ac += a * sequence[n];
      bd += b * sequence[n + 1];
      bc += b * sequence[n];
      ad += a * sequence[n + 1];
    }
    out[0] = ac + bd;
    out[1] = bc - ad;
    out[2] = ac - bd;
    out[3] = bc + ad;
  }
}
