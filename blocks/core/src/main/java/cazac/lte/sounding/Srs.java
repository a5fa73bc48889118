package cazac.lte.sounding;

import cazac.dsp.Checks;
import cazac.lte.CyclicPrefix;
import cazac.lte.uplink.BaseSequences;
import cazac.lte.uplink.Carrier;
import cazac.lte.uplink.Subcarriers;
import cazac.sequence.Tables;
import cazac.sounding.internal.BandwidthTree;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * The periodic sounding reference signal (TS 36.211 5.5.3, TS 36.213 8.2).
 *
 * @param tdd empty in an FDD cell; {@link TddSrs} makes the signals of a TDD cell
 */
public record Srs(
    Carrier carrier,
    CyclicPrefix cp,
    BaseSequences bases,
    Tree tree,
    int configIndex,
    int comb,
    Optional<Schedule> tdd)
    implements Sounding {
  private static final List<Integer> PERIODS = List.of(2, 5, 10, 20, 40, 80, 160, 320);

  /**
   * The bands that it sounds, as a tree of four levels.
   *
   * @param widths in resource blocks
   * @param branches of the level above
   * @param level B_SRS
   * @param hoppingLevel b_hop
   * @param position n_RRC
   */
  public record Tree(
      List<Integer> widths, List<Integer> branches, int level, int hoppingLevel, int position) {
    public static Tree of(
        int prbs, int bandwidthConfig, int level, int hoppingLevel, int position) {
      List<List<Integer>> rows = rows(prbs);
      int widest = (int) rows.stream().filter(row -> row.get(2) > prbs).count();
      Checks.inRange(
          "with " + prbs + " resource blocks, bandwidth_config", bandwidthConfig, widest, 7);
      Checks.inRange("srs_bandwidth", level, 0, 3);
      List<Integer> row = rows.get(bandwidthConfig);
      return new Tree(
          Stream.of(2, 4, 6, 8).map(row::get).toList(),
          Stream.of(3, 5, 7, 9).map(row::get).toList(),
          level,
          hoppingLevel,
          position);
    }

    /** A carrier's part of tables 5.5.3.2-1 to 5.5.3.2-4. */
    static List<List<Integer>> rows(int prbs) {
      return Tables.rows("srs-bandwidth").stream()
          .map(row -> row.stream().map(Integer::valueOf).toList())
          .filter(row -> prbs <= row.get(0))
          .limit(8)
          .toList();
    }

    /** The transmissions after which its hops repeat. */
    int hops() {
      return shared().hops();
    }

    /** The first resource block of a transmission, from the start of the whole band. */
    int offset(int transmission) {
      return shared().offset(transmission);
    }

    private BandwidthTree shared() {
      return new BandwidthTree(widths, branches, level, hoppingLevel, position);
    }
  }

  /**
   * The transmissions of a TDD user that share a symbol of the subframe and a width.
   *
   * @param firstPrbs by subframe of the cycle until they repeat, or {@link #SILENT}
   */
  public record Schedule(int symbol, int prbs, List<Integer> firstPrbs) {
    public static final int SILENT = -1;

    public Schedule {
      firstPrbs = List.copyOf(firstPrbs);
    }

    int firstPrb(int cycle) {
      return firstPrbs.get(cycle % firstPrbs.size());
    }
  }

  public Srs {
    Checks.inRange("config_index", configIndex, 0, tdd.isPresent() ? 644 : 636);
    Checks.inRange("comb", comb, 0, 1);
    if (tdd.isEmpty()) {
      carrier.checkCovers(carrier.prbs() / 2 - tree.widths().get(0) / 2, tree.widths().get(0));
    }
    bases.check(6 * tdd.map(Schedule::prbs).orElse(tree.widths().get(tree.level())));
  }

  /** In an FDD cell. */
  public Srs(
      Carrier carrier, CyclicPrefix cp, BaseSequences bases, Tree tree, int configIndex, int comb) {
    this(carrier, cp, bases, tree, configIndex, comb, Optional.empty());
  }

  @Override
  public List<Integer> symbols() {
    return List.of(tdd.isPresent() ? tdd.get().symbol() : cp.symbolsPerSubframe() - 1);
  }

  @Override
  public int length() {
    return 6 * (tdd.isPresent() ? tdd.get().prbs() : tree.widths().get(tree.level()));
  }

  @Override
  public int shifts() {
    return 8;
  }

  @Override
  public boolean sendsIn(int cycle) {
    if (tdd.isPresent()) {
      return tdd.get().firstPrb(cycle) != Schedule.SILENT;
    }
    int period = period();
    int offset = configIndex;
    for (int n = 0; PERIODS.get(n) < period; n++) {
      offset -= PERIODS.get(n);
    }
    return cycle % period == offset;
  }

  @Override
  public Subcarriers subcarriers(int cycle) {
    int prb =
        tdd.isPresent()
            ? Math.max(0, tdd.get().firstPrb(cycle))
            : carrier.prbs() / 2 - tree.widths().get(0) / 2 + tree.offset(cycle / period());
    return new Subcarriers(carrier.subcarrier(prb) + comb, length(), 2);
  }

  @Override
  public float[][] sequences() {
    return bases.bySlot(length(), false);
  }

  /**
   * The subframes after which its sequences and hops repeat, but for the wrap of the frame number.
   */
  int repeatsAfter() {
    return tdd.isPresent()
        ? tdd.get().firstPrbs().size()
        : ArithmeticUtils.lcm(10, period() * tree.hops());
  }

  // Table 8.2-1 lists each period with all its offsets, one after another.
  private int period() {
    int n = 0;
    for (int left = configIndex; left >= PERIODS.get(n); n++) {
      left -= PERIODS.get(n);
    }
    return PERIODS.get(n);
  }
}
