package cazac.lte.plan;

import cazac.lte.prach.Preambles;
import cazac.preamble.internal.CyclicShifts;
import cazac.preamble.internal.RootShifts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives cells consecutive roots, so that neighbours share none and others reuse them far apart. */
public final class RootPlanner {
  // N_ZC of formats 0 to 3 (TS 36.211 5.7.2).
  private static final int LENGTH = 839;

  // Each try moves the cells that found no room to the front. A judgement of time against plans
  // that are missed in a nearly full table.
  private static final int TRIES = 12;

  /** A cell's settings, and the physical roots that follow from them. */
  public record Assignment(
      Site site, ZoneConfig zoneConfig, int rootSequenceIndex, List<Integer> roots) {
    /**
     * Takes the zone under its former name.
     *
     * @deprecated Give a {@link ZoneConfig}.
     */
    @Deprecated
    public Assignment(Site site, Need need, int rootSequenceIndex, List<Integer> roots) {
      this(site, need.zoneConfig(), rootSequenceIndex, roots);
    }

    /**
     * The zone under its former name.
     *
     * @deprecated Use {@link #zoneConfig()}.
     */
    @Deprecated
    public Need need() {
      return new Need(zoneConfig.zone(), zoneConfig.highSpeed());
    }
  }

  /** Two neighbours with roots in common. */
  public record Collision(Site first, Site second, List<Integer> roots) {}

  /** No plan was found. The message names the cells in the way. */
  public static final class NoRoom extends Exception {
    NoRoom(String message) {
      super(message);
    }
  }

  private final Network network;
  private final List<ZoneConfig> zoneConfigs;
  private final List<List<Integer>> tables;
  private final int[][][] choices;
  private final int[] starts;
  private final int[] kinds;
  private final int[][][] choicesByKind;
  private final double[] distances;
  private final double[] nearestByChoice;
  // By root. Sequences of different lengths share none, so the short ones follow the long ones.
  private final double[] nearest = new double[2 * LENGTH];

  /**
   * Takes each cell's zone, in the network's order, and the physical roots in the table's order.
   */
  public RootPlanner(Network network, List<ZoneConfig> zoneConfigs, List<Integer> table) {
    this(network, zoneConfigs, length -> table);
  }

  /** The same for cells whose sequences may differ in length, with the table of each length. */
  public RootPlanner(
      Network network, List<ZoneConfig> zoneConfigs, IntFunction<List<Integer>> tableOfLength) {
    this.network = network;
    this.zoneConfigs = zoneConfigs;
    List<ZoneConfig> distinct = zoneConfigs.stream().distinct().toList();
    tables = distinct.stream().map(kind -> tableOfLength.apply(kind.limits().length())).toList();
    choicesByKind =
        IntStream.range(0, distinct.size())
            .parallel()
            .mapToObj(kind -> rootsByStart(distinct.get(kind), tables.get(kind)))
            .toArray(int[][][]::new);
    kinds = zoneConfigs.stream().mapToInt(distinct::indexOf).toArray();
    choices = IntStream.of(kinds).mapToObj(kind -> choicesByKind[kind]).toArray(int[][][]::new);
    starts = new int[zoneConfigs.size()];
    distances = new double[zoneConfigs.size()];
    nearestByChoice = new double[distinct.size() * LENGTH];
  }

  /**
   * Takes the zones under their former name, and the order of the table.
   *
   * @deprecated Give {@link ZoneConfig}s and the table itself.
   */
  @Deprecated
  public RootPlanner(Network network, List<Need> needs, cazac.design.roots.RootOrder order) {
    this(network, needs.stream().map(Need::zoneConfig).toList(), order.roots(LENGTH));
  }

  public List<Assignment> plan() throws NoRoom {
    Comparator<Integer> hardestFirst = Comparator.comparingLong(this::difficulty);
    List<Integer> order =
        new ArrayList<>(
            IntStream.range(0, starts.length).boxed().sorted(hardestFirst.reversed()).toList());
    // Spreading leaves gaps between the roots in use. Where that fails, first fit (fig. 7) packs
    // them.
    List<Integer> unassigned = assign(order, true);
    for (int round = 0; round < TRIES && !unassigned.isEmpty(); round++) {
      if (round > 0) {
        order.removeAll(Set.copyOf(unassigned));
        order.addAll(0, unassigned);
      }
      unassigned = assign(order, false);
    }
    if (!unassigned.isEmpty()) {
      throw new NoRoom(explain(unassigned));
    }
    order.forEach(cell -> starts[cell] = choose(cell, true));
    return assignments();
  }

  /** The collisions of an existing plan, given by each cell's rootSequenceIndex. */
  public List<Collision> check(List<Integer> indices) {
    Arrays.setAll(starts, indices::get);
    List<Assignment> all = assignments();
    List<Collision> collisions = new ArrayList<>();
    for (int cell = 0; cell < starts.length; cell++) {
      Set<Integer> own = Set.copyOf(all.get(cell).roots());
      for (int other : network.neighbours(cell)) {
        List<Integer> shared =
            other < cell || base(zoneConfigs.get(other)) != base(zoneConfigs.get(cell))
                ? List.of()
                : all.get(other).roots().stream().filter(own::contains).toList();
        if (!shared.isEmpty()) {
          collisions.add(new Collision(all.get(cell).site(), all.get(other).site(), shared));
        }
      }
    }
    return collisions;
  }

  private static int[][] rootsByStart(ZoneConfig config, List<Integer> table) {
    int length = config.limits().length();
    int[][] roots = new int[table.size()][];
    for (int start = table.size() - 1; start >= 0; start--) {
      // A root without a shift is skipped, so it starts the same run as the next.
      boolean skipped =
          start + 1 < table.size()
              && CyclicShifts.of(config.set(), table.get(start), length, config.shift())
                  .findAny()
                  .isEmpty();
      roots[start] =
          skipped
              ? roots[start + 1]
              : RootShifts.ofCell(table, start, length, config.shift(), config.set()).stream()
                  .mapToInt(root -> base(config) + root.root())
                  .toArray();
    }
    return roots;
  }

  private static int base(ZoneConfig config) {
    return config.limits().length() == LENGTH ? 0 : LENGTH;
  }

  private long difficulty(int cell) {
    // A high-speed cell can use only part of the table, so it goes first.
    long own =
        (long) choices[cell][0].length + (zoneConfigs.get(cell).highSpeed() ? Preambles.COUNT : 0);
    return own * starts.length + network.neighbours(cell).length;
  }

  private List<Integer> assign(List<Integer> order, boolean spread) {
    Arrays.fill(starts, -1);
    List<Integer> unassigned = new ArrayList<>();
    for (int cell : order) {
      starts[cell] = choose(cell, spread);
      if (starts[cell] < 0) {
        unassigned.add(cell);
      }
    }
    return unassigned;
  }

  // The start whose nearest other user is farthest, or -1 if neighbours block all.
  private int choose(int cell, boolean spread) {
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    if (spread) {
      measure(cell);
    } else {
      IntStream.of(network.neighbours(cell))
          .filter(other -> starts[other] >= 0)
          .forEach(other -> lowerDistances(choices[other][starts[other]], -1));
    }
    List<Integer> table = tables.get(kinds[cell]);
    int best = -1;
    double farthest = -1;
    for (int start = 0; start < table.size(); start++) {
      int[] roots = choices[cell][start];
      double distance = roots[0] % LENGTH == table.get(start) ? Double.POSITIVE_INFINITY : -1;
      for (int n = 0; n < roots.length && distance > farthest; n++) {
        distance = Math.min(distance, nearest[roots[n]]);
      }
      if (distance > farthest) {
        best = start;
        farthest = distance;
      }
    }
    return best;
  }

  private void measure(int cell) {
    network.distances(cell, distances);
    Arrays.fill(nearestByChoice, Double.POSITIVE_INFINITY);
    for (int other = 0; other < starts.length; other++) {
      int choice = kinds[other] * LENGTH + starts[other];
      if (starts[other] >= 0 && distances[other] < nearestByChoice[choice]) {
        nearestByChoice[choice] = distances[other];
      }
    }
    for (int choice = 0; choice < nearestByChoice.length; choice++) {
      if (nearestByChoice[choice] < Double.POSITIVE_INFINITY) {
        lowerDistances(choicesByKind[choice / LENGTH][choice % LENGTH], nearestByChoice[choice]);
      }
    }
  }

  private void lowerDistances(int[] roots, double distance) {
    for (int root : roots) {
      if (distance < nearest[root]) {
        nearest[root] = distance;
      }
    }
  }

  private List<Assignment> assignments() {
    return IntStream.range(0, starts.length)
        .mapToObj(
            cell ->
                new Assignment(
                    network.sites().get(cell),
                    zoneConfigs.get(cell),
                    starts[cell],
                    IntStream.of(choices[cell][starts[cell]])
                        .map(root -> root % LENGTH)
                        .boxed()
                        .toList()))
        .toList();
  }

  private String explain(List<Integer> unassigned) {
    int first = unassigned.get(0);
    List<Integer> inTheWay =
        IntStream.of(network.neighbours(first))
            .filter(other -> starts[other] >= 0)
            .filter(other -> base(zoneConfigs.get(other)) == base(zoneConfigs.get(first)))
            .boxed()
            .toList();
    return "no plan was found: there is no room for %s. The roots that %s could use are held by %s. Lower the radii or speeds, or list fewer neighbours."
        .formatted(names(unassigned), network.sites().get(first).name(), names(inTheWay));
  }

  private String names(List<Integer> cells) {
    int shown = 40;
    return cells.stream()
            .limit(shown)
            .map(cell -> network.sites().get(cell).name())
            .collect(Collectors.joining(", "))
        + (cells.size() > shown ? " and " + (cells.size() - shown) + " more" : "");
  }
}
