package cazac.sequence;

import cazac.dsp.Checks;
import java.util.List;

/** Moves the elements of a sequence on to a constellation (ES 2 770 310, eq. 6, 7 and 35). */
public record Quantiser(Rule rule, int levels) {
  // A sine under this is a zero that doubles have rounded, and must not get a sign.
  private static final double ROUNDED_ZERO = 1e-14;

  public static final Quantiser NONE = new Quantiser(Rule.NONE, 4);
  public static final Quantiser QPSK = new Quantiser(Rule.NEAREST, 4);

  public enum Rule {
    NONE,
    /** The phase goes to the nearest of the levels, or the next below or above. */
    NEAREST,
    DOWN,
    UP,
    /** I and Q each become -1, 0 or 1. */
    SIGN,
    /** I and Q each go to the nearest level of a square constellation. */
    QAM
  }

  public Quantiser {
    Checks.inRange("levels", levels, 2, 1 << 16);
    if (rule == Rule.QAM) {
      Checks.oneOf("for qam, levels", levels, List.of(4, 16, 64, 256, 1024));
    }
  }

  /**
   * Writes {@code exp(-j 2 pi (phase / modulus + extraCycles))}, where the extra is not rounded.
   */
  void element(long phase, long modulus, double extraCycles, float[] out, int index) {
    long scaled = phase * levels;
    double cycles =
        switch (rule) {
          case NEAREST -> (double) Math.floorDiv(2 * scaled + modulus, 2 * modulus) / levels;
          case DOWN -> (double) Math.floorDiv(scaled, modulus) / levels;
          case UP -> (double) -Math.floorDiv(-scaled, modulus) / levels;
          default -> (double) phase / modulus;
        };
    out[2 * index] = axis(Math.cos(2 * Math.PI * (cycles + extraCycles)));
    out[2 * index + 1] = axis(-Math.sin(2 * Math.PI * (cycles + extraCycles)));
  }

  private float axis(double value) {
    double exact = Math.abs(value) < ROUNDED_ZERO ? 0 : value;
    if (rule == Rule.QAM) {
      double steps = Math.sqrt(levels) - 1;
      return (float) (2 * Math.floor((exact + 1) / 2 * steps + 0.5) / steps - 1);
    }
    return (float) (rule == Rule.SIGN ? Math.signum(exact) : exact);
  }
}
