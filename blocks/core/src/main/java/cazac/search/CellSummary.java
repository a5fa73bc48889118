package cazac.search;

/** Combines the measurements of one cell over a whole input. */
public interface CellSummary<M extends CellMeasurement> {
  void add(M measurement);

  /** The measurement that gives the summary its identity and frame timing. */
  M reference();

  double cfoHz();

  double power();

  double snr();

  /** Plain means, with the first measurement as the reference. */
  static <M extends CellMeasurement> CellSummary<M> means() {
    return new MeanSummary<>();
  }
}
