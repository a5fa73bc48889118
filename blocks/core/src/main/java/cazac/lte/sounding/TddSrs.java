package cazac.lte.sounding;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.lte.CyclicPrefix;
import cazac.lte.TddPattern;
import cazac.lte.uplink.BaseSequences;
import cazac.lte.uplink.Carrier;
import cazac.sequence.Tables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * When and where a user of a TDD cell sounds (TS 36.211 5.5.3.2, TS 36.213 8.2).
 *
 * @param configIndex I_SRS of table 8.2-2
 * @param maxUpPts present if the cell sets srs-MaxUpPts, and then its prach-ConfigIndex: the band
 *     of UpPTS leaves room for the preambles of format 4
 */
public record TddSrs(TddPattern pattern, int configIndex, OptionalInt maxUpPts) {
  private static final int HALF_FRAME = 5;
  // The side of UpPTS and the PRACH's occasions repeat after two frames.
  private static final int TWO_FRAMES = 20;
  private static final int PRACH_PRBS = 6;
  private static final int FIRST_FORMAT_4 = 48;

  private record Shape(int symbol, int prbs) {}

  public TddSrs {
    Checks.inRange("config_index", configIndex, 0, 644);
    maxUpPts.ifPresent(index -> Checks.inRange("prach_config_index", index, 0, 63));
  }

  /**
   * The user's transmissions, as one signal for each symbol of the subframe and each width that
   * they take, the earlier symbol first. Most settings give one. For several there are {@link
   * SplitSoundingWriter} and {@link SplitSoundingDetector}.
   */
  public List<Srs> parts(
      Carrier carrier, CyclicPrefix cp, BaseSequences bases, Srs.Tree tree, int comb) {
    List<String> row = Tables.rows("srs-tdd-periods").get(configIndex);
    int period = Integer.parseInt(row.get(1));
    List<Integer> offsets = Stream.of(row.get(2).split(" ")).map(Integer::valueOf).toList();
    // The period of 2 ms is two transmissions in each half frame.
    int step = Math.max(period, HALF_FRAME);
    int repeat = ArithmeticUtils.lcm(TWO_FRAMES, (period == 2 ? 10 : period) * tree.hops());
    List<Integer> upPtsWidths = upPtsWidths(carrier.prbs(), tree.widths().get(0));
    Map<Shape, List<Integer>> firstPrbs =
        new TreeMap<>(Comparator.comparingInt(Shape::symbol).thenComparingInt(Shape::prbs));
    for (int offset : offsets) {
      checkIsUplink(offset, step, cp);
      // The count is 10 n_f + k_SRS.
      for (int count = offset; count < repeat; count += step) {
        if (!isUplink(count % 10, cp)) {
          continue;
        }
        boolean early = count % HALF_FRAME == 0;
        int cycle = early ? count + 1 : count;
        boolean upPts = pattern.isSpecial(cycle % 10);
        int band = upPts ? upPtsWidths.get(cycle % TWO_FRAMES / HALF_FRAME) : tree.widths().get(0);
        int prbs = tree.level() == 0 ? band : tree.widths().get(tree.level());
        int start =
            !upPts ? carrier.prbs() / 2 - band / 2 : isAtTheTop(cycle) ? carrier.prbs() - band : 0;
        int transmission =
            period == 2 ? transmissionAt2Ms(cycle, offset == offsets.get(1)) : cycle / period;
        int first = start + tree.offset(transmission);
        checkFits(carrier, band, first, prbs);
        firstPrbs
            .computeIfAbsent(
                new Shape(cp.symbolsPerSubframe() - (early ? 2 : 1), prbs),
                shape -> new ArrayList<>(Collections.nCopies(repeat, Srs.Schedule.SILENT)))
            .set(cycle, first);
      }
    }
    return firstPrbs.entrySet().stream()
        .map(
            part -> new Srs.Schedule(part.getKey().symbol(), part.getKey().prbs(), part.getValue()))
        .map(
            schedule -> new Srs(carrier, cp, bases, tree, configIndex, comb, Optional.of(schedule)))
        .toList();
  }

  // Table 8.2-3: k_SRS is the subframe, but 0 and 5 are the first of two symbols of UpPTS.
  private boolean isUplink(int k, CyclicPrefix cp) {
    return k % HALF_FRAME == 0
        ? pattern.isSpecial(k + 1) && pattern.upPtsSymbols(cp) == 2
        : pattern.isSpecial(k) || pattern.isUplink(k);
  }

  // An offset that is uplink in only one half of the frame sounds in that half.
  private void checkIsUplink(int offset, int step, CyclicPrefix cp) {
    pattern.check(cp);
    int k = offset % 10;
    if (isUplink(k, cp) || (step == HALF_FRAME && isUplink(k + HALF_FRAME, cp))) {
      return;
    }
    boolean early = k % HALF_FRAME == 0;
    if (early && pattern.isSpecial(k + 1)) {
      throw new BadInputException(
          "config_index %d sounds in the first of two symbols of UpPTS, and special_subframe %d has only one: change one of them"
              .formatted(configIndex, pattern.specialSubframe()));
    }
    throw new BadInputException(
        "config_index %d sounds in subframe %d, which is downlink with tdd_config %d: change tdd_config, or take a config_index whose offset ends in one of %s"
            .formatted(
                configIndex,
                early ? k + 1 : k,
                pattern.config(),
                IntStream.range(0, 10).filter(other -> isUplink(other, cp)).boxed().toList()));
  }

  private void checkFits(Carrier carrier, int band, int first, int prbs) {
    if (band == 0 || first + prbs > carrier.prbs()) {
      throw new BadInputException(
          "with max_up_pts, the preambles of prach_config_index %d leave %d resource blocks of UpPTS, too few for this SRS: change that, or take a narrower bandwidth_config"
              .formatted(maxUpPts.orElseThrow(), band));
    }
    carrier.checkCovers(first, prbs);
  }

  // N_SP.
  private int switchPoints() {
    return pattern.isSpecial(HALF_FRAME + 1) ? 2 : 1;
  }

  private boolean isAtTheTop(int cycle) {
    return (cycle / 10 % 2 * (2 - switchPoints()) + cycle % 10 / HALF_FRAME) % 2 == 0;
  }

  // n_SRS.
  private int transmissionAt2Ms(int cycle, boolean second) {
    return 2 * switchPoints() * (cycle / 10)
        + 2 * (switchPoints() - 1) * (cycle % 10 / HALF_FRAME)
        + (second ? 1 : 0);
  }

  // m_SRS,0^max in each half of two frames, or 0 where no band fits.
  private List<Integer> upPtsWidths(int prbs, int configured) {
    if (maxUpPts.isEmpty()) {
      return Collections.nCopies(TWO_FRAMES / HALF_FRAME, configured);
    }
    List<Integer> widths = Srs.Tree.rows(prbs).stream().map(row -> row.get(2)).toList();
    return IntStream.of(upPtsPreambles(maxUpPts.getAsInt()))
        .map(count -> prbs - PRACH_PRBS * count)
        .mapToObj(room -> widths.stream().filter(m -> m <= room).reduce(0, Math::max))
        .toList();
  }

  // N_RA in each half of two frames (table 5.7.1-4).
  private int[] upPtsPreambles(int prachConfigIndex) {
    int[] counts = new int[TWO_FRAMES / HALF_FRAME];
    List<List<String>> occasions =
        Tables.rows("prach-tdd-occasions").stream()
            .filter(row -> Integer.parseInt(row.get(0)) == prachConfigIndex)
            .filter(row -> Integer.parseInt(row.get(1)) == pattern.config())
            .toList();
    if (prachConfigIndex < FIRST_FORMAT_4) {
      return counts;
    }
    if (occasions.isEmpty()) {
      throw new BadInputException(
          "prach_config_index %d has no occasions with tdd_config %d: choose another"
              .formatted(prachConfigIndex, pattern.config()));
    }
    for (List<String> occasion : occasions) {
      int frames = Integer.parseInt(occasion.get(3));
      for (int frame = 0; frame < 2; frame++) {
        if (frames == 0 || frames == frame + 1) {
          counts[2 * frame + Integer.parseInt(occasion.get(4))]++;
        }
      }
    }
    return counts;
  }
}
