package cazac.lte.plan;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Which cells are neighbours, and how far apart the others are. */
public final class Network {
  // Without positions, cells beyond this many of the nearest count as infinitely far. It bounds the
  // time, and exceeds the 838 cells that can have roots of their own.
  private static final int MAX_VISITED = 1000;

  private final List<Site> sites;
  private final double[][] axes;
  private final int[][] neighbours;

  /** Cells are neighbours if one names the other, or if their circles, grown by a factor, meet. */
  public Network(List<Site> sites, double reach) {
    this.sites = List.copyOf(sites);
    axes = new double[3][sites.size()];
    Map<String, Integer> byName = new HashMap<>();
    for (int n = 0; n < sites.size(); n++) {
      if (byName.put(sites.get(n).name(), n) != null) {
        throw new BadInputException("two cells are named " + sites.get(n).name() + ": rename one");
      }
      Site.Point point = sites.get(n).position().orElse(new Site.Point(Double.NaN, 0, 0));
      axes[0][n] = point.x();
      axes[1][n] = point.y();
      axes[2][n] = point.z();
    }
    List<BitSet> links = Stream.generate(BitSet::new).limit(sites.size()).toList();
    double[] radii = sites.stream().mapToDouble(site -> reach * site.radiusKm()).toArray();
    for (int n = 0; n < sites.size(); n++) {
      for (String name : sites.get(n).neighbours()) {
        if (!byName.containsKey(name)) {
          throw new BadInputException(
              "%s names the neighbour %s, which is not listed: add it or correct the name"
                  .formatted(sites.get(n).name(), name));
        }
        link(links, n, byName.get(name));
      }
      for (int other = 0; other < n; other++) {
        if (squaredKm(n, other) <= (radii[n] + radii[other]) * (radii[n] + radii[other])) {
          link(links, n, other);
        }
      }
    }
    Checks.inRange(
        "the number of pairs of neighbours, which smaller radii or reach bring down,",
        links.stream().mapToDouble(BitSet::cardinality).sum() / 2,
        0,
        50e6);
    neighbours = links.stream().map(set -> set.stream().toArray()).toArray(int[][]::new);
  }

  public List<Site> sites() {
    return sites;
  }

  int[] neighbours(int cell) {
    return neighbours[cell];
  }

  /**
   * Writes each cell's squared distance from one: in kilometres, or in steps from neighbour to
   * neighbour if that one has no position. Its neighbours are at -1.
   */
  void distances(int cell, double[] out) {
    if (sites.get(cell).position().isPresent()) {
      for (int other = 0; other < out.length; other++) {
        out[other] = squaredKm(cell, other);
      }
    } else {
      Arrays.fill(out, Double.NaN);
      Deque<Integer> queue = new ArrayDeque<>(List.of(cell));
      out[cell] = 0;
      for (int seen = 0; seen < MAX_VISITED && !queue.isEmpty(); seen++) {
        int from = queue.remove();
        for (int next : neighbours[from]) {
          if (Double.isNaN(out[next])) {
            out[next] = Math.pow(Math.sqrt(out[from]) + 1, 2);
            queue.add(next);
          }
        }
      }
    }
    for (int neighbour : neighbours[cell]) {
      out[neighbour] = -1;
    }
    out[cell] = Double.NaN;
  }

  private double squaredKm(int a, int b) {
    double x = axes[0][a] - axes[0][b];
    double y = axes[1][a] - axes[1][b];
    double z = axes[2][a] - axes[2][b];
    return x * x + y * y + z * z;
  }

  private static void link(List<BitSet> links, int a, int b) {
    if (a != b) {
      links.get(a).set(b);
      links.get(b).set(a);
    }
  }
}
