package cazac.lte.control;

import cazac.dsp.BadInputException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Bit strings, and numbers whose lowest bit is a string's first. */
public final class Bits {
  private Bits() {}

  /** Reads a string that may have commas or spaces between its bits. */
  public static int parse(String name, String text, int least, int most) {
    String bits = plain(text);
    if (!bits.matches("[01]*") || bits.length() < least || bits.length() > most) {
      String count = least == most ? String.valueOf(least) : least + " to " + most;
      throw new BadInputException(
          "%s must be a string of %s bits, 0 or 1, got '%s'".formatted(name, count, text));
    }
    return bits.isEmpty() ? 0 : Integer.parseInt(new StringBuilder(bits).reverse().toString(), 2);
  }

  public static int count(String text) {
    return plain(text).length();
  }

  public static String text(int bits, int count) {
    return IntStream.range(0, count)
        .mapToObj(n -> String.valueOf((bits >> n) & 1))
        .collect(Collectors.joining());
  }

  /** The bits alone. */
  public static String plain(String text) {
    return text.replaceAll("[,\\s]", "");
  }
}
