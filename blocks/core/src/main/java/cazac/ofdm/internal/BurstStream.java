package cazac.ofdm.internal;

import cazac.block.Feed;
import cazac.block.Source;
import java.util.Arrays;

/** A stream of bursts that belong to slots, and may begin early or run on into later subframes. */
public final class BurstStream<P> implements Source {
  // A burst stays within this many subframes from the start of the one before its own.
  private static final int SPAN = 6;

  /** Makes the bursts of one signal, at the stream's oversampling. */
  public interface Writer<P> {
    /** The chances to send in each subframe, which are equally far apart. */
    default int slots() {
      return 1;
    }

    /** Whether there is a chance to send in a slot of a subframe of the cycle. */
    boolean sendsIn(int cycle, int slot);

    /** Puts a burst into the start of an array of zeros, and says where it belongs. */
    Span write(int cycle, int slot, P payload, float[] burst);
  }

  /** The samples of a burst, from the start of its subframe. */
  public record Span(int offset, int length) {}

  private final StreamFormat format;
  private final Writer<P> writer;
  private final Feed<P> feed;
  private final int length;
  private final float[] burst;
  private final float[] sum;
  private final Source stream;
  private int filled;
  private long nextSubframe = Long.MIN_VALUE;

  public BurstStream(StreamFormat format, Writer<P> writer, Feed<P> feed, long firstSample) {
    this.format = format;
    this.writer = writer;
    this.feed = feed;
    length = format.oversampling() * Frames.SUBFRAME;
    burst = new float[2 * SPAN * length];
    sum = new float[2 * SPAN * length];
    stream =
        new SubframeStream(
            this::make, format.oversampling(), 1, format.edgeHz(), format.rateHz(), firstSample);
  }

  @Override
  public void fill(float[][] streams, int count) {
    stream.fill(streams, count);
  }

  // Overlap-add: the sum starts one subframe before the one whose burst is added.
  private void make(long subframe, float[][] streams) {
    for (nextSubframe = Math.max(nextSubframe, Math.max(0, subframe + 2 - SPAN));
        nextSubframe <= subframe + 1;
        nextSubframe++) {
      for (int slot = 0; slot < writer.slots(); slot++) {
        addBurst(nextSubframe, slot);
      }
      System.arraycopy(sum, 0, streams[0], 0, 2 * length);
      int left = Math.max(0, filled - length);
      System.arraycopy(sum, 2 * length, sum, 0, 2 * left);
      Arrays.fill(sum, 2 * left, 2 * filled, 0);
      filled = left;
    }
  }

  private void addBurst(long subframe, int slot) {
    int cycle = format.cycle(subframe);
    double rate = format.rateHz() / 1000;
    long chance = Math.round((subframe + (double) slot / writer.slots()) * rate);
    P payload = writer.sendsIn(cycle, slot) ? feed.take(chance).orElse(null) : null;
    if (payload == null) {
      return;
    }
    Span span = writer.write(cycle, slot, payload, burst);
    int start = length + span.offset();
    if (start >= filled) {
      System.arraycopy(burst, 0, sum, 2 * start, 2 * span.length());
    } else {
      for (int n = 0; n < 2 * span.length(); n++) {
        sum[2 * start + n] += burst[n];
      }
    }
    Arrays.fill(burst, 0, 2 * span.length(), 0);
    filled = Math.max(filled, start + span.length());
    double first = subframe + (double) span.offset() / length;
    feed.sent(
        Math.max(0, Math.round(first * rate)),
        Math.round((first + (double) span.length() / length) * rate));
  }
}
