package cazac.dsp;

import java.util.Arrays;

/**
 * The steerable part of a {@link FrontEnd}. It takes a span of the history, removes the radio's DC
 * offset and a frequency offset, and interpolates at any timing and clock error. As it works on
 * demand, a span can be read again under a better estimate. Not thread-safe.
 */
public final class OffsetCorrector {
  // Rounding the time to 1/1024 sample leaves errors below -50 dB at the edge of the passband.
  private static final int PHASES = 512;
  // The DC estimate averages this many spans, so the signal leaves 15 dB less in it than in one.
  private static final int DC_SPANS = 32;

  /** Says which parts of a span will be read. */
  @FunctionalInterface
  public interface Parts {
    /** Whether any of these samples will, counted from the start of the span. */
    boolean needs(int from, int to);
  }

  private final SampleHistory input;
  private final SampleHistory output;
  private final LowPass filter;
  private final Fir fir = new Fir();
  private final float[][] dc;
  private final float[] batch = new float[2 * Fir.BATCH];
  private final float[] dot = new float[2];
  private float[][] taps;
  private float[] span = {};
  private float[] ones = {};
  private int spans;

  /** The passband is in cycles a sample. */
  OffsetCorrector(SampleHistory input, double passband) {
    this.input = input;
    double edge = Math.min(passband, Resampler.MAX_PASSBAND);
    filter = new LowPass(edge, 1 - edge);
    output = new SampleHistory(input.antennas(), 0, (from, to) -> {});
    dc = new float[input.antennas()][2];
  }

  /** It holds the last span that was loaded. */
  public SampleHistory output() {
    return output;
  }

  /** How many samples of the input it needs on either side of a span. */
  public int reach() {
    return filter.reach() + 1;
  }

  /**
   * Fills the output with {@code count} samples from an index on.
   *
   * @param time of the first, as an index of the input with any fraction
   * @param step the input samples for each of the output
   * @param frequency the offset to remove, in cycles a sample
   */
  public void load(long index, int count, double time, double step, double frequency) {
    load(index, count, time, step, frequency, (from, to) -> true);
  }

  /** The same, but what is not needed may be left as zeros. The DC offset is still that of all. */
  public void load(long index, int count, double time, double step, double frequency, Parts parts) {
    boolean whole = step == 1 && time == Math.rint(time);
    int lead = whole ? 0 : filter.reach() - 1;
    long first = (long) Math.floor(time) - lead;
    int length = whole ? count : (int) (count * step) + 2 * reach();
    // The filter reads whole vectors, with zeros for its last taps.
    int room = length + Fir.span(1);
    if (span.length < 2 * room) {
      span = new float[2 * room];
      ones = Iq.tone(room, 0, 0);
    }
    output.restart(index);
    spans = Math.min(DC_SPANS, spans + 1);
    for (int antenna = 0; antenna < dc.length; antenna++) {
      input.readFinite(antenna, first, length, span);
      removeDc(dc[antenna], length);
      if (frequency != 0) {
        Iq.rotate(span, length, -frequency * first, -frequency);
      }
      if (whole) {
        output.append(antenna, span, count);
      } else {
        interpolate(antenna, count, time - Math.floor(time), step, parts);
      }
    }
  }

  private void removeDc(float[] mean, int length) {
    Iq.dot(span, ones, length, dot);
    if (Float.isFinite(dot[0] + dot[1])) {
      mean[0] += (dot[0] / length - mean[0]) / spans;
      mean[1] += (dot[1] / length - mean[1]) / spans;
    }
    // Digital silence has no offset, and must not become a tone.
    if (dot[0] != 0 || dot[1] != 0) {
      Iq.addScaled(ones, -mean[0], -mean[1], span, length);
    }
  }

  private void interpolate(int antenna, int count, double fraction, double step, Parts parts) {
    taps = taps == null ? filter.polyphaseTaps(PHASES) : taps;
    for (int done = 0; done < count; done += Fir.BATCH) {
      int size = Math.min(Fir.BATCH, count - done);
      if (parts.needs(done, done + size)) {
        for (int n = 0; n < size; n++) {
          double at = fraction + (done + n) * step;
          int sample = (int) at;
          fir.place(n, sample, taps[(int) ((at - sample) * PHASES + 0.5)]);
        }
        fir.run(span, size, batch);
      } else {
        Arrays.fill(batch, 0);
      }
      output.append(antenna, batch, size);
    }
  }
}
