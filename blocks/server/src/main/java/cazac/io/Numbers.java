package cazac.io;

import cazac.dsp.BadInputException;
import java.math.BigDecimal;

/** Reads numbers as radio people write them: 1920000, 1.92e6 or 1.92M. */
public final class Numbers {
  private static final int MAX_CHARACTERS = 64;
  private static final int MAX_EXPONENT = 400;

  private Numbers() {}

  /**
   * Reads a number that may end in k, M or G.
   *
   * @throws NumberFormatException if it is none
   */
  public static BigDecimal parse(String text) {
    if (text.isEmpty() || text.length() > MAX_CHARACTERS) {
      throw new NumberFormatException(text);
    }
    int exponent =
        switch (text.charAt(text.length() - 1)) {
          case 'k', 'K' -> 3;
          case 'M' -> 6;
          case 'G' -> 9;
          default -> 0;
        };
    BigDecimal number =
        new BigDecimal(exponent == 0 ? text : text.substring(0, text.length() - 1).strip());
    if (Math.abs((long) number.scale()) > MAX_EXPONENT) {
      throw new NumberFormatException(text);
    }
    return number.scaleByPowerOfTen(exponent);
  }

  /** Like {@link #parse}, with a message for the user. */
  public static BigDecimal named(String name, String text) {
    try {
      return parse(text.strip());
    } catch (NumberFormatException none) {
      throw new BadInputException(name + " must be a number, got '" + text + "'", none);
    }
  }
}
