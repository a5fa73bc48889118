package cazac.io;

import java.nio.ByteOrder;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * How samples lie in a file.
 *
 * @param channels their samples are interleaved
 * @param dataBytes from the first capture's header to the last sample, if known
 */
public record Layout(
    SampleType type,
    ByteOrder order,
    int channels,
    OptionalDouble rateHz,
    List<Capture> captures,
    OptionalLong dataBytes) {
  /** A segment of samples, with the bytes to skip before it. */
  public record Capture(
      long firstSample, long headerBytes, boolean restart, OptionalDouble frequencyHz) {}

  /** Little-endian samples of one channel in one segment. */
  static Layout plain(
      SampleType type, OptionalDouble rateHz, OptionalDouble frequencyHz, OptionalLong dataBytes) {
    return new Layout(
        type,
        ByteOrder.LITTLE_ENDIAN,
        1,
        rateHz,
        List.of(new Capture(0, 0, false, frequencyHz)),
        dataBytes);
  }
}
