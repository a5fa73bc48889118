package cazac.dsp;

import java.util.Arrays;
import java.util.function.Consumer;

/**
 * The first stage of every detector. It mixes a band of the input to zero frequency and resamples
 * it to the working rate, into a {@link SampleHistory}. It also measures level and clipping,
 * removes spurs, and with an {@link OffsetCorrector} follows a signal in time and frequency.
 * Working samples count from sample 0 of the stream, wherever the detector starts. Not thread-safe.
 */
public final class FrontEnd {
  // Bounds what is held, whatever the size of the caller's buffers: 64 kB, which stays in the
  // cache.
  private static final int SLICE = 8192;
  // In cycles a sample. The cell searches sample at twice their signal's bandwidth.
  private static final double SPUR_HALF_BAND = 0.25;

  /**
   * The band to keep.
   *
   * @param centreHz it is moved to zero
   * @param rateHz the working rate
   */
  public record Band(double centreHz, double halfWidthHz, double rateHz) {
    /** All that the working rate holds. */
    public static Band whole(double rateHz) {
      return new Band(0, rateHz, rateHz);
    }
  }

  private final double inputRateHz;
  private final Band band;
  private final double inputsPerSample;
  private final double mixerFrequency;
  private final double skew;
  private final long firstSample;
  private final long origin;
  private final Consumer<String> warn;
  private final Resampler[] resamplers;
  private final SampleHistory history;
  private final LevelMeter level = new LevelMeter();
  private final float[] slice = new float[2 * SLICE];
  private ToneRemover toneRemover;
  private boolean measuresLevel;
  private long inputs;
  private long nextWarning;

  public FrontEnd(
      int antennas, double inputRateHz, Band band, long firstSample, Consumer<String> warn) {
    this.firstSample = firstSample;
    this.warn = warn;
    this.inputRateHz = inputRateHz;
    this.band = band;
    inputsPerSample = inputRateHz / band.rateHz();
    mixerFrequency = -band.centreHz() / inputRateHz;
    origin = Math.round(firstSample / inputsPerSample);
    skew = firstSample / inputsPerSample - origin;
    inputs = firstSample;
    history = new SampleHistory(antennas, origin, this::warnOfDamage);
    resamplers = new Resampler[antennas];
    Arrays.setAll(
        resamplers,
        antenna ->
            new Resampler(
                inputRateHz,
                band.rateHz(),
                band.halfWidthHz(),
                (iq, count) -> history.append(antenna, iq, count)));
  }

  /** Takes input samples, and calls {@code work} whenever the history has grown. */
  public void accept(float[][] streams, int count, Runnable work) {
    boolean inPlace = inputsPerSample == 1 && mixerFrequency == 0;
    for (int done = 0; done < count; done += SLICE) {
      int size = Math.min(SLICE, count - done);
      for (int antenna = 0; measuresLevel && antenna < resamplers.length; antenna++) {
        level.accept(streams[antenna], done, size);
      }
      if (inPlace) {
        history.borrow(streams, size);
      } else {
        convert(streams, done, size);
      }
      inputs += size;
      work.run();
    }
    history.keepBorrowed();
  }

  /** Ends the input, which brings the last samples into the history. */
  public void finish() {
    for (Resampler resampler : resamplers) {
      resampler.finish();
    }
  }

  public SampleHistory history() {
    return history;
  }

  /**
   * Reads a block of the history without DC and other spurs, at unit power and with zeros after it.
   * The array must have the same length in every call.
   *
   * @return the power that the block had without the spurs
   */
  public double readWithoutSpurs(int antenna, long from, int count, float[] out) {
    if (toneRemover == null) {
      // The mixer has moved the receiver's DC, perhaps out of the band.
      double dc = -band.centreHz() / band.rateHz();
      toneRemover = new ToneRemover(out.length / 2, SPUR_HALF_BAND, Math.abs(dc) < 0.5 ? dc : 0, 1);
    }
    history.readFinite(antenna, from, count, out);
    return toneRemover.clean(out, count);
  }

  /** A stage that corrects timing and frequency, for a signal up to a frequency from the centre. */
  public OffsetCorrector newCorrector(double halfWidthHz) {
    return new OffsetCorrector(history, halfWidthHz / band.rateHz());
  }

  public double inputRateHz() {
    return inputRateHz;
  }

  public Band band() {
    return band;
  }

  /** Starts or stops measuring the input. It starts off, as it costs a pass over every sample. */
  public void measureLevel(boolean on) {
    measuresLevel = on;
  }

  /** The level and clipping of the input that has been measured. */
  public LevelMeter level() {
    return level;
  }

  /** The index of the first working sample. */
  public long origin() {
    return origin;
  }

  /** Working sample n lies at the time n plus this, which is under half a sample. */
  public double skew() {
    return skew;
  }

  /** The index after the last input sample. */
  public long inputs() {
    return inputs;
  }

  /** The input sample that is nearest to a time in working samples, of those that it has had. */
  public long inputAt(double time) {
    return Math.max(firstSample, Math.min(inputs - 1, Math.round(inputTime(time))));
  }

  /** A time in working samples as one in input samples. */
  public double inputTime(double time) {
    return time * inputsPerSample;
  }

  /** The index of the history, with its fraction, that lies on a time in input samples. */
  public double indexAt(double inputTime) {
    return inputTime / inputsPerSample - skew;
  }

  private void convert(float[][] streams, int from, int count) {
    for (int antenna = 0; antenna < resamplers.length; antenna++) {
      System.arraycopy(streams[antenna], 2 * from, slice, 0, 2 * count);
      if (mixerFrequency != 0) {
        Iq.rotate(slice, count, inputs * mixerFrequency, mixerFrequency);
      }
      resamplers[antenna].accept(slice, count);
    }
  }

  // Each warning waits a quarter longer than the input so far, so a damaged stream gives few.
  private void warnOfDamage(long from, long to) {
    if (inputs >= nextWarning) {
      nextWarning = inputs + (inputs - firstSample) / 4;
      warn.accept(
          "The input holds NaN or infinite values between samples %d and %d, and perhaps later; they count as silence."
              .formatted(inputAt((double) from), inputAt((double) to)));
    }
  }
}
