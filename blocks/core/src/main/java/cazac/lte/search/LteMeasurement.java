package cazac.lte.search;

import static cazac.lte.Numerology.FRAME;

import cazac.lte.downlink.Mib;
import cazac.search.CellMeasurement;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What is known of an LTE cell after one window. Its frames are assigned to windows at the base
 * rate, so that they do not depend on the input's.
 *
 * @param timing at the base rate, from the detector's first sample
 * @param mib that of the timing's frame 0
 * @param firstMib see {@link Track#firstMib}
 */
record LteMeasurement(
    Track track,
    Timing timing,
    Span span,
    OptionalDouble clockPpm,
    double power,
    double snr,
    Optional<Mib> mib,
    Optional<Mib> firstMib,
    Broadcast broadcast)
    implements CellMeasurement {
  // At 100 ppm, the drift over a window is 15 samples, and half of it lies on either side.
  private static final double LATE_BOUNDARY = 8;

  /**
   * The window, at the base rate from the detector's first sample.
   *
   * @param onset a position in the first half frame that holds the cell
   */
  record Span(long start, double onset, long end, long firstSample, double inputsPerSample) {}

  static LteMeasurement of(Track track, Window window, long firstSample, double inputsPerSample) {
    Span span =
        new Span(
            window.start(),
            window.start() + track.sync().onset(),
            window.end(),
            firstSample,
            inputsPerSample);
    CellAverages averages = track.averages();
    return new LteMeasurement(
        track,
        track.timing(),
        span,
        averages.clockPpm(),
        averages.power(),
        averages.snr(),
        track.mib(),
        track.firstMib(),
        track.broadcast());
  }

  @Override
  public Object key() {
    return track.cell().pci();
  }

  @Override
  public double frameStart() {
    return span.firstSample() + timing.start() * span.inputsPerSample();
  }

  @Override
  public double framePeriod() {
    return FRAME * timing.clockRatio() * span.inputsPerSample();
  }

  @Override
  public double cfoHz() {
    return timing.cfoHz();
  }

  @Override
  public boolean continues(CellMeasurement earlier) {
    return track.equals(((LteMeasurement) earlier).track());
  }

  @Override
  public boolean updates(CellMeasurement reported) {
    LteMeasurement known = (LteMeasurement) reported;
    return !firstMib.equals(known.firstMib()) || !broadcast.equals(known.broadcast());
  }

  @Override
  public long firstFrame(long windowStart) {
    return nearestFrom(Math.max((double) span.start(), span.onset() - FRAME));
  }

  @Override
  public long earliestFrame(long windowStart) {
    return nearestFrom(span.start() - LATE_BOUNDARY);
  }

  @Override
  public long endFrame(long windowEnd) {
    return nearestFrom((double) span.end());
  }

  // The first frame that does not start before a position, to the nearest sample.
  private long nearestFrom(double position) {
    return timing.firstFrom(position - 0.5, FRAME);
  }
}
