package cazac.lte.sounding;

import cazac.dsp.Checks;
import cazac.lte.CyclicPrefix;
import cazac.lte.uplink.BaseSequences;
import cazac.lte.uplink.Carrier;
import cazac.lte.uplink.Subcarriers;
import cazac.sequence.Tables;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;

/** The periodic sounding reference signal of an FDD cell (TS 36.211 5.5.3, TS 36.213 8.2). */
public record Srs(
    Carrier carrier, CyclicPrefix cp, BaseSequences bases, Tree tree, int configIndex, int comb)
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
      List<List<Integer>> rows =
          Tables.rows("srs-bandwidth").stream()
              .map(row -> row.stream().map(Integer::valueOf).toList())
              .filter(row -> prbs <= row.get(0))
              .limit(8)
              .toList();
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

    /** The first resource block of a transmission, from the start of the whole band. */
    int offset(int transmission) {
      int offset = 0;
      int above = 1;
      for (int b = 0; b <= level; b++) {
        int count = branches.get(b);
        int hop = 0;
        if (b > hoppingLevel) {
          int phase = transmission % (above * count);
          hop =
              count % 2 == 0
                  ? count / 2 * (phase / above) + phase / (2 * above)
                  : count / 2 * (transmission / above);
          above *= count;
        }
        offset += widths.get(b) * ((hop + 4 * position / widths.get(b)) % count);
      }
      return offset;
    }
  }

  public Srs {
    Checks.inRange("config_index", configIndex, 0, 636);
    Checks.inRange("comb", comb, 0, 1);
    carrier.checkCovers(carrier.prbs() / 2 - tree.widths().get(0) / 2, tree.widths().get(0));
    bases.check(6 * tree.widths().get(tree.level()));
  }

  @Override
  public List<Integer> symbols() {
    return List.of(cp.symbolsPerSubframe() - 1);
  }

  @Override
  public int length() {
    return 6 * tree.widths().get(tree.level());
  }

  @Override
  public int shifts() {
    return 8;
  }

  @Override
  public boolean sendsIn(int cycle) {
    int period = period();
    int offset = configIndex;
    for (int n = 0; PERIODS.get(n) < period; n++) {
      offset -= PERIODS.get(n);
    }
    return cycle % period == offset;
  }

  @Override
  public Subcarriers subcarriers(int cycle) {
    int prb = carrier.prbs() / 2 - tree.widths().get(0) / 2 + tree.offset(cycle / period());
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
    int hops =
        IntStream.rangeClosed(tree.hoppingLevel() + 1, tree.level())
            .map(tree.branches()::get)
            .reduce(1, (a, b) -> a * b);
    return ArithmeticUtils.lcm(10, period() * hops);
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
