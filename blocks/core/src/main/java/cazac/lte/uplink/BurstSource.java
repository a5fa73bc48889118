package cazac.lte.uplink;

import cazac.block.Feed;
import cazac.block.Source;
import cazac.ofdm.internal.BurstStream;

/** A stream of bursts that belong to subframes, and may begin early or run on into later ones. */
public final class BurstSource<P> implements Source {
  /** Makes the bursts of one signal, at the carrier's oversampling. */
  public interface Writer<P> {
    /** Whether there is a chance to send in a subframe of the cycle. */
    boolean sendsIn(int cycle);

    /** Puts a burst into the start of an array of zeros, and says where it belongs. */
    Span write(int cycle, P payload, float[] burst);
  }

  /** The samples of a burst, from the start of its subframe. */
  public record Span(int offset, int length) {}

  private final Source stream;

  public BurstSource(Carrier carrier, Writer<P> writer, Feed<P> feed, long firstSample) {
    BurstStream.Writer<P> inSubframes =
        new BurstStream.Writer<>() {
          @Override
          public boolean sendsIn(int cycle, int slot) {
            return writer.sendsIn(cycle);
          }

          @Override
          public BurstStream.Span write(int cycle, int slot, P payload, float[] burst) {
            Span span = writer.write(cycle, payload, burst);
            return new BurstStream.Span(span.offset(), span.length());
          }
        };
    stream = new BurstStream<>(carrier.format(), inSubframes, feed, firstSample);
  }

  @Override
  public void fill(float[][] streams, int count) {
    stream.fill(streams, count);
  }
}
