package cazac.dsp;

/** Reads a run of subcarriers out of a {@link SampleHistory}. Not thread-safe. */
public final class OfdmDemodulator {
  private final SampleHistory history;
  private final int size;
  private final Fft fft;
  private final float[] bins;
  private final float[] mixer;

  /** With {@code halfShift}, bin k lies at k + 1/2, as in SC-FDMA. */
  public OfdmDemodulator(SampleHistory history, int size, boolean halfShift) {
    this.history = history;
    this.size = size;
    fft = Fft.of(size);
    bins = new float[2 * size];
    mixer = halfShift ? Iq.tone(size, 0, -0.5 / size) : null;
  }

  /**
   * Takes the history under its former name.
   *
   * @deprecated Give a {@link SampleHistory}.
   */
  @Deprecated
  public OfdmDemodulator(Tape tape, int size, boolean halfShift) {
    this(tape.frontEnd().history(), size, halfShift);
  }

  /** Transforms the samples from an index on. */
  public void transform(int antenna, long from) {
    if (mixer != null && history.readMixed(antenna, from, size, mixer, bins)) {
      fft.forward(bins, bins);
    } else {
      history.read(antenna, from, size, bins);
      forward();
    }
    // One sample that is no number spoils every bin.
    if (!Float.isFinite(bins[0] + bins[1])) {
      history.readFinite(antenna, from, size, bins);
      forward();
    }
  }

  /** Copies {@code count} bins of the last transform, upwards from a signed bin. */
  public void pick(int firstBin, int count, float[] out) {
    pick(bins, firstBin, count, out);
  }

  static void pick(float[] bins, int firstBin, int count, float[] out) {
    int size = bins.length / 2;
    int bin = Math.floorMod(firstBin, size);
    int below = Math.min(count, size - bin);
    System.arraycopy(bins, 2 * bin, out, 0, 2 * below);
    System.arraycopy(bins, 0, out, 2 * below, 2 * (count - below));
  }

  private void forward() {
    if (mixer != null) {
      Iq.multiply(bins, mixer, bins, size);
    }
    fft.forward(bins, bins);
  }
}
