package cazac.io;

import cazac.dsp.BadInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.zip.CRC32;

/**
 * Reads SDRangel's {@code .sdriq}. Its header holds the rate, the centre, the time, the bits of a
 * value, a filler, and a CRC of those.
 */
final class Sdriq {
  private static final int HEADER_BYTES = 32;
  private static final int CENTRE_AT = 4;
  private static final int BITS_AT = 20;
  private static final int CRC_AT = 28;

  private Sdriq() {}

  static boolean begins(byte[] start) {
    if (start.length < HEADER_BYTES) {
      return false;
    }
    ByteBuffer header = ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN);
    CRC32 crc = new CRC32();
    crc.update(start, 0, CRC_AT);
    return header.getInt(CRC_AT) == (int) crc.getValue()
        && (header.getInt(BITS_AT) == 16 || header.getInt(BITS_AT) == 24);
  }

  static StreamInput open(Source source, Consumer<String> warn) throws IOException {
    byte[] start = source.in().readNBytes(HEADER_BYTES);
    if (!begins(start)) {
      throw new BadInputException(
          source.name()
              + " has no valid SDRangel header: give --skip-bytes 32, --rate, and --sample-type cs16, or cs32 for 24 bits");
    }
    ByteBuffer header = ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN);
    boolean wide = header.getInt(BITS_AT) == 24;
    long centreHz = header.getLong(CENTRE_AT);
    Layout layout =
        Layout.plain(
            wide ? SampleType.CS32 : SampleType.CS16,
            header.getInt(0) > 0 ? OptionalDouble.of(header.getInt(0)) : OptionalDouble.empty(),
            centreHz > 0 ? OptionalDouble.of((double) centreHz) : OptionalDouble.empty(),
            source.sizeAfter(HEADER_BYTES));
    return new StreamInput(source.name(), source.in(), layout, warn)
        .from(HEADER_BYTES)
        .withGain(wide ? 256 : 1);
  }
}
