package cazac.design.sync;

import cazac.search.CellMeasurement;

/** A PSC/SSC cell in one window. Its SNR is that of a sample, at two samples a chip. */
public record SyncMeasurement(
    int cellId,
    int bit,
    double frameStart,
    double framePeriod,
    double cfoHz,
    double power,
    double snr)
    implements CellMeasurement {
  @Override
  public Object key() {
    return cellId;
  }
}
