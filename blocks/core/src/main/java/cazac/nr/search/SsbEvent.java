package cazac.nr.search;

import cazac.nr.ssb.NrMib;
import cazac.search.CellState;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * A report about one NR cell.
 *
 * @param mib with the number of the frame at {@code frameStart}
 * @param beams by their index
 */
public record SsbEvent(
    CellState state,
    long sample,
    int pci,
    SsbSearchConfig.Place place,
    long frameStart,
    double cfoHz,
    NrMib mib,
    List<Beams.Beam> beams) {
  public Beams.Beam strongest() {
    return Collections.max(beams, Comparator.comparingDouble(Beams.Beam::power));
  }
}
