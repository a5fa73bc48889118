package cazac.sequence;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.dsp.Iq;

/**
 * The modulation of a generalised chirp-like sequence: one row of an orthogonal matrix, repeated.
 */
public record Gcl(Matrix matrix, int size, int row) {
  /** Leaves a sequence as it is. */
  public static final Gcl NONE = new Gcl(Matrix.DFT, 1, 0);

  public enum Matrix {
    DFT,
    HADAMARD
  }

  public Gcl {
    Checks.inRange("gcl_size", size, 1, 4096);
    Checks.inRange("gcl_row", row, 0, size - 1);
    if (matrix == Matrix.HADAMARD && Integer.bitCount(size) != 1) {
      throw new BadInputException("gcl_size must be a power of two for hadamard, got " + size);
    }
  }

  /** Multiplies a sequence in place, and returns it. */
  public float[] modulate(float[] iq) {
    if (matrix == Matrix.DFT) {
      Iq.rotate(iq, iq.length / 2, 0, -(double) row / size);
    } else {
      for (int n = 0; n < iq.length; n++) {
        iq[n] *= 1 - 2 * (Integer.bitCount(row & (n / 2)) & 1);
      }
    }
    return iq;
  }
}
