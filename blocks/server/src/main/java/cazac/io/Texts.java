package cazac.io;

import cazac.dsp.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Reads the text files that users write. */
public final class Texts {
  private static final int MAX_BYTES = 64 << 20;

  private Texts() {}

  /**
   * The bytes of a file, or of {@code standardInput} for "-". A failure is the user's bad input.
   */
  public static byte[] bytes(String name, InputStream standardInput) {
    try (InputStream in =
        name.equals(SampleFiles.STANDARD_STREAM)
            ? standardInput
            : Files.newInputStream(Path.of(name))) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new IOException("it is larger than 64 MB");
      }
      return bytes;
    } catch (IOException error) {
      throw new BadInputException("cannot read " + name + ": " + SampleFiles.reason(error), error);
    }
  }

  /** Decodes UTF-16, with or without a byte-order mark; else the given charset, or UTF-8. */
  public static String decode(String name, byte[] bytes, Optional<Charset> given) {
    Charset charset = charset(bytes, given);
    if (isZip(bytes)) {
      throw new BadInputException(name + " is a workbook or an archive: save it as CSV");
    }
    try {
      String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.replaceFirst("^\ufeff+", "").replaceFirst("\u001a$", "");
    } catch (CharacterCodingException other) {
      throw new BadInputException(
          "%s is not in %s: save it as UTF-8, or for a table give --encoding, such as windows-1252"
              .formatted(name, charset),
          other);
    }
  }

  static boolean isZip(byte[] bytes) {
    return bytes.length > 2 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3;
  }

  static Charset charset(byte[] bytes, Optional<Charset> given) {
    int first = bytes.length < 2 ? -1 : ((bytes[0] & 0xff) << 8) | (bytes[1] & 0xff);
    Charset charset =
        first == 0xefbb ? StandardCharsets.UTF_8 : given.orElse(StandardCharsets.UTF_8);
    if (first == 0xfffe || (first > 0 && bytes[1] == 0)) {
      charset = StandardCharsets.UTF_16LE;
    } else if (first == 0xfeff || (first > 0 && bytes[0] == 0)) {
      charset = StandardCharsets.UTF_16BE;
    }
    return charset;
  }
}
