package cazac.survey;

import cazac.band.Band;
import cazac.search.CellState;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * A report about one cell of a survey.
 *
 * @param state {@code FOUND} or {@code SUMMARY}
 * @param channel absent if the stream's frequency is unknown
 * @param alias whether the carrier seems to be folded in from beyond the stream's edge
 * @param crystalPpm the radio's error as all cells so far show it; positive if its crystal is fast
 */
public record SurveyEvent(
    CellState state,
    long sample,
    SurveyedCell cell,
    Optional<Channel> channel,
    boolean alias,
    OptionalDouble crystalPpm) {
  /**
   * Where a cell lies on the air.
   *
   * @param frequencyHz corrected for the crystal; on the raster, that of the raster point
   * @param bands those that hold it, the likeliest first
   * @param number the EARFCN in the first band, or the GSCN; absent off the raster
   */
  public record Channel(double frequencyHz, List<Band> bands, OptionalInt number) {
    public Channel {
      bands = List.copyOf(bands);
    }
  }
}
