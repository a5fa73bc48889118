package cazac.sequence;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import java.math.BigInteger;
import org.apache.commons.math3.util.ArithmeticUtils;

/** The sequence {@code exp(-j pi root n (n + length mod 2) / length)}. */
public record ZadoffChu(int length, int root) {
  public ZadoffChu {
    Checks.inRange("length", length, 2, 1 << 24);
    Checks.inRange("root", root, 1, length - 1);
    if (ArithmeticUtils.gcd(root, length) != 1) {
      throw new BadInputException(
          "root must share no factor with the length " + length + ", got " + root);
    }
  }

  /** The elements as interleaved I and Q. Phases are reduced in integers, so they stay exact. */
  public float[] samples() {
    float[] iq = new float[2 * length];
    long period = 2L * length;
    for (int n = 0; n < length; n++) {
      long halfCycles = (long) n * (n + length % 2) % period * root % period;
      double angle = -Math.PI * halfCycles / length;
      iq[2 * n] = (float) Math.cos(angle);
      iq[2 * n + 1] = (float) Math.sin(angle);
    }
    return iq;
  }

  /** How many samples later a root's peak appears under an offset of one subcarrier. */
  public static int dopplerShift(int root, int length) {
    return BigInteger.valueOf(root).modInverse(BigInteger.valueOf(length)).intValueExact();
  }
}
