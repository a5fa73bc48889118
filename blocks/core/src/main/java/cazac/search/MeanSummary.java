package cazac.search;

/** Gives every window the same weight. */
final class MeanSummary<M extends CellMeasurement> implements CellSummary<M> {
  private M first;
  private long windows;
  private double cfoHz;
  private double power;
  private double snr;

  @Override
  public void add(M measurement) {
    first = first == null ? measurement : first;
    windows++;
    cfoHz += measurement.cfoHz();
    power += measurement.power();
    snr += measurement.snr();
  }

  @Override
  public M reference() {
    return first;
  }

  @Override
  public double cfoHz() {
    return cfoHz / windows;
  }

  @Override
  public double power() {
    return power / windows;
  }

  @Override
  public double snr() {
    return snr / windows;
  }
}
