package cazac.lte.prach;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.lte.Duplex;
import cazac.sequence.Tables;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** When and where preambles may be sent (TS 36.211 5.7.1). */
public final class Occasions {
  public static final int PRBS = 6;

  static final int PERIOD = 20;
  private static final int FIRST_FORMAT_4 = 48;

  /**
   * One occasion of a subframe.
   *
   * @param index f_RA, which is 0 in FDD
   */
  public record Occasion(int index, int firstPrb) {}

  private final List<List<Occasion>> bySubframe =
      Stream.<List<Occasion>>generate(ArrayList::new).limit(PERIOD).toList();
  private final PrachFormat format;
  private final int prbs;

  public Occasions(Duplex duplex, int tddConfig, int configIndex, int prbs, int freqOffset) {
    Checks.inRange("with " + prbs + " resource blocks, freq_offset", freqOffset, 0, prbs - PRBS);
    this.prbs = prbs;
    String key = String.valueOf(configIndex);
    if (duplex == Duplex.FDD) {
      format = PrachFormat.valueOf("F" + configIndex / 16);
      Tables.rows("prach-fdd-occasions").stream()
          .filter(row -> row.get(0).equals(key))
          .forEach(row -> addFdd(row, freqOffset));
    } else {
      format =
          PrachFormat.valueOf(
              "F" + (configIndex >= FIRST_FORMAT_4 ? 4 : Math.max(0, configIndex / 10 - 1)));
      Tables.rows("prach-tdd-occasions").stream()
          .filter(row -> row.get(0).equals(key) && row.get(1).equals(String.valueOf(tddConfig)))
          .forEach(row -> addTdd(row, tddConfig, freqOffset));
    }
    if (all().isEmpty()) {
      String mode = duplex == Duplex.FDD ? "FDD" : "TDD with tdd_config " + tddConfig;
      throw new BadInputException(
          "config_index " + configIndex + " has no occasions in " + mode + ": choose another");
    }
  }

  public PrachFormat format() {
    return format;
  }

  /** The occasions that start in a subframe of the cycle. */
  public List<Occasion> in(int cycle) {
    return bySubframe.get(cycle % PERIOD);
  }

  public List<Occasion> all() {
    return bySubframe.stream().flatMap(List::stream).distinct().toList();
  }

  private void addFdd(List<String> row, int freqOffset) {
    for (int frame = 0; frame < (row.get(2).equals("even") ? 1 : 2); frame++) {
      for (String subframe : row.get(3).split(" ", -1)) {
        add(10 * frame + Integer.parseInt(subframe), 0, freqOffset);
      }
    }
  }

  private void addTdd(List<String> row, int tddConfig, int freqOffset) {
    int index = Integer.parseInt(row.get(2));
    int frames = Integer.parseInt(row.get(3));
    int half = Integer.parseInt(row.get(4));
    int switchPoints = tddConfig >= 3 && tddConfig <= 5 ? 1 : 2;
    for (int frame = 0; frame < 2; frame++) {
      if (frames != 0 && frames != frame + 1) {
        continue;
      }
      boolean special = format == PrachFormat.F4;
      boolean fromBelow = (special ? frame * (2 - switchPoints) + half : index) % 2 == 0;
      int inward = special ? PRBS * index : freqOffset + PRBS * (index / 2);
      int subframe = 10 * frame + 5 * half + (special ? 1 : 2 + Integer.parseInt(row.get(5)));
      add(subframe, index, fromBelow ? inward : prbs - PRBS - inward);
    }
  }

  private void add(int subframe, int index, int firstPrb) {
    List<Occasion> others = bySubframe.get(subframe);
    if (firstPrb < 0
        || firstPrb > prbs - PRBS
        || others.stream().anyMatch(other -> Math.abs(other.firstPrb() - firstPrb) < PRBS)) {
      throw new BadInputException(
          "%d occasions side by side do not fit into %d resource blocks: change config_index, freq_offset or prbs"
              .formatted(index + 1, prbs));
    }
    others.add(new Occasion(index, firstPrb));
  }
}
