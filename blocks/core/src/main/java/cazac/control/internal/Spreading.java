package cazac.control.internal;

import cazac.dsp.Iq;
import java.util.Arrays;

/**
 * How one user sends in one transmission: in each symbol the base sequence at a cyclic shift, times
 * {@code re u + im v}. Here re and im come from the codebook, and the axes u and v hold the user's
 * cover, scrambling and power.
 */
public final class Spreading {
  final int[] shifts;
  final float[][] axes;

  /** Starts with every symbol silent. */
  public Spreading(int symbols) {
    shifts = new int[symbols];
    axes = new float[symbols][4];
  }

  /** Sets a symbol, whose I or Q the scrambling may invert. */
  public void set(
      int symbol, int shift, double gain, double cycles, boolean invertI, boolean invertQ) {
    double re = gain * Math.cos(2 * Math.PI * cycles);
    double im = gain * Math.sin(2 * Math.PI * cycles);
    int i = invertI ? -1 : 1;
    int q = invertQ ? -1 : 1;
    shifts[symbol] = shift;
    axes[symbol] =
        new float[] {(float) (i * re), (float) (i * im), (float) (-q * im), (float) (q * re)};
  }

  /** Its symbols, the silent ones included. */
  public int length() {
    return shifts.length;
  }

  public int shift(int symbol) {
    return shifts[symbol];
  }

  /** Writes the subcarriers of one symbol of a payload, on a base sequence. */
  public void modulate(int symbol, Codebook codebook, int payload, float[] base, float[] out) {
    factor(symbol, codebook.re(symbol, payload), codebook.im(symbol, payload), out, 0);
    float re = out[0];
    float im = out[1];
    Arrays.fill(out, 0);
    Iq.addScaled(base, re, im, out, Grid.SHIFTS);
    Iq.rotate(
        out, Grid.SHIFTS, 0, (double) (shifts[symbol] + codebook.shift(payload)) / Grid.SHIFTS);
  }

  /** Writes the factor of a symbol into a place of an array. */
  public void factor(int symbol, float re, float im, float[] out, int index) {
    out[2 * index] = re * axes[symbol][0] + im * axes[symbol][2];
    out[2 * index + 1] = re * axes[symbol][1] + im * axes[symbol][3];
  }

  public boolean sendsIn(int symbol) {
    return axes[symbol][0] != 0 || axes[symbol][1] != 0;
  }
}
