package cazac.io;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the centre frequency from the {@code auxi} chunk that SDR programs add to a WAV file. */
final class Auxi {
  // SpectraVue's form, which HDSDR and SDRuno share: two SYSTEMTIMEs of 16 bytes, then the centre.
  private static final int CENTRE_AT = 32;
  private static final Pattern XML_CENTRE =
      Pattern.compile("\\bRadioCenterFreq=[\"'](\\d{1,12}(\\.\\d{1,9})?)[\"']");

  private Auxi() {}

  /** Takes the chunk's body, in little-endian order. */
  static OptionalDouble frequencyHz(ByteBuffer body) {
    // SDR Console writes XML in UTF-16. Without its zeros, that reads like any other form of it.
    String text = StandardCharsets.ISO_8859_1.decode(body.duplicate()).toString().replace("\0", "");
    if (text.contains("<?xml") || text.contains("<SDR-XML-Root")) {
      Matcher centre = XML_CENTRE.matcher(text);
      return centre.find()
          ? OptionalDouble.of(Double.parseDouble(centre.group(1)))
          : OptionalDouble.empty();
    }
    return body.capacity() >= CENTRE_AT + Integer.BYTES && startsWithADate(body)
        ? OptionalDouble.of((double) Integer.toUnsignedLong(body.getInt(CENTRE_AT)))
        : OptionalDouble.empty();
  }

  // Month and day, which may be left at 0. This tells the binary form from any third one.
  private static boolean startsWithADate(ByteBuffer body) {
    return body.getChar(2) <= 12 && body.getChar(6) <= 31;
  }
}
