package cazac.dsp;

import java.util.stream.IntStream;

/**
 * Reads a narrow run of the bins of a long symbol out of a {@link SampleHistory}. Where that is
 * cheaper, it moves them to zero, decimates the symbol cyclically, and takes a short transform. The
 * filter may then droop, since each bin is corrected; aliases lie 70 dB down. Not thread-safe.
 */
public final class BandDemodulator {
  // The filter is a Kaiser window. Its sidelobes lie sinh(DEPTH) / (0.217 DEPTH) under the band's
  // edge: 69 dB, and more as its width is rounded up.
  private static final double DEPTH = 9.4;

  // A judgement of speed: halving the transform would not pay for the filter.
  private static final int LEAST_FACTOR = 3;

  // Ends the main lobe just short of the nearest alias. BandDemodulatorTest checks the result.
  private static final double MAIN_LOBE_SHARE = 0.98;

  private final SampleHistory history;
  private final int size;
  private final int count;
  private final double shift;
  private final int factor;
  private final int points;
  private final Fft fft;
  private final Fir fir = new Fir();
  private final float[] taps;
  private final float[] correction;
  private final float[] samples;
  private final float[] bins;
  private final float[] mixer;
  private final float[][] phases;
  private final float[] batch;
  private double mixerFrequency = Double.NaN;

  /**
   * Reads {@code count} of {@code size} bins. With {@code halfShift}, bin k lies at k + 1/2, as in
   * SC-FDMA.
   */
  public BandDemodulator(SampleHistory history, int size, int count, boolean halfShift) {
    shift = halfShift ? 0.5 : 0;
    this.history = history;
    this.size = size;
    this.count = count;
    factor =
        IntStream.rangeClosed(LEAST_FACTOR, size / Math.max(2 * count, Fir.BATCH))
            .filter(n -> size % n == 0 && Integer.bitCount(size / n) == 1)
            .max()
            .orElse(1);
    points = size / factor;
    fft = Fft.of(points);
    int width =
        (int) Math.ceil(DEPTH / Math.PI / Math.sqrt(1 - Math.min(0.5, (double) count / points)));
    int length = width * factor;
    double beta = Math.PI * width * (1 - 0.5 * count / points) * MAIN_LOBE_SHARE;
    taps = Fir.taps(length, n -> LowPass.kaiser(beta, (2.0 * n + 1) / length - 1));
    samples = new float[2 * Fir.BATCH * factor + taps.length];
    mixer = new float[samples.length];
    phases = new float[points / Fir.BATCH][2];
    batch = new float[Math.max(2 * Fir.BATCH, taps.length)];
    bins = new float[2 * points];
    correction = new float[2 * count];
    for (int k = 0; k < count && factor > 1; k++) {
      Iq.dot(taps, Iq.tone(length, 0.125, (double) (count / 2 - k) / size), length, bins);
      // The doubled taps stand at 45 degrees, and are longer by the root of 2.
      float gain = (float) (factor * Math.sqrt(2) / Iq.power(bins, 0));
      correction[2 * k] = gain * bins[0];
      correction[2 * k + 1] = -gain * bins[1];
    }
  }

  /**
   * Takes the history under its former name.
   *
   * @deprecated Give a {@link SampleHistory}.
   */
  @Deprecated
  public BandDemodulator(Tape tape, int size, int count, boolean halfShift) {
    this(tape.frontEnd().history(), size, count, halfShift);
  }

  /** Transforms the samples from an index on, and writes the bins upwards from a signed one. */
  public void read(int antenna, long from, int firstBin, float[] out) {
    transform(antenna, from, firstBin, out, false);
    // One sample that is no number spoils every bin.
    if (!Float.isFinite(out[0] + out[1])) {
      transform(antenna, from, firstBin, out, true);
    }
  }

  private void transform(int antenna, long from, int firstBin, float[] out, boolean repairs) {
    if (factor == 1) {
      fetch(antenna, from, size, bins, repairs);
      if (shift != 0) {
        Iq.rotate(bins, size, 0, -shift / size);
      }
      fft.forward(bins, bins);
      OfdmDemodulator.pick(bins, firstBin, count, out);
      return;
    }
    int span = samples.length / 2;
    double frequency = -(firstBin + (count >> 1) + shift) / size;
    if (frequency != mixerFrequency) {
      mixerFrequency = frequency;
      Iq.tone(mixer, span, 0, frequency);
      for (int n = 0; n < phases.length; n++) {
        Iq.tone(phases[n], 1, frequency * n * Fir.BATCH * factor, 0);
      }
    }
    for (int done = 0; done < points; done += Fir.BATCH) {
      int inside = Math.min(span, size - done * factor);
      long first = from + (long) done * factor;
      if (repairs || inside < span || !history.readMixed(antenna, first, span, mixer, samples)) {
        gather(antenna, first, inside, from, repairs);
      }
      fir.decimate(samples, factor, taps, batch);
      Iq.combine(batch, Fir.BATCH, phases[done / Fir.BATCH], 1, samples);
      System.arraycopy(samples, 0, bins, 2 * done, 2 * Fir.BATCH);
    }
    fft.forward(bins, bins);
    OfdmDemodulator.pick(bins, -(count / 2), count, out);
    Iq.multiply(out, correction, out, count);
  }

  private void fetch(int antenna, long from, int length, float[] out, boolean repairs) {
    if (repairs) {
      history.readFinite(antenna, from, length, out);
    } else {
      history.read(antenna, from, length, out);
    }
  }

  /** Whether it is cheaper than the whole transform. */
  public boolean decimates() {
    return factor > 1;
  }

  // What a batch needs beyond the symbol's end comes from its start, negated if the bins are
  // half shifted.
  private void gather(int antenna, long first, int inside, long symbol, boolean repairs) {
    int span = samples.length / 2;
    fetch(antenna, first, inside, samples, repairs);
    fetch(antenna, symbol, span - inside, batch, repairs);
    Iq.scale(batch, shift == 0 ? 1 : -1, (span - inside));
    System.arraycopy(batch, 0, samples, 2 * inside, 2 * (span - inside));
    Iq.multiply(samples, mixer, samples, span);
  }
}
