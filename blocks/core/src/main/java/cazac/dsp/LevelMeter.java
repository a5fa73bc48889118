package cazac.dsp;

/** Measures the level of a stream, and how much of it sits at the limits of a converter. */
public final class LevelMeter {
  // Just under the largest 8-bit value, 127/128.
  private static final float RAIL = 0.99f;

  // Floats that pass full scale by more than rounding do not come from a converter.
  private static final float BEYOND_FULL_SCALE = 1.01f;

  private double energy;
  private long values;
  private long atRail;
  private long beyond;

  public void accept(float[] iq, int count) {
    accept(iq, 0, count);
  }

  void accept(float[] iq, int from, int count) {
    values += count;
    if (Iq.peakPower(iq, from, count) < RAIL * RAIL) {
      energy += Iq.energy(iq, from, count);
      return;
    }
    double sum = 0;
    for (int n = 2 * from; n < 2 * (from + count); n += 2) {
      double power = (double) iq[n] * iq[n] + (double) iq[n + 1] * iq[n + 1];
      if (power < RAIL * RAIL) {
        sum += power;
      } else if (Double.isFinite(power)) {
        sum += power;
        float larger = Math.max(Math.abs(iq[n]), Math.abs(iq[n + 1]));
        atRail += larger >= RAIL ? 1 : 0;
        beyond += larger > BEYOND_FULL_SCALE ? 1 : 0;
      }
    }
    energy += sum;
  }

  /** The mean power against a full-scale tone; minus infinity for silence. */
  public double levelDb() {
    return Iq.decibels(energy / Math.max(1, values));
  }

  /** The share of samples with I or Q at full scale, or 0 if the stream has no such limit. */
  public double clippedShare() {
    return beyond > 0 ? 0 : (double) atRail / Math.max(1, values);
  }

  public void reset() {
    energy = 0;
    values = 0;
    atRail = 0;
    beyond = 0;
  }
}
