package cazac.lte.rrc.internal;

import java.util.List;

/** Reads the types of unaligned PER (ITU-T X.691) that system information uses. */
final class PerReader {
  /** The message ends early, or holds a value that its type does not allow. */
  static final class MalformedException extends Exception {
    private static final long serialVersionUID = 1;
  }

  private final byte[] bytes;
  private final int end;
  private int position;

  PerReader(byte[] bytes) {
    this(bytes, 0, 8 * bytes.length);
  }

  private PerReader(byte[] bytes, int position, int end) {
    this.bytes = bytes;
    this.position = position;
    this.end = end;
  }

  /** The width of a constrained whole number (X.691 11.5). */
  static int width(int min, int max) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(max - min);
  }

  void skip(int count) throws MalformedException {
    if (count > end - position) {
      throw new MalformedException();
    }
    position += count;
  }

  /** Up to 31 bits, of which the first is the most significant. */
  int bits(int count) throws MalformedException {
    skip(count);
    int value = 0;
    for (int n = position - count; n < position; n++) {
      value = (value << 1) | ((bytes[n / 8] >> (7 - n % 8)) & 1);
    }
    return value;
  }

  /** A BOOLEAN, an extension marker, or the bit that says that an OPTIONAL field is there. */
  boolean flag() throws MalformedException {
    return bits(1) == 1;
  }

  int integer(int min, int max) throws MalformedException {
    int value = min + bits(width(min, max));
    if (value > max) {
      throw new MalformedException();
    }
    return value;
  }

  int enumerated(List<Integer> values) throws MalformedException {
    return values.get(integer(0, values.size() - 1));
  }

  /** A normally small number (X.691 11.6), or the greatest int if it takes four bytes or more. */
  int smallNumber() throws MalformedException {
    if (!flag()) {
      return bits(6);
    }
    PerReader number = octets();
    int width = number.end - number.position;
    return width < Integer.SIZE ? number.bits(width) : Integer.MAX_VALUE;
  }

  /** Steps over an OCTET STRING or an open type, and returns a reader of its contents. */
  PerReader octets() throws MalformedException {
    // X.691 11.9.3: one byte below 128, and two below 16384. No transport block holds more.
    int length = flag() ? bits(15) : bits(7);
    int start = position;
    skip(8 * length);
    return new PerReader(bytes, start, position);
  }

  /** Steps over the extension additions of a SEQUENCE whose marker is given (X.691 19.7). */
  void skipExtensions(boolean marker) throws MalformedException {
    int present = 0;
    for (int n = marker ? smallNumber() : -1; n >= 0; n--) {
      present += bits(1);
    }
    for (int n = 0; n < present; n++) {
      octets();
    }
  }
}
