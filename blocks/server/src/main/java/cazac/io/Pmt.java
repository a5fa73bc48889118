package cazac.io;

import cazac.dsp.BadInputException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads GNU Radio's serialised PMTs from a big-endian buffer. One that is cut short gives a {@link
 * BufferUnderflowException}.
 */
final class Pmt {
  private static final int MAX_DEPTH = 100;
  private static final int MAX_KEPT_ITEMS = 2;

  // The bytes of an element of each kind of uniform vector, from u8 to c64.
  private static final int[] ELEMENT_BYTES = {1, 1, 2, 2, 4, 4, 8, 8, 4, 8, 8, 16};

  private Pmt() {}

  /**
   * A symbol, a boolean, a number, or the first items of a tuple. Of anything else, only the end is
   * found.
   */
  static Object read(ByteBuffer in) {
    return read(in, 0);
  }

  /** A dict, which is a list of pairs. */
  static Map<Object, Object> dict(ByteBuffer in) {
    Map<Object, Object> dict = new HashMap<>();
    while (isPair(in.get())) {
      if (!isPair(in.get())) {
        throw new BadInputException("a list that is no dict");
      }
      dict.putIfAbsent(read(in), read(in));
    }
    return dict;
  }

  private static boolean isPair(int kind) {
    return kind == 7 || kind == 9;
  }

  private static Object read(ByteBuffer in, int depth) {
    int kind = in.get();
    // A list is a chain of pairs.
    for (; isPair(kind) && depth < MAX_DEPTH; kind = in.get()) {
      read(in, depth + 1);
    }
    switch (depth < MAX_DEPTH ? kind : -1) {
      case 0, 1 -> {
        return kind == 0;
      }
      case 6 -> {}
      case 2 -> {
        byte[] text = new byte[in.getChar()];
        in.get(text);
        return new String(text, StandardCharsets.UTF_8);
      }
      case 3 -> {
        return in.getInt();
      }
      case 4 -> {
        return in.getDouble();
      }
      case 11, 13 -> {
        return in.getLong();
      }
      case 5 -> skip(in, 16);
      case 8, 12 -> {
        List<Object> items = new ArrayList<>();
        for (long left = Integer.toUnsignedLong(in.getInt()); left > 0; left--) {
          Object item = read(in, depth + 1);
          if (items.size() < MAX_KEPT_ITEMS) {
            items.add(item);
          }
        }
        return items;
      }
      case 10 -> {
        int element = ELEMENT_BYTES[(in.get() & 0x7f) % ELEMENT_BYTES.length];
        skip(in, Integer.toUnsignedLong(in.getInt()) * element + (in.get() & 0xff));
      }
      default ->
          throw new BadInputException(
              "a PMT of the unknown kind " + kind + ", or one that is nested too deep");
    }
    return "";
  }

  private static void skip(ByteBuffer in, long bytes) {
    if (bytes > in.remaining()) {
      throw new BufferUnderflowException();
    }
    in.position(in.position() + (int) bytes);
  }
}
