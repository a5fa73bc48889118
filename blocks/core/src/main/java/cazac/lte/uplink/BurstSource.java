package cazac.lte.uplink;

import cazac.block.Feed;
import cazac.block.Source;
import cazac.lte.Numerology;
import cazac.lte.SubframeSource;
import java.util.Arrays;

/** A stream of bursts that belong to subframes, and may begin early or run on into later ones. */
public final class BurstSource<P> implements Source {
  // A burst stays within this many subframes from the start of the one before its own.
  private static final int SPAN = 5;

  /** Makes the bursts of one signal, at the carrier's oversampling. */
  public interface Writer<P> {
    /** Whether there is a chance to send in a subframe of the cycle. */
    boolean sendsIn(int cycle);

    /** Puts a burst into the start of an array of zeros, and says where it belongs. */
    Span write(int cycle, P payload, float[] burst);
  }

  /** The samples of a burst, from the start of its subframe. */
  public record Span(int offset, int length) {}

  private final Carrier carrier;
  private final Writer<P> writer;
  private final Feed<P> feed;
  private final int length;
  private final float[] burst;
  private final float[] sum;
  private final Source stream;
  private int filled;
  private long nextSubframe = Long.MIN_VALUE;

  public BurstSource(Carrier carrier, Writer<P> writer, Feed<P> feed, long firstSample) {
    this.carrier = carrier;
    this.writer = writer;
    this.feed = feed;
    length = carrier.oversampling() * Numerology.SUBFRAME;
    burst = new float[2 * SPAN * length];
    sum = new float[2 * SPAN * length];
    stream =
        new SubframeSource(
            this::make, carrier.oversampling(), 1, carrier.edgeHz(), carrier.rateHz(), firstSample);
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
      addBurst(nextSubframe);
      System.arraycopy(sum, 0, streams[0], 0, 2 * length);
      int left = Math.max(0, filled - length);
      System.arraycopy(sum, 2 * length, sum, 0, 2 * left);
      Arrays.fill(sum, 2 * left, 2 * filled, 0);
      filled = left;
    }
  }

  private void addBurst(long subframe) {
    int cycle = carrier.cycle(subframe);
    double rate = carrier.rateHz() / 1000;
    P payload = writer.sendsIn(cycle) ? feed.take(Math.round(subframe * rate)).orElse(null) : null;
    if (payload == null) {
      return;
    }
    Span span = writer.write(cycle, payload, burst);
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
