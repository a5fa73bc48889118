package cazac.sounding.internal;

import cazac.dsp.Iq;

/**
 * Measures the frequency offset of one symbol on a comb, by what leaks between its subcarriers. An
 * offset of f subcarriers puts f / (f - m) of each into the one that lies m higher. Not
 * thread-safe.
 */
public final class CombLeakage {
  // Without noise, the two sides differ by up to this share of the offset: by twice its size up to
  // 0.3 subcarriers, and by the sidelobes of the shortest sequences.
  private static final double ASYMMETRY = 0.9;
  private static final double MAX_LINEAR_OFFSET = 0.3;

  /**
   * One user's frequency offset.
   *
   * @param hz NaN if the subcarriers have no gaps between them
   * @param deviationHz from all that the gaps hold, which includes the users of other combs
   * @param symmetric whether both sides of the subcarriers show the offset. A user of the next comb
   *     with the same shift and delay looks like leakage, but only to one side.
   */
  public record Offset(double hz, double deviationHz, boolean symmetric) {}

  private final ShiftZones zones;
  private final int count;
  // By antenna: the subcarriers just above those of the comb, and just below the next ones.
  private final float[][] above;
  private final float[][] below;
  private final float[] sent;
  private final float[] next;
  private final float[] leak;
  private final float[] dot = new float[2];

  public CombLeakage(ShiftZones zones, int antennas) {
    this.zones = zones;
    count = zones.length() - 1;
    above = new float[antennas][2 * count];
    below = zones.spacing() > 2 ? new float[antennas][2 * count] : above;
    sent = new float[2 * zones.length()];
    next = new float[2 * count];
    leak = new float[2 * count];
  }

  /** Takes the gaps of the comb whose lowest subcarrier is {@code first}. */
  public void read(int antenna, Spectrum spectrum, int first) {
    spectrum.pick(first + 1, count, zones.spacing(), above[antenna]);
    if (zones.spacing() > 2) {
      spectrum.pick(first + zones.spacing() - 1, count, zones.spacing(), below[antenna]);
    }
  }

  /** The offset of a user whose estimate has the phase of the symbol that was read. */
  public Offset measure(ChannelEstimate user, float[] sequence) {
    if (zones.spacing() == 1) {
      return new Offset(Double.NaN, Double.NaN, false);
    }
    float far = 1f / (zones.spacing() - 1);
    double along = 0;
    double leakEnergy = 0;
    double sentEnergy = 0;
    double gapEnergy = 0;
    float[] sides = new float[2];
    for (int antenna = 0; antenna < above.length; antenna++) {
      Iq.multiply(user.channel(), antenna * zones.length(), sequence, sent, zones.length());
      Iq.rotate(sent, zones.length(), 0, (double) user.shift() / zones.shifts());
      System.arraycopy(sent, 2, next, 0, 2 * count);
      for (int side = 0; side < Math.min(2, zones.spacing() - 1); side++) {
        float[] gap = side == 0 ? above[antenna] : below[antenna];
        System.arraycopy(next, 0, leak, 0, 2 * count);
        Iq.scale(leak, side == 0 ? far : 1, count);
        Iq.addScaled(sent, side == 0 ? -1 : -far, leak, count);
        Iq.dot(gap, leak, count, dot);
        along += dot[0];
        leakEnergy += Iq.energy(leak, count);
      }
      // Leakage has opposite signs on the two sides, so it cancels in this sum.
      addDot(above[antenna], sent, sides);
      addDot(below[antenna], next, sides);
      sentEnergy += Iq.energy(sent, count);
      gapEnergy += Iq.energy(above[antenna], count) + Iq.energy(below[antenna], count);
    }
    // An estimate is the root of the length times the gain of a subcarrier.
    double scale = Math.sqrt(zones.length());
    double offset = scale * along / leakEnergy;
    double gapPower = gapEnergy / (2 * count * above.length);
    double asymmetry = scale * Math.sqrt(Iq.power(sides, 0)) / sentEnergy;
    double allowed =
        2.5 * scale * Math.sqrt(2 * gapPower / sentEnergy)
            + ASYMMETRY * Math.min(MAX_LINEAR_OFFSET, Math.abs(offset));
    return new Offset(
        zones.subcarrierHz() * offset,
        zones.subcarrierHz() * scale * Math.sqrt(gapPower / (2 * leakEnergy)),
        asymmetry <= allowed);
  }

  private void addDot(float[] a, float[] b, float[] sum) {
    Iq.dot(a, b, count, dot);
    sum[0] += dot[0];
    sum[1] += dot[1];
  }
}
