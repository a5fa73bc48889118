package cazac.dsp;

import java.util.Arrays;
import java.util.function.Consumer;

/**
 * The recent samples of some antennas, at a working rate. Its indices count from sample 0 of the
 * stream, wherever it starts. Not thread-safe.
 */
public final class Tape {
  // Bounds what is held, whatever the size of the caller's buffers.
  private static final int SLICE = 8192;

  private static final float[][] NOTHING = {};

  private final double inputsPerSample;
  private final double shiftTurns;
  private final double skew;
  private final long firstSample;
  private final long origin;
  private final Consumer<String> warn;
  private final Resampler[] resamplers;
  private final SampleQueue[] queues;
  private final float[] slice = new float[2 * SLICE];
  private long inputs;
  private long end;
  private long released = Long.MIN_VALUE;
  private long nextWarning;

  // While work runs on input at the working rate: the caller's buffers, which follow the queues.
  private float[][] lent = NOTHING;
  private int lentCount;

  /**
   * The band to keep.
   *
   * @param centreHz it is moved to zero
   */
  public record Band(double centreHz, double halfWidthHz, double rateHz) {}

  public Tape(
      int antennas, double inputRateHz, Band band, long firstSample, Consumer<String> warn) {
    this.firstSample = firstSample;
    this.warn = warn;
    inputsPerSample = inputRateHz / band.rateHz();
    shiftTurns = -band.centreHz() / inputRateHz;
    origin = Math.round(firstSample / inputsPerSample);
    skew = firstSample / inputsPerSample - origin;
    end = origin;
    inputs = firstSample;
    resamplers = new Resampler[antennas];
    queues = new SampleQueue[antennas];
    for (int a = 0; a < antennas; a++) {
      int antenna = a;
      queues[a] = new SampleQueue();
      resamplers[a] =
          new Resampler(
              inputRateHz,
              band.rateHz(),
              band.halfWidthHz(),
              (iq, count) -> store(antenna, iq, count));
    }
  }

  public int antennas() {
    return queues.length;
  }

  /** The index of its first sample. */
  public long origin() {
    return origin;
  }

  /** The index after its last sample. */
  public long end() {
    return end;
  }

  /** Sample n lies at the time n plus this, which is under half a sample. */
  public double skew() {
    return skew;
  }

  /** The index after the last input sample. */
  public long inputs() {
    return inputs;
  }

  /** The input sample that is nearest to a time, of those that it has had. */
  public long inputAt(double time) {
    return Math.max(firstSample, Math.min(inputs - 1, Math.round(time * inputsPerSample)));
  }

  /** The same for any time. */
  public double inputTime(double time) {
    return time * inputsPerSample;
  }

  /** Takes samples, and calls {@code work} whenever it has grown. */
  public void accept(float[][] streams, int count, Runnable work) {
    if (inputsPerSample == 1 && shiftTurns == 0) {
      borrow(streams, count, work);
      return;
    }
    for (int done = 0; done < count; ) {
      int size = Math.min(SLICE, count - done);
      for (int a = 0; a < queues.length; a++) {
        System.arraycopy(streams[a], 2 * done, slice, 0, 2 * size);
        if (shiftTurns != 0) {
          Iq.rotate(slice, size, inputs * shiftTurns, shiftTurns);
        }
        resamplers[a].accept(slice, size);
      }
      done += size;
      inputs += size;
      work.run();
    }
  }

  /** Ends the input, which brings the last samples. */
  public void finish() {
    for (Resampler resampler : resamplers) {
      resampler.finish();
    }
  }

  /** Copies samples into the start of {@code out}. Those before or after the input are zero. */
  public void read(int antenna, long from, int count, float[] out) {
    long queued = end - lentCount;
    long first = Math.max(from, held());
    long last = Math.min(from + count, end);
    if (last - first < count) {
      Arrays.fill(out, 0, 2 * count, 0);
    }
    if (first < Math.min(last, queued)) {
      queues[antenna].peek(
          (int) (first - held()),
          out,
          (int) (first - from),
          (int) (Math.min(last, queued) - first));
    }
    first = Math.max(first, queued);
    if (first < last) {
      System.arraycopy(
          lent[antenna],
          2 * (int) (first - queued),
          out,
          2 * (int) (first - from),
          2 * (int) (last - first));
    }
  }

  /**
   * Like {@link #read} and then a product with some factors, in one pass. It does so only if it
   * holds all those samples in one piece.
   */
  boolean readTimes(int antenna, long from, int count, float[] factors, float[] out) {
    long queued = end - lentCount;
    if (from < held() || from + count > (from < queued ? queued : end)) {
      return false;
    }
    if (from < queued) {
      queues[antenna].peekTimes((int) (from - held()), factors, out, count);
    } else {
      Iq.multiply(lent[antenna], (int) (from - queued), factors, out, count);
    }
    return true;
  }

  /** Like {@link #read}, but zeroes and reports what is no number. */
  public void readSound(int antenna, long from, int count, float[] out) {
    read(antenna, from, count, out);
    if (Iq.repair(out, count) > 0 && inputs >= nextWarning) {
      nextWarning = inputs + (inputs - firstSample) / 4;
      warn.accept(
          "The input holds NaN or infinite values between samples %d and %d, and perhaps later; they count as silence."
              .formatted(inputAt((double) from), inputAt((double) from + count)));
    }
  }

  /** Lets go of the samples before an index, which may lie ahead. */
  public void release(long before) {
    long held = held();
    released = Math.max(released, before);
    int count = (int) Math.max(0, Math.min(queues[0].size(), before - held));
    for (SampleQueue queue : queues) {
      queue.drop(count);
    }
  }

  // The index of the first sample that it still has.
  private long held() {
    long queued = end - lentCount;
    return queues[0].size() > 0
        ? queued - queues[0].size()
        : Math.min(end, Math.max(queued, released));
  }

  // Work reads the caller's buffers in place, and only what it has not released is copied.
  private void borrow(float[][] streams, int count, Runnable work) {
    lent = streams;
    while (lentCount < count) {
      int size = Math.min(SLICE, count - lentCount);
      lentCount += size;
      end += size;
      inputs += size;
      work.run();
    }
    int kept = (int) Math.min(count, end - held());
    for (int a = 0; a < queues.length; a++) {
      queues[a].accept(streams[a], count - kept, kept);
    }
    lent = NOTHING;
    lentCount = 0;
  }

  private void store(int antenna, float[] iq, int count) {
    queues[antenna].accept(iq, count);
    end += antenna == 0 ? count : 0;
  }
}
