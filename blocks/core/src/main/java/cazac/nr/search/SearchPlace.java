package cazac.nr.search;

/** A place of the search, with what has been received there. Times are in working samples. */
final class SearchPlace {
  /** The frequencies to try: their middle from the stream's centre, and their number. */
  record Range(double centreHz, int offsets) {}

  final SsbSearchConfig.Place place;

  /** All that the config allows. */
  final Range whole;

  private Range received;
  private double lowestHz;
  private double highestHz;
  private double latestHz = Double.NaN;
  private double heldUntil = Double.NEGATIVE_INFINITY;

  SearchPlace(SsbSearchConfig.Place place, int offsets) {
    this.place = place;
    whole = new Range(place.offsetHz(), offsets);
    received = whole;
  }

  /** Whether a cell here still counts as received. */
  boolean held(long time) {
    return time <= heldUntil;
  }

  /** Half a subcarrier around the cells that it holds. */
  Range received() {
    return received;
  }

  /** Half a subcarrier around a carrier offset. */
  Range around(double cfoHz) {
    return new Range(place.offsetHz() + cfoHz, SsbSearchConfig.offsets(place, place.scsHz() / 2));
  }

  /** Notes an SSB at a frequency from the stream's centre. */
  void hold(double hz, long time, double until) {
    lowestHz = held(time) ? Math.min(lowestHz, hz) : hz;
    highestHz = held(time) ? Math.max(highestHz, hz) : hz;
    latestHz = hz;
    heldUntil = until;
    // To the nearest offset, or the least scatter would cost one more.
    int spread = (int) Math.round(2 * (highestHz - lowestHz) / place.scsHz());
    received = new Range((lowestHz + highestHz) / 2, around(0).offsets() + spread);
  }

  /**
   * How badly an SSB at a frequency suits it. One that goes on where the last was suits best, so
   * that a cell midway between two raster points stays with one.
   */
  double distanceHz(double hz) {
    return Math.abs(hz - latestHz) < place.scsHz() / 2 ? -1 : Math.abs(hz - place.offsetHz());
  }
}
