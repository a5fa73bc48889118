package cazac.io;

import cazac.dsp.BadInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads NumPy's {@code .npy}, versions 1 to 3, as {@code numpy.lib.format} describes it. */
final class Npy {
  // NumPy's own limit.
  private static final int MAX_HEADER_BYTES = 10_000;
  private static final Pattern DESCR = Pattern.compile("'descr': *('[^']*'|\\[[^]]*])");
  private static final Pattern SHAPE = Pattern.compile("'shape': *\\(([\\dL, ]*)\\)");
  private static final Pattern FIELD = Pattern.compile("\\('([^']*)', *('[^']*')\\)");
  private static final Pattern NUMBER = Pattern.compile("'([<>|=])([a-z]\\d{1,2})'");
  private static final Map<String, SampleType> PARTS =
      Map.of(
          "f4",
          SampleType.CF32,
          "f8",
          SampleType.CF64,
          "i1",
          SampleType.CS8,
          "i2",
          SampleType.CS16,
          "i4",
          SampleType.CS32,
          "u1",
          SampleType.CU8,
          "u2",
          SampleType.CU16,
          "u4",
          SampleType.CU32,
          // NumPy's default integer says nothing of a converter's range, so it is not scaled.
          "i8",
          SampleType.CF64);

  private final Source source;
  private final int headerBytes;
  private final ByteOrder order;
  private final String part;
  private final boolean complex;
  private final boolean fortranOrder;
  private final long rows;
  private final long columns;

  static boolean begins(byte[] start) {
    return new String(start, StandardCharsets.ISO_8859_1).startsWith("\u0093NUMPY");
  }

  /** Looks at the header, and takes nothing from the stream. */
  Npy(Source source) throws IOException {
    this.source = source;
    ByteBuffer start = ByteBuffer.wrap(source.peek(12)).order(ByteOrder.LITTLE_ENDIAN);
    if (start.limit() < 12 || !begins(start.array())) {
      throw damaged();
    }
    long length =
        start.get(6) == 1 ? 10L + start.getChar(8) : 12 + Integer.toUnsignedLong(start.getInt(8));
    headerBytes = (int) Math.min(length, MAX_HEADER_BYTES);
    String header =
        new String(source.peek(headerBytes), StandardCharsets.ISO_8859_1).replace('"', '\'');
    Matcher descr = DESCR.matcher(header);
    Matcher shape = SHAPE.matcher(header);
    if (header.length() < length || !descr.find() || !shape.find()) {
      throw damaged();
    }
    List<MatchResult> fields = FIELD.matcher(descr.group(1)).results().toList();
    boolean pair =
        fields.size() == 2
            && descr.group(1).chars().filter(c -> c == '(').count() == 2
            && fields.get(0).group(2).equals(fields.get(1).group(2))
            && !fields.get(0).group(1).matches("(?i)q|im.*");
    Matcher number = NUMBER.matcher(pair ? fields.get(0).group(2) : descr.group(1));
    String code = number.matches() ? number.group(2) : "";
    part = pair ? code : Map.of("c8", "f4", "c16", "f8").getOrDefault(code, code);
    if (!PARTS.containsKey(part)) {
      throw new BadInputException(
          "%s has the NumPy type %s: save it as complex64"
              .formatted(source.name(), descr.group(1)));
    }
    complex = pair || code.startsWith("c");
    order = number.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    fortranOrder = Pattern.compile("'fortran_order': *True").matcher(header).find();
    List<String> sides =
        Pattern.compile("\\d+")
            .matcher(shape.group(1))
            .results()
            .map(MatchResult::group)
            .filter(side -> !side.equals("1"))
            .toList();
    double elements = sides.stream().mapToDouble(Double::parseDouble).reduce(1, (a, b) -> a * b);
    if (sides.size() > 2 || !(elements >= 1 && elements < 1e15)) {
      throw new BadInputException(
          "%s has the shape (%s): save a vector or a matrix of samples"
              .formatted(source.name(), shape.group(1)));
    }
    rows = sides.isEmpty() ? 1 : Long.parseLong(sides.get(0));
    columns = sides.size() < 2 ? 1 : Long.parseLong(sides.get(1));
  }

  /** The usual layouts are those of raw samples, and are read as a stream of any length. */
  StreamInput recording(Consumer<String> warn) throws IOException {
    long lanes = Math.min(rows, columns);
    boolean interleaved = lanes == 1 || (fortranOrder ? rows < columns : rows >= columns);
    if (!interleaved
        || part.equals("i8")
        || (complex ? lanes > NumberArray.MAX_CHANNELS : lanes != 2)) {
      return array().recording(OptionalDouble.empty(), OptionalDouble.empty(), warn);
    }
    source.in().skipNBytes(headerBytes);
    Layout layout =
        new Layout(
            PARTS.get(part),
            order,
            complex ? (int) lanes : 1,
            OptionalDouble.empty(),
            List.of(new Layout.Capture(0, 0, false, OptionalDouble.empty())),
            OptionalLong.of(rows * columns * elementBytes()));
    return new StreamInput(source.name(), source.in(), layout, warn).from(headerBytes);
  }

  NumberArray array() throws IOException {
    ByteBuffer bytes = source.whole().order(order);
    source.close();
    long missing = headerBytes + rows * columns * elementBytes() - bytes.limit();
    if (missing > 0) {
      throw new BadInputException(
          "%s is cut short by %d bytes: save it again".formatted(source.name(), missing));
    }
    return new NumberArray(
        source.name(),
        (int) rows,
        (int) columns,
        cells(bytes, headerBytes),
        complex ? Optional.of(cells(bytes, headerBytes + elementBytes() / 2)) : Optional.empty(),
        PARTS.get(part));
  }

  private NumberArray.Cells cells(ByteBuffer bytes, int first) {
    int step = elementBytes();
    return (row, column) -> {
      int at = first + step * (int) (fortranOrder ? column * rows + row : row * columns + column);
      return switch (part) {
        case "f4" -> bytes.getFloat(at);
        case "i1" -> bytes.get(at);
        case "i2" -> bytes.getShort(at);
        case "i4" -> bytes.getInt(at);
        case "i8" -> (double) bytes.getLong(at);
        case "u1" -> bytes.get(at) & 0xff;
        case "u2" -> bytes.getChar(at);
        case "u4" -> (double) Integer.toUnsignedLong(bytes.getInt(at));
        default -> bytes.getDouble(at);
      };
    };
  }

  private int elementBytes() {
    return PARTS.get(part).bytes() / (complex ? 1 : 2);
  }

  private BadInputException damaged() {
    return new BadInputException(
        source.name() + " has no whole NumPy header: save it with numpy.save");
  }
}
