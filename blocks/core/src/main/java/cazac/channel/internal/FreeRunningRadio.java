package cazac.channel.internal;

import cazac.block.Alignment;
import cazac.block.Detector;
import cazac.dsp.Iq;
import cazac.dsp.Resampler;
import cazac.dsp.SampleQueue;
import java.util.stream.Stream;

/** Stands before a detector, and gives its input the errors of a radio. Not thread-safe. */
public final class FreeRunningRadio implements Detector {
  // Short enough that a drift is a constant offset within it.
  private static final int SLICE = 4096;

  /**
   * The errors, with the signs of an {@link Alignment}.
   *
   * @param lead samples of silence before the signal
   */
  public record Errors(int lead, double cfoHz, double clockPpm, double driftHzPerS) {
    /** Where a sample of the signal lands. */
    public double received(double sample) {
      return (sample + lead) * (1 + 1e-6 * clockPpm);
    }

    /** The sample of the signal that lands there. */
    public double sent(double sample) {
      return sample / (1 + 1e-6 * clockPpm) - lead;
    }
  }

  private final Errors errors;
  private final double rateHz;
  private final Detector detector;
  private final Resampler[] resamplers;
  private final SampleQueue[] queues;
  private final float[][] slices;
  private long position;

  public FreeRunningRadio(Errors errors, double rateHz, int streams, Detector detector) {
    this.errors = errors;
    this.rateHz = rateHz;
    this.detector = detector;
    queues = Stream.generate(SampleQueue::new).limit(streams).toArray(SampleQueue[]::new);
    resamplers =
        Stream.of(queues)
            .map(
                queue ->
                    new Resampler(rateHz, rateHz * (1 + 1e-6 * errors.clockPpm()), rateHz, queue))
            .toArray(Resampler[]::new);
    slices = new float[streams][2 * SLICE];
    for (Resampler resampler : resamplers) {
      resampler.accept(new float[2 * errors.lead()], errors.lead());
    }
  }

  @Override
  public void accept(float[][] streams, int count) {
    for (int s = 0; s < streams.length; s++) {
      resamplers[s].accept(streams[s], count);
    }
    passOn(SLICE);
  }

  @Override
  public void finish() {
    Stream.of(resamplers).forEach(Resampler::finish);
    passOn(1);
    detector.finish();
  }

  @Override
  public long settled() {
    return detector.settled();
  }

  private void passOn(int least) {
    while (queues[0].size() >= least) {
      int count = Math.min(SLICE, queues[0].size());
      double time = position / rateHz;
      for (int s = 0; s < queues.length; s++) {
        queues[s].take(slices[s], 0, count);
        Iq.rotate(
            slices[s],
            count,
            (errors.cfoHz() + errors.driftHzPerS() * time / 2) * time,
            (errors.cfoHz() + errors.driftHzPerS() * time) / rateHz);
      }
      position += count;
      detector.accept(slices, count);
    }
  }
}
