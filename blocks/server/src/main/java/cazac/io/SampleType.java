package cazac.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A way to store a complex sample: I, then Q. */
public enum SampleType {
  CF32(8, "cf32", "fc32", "cfile", "complex", "complex64", "c64"),
  CS16(4, "ci16", "sc16", "c16"),
  CS8(2, "ci8", "sc8", "c8"),
  CU8(2, "cu8", "uc8", "u8"),
  CF64(16, "cf64", "fc64", "complex128"),
  CS32(8, "ci32", "sc32"),
  CS24(6, "ci24"),
  CU16(4, "cu16"),
  CU32(8, "cu32");

  private final int bytes;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> synonyms;

  /** The first synonym is SigMF's name. */
  SampleType(int bytes, String... synonyms) {
    this.bytes = bytes;
    this.synonyms = List.of(synonyms);
  }

  /** The type with this name or synonym, in any case, and perhaps with _le. */
  public static Optional<SampleType> named(String name) {
    String lower = name.toLowerCase(Locale.ROOT).replaceFirst("_le$", "");
    return Arrays.stream(values())
        .filter(type -> type.toString().equals(lower) || type.synonyms.contains(lower))
        .findAny();
  }

  public int bytes() {
    return bytes;
  }

  public String sigmfName() {
    return synonyms.get(0) + (bytes > 2 ? "_le" : "");
  }

  /**
   * Reads {@code count} little-endian samples from the buffer's position, which it leaves alone.
   */
  public void decode(ByteBuffer source, float[] iq, int count) {
    decode(source, ByteOrder.LITTLE_ENDIAN, iq, count);
  }

  public void decode(ByteBuffer source, ByteOrder order, float[] iq, int count) {
    ByteBuffer in = source.slice().order(order);
    switch (this) {
      case CF32 -> in.asFloatBuffer().get(iq, 0, 2 * count);
      case CS16 -> {
        for (int n = 0; n < 2 * count; n++) {
          iq[n] = in.getShort(2 * n) * 0x1p-15f;
        }
      }
      default -> {
        for (int n = 0; n < 2 * count; n++) {
          iq[n] = value(in, n);
        }
      }
    }
  }

  /** Writes {@code count} little-endian samples from the start of the array. Integers saturate. */
  public void encode(float[] iq, int count, byte[] target) {
    ByteBuffer out = ByteBuffer.wrap(target).order(ByteOrder.LITTLE_ENDIAN);
    if (this == CF32) {
      out.asFloatBuffer().put(iq, 0, 2 * count);
      return;
    }
    long scale = 1L << (4 * bytes - 1);
    boolean unsigned = this == CU8 || this == CU16 || this == CU32;
    for (int n = 0; n < 2 * count; n++) {
      long steps =
          Math.max(
              -scale,
              Math.min(scale - 1, Math.round((double) iq[n] * scale - (unsigned ? 0.5 : 0))));
      long bits = this == CF64 ? Double.doubleToLongBits(iq[n]) : unsigned ? steps + scale : steps;
      for (int b = 0; b < bytes / 2; b++) {
        out.put((byte) (bits >> (8 * b)));
      }
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** A stored number against full scale. */
  float scaled(double stored) {
    double half = (double) (1L << (4 * bytes - 1));
    return (float)
        switch (this) {
          case CF32, CF64 -> stored;
          case CU8, CU16, CU32 -> (stored + 0.5 - half) / half;
          default -> stored / half;
        };
  }

  private float value(ByteBuffer in, int n) {
    return switch (this) {
      case CS8 -> in.get(n) * 0x1p-7f;
      case CU8 -> ((in.get(n) & 0xff) - 127.5f) * 0x1p-7f;
      case CU16 -> (in.getChar(2 * n) - 32767.5f) * 0x1p-15f;
      case CS24 -> ((in.get(3 * n) & 0xff) | (in.getShort(3 * n + 1) << 8)) * 0x1p-23f;
      case CS32 -> in.getInt(4 * n) * 0x1p-31f;
      case CU32 -> (in.getInt(4 * n) ^ Integer.MIN_VALUE) * 0x1p-31f;
      default -> (float) in.getDouble(8 * n);
    };
  }
}
