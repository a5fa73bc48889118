package cazac.io;

import cazac.dsp.BadInputException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
        Object key = Pmt.read(message.order(ByteOrder.BIG_ENDIAN));
        if (Pmt.read(message) instanceof Number value) {
          if (key.equals("rx_freq")) {
            header.frequencies().put(sample, value.doubleValue());
          } else if (key.equals("rx_rate")) {
            header.rates().add(value.doubleValue());
          }
        }
        Pmt.read(message);
      }
    } catch (BufferUnderflowException early) {
      throw new BadInputException("a message ends within its tags: turn 'pass tags' off", early);
    } catch (BadInputException unknown) {
      throw new BadInputException(
          "a tag holds " + unknown.getMessage() + ": turn 'pass tags' off", unknown);
    }
    return header;
  }
}
