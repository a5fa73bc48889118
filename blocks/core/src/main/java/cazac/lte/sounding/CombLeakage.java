package cazac.lte.sounding;

import cazac.dsp.Iq;
import cazac.lte.Numerology;
import cazac.lte.uplink.ScFdmaReader;
import cazac.lte.uplink.Subcarriers;

/**
 * Measures the frequency offset of one symbol on a comb, by what leaks between its subcarriers. An
 * offset of f subcarriers puts f / (f - m) of each into the one that lies m higher. Not
 * thread-safe.
 */
final class CombLeakage {
  private final int length;
  private final float[][] gaps;
  private final float[] sent;
  private final float[] difference;
  private final float[] dot = new float[2];

  CombLeakage(int length, int antennas) {
    this.length = length;
    gaps = new float[antennas][2 * length];
    sent = new float[2 * length];
    difference = new float[2 * length];
  }

  /** Takes the subcarriers between those of the comb, from a reader's last transform. */
  void read(ScFdmaReader reader, Subcarriers comb, int antenna) {
    reader.pick(new Subcarriers(comb.first() + 1, length - 1, comb.spacing()), gaps[antenna]);
  }

  /**
   * The offset of one user, or NaN if the subcarriers have no gaps between them.
   *
   * @param shift its cyclic shift as a part of the symbol
   * @param channel as in a {@link SoundingEvent}
   */
  double offsetHz(Subcarriers comb, float[] sequence, double shift, float[] channel) {
    double along = 0;
    double energy = 0;
    for (int antenna = 0; antenna < gaps.length; antenna++) {
      Iq.multiply(channel, antenna * length, sequence, sent, length);
      Iq.rotate(sent, length, 0, shift);
      System.arraycopy(sent, 2, difference, 0, 2 * (length - 1));
      Iq.addScaled(sent, -1, difference, length - 1);
      Iq.dot(gaps[antenna], difference, length - 1, dot);
      along += dot[0];
      energy += Iq.energy(difference, length - 1);
    }
    // An event's channel is the root of the length times that of a subcarrier.
    return comb.spacing() == 2
        ? Numerology.SUBCARRIER_HZ * along / energy * Math.sqrt(length)
        : Double.NaN;
  }
}
