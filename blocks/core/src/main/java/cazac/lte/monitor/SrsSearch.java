package cazac.lte.monitor;

import cazac.dsp.Iq;
import cazac.dsp.PathFit;
import cazac.lte.Numerology;
import cazac.lte.rrc.Sib2;
import cazac.lte.sounding.Srs;
import cazac.lte.uplink.ResourceGrid;
import cazac.lte.uplink.Subcarriers;
import cazac.sounding.internal.ShiftZones;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the bands, combs and cyclic shifts of the SRS in one symbol. Not thread-safe. */
final class SrsSearch {
  private static final int SHIFTS = 8;
  private static final int COMBS = 2;
  private static final int PER_PRB = Numerology.PRB_SUBCARRIERS / COMBS;
  private static final int LEVELS = 4;
  // Every band is a multiple of this many resource blocks.
  private static final int NARROWEST = 4;
  // The part of a shift's 4.2 us that lies before zero delay, for users whose timing advance is
  // about right.
  private static final double EARLY = 0.4;
  // Under the strongest path lie its echoes beyond the zone. A judgement of weak users against
  // false ones.
  private static final double DYNAMIC_RANGE = Iq.powerRatio(-15);
  // An offset leaks one comb into the other far more than one resource block into the next: 200 Hz
  // leaves it 33 dB down. This narrows the search's range to 25 dB.
  private static final double ONE_COMB_LEAK = 10;

  private final UplinkSettings cell;
  private final ResourceGrid grid;
  private final double falseAlarm;
  private final AllocationSearch search;
  private final Map<Integer, List<float[]>> sequences = new HashMap<>();
  private final Map<Integer, PathFit> fits = new HashMap<>();

  /**
   * With {@code special}, it is for the UpPTS, whose band lies at either edge of the carrier (TS
   * 36.211 5.5.3.2).
   */
  SrsSearch(
      UplinkSettings cell, Sib2.Srs srs, boolean special, ResourceGrid grid, double falseAlarm) {
    this.cell = cell;
    this.grid = grid;
    this.falseAlarm = falseAlarm;
    int prbs = cell.carrier().prbs();
    List<Integer> widths = Srs.Tree.of(prbs, srs.bandwidthConfig(), 0, 0, 0).widths();
    int whole = widths.get(0);
    Set<Allocation> allocations = new LinkedHashSet<>();
    for (int first : special ? List.of(0, prbs - whole) : List.of(prbs / 2 - whole / 2)) {
      for (int width : widths.subList(0, LEVELS)) {
        for (int start = first; start < first + whole; start += width) {
          allocations.add(allocation(start, width));
        }
      }
    }
    for (int width = NARROWEST; special && srs.maxUpPts() && width <= prbs; width += NARROWEST) {
      allocations.add(allocation(0, width));
      allocations.add(allocation(prbs - width, width));
    }
    search =
        new AllocationSearch(
            List.copyOf(allocations),
            prbs,
            PER_PRB,
            SHIFTS,
            grid.antennas(),
            true,
            falseAlarm / COMBS);
  }

  List<Found> find(int cycle, int symbol, BitSet taken) {
    List<Found> found = new ArrayList<>();
    for (int comb = 0; comb < COMBS; comb++) {
      Subcarriers all =
          new Subcarriers(
              cell.carrier().subcarrier(0) + comb, cell.carrier().prbs() * PER_PRB, COMBS);
      for (int antenna = 0; antenna < grid.antennas(); antenna++) {
        grid.pick(antenna, symbol, all, search.input(antenna, cell.cp().slot(cycle, symbol)));
      }
      for (Allocation allocation :
          search.find(taken, ONE_COMB_LEAK * grid.strongestEnergy(symbol))) {
        addUsers(allocation, comb, symbol, found);
      }
    }
    return found;
  }

  private Allocation allocation(int start, int width) {
    return new Allocation(
        start,
        width,
        sequences.computeIfAbsent(
            width, unused -> List.of(cell.bases().bySlot(width * PER_PRB, false))));
  }

  private void addUsers(Allocation allocation, int comb, int symbol, List<Found> found) {
    int bins = allocation.lengthPrbs() * PER_PRB;
    PathFit fit =
        fits.computeIfAbsent(bins, unused -> new PathFit(bins, grid.antennas(), falseAlarm));
    for (int antenna = 0; antenna < grid.antennas(); antenna++) {
      search.estimateChannel(allocation, antenna, fit.input(antenna));
    }
    fit.fit(new double[0]);
    if (fit.count() == 0) {
      fit.add(0, bins);
    }
    ShiftZones zones = new ShiftZones(bins, COMBS, Numerology.SUBCARRIER_HZ, SHIFTS, 1, EARLY);
    double floor =
        DYNAMIC_RANGE * IntStream.range(0, fit.count()).mapToDouble(fit::share).max().orElseThrow();
    Map<Integer, List<Integer>> pathsByUser =
        IntStream.range(0, fit.count())
            .filter(path -> fit.share(path) > floor)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    path -> zones.shiftAt(fit.delay(path)), TreeMap::new, Collectors.toList()));
    pathsByUser.forEach(
        (user, paths) -> {
          int strongest = Collections.max(paths, Comparator.comparingDouble(fit::share));
          found.add(
              Found.at(
                  cell.cp(),
                  symbol,
                  new UplinkEvent.Srs(allocation.startPrb(), allocation.lengthPrbs(), comb, user),
                  1e6 * zones.delayS(user, fit.delay(strongest)),
                  paths.stream().mapToDouble(fit::share).sum() / Math.max(1e-8, fit.noiseShare())));
        });
  }
}
