package cazac.lte.rrc.internal;

import cazac.dsp.Checks;
import java.util.BitSet;
import java.util.List;

/** Writes unaligned PER. A value that its type does not allow is the user's bad input. */
final class PerWriter {
  private final BitSet ones = new BitSet();
  private int position;

  void bits(int value, int count) {
    for (int n = count - 1; n >= 0; n--) {
      ones.set(position++, ((value >> n) & 1) == 1);
    }
  }

  void flag(boolean value) {
    bits(value ? 1 : 0, 1);
  }

  void integer(String name, int value, int min, int max) {
    Checks.inRange(name, value, min, max);
    bits(value - min, PerReader.width(min, max));
  }

  void enumerated(String name, int value, List<Integer> values) {
    Checks.oneOf(name, value, values);
    integer(name, values.indexOf(value), 0, values.size() - 1);
  }

  /** An OCTET STRING or an open type of under 128 bytes. */
  void octets(PerWriter contents) {
    byte[] bytes = contents.bytes();
    bits(bytes.length, 8);
    for (byte value : bytes) {
      bits(value, 8);
    }
  }

  /** What has been written, padded with zeros. */
  byte[] bytes() {
    byte[] bytes = new byte[(position + 7) / 8];
    ones.stream().forEach(n -> bytes[n / 8] |= (byte) (0x80 >> (n % 8)));
    return bytes;
  }
}
