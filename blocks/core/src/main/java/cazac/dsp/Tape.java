package cazac.dsp;

import java.util.function.Consumer;

/**
 * The former name of a front end with its sample history.
 *
 * @deprecated Use {@link FrontEnd} and {@link SampleHistory}.
 */
@Deprecated
public final class Tape {
  /** The former name of {@link FrontEnd.Band}. */
  public record Band(double centreHz, double halfWidthHz, double rateHz) {}

  private final FrontEnd frontEnd;

  public Tape(
      int antennas, double inputRateHz, Band band, long firstSample, Consumer<String> warn) {
    this(
        new FrontEnd(
            antennas,
            inputRateHz,
            new FrontEnd.Band(band.centreHz(), band.halfWidthHz(), band.rateHz()),
            firstSample,
            warn));
  }

  public Tape(FrontEnd frontEnd) {
    this.frontEnd = frontEnd;
  }

  public FrontEnd frontEnd() {
    return frontEnd;
  }

  public int antennas() {
    return frontEnd.history().antennas();
  }

  public long origin() {
    return frontEnd.origin();
  }

  public long end() {
    return frontEnd.history().end();
  }

  public double skew() {
    return frontEnd.skew();
  }

  public long inputs() {
    return frontEnd.inputs();
  }

  public long inputAt(double time) {
    return frontEnd.inputAt(time);
  }

  public double inputTime(double time) {
    return frontEnd.inputTime(time);
  }

  public void accept(float[][] streams, int count, Runnable work) {
    frontEnd.accept(streams, count, work);
  }

  public void finish() {
    frontEnd.finish();
  }

  public void read(int antenna, long from, int count, float[] out) {
    frontEnd.history().read(antenna, from, count, out);
  }

  public void readSound(int antenna, long from, int count, float[] out) {
    frontEnd.history().readFinite(antenna, from, count, out);
  }

  public void release(long before) {
    frontEnd.history().release(before);
  }
}
