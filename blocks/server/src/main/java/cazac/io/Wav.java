package cazac.io;

import cazac.dsp.BadInputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.apache.commons.io.input.BoundedInputStream;

/** Reads the header of a WAV or RF64 file with I and Q as its two channels. */
public final class Wav {
  public static final int MAGIC_BYTES = 12;

  private static final long UNKNOWN = 0xffffffffL;
  private static final int MAX_HEADER_CHUNK = 1 << 16;
  private static final int PCM = 1;
  private static final int FLOAT = 3;
  private static final int EXTENSIBLE = 0xfffe;

  private Wav() {}

  public static boolean begins(byte[] start) {
    return new String(start, StandardCharsets.ISO_8859_1).matches("(?s)(RIFF|RF64|BW64)....WAVE.*");
  }

  /** Leaves the stream at the first sample. */
  public static Layout read(String name, InputStream in) throws IOException {
    try {
      if (!begins(in.readNBytes(MAGIC_BYTES))) {
        throw new BadInputException(
            name + " is no WAV file: give it the extension of its sample type");
      }
      return chunks(name, in);
    } catch (EOFException early) {
      throw new BadInputException(name + " ends within its WAV header: record it again", early);
    }
  }

  /** A whole file, with the centre from its header or its name. */
  static StreamInput open(Source source, Consumer<String> warn) throws IOException {
    BoundedInputStream counted = BoundedInputStream.builder().setInputStream(source.in()).get();
    Layout header = read(source.name(), counted);
    long first = counted.getCount();
    OptionalDouble statedHz = header.captures().get(0).frequencyHz();
    OptionalLong bytes = header.dataBytes();
    InputStream samples = source.in();
    if (bytes.isPresent() && source.size().isEmpty()) {
      samples = WavEnd.ofPipe(source, bytes.getAsLong(), warn);
      bytes = OptionalLong.empty();
    } else if (bytes.isPresent()) {
      bytes = OptionalLong.of(WavEnd.ofFile(source, first, bytes.getAsLong(), warn));
      statedHz = statedHz.isPresent() ? statedHz : laterCentreHz(source, first + bytes.getAsLong());
    } else {
      bytes = source.sizeAfter(first);
    }
    OptionalDouble centreHz = WavFrequency.choose(source.name(), statedHz, warn);
    return new StreamInput(
            source.name(),
            samples,
            Layout.plain(header.type(), header.rateHz(), centreHz, bytes),
            warn)
        .from(first);
  }

  private static OptionalDouble laterCentreHz(Source source, long end) throws IOException {
    try (InputStream in = source.openAt(end)) {
      while (true) {
        ByteBuffer head = take(in, 8);
        long size = Integer.toUnsignedLong(head.getInt(4));
        if (id(head).equals("auxi") && size <= MAX_HEADER_CHUNK) {
          return Auxi.frequencyHz(take(in, (int) size));
        }
        in.skipNBytes(size + size % 2);
      }
    } catch (EOFException none) {
      return OptionalDouble.empty();
    }
  }

  private static String id(ByteBuffer head) {
    return StandardCharsets.ISO_8859_1.decode(head.slice(0, 4)).toString();
  }

  private static Layout chunks(String name, InputStream in) throws IOException {
    ByteBuffer format = null;
    long largeSize = 0;
    OptionalDouble frequencyHz = OptionalDouble.empty();
    while (true) {
      ByteBuffer head = take(in, 8);
      String id = id(head);
      long size = Integer.toUnsignedLong(head.getInt(4));
      if (id.equals("data")) {
        if (format == null) {
          throw new BadInputException(name + " has no format before its samples: record it again");
        }
        // A recorder that was stopped hard leaves the size at 0, and one that writes to a pipe at
        // its greatest.
        long bytes = size == UNKNOWN ? largeSize : size;
        OptionalDouble rateHz =
            OptionalDouble.of((double) Integer.toUnsignedLong(format.getInt(4)));
        return Layout.plain(
            type(name, format),
            rateHz,
            frequencyHz,
            bytes > 0 ? OptionalLong.of(bytes) : OptionalLong.empty());
      }
      boolean wanted = id.matches("fmt |ds64|auxi") && size >= 16 && size <= MAX_HEADER_CHUNK;
      ByteBuffer body = take(in, wanted ? (int) size : 0);
      format = wanted && id.equals("fmt ") ? body : format;
      largeSize = wanted && id.equals("ds64") ? body.getLong(8) : largeSize;
      frequencyHz = wanted && id.equals("auxi") ? Auxi.frequencyHz(body) : frequencyHz;
      in.skipNBytes(size + size % 2 - body.capacity());
    }
  }

  private static SampleType type(String name, ByteBuffer format) {
    int tag = format.getChar(format.getChar(0) == EXTENSIBLE && format.capacity() >= 26 ? 24 : 0);
    int channels = format.getChar(2);
    int bits = format.getChar(14);
    if (channels != 2) {
      throw new BadInputException(
          name
              + (channels == 1
                  ? " has one channel of real samples"
                  : " has " + channels + " channels")
              + ": record I and Q as two");
    }
    Map<Integer, SampleType> types =
        tag == PCM
            ? Map.of(
                8, SampleType.CU8, 16, SampleType.CS16, 24, SampleType.CS24, 32, SampleType.CS32)
            : tag == FLOAT ? Map.of(32, SampleType.CF32, 64, SampleType.CF64) : Map.of();
    if (!types.containsKey(bits)) {
      throw new BadInputException(
          "%s has the WAV format %d with %d bits: save it as PCM or float"
              .formatted(name, tag, bits));
    }
    return types.get(bits);
  }

  private static ByteBuffer take(InputStream in, int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
