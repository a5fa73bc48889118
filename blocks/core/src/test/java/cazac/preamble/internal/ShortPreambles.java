package cazac.preamble.internal;

import cazac.testing.Signals;

/** Preambles of length 139 in a symbol of 256 samples, from the formulas of TS 36.211 5.7. */
final class ShortPreambles {
  static final int LENGTH = 139;
  private static final int SIZE = 256;
  private static final int FIRST_BIN = -69;

  private ShortPreambles() {}

  /** The DFT of a root at a cyclic shift, at unit mean power. */
  static float[] spectrum(int root, int shift) {
    float[] bins = new float[2 * LENGTH];
    for (int k = 0; k < LENGTH; k++) {
      for (int n = 0; n < LENGTH; n++) {
        int m = (n + shift) % LENGTH;
        Signals.add(
            bins, k, 1 / Math.sqrt(LENGTH), 0, -(root * m * (m + 1) / 2.0 + k * n) / LENGTH);
      }
    }
    return bins;
  }

  /** The delay is in samples of the sequence, and the offset in subcarriers. */
  static float[] send(int root, int shift, double delay, double offset) {
    float[] bins = Signals.mixed(spectrum(root, shift), 1, 0, -delay / LENGTH);
    return Signals.addSymbol(new float[2 * SIZE], 0, 0, SIZE, k -> FIRST_BIN + k + offset, bins);
  }

  /** Noise with this power on each subcarrier. */
  static float[] noise(double power, long seed) {
    return Signals.noise(SIZE, power * SIZE, seed);
  }

  static float[] inNoise(float[] iq, double power, long seed) {
    return Signals.addAt(noise(power, seed), 0, 1, iq);
  }

  static Residual load(Residual residual, float[]... antennas) {
    residual.load(residual.demodulator(Signals.history(antennas), SIZE), 0, SIZE, 1, FIRST_BIN);
    return residual;
  }

  static Residual residual(float[]... antennas) {
    return load(new Residual(LENGTH, antennas.length), antennas);
  }
}
