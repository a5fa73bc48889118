package cazac.sounding.internal;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The bands that an SRS sounds, as a tree of four levels (TS 36.211 5.5.3.2, TS 38.211 6.4.1.4.3).
 *
 * @param widths in resource blocks
 * @param branches of the level above
 * @param level B_SRS
 * @param hoppingLevel b_hop
 * @param position n_RRC
 */
public record BandwidthTree(
    List<Integer> widths, List<Integer> branches, int level, int hoppingLevel, int position) {
  /** The transmissions after which its hops repeat. */
  public int hops() {
    return IntStream.rangeClosed(hoppingLevel + 1, level)
        .map(branches::get)
        .reduce(1, (a, b) -> a * b);
  }

  /** The first resource block of a transmission, from the start of the whole band. */
  public int offset(int transmission) {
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
