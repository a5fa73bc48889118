package cazac.lte.search;

import cazac.search.CellSummary;

/** An LTE cell over the whole input, tied to its first measurement, or the first with a MIB. */
final class LteSummary implements CellSummary<LteMeasurement> {
  private final CellAverages averages = new CellAverages();
  private LteMeasurement anchor;
  private Broadcast broadcast = Broadcast.UNKNOWN;

  @Override
  public void add(LteMeasurement measurement) {
    Track track = measurement.track();
    averages.add(track.sync(), track.canceller().power(), track.canceller().noisePower());
    broadcast = measurement.broadcast().over(broadcast);
    if (anchor == null || (anchor.mib().isEmpty() && measurement.mib().isPresent())) {
      anchor = measurement;
    }
  }

  @Override
  public LteMeasurement reference() {
    LteMeasurement.Span span = anchor.span();
    return new LteMeasurement(
        anchor.track(),
        new Timing(anchor.timing().start(), averages.clockRatio(), cfoHz()),
        new LteMeasurement.Span(0, 0, span.end(), span.firstSample(), span.inputsPerSample()),
        averages.clockPpm(),
        power(),
        snr(),
        anchor.mib(),
        anchor.firstMib(),
        broadcast);
  }

  @Override
  public double cfoHz() {
    return averages.cfoHz();
  }

  @Override
  public double power() {
    return averages.power();
  }

  @Override
  public double snr() {
    return averages.snr();
  }
}
