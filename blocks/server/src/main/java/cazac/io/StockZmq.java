package cazac.io;

import cazac.dsp.BadInputException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.zeromq.SocketType;

/**
 * The addresses and messages of GNU Radio's stock ZMQ blocks. With "pass tags", a message starts
 * with its first sample's index and its tags, as serialised PMTs.
 */
public final class StockZmq {
  static final int HEADER_BYTES = 19;

  private static final Pattern ADDRESS =
      Pattern.compile("(?i)zmq\\+(\\w+)://((?:[\\w.*-]+|\\[[\\w:]+]):\\d{1,5})");
  private static final short MAGIC = 0x5ff0;
  private static final int MAX_DEPTH = 100;

  // The bytes of an element of each kind of uniform vector, from u8 to c64.
  private static final int[] ELEMENT_BYTES = {1, 1, 2, 2, 4, 4, 8, 8, 4, 8, 8, 16};

  /** A socket's type and its TCP endpoint. */
  record Address(SocketType type, String endpoint) {}

  /** A message's first sample, its rx_freq tags by sample, and its rx_rate tags. */
  public record Header(long firstSample, TreeMap<Long, Double> frequencies, List<Double> rates) {}

  private StockZmq() {}

  public static boolean names(String name) {
    return name.matches("(?is)(zmq[+\\w]*|tcp|ipc)://.*");
  }

  static Address address(String name, SocketType... allowed) {
    Matcher parts = ADDRESS.matcher(name);
    return Stream.of(allowed)
        .filter(type -> parts.matches() && type.name().equalsIgnoreCase(parts.group(1)))
        .findAny()
        .map(type -> new Address(type, "tcp://" + parts.group(2)))
        .orElseThrow(
            () ->
                new BadInputException(
                    "a socket must be "
                        + Stream.of(allowed)
                            .map(
                                type ->
                                    "zmq+" + type.name().toLowerCase(Locale.ROOT) + "://HOST:PORT")
                            .collect(Collectors.joining(" or "))
                        + ", got "
                        + name));
  }

  /**
   * Whether a message starts with a header: its magic, version 1, and a count of tags that fits.
   */
  public static boolean hasHeader(ByteBuffer message) {
    return message.remaining() >= HEADER_BYTES
        && message.order(ByteOrder.LITTLE_ENDIAN).getShort(0) == MAGIC
        && message.get(2) == 1
        && message.getLong(3) >> 53 == 0
        && Long.compareUnsigned(message.getLong(11), message.remaining()) < 0;
  }

  static byte[] header(long firstSample) {
    return ByteBuffer.allocate(HEADER_BYTES)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putShort(MAGIC)
        .put((byte) 1)
        .putLong(firstSample)
        .array();
  }

  /** Leaves the message at its first sample. */
  public static Header readHeader(ByteBuffer message) {
    if (!hasHeader(message)) {
      throw new BadInputException(
          "a message has no header of tags, as those before it had: restart both sides");
    }
    Header header = new Header(message.getLong(3), new TreeMap<>(), new ArrayList<>());
    long tags = message.position(HEADER_BYTES).getLong(11);
    try {
      for (long n = 0; n < tags; n++) {
        long sample = message.order(ByteOrder.LITTLE_ENDIAN).getLong();
        Object key = pmt(message.order(ByteOrder.BIG_ENDIAN), 0);
        if (pmt(message, 0) instanceof Number value) {
          if (key.equals("rx_freq")) {
            header.frequencies().put(sample, value.doubleValue());
          } else if (key.equals("rx_rate")) {
            header.rates().add(value.doubleValue());
          }
        }
        pmt(message, 0);
      }
    } catch (BufferUnderflowException early) {
      throw new BadInputException("a message ends within its tags: turn 'pass tags' off", early);
    }
    return header;
  }

  // A symbol or a number; of anything else, only the end is found.
  private static Object pmt(ByteBuffer in, int depth) {
    int kind = in.get();
    // A list is a chain of pairs.
    for (; (kind == 7 || kind == 9) && depth < MAX_DEPTH; kind = in.get()) {
      pmt(in, depth + 1);
    }
    switch (depth < MAX_DEPTH ? kind : -1) {
      case 0, 1, 6 -> {}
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
      case 8, 12 ->
          LongStream.range(0, Integer.toUnsignedLong(in.getInt())).forEach(n -> pmt(in, depth + 1));
      case 10 -> {
        int element = ELEMENT_BYTES[(in.get() & 0x7f) % ELEMENT_BYTES.length];
        skip(in, Integer.toUnsignedLong(in.getInt()) * element + (in.get() & 0xff));
      }
      default ->
          throw new BadInputException(
              "a tag holds a PMT of the unknown kind "
                  + kind
                  + ", or is nested too deep: turn 'pass tags' off");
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
