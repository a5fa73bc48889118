package cazac.dsp;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Argument checks whose messages name the value and what is allowed. */
public final class Checks {
  private Checks() {}

  public static void inRange(String name, double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      throw new BadInputException(
          name + " must be " + plain(min) + " to " + plain(max) + ", got " + plain(value));
    }
  }

  public static void oneOf(String name, int value, List<Integer> allowed) {
    if (!allowed.contains(value)) {
      throw new BadInputException(name + " must be one of " + allowed + ", got " + value);
    }
  }

  /** A number as people write it: 1920000, not 1920000.0 or 1.92E6. */
  public static String plain(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal number = BigDecimal.valueOf(value).round(new MathContext(15)).stripTrailingZeros();
    boolean readable = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e15);
    if (readable) {
      return number.toPlainString();
    }
    int exponent = number.precision() - number.scale() - 1;
    return number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
