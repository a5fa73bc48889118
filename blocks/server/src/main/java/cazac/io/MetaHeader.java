package cazac.io;

import cazac.dsp.BadInputException;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The header that GNU Radio's File Meta Sink writes for each segment: a dict of fixed length, and
 * one with the other tags.
 *
 * @param seconds with {@code fraction}, the time of the first sample
 * @param bytes of samples; 0 in the last header of a file that was not closed
 */
record MetaHeader(
    SampleType type,
    double rateHz,
    OptionalDouble frequencyHz,
    long seconds,
    double fraction,
    long bytes) {
  private static final int FIXED_BYTES = 149;
  private static final int MAX_BYTES = 16 << 20;

  // By gr_file_types: byte, short, int, long, long long, float, double.
  private static final Map<Long, SampleType> TYPES =
      Map.of(
          0L,
          SampleType.CS8,
          1L,
          SampleType.CS16,
          2L,
          SampleType.CS32,
          5L,
          SampleType.CF32,
          6L,
          SampleType.CF64);

  static boolean begins(byte[] start) {
    String text =
        new String(start, 0, Math.min(start.length, FIXED_BYTES), StandardCharsets.ISO_8859_1);
    return text.matches("(?s)[\7\t]\7\2\0.*") && text.contains("strt") && text.contains("rx_rate");
  }

  static boolean isNext(Source source) throws IOException {
    return begins(source.peek(FIXED_BYTES));
  }

  /** Takes the next header, if the source has not ended. */
  static Optional<MetaHeader> read(Source source) throws IOException {
    byte[] fixed = source.in().readNBytes(FIXED_BYTES);
    if (fixed.length == 0) {
      return Optional.empty();
    }
    Map<Object, Object> dict = dict(source, fixed);
    long length = number(source, dict, "strt").longValue();
    long bytes = number(source, dict, "bytes").longValue();
    if (length < FIXED_BYTES
        || length > MAX_BYTES
        || bytes < 0
        || !(dict.get("rx_time") instanceof List<?> time
            && time.size() == 2
            && time.get(0) instanceof Number seconds
            && time.get(1) instanceof Number fraction)) {
      throw damaged(source);
    }
    byte[] extra = source.in().readNBytes((int) length - FIXED_BYTES);
    OptionalDouble frequencyHz =
        length > FIXED_BYTES
                && dict(source, extra).get("rx_freq") instanceof Number hz
                && Double.isFinite(hz.doubleValue())
            ? OptionalDouble.of(hz.doubleValue())
            : OptionalDouble.empty();
    return Optional.of(
        new MetaHeader(
            type(source, dict),
            number(source, dict, "rx_rate").doubleValue(),
            frequencyHz,
            seconds.longValue(),
            fraction.doubleValue(),
            bytes));
  }

  /** Whether samples were lost, or the radio was retuned, between that segment and this. */
  boolean breaksFrom(MetaHeader last) {
    double elapsedS = (double) (seconds - last.seconds) + (fraction - last.fraction);
    // At any tag but rx_time, the sink starts a segment and repeats the last one's time.
    return !frequencyHz.equals(last.frequencyHz)
        || (elapsedS != 0 && Math.abs(elapsedS * rateHz - (double) last.bytes / type.bytes()) > 1);
  }

  private static SampleType type(Source source, Map<Object, Object> dict) {
    long code = number(source, dict, "type").longValue();
    SampleType type = TYPES.get(code);
    if (type == null) {
      throw new BadInputException(
          "%s has the File Meta Sink type %d: record complex floats"
              .formatted(source.name(), code));
    }
    // Integers come as vectors of two, which the sink does not call complex.
    if (!dict.getOrDefault("cplx", false).equals(true)
        && number(source, dict, "size").longValue() != type.bytes()) {
      throw new BadInputException(source.name() + " has real-valued samples: record I and Q");
    }
    return type;
  }

  private static Map<Object, Object> dict(Source source, byte[] bytes) {
    try {
      return Pmt.dict(ByteBuffer.wrap(bytes));
    } catch (BufferUnderflowException | BadInputException unreadable) {
      throw damaged(source);
    }
  }

  private static Number number(Source source, Map<Object, Object> dict, String key) {
    if (dict.get(key) instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number;
    }
    throw damaged(source);
  }

  private static BadInputException damaged(Source source) {
    return new BadInputException(
        source.name()
            + " has a damaged or incomplete File Meta Sink header: record it again, or stop before it with --seconds");
  }
}
