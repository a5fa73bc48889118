package cazac.ofdm.internal;

import cazac.block.Source;
import cazac.dsp.Iq;
import cazac.dsp.Resampler;
import cazac.dsp.SampleQueue;

/** Joins whole subframes into a stream at any rate that stays within full scale. */
public final class SubframeStream implements Source {
  /** Makes any subframe of a stream, at a multiple of the base rate. */
  @FunctionalInterface
  public interface Maker {
    void make(long subframe, float[][] streams);
  }

  private final Maker maker;
  private final int length;
  private final float[][] subframe;
  private final Resampler[] resamplers;
  private final SampleQueue[] queues;
  private long nextSubframe;
  private int skip;

  /**
   * Starts at {@code firstSample}.
   *
   * @param oversampling the maker's rate over the base rate
   * @param edgeHz the highest frequency in the signal
   */
  public SubframeStream(
      Maker maker, int oversampling, int streams, double edgeHz, double rateHz, long firstSample) {
    this.maker = maker;
    length = oversampling * Frames.SUBFRAME;
    subframe = new float[streams][2 * length];
    resamplers = new Resampler[streams];
    queues = new SampleQueue[streams];
    for (int s = 0; s < streams; s++) {
      queues[s] = new SampleQueue();
      resamplers[s] = new Resampler(oversampling * Frames.BASE_RATE_HZ, rateHz, edgeHz, queues[s]);
      long first = resamplers[s].startAt(firstSample);
      nextSubframe = first / length;
      skip = (int) (first % length);
    }
  }

  @Override
  public void fill(float[][] streams, int count) {
    for (int done = 0; done < count; ) {
      while (queues[0].size() == 0) {
        makeSubframe();
      }
      int ready = Math.min(count - done, queues[0].size());
      for (int s = 0; s < queues.length; s++) {
        queues[s].take(streams[s], done, ready);
      }
      done += ready;
    }
    for (int s = 0; s < queues.length; s++) {
      Iq.limit(streams[s], count);
    }
  }

  private void makeSubframe() {
    maker.make(nextSubframe++, subframe);
    for (int s = 0; s < queues.length; s++) {
      System.arraycopy(subframe[s], 2 * skip, subframe[s], 0, 2 * (length - skip));
      resamplers[s].accept(subframe[s], length - skip);
    }
    skip = 0;
  }
}
