package cazac.lte.coding.internal;

/** The cyclic redundancy checks of TS 36.212 5.1.1. The first bit is the most significant. */
public final class Crc {
  // gCRC16 and gCRC24A, without their highest terms.
  private static final int GENERATOR_16 = 0x1021;
  private static final int GENERATOR_24A = 0x864cfb;

  private Crc() {}

  /** Of the lowest {@code count} bits of a number. */
  public static int crc16(long bits, int count) {
    int crc = 0;
    for (int n = count - 1; n >= 0; n--) {
      crc = shift(crc, (int) (bits >> n), 16, GENERATOR_16);
    }
    return crc;
  }

  /** Of the first {@code count} bits of an array that holds one in each element. */
  static int crc24a(byte[] bits, int count) {
    int crc = 0;
    for (int n = 0; n < count; n++) {
      crc = shift(crc, bits[n], 24, GENERATOR_24A);
    }
    return crc;
  }

  private static int shift(int crc, int bit, int width, int generator) {
    int feedback = ((crc >> (width - 1)) ^ bit) & 1;
    return ((crc << 1) & ((1 << width) - 1)) ^ (feedback * generator);
  }
}
