package cazac.lte.control;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.dsp.Iq;
import cazac.lte.CyclicPrefix;
import cazac.lte.TddPattern;
import cazac.lte.uplink.BaseSequences;
import cazac.lte.uplink.Carrier;
import cazac.lte.uplink.SrsSubframes;
import cazac.sequence.GoldSequence;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A cell's PUCCH (TS 36.211 5.4, 5.5.2.2).
 *
 * @param mixedShifts N_cs^(1): the shifts of the mixed block that belong to format 1
 * @param cqiBlocks N_RB^(2)
 * @param shortenedIn the subframes of a frame in which format 1 leaves the last symbol to the SRS
 * @param tdd empty in an FDD cell; in TDD, users are silent in downlink and special subframes
 * @param baseSequences those of length 12 take the place of the standard's groups; empty for none
 */
public record Pucch(
    Carrier carrier,
    CyclicPrefix cp,
    int pci,
    boolean groupHopping,
    int deltaShift,
    int mixedShifts,
    int cqiBlocks,
    Set<Integer> shortenedIn,
    Optional<TddPattern> tdd,
    List<float[]> baseSequences) {
  private static final int SHIFTS = ControlCell.SHIFTS;

  // Table 5.4.1-2, in half cycles.
  private static final int[][] WALSH = {{0, 0, 0, 0}, {0, 1, 0, 1}, {0, 1, 1, 0}};

  // A ripple of 1 % leaks under -40 dB to the other shifts, far below the weakest reported user.
  private static final double MAX_RIPPLE = 0.01;

  public Pucch {
    new BaseSequences(pci, groupHopping, false, 0, baseSequences)
        .check(SHIFTS)
        .forEach(Pucch::checkFlat);
    Checks.inRange("delta_shift", deltaShift, 1, 3);
    if (mixedShifts % deltaShift != 0) {
      throw new BadInputException(
          "n_cs_an must be a multiple of delta_shift " + deltaShift + ", got " + mixedShifts);
    }
  }

  /** With the standard's base sequences. */
  public Pucch(
      Carrier carrier,
      CyclicPrefix cp,
      int pci,
      boolean groupHopping,
      int deltaShift,
      int mixedShifts,
      int cqiBlocks,
      Set<Integer> shortenedIn,
      Optional<TddPattern> tdd) {
    this(
        carrier,
        cp,
        pci,
        groupHopping,
        deltaShift,
        mixedShifts,
        cqiBlocks,
        shortenedIn,
        tdd,
        List.of());
  }

  /** In an FDD cell. */
  public Pucch(
      Carrier carrier,
      CyclicPrefix cp,
      int pci,
      boolean groupHopping,
      int deltaShift,
      int mixedShifts,
      int cqiBlocks,
      Set<Integer> shortenedIn) {
    this(
        carrier,
        cp,
        pci,
        groupHopping,
        deltaShift,
        mixedShifts,
        cqiBlocks,
        shortenedIn,
        Optional.empty());
  }

  /** The cell's SRS subframes in FDD, by srs-SubframeConfig. */
  public static Set<Integer> srsSubframes(int config) {
    return srsSubframes(new SrsSubframes(config, Optional.empty()));
  }

  /** The same in FDD or TDD. */
  public static Set<Integer> srsSubframes(SrsSubframes subframes) {
    return IntStream.range(0, 10)
        .filter(subframes::contains)
        .boxed()
        .collect(Collectors.toUnmodifiableSet());
  }

  public ControlCell cell() {
    float[][] bySlot =
        new BaseSequences(pci, groupHopping, false, 0, baseSequences).bySlot(SHIFTS, false);
    GoldSequence hops = new GoldSequence(pci);
    List<float[]> bases = new ArrayList<>();
    for (int symbol = 0; symbol < 10 * cp.symbolsPerSubframe(); symbol++) {
      float[] base = bySlot[symbol / cp.symbolsPerSlot()].clone();
      Iq.rotate(base, SHIFTS, 0, (double) (hops.next(8) % SHIFTS) / SHIFTS);
      bases.add(base);
    }
    return new ControlCell(carrier, cp, bases, tdd);
  }

  /** The user of a resource. The RNTI and the CQI's size count in format 2 alone. */
  public ControlCell.User user(PucchFormat format, int resource, int rnti, int cqiBits) {
    int block = block(format, resource);
    new ControlCell(carrier, cp, List.of()).check(block);
    if (format.hasCqi() && resource >= cqiResources() && mixedShifts > 0) {
      Checks.inRange("with this n_rb_cqi and n_cs_an, resource", resource, 0, cqiResources() - 1);
    }
    List<Spreading> bySubframe =
        bySubframe(
            subframe ->
                format.hasCqi()
                    ? cqi(resource, scrambling(subframe, rnti))
                    : ack(resource, shortenedIn.contains(subframe)));
    return new ControlCell.User(
        resource, block, Optional.of(format.codebook(cp, cqiBits)), bySubframe);
  }

  /** Whoever else could send in the blocks of some users of a format. */
  public List<ControlCell.User> interferers(PucchFormat format, List<ControlCell.User> users) {
    Set<Integer> blocks = users.stream().map(ControlCell.User::block).collect(Collectors.toSet());
    Set<Integer> taken = users.stream().map(ControlCell.User::id).collect(Collectors.toSet());
    // A cell may put format 2 where it has announced no room for it.
    boolean beyond = format.hasCqi() && mixedShifts == 0;
    Stream<ControlCell.User> acks =
        IntStream.range(0, beyond ? 0 : 3 * SHIFTS * carrier.prbs())
            .filter(
                n ->
                    blocks.contains(block(PucchFormat.F1B, n))
                        && (format.hasCqi() || !taken.contains(n)))
            .mapToObj(n -> user(PucchFormat.F1B, n, 0, 0));
    Stream<ControlCell.User> cqis =
        IntStream.range(0, beyond ? SHIFTS * carrier.prbs() : cqiResources())
            .filter(n -> blocks.contains(n / SHIFTS) && !(format.hasCqi() && taken.contains(n)))
            .mapToObj(n -> unknownCqi(n, n / SHIFTS));
    return Stream.concat(acks, cqis).toList();
  }

  /**
   * Every user of format 1 and of format 2 that could lie in the blocks of some users, if the
   * cell's settings were others.
   */
  public List<ControlCell.User> otherFormats(List<ControlCell.User> users) {
    int count = covers() * SHIFTS / deltaShift;
    List<ControlCell.User> others = new ArrayList<>();
    for (int block : users.stream().mapToInt(ControlCell.User::block).distinct().toArray()) {
      IntStream.range(0, SHIFTS).forEach(n -> others.add(unknownCqi(SHIFTS * block + n, block)));
      for (int n = 0; n < mixedResources() + count; n++) {
        int resource = n;
        others.add(
            new ControlCell.User(
                resource,
                block,
                Optional.of(PucchFormat.F1B.codebook(cp, 0)),
                bySubframe(subframe -> ack(resource, shortenedIn.contains(subframe)))));
      }
    }
    return others;
  }

  ControlCell.User unknownCqi(int resource, int block) {
    Spreading spreading = cqi(resource, -1);
    return new ControlCell.User(
        resource, block, Optional.empty(), bySubframe(subframe -> spreading));
  }

  private static void checkFlat(float[] base) {
    for (int k = 0; k < SHIFTS; k++) {
      double magnitude = Math.hypot(base[2 * k], base[2 * k + 1]);
      if (!(Math.abs(magnitude - 1) <= MAX_RIPPLE)) {
        throw new BadInputException(
            String.format(
                Locale.ROOT,
                "base_sequences must have a constant magnitude, or the cyclic shifts of PUCCH are not orthogonal, got %.3f times the mean in element %d",
                magnitude,
                k));
      }
    }
  }

  private List<Spreading> bySubframe(IntFunction<Spreading> inUplink) {
    return IntStream.range(0, 10)
        .mapToObj(
            subframe ->
                tdd.isEmpty() || tdd.get().isUplink(subframe)
                    ? inUplink.apply(subframe)
                    : new Spreading(cp.symbolsPerSubframe()))
        .toList();
  }

  private int covers() {
    return cp == CyclicPrefix.NORMAL ? 3 : 2;
  }

  private int mixedResources() {
    return covers() * mixedShifts / deltaShift;
  }

  int cqiResources() {
    return SHIFTS * cqiBlocks + (mixedShifts > 0 ? SHIFTS - mixedShifts - 2 : 0);
  }

  int block(PucchFormat format, int resource) {
    if (format.hasCqi()) {
      return resource / SHIFTS;
    }
    return cqiBlocks
        + (resource < mixedResources()
            ? 0
            : (resource - mixedResources()) / (covers() * SHIFTS / deltaShift)
                + (mixedShifts + 7) / 8);
  }

  private Spreading ack(int resource, boolean shortened) {
    int c = covers();
    boolean normal = cp == CyclicPrefix.NORMAL;
    boolean mixed = resource < mixedResources();
    int width = mixed ? mixedShifts : SHIFTS;
    int count = c * width / deltaShift;
    int first = mixed ? resource : (resource - mixedResources()) % count;
    int h = (first + (normal ? 2 : 0)) % count;
    int second = mixed ? h / c + h % c * width / deltaShift : c * (first + 1) % (count + 1) - 1;
    List<Integer> references = PucchFormat.F1.references(cp);
    Spreading spreading = new Spreading(cp.symbolsPerSubframe());
    for (int symbol = 0; symbol < cp.symbolsPerSubframe() - (shortened ? 1 : 0); symbol++) {
      boolean late = symbol >= cp.symbolsPerSlot();
      int index = late ? second : first;
      int cover = index * deltaShift / width;
      int shift = (index * deltaShift + (normal ? cover % deltaShift : cover)) % width;
      int reference = references.indexOf(symbol % cp.symbolsPerSlot());
      int m = PucchFormat.F1.dataIndex(cp, symbol) % 4;
      int dataCover = normal ? cover : 2 * cover;
      double data =
          index % 2 / 4.0 + (late && shortened ? dataCover * m / 3.0 : WALSH[dataCover][m] / 2.0);
      spreading.set(
          symbol,
          shift,
          1,
          reference < 0 ? data : (double) cover * reference / references.size(),
          false,
          false);
    }
    return spreading;
  }

  private int scrambling(int subframe, int rnti) {
    return new GoldSequence((((subframe + 1) * (2 * pci + 1)) << 16) + rnti).next(20);
  }

  // With a scrambling of -1, which is unknown, the axes of the data go through the QPSK points.
  private Spreading cqi(int resource, int scrambling) {
    boolean mixed = resource >= SHIFTS * cqiBlocks;
    int first = (mixed ? resource + mixedShifts + 1 : resource) % SHIFTS;
    int second =
        mixed
            ? Math.floorMod(SHIFTS - 2 - resource, SHIFTS)
            : SHIFTS * (first + 1) % (SHIFTS + 1) - 1;
    Spreading spreading = new Spreading(cp.symbolsPerSubframe());
    for (int symbol = 0; symbol < cp.symbolsPerSubframe(); symbol++) {
      boolean data = !PucchFormat.F2.references(cp).contains(symbol % cp.symbolsPerSlot());
      int bits =
          data && scrambling >= 0 ? scrambling >> (2 * PucchFormat.F2.dataIndex(cp, symbol)) : 0;
      spreading.set(
          symbol,
          symbol < cp.symbolsPerSlot() ? first : second,
          1,
          data && scrambling < 0 ? 0.125 : 0,
          (bits & 1) != 0,
          (bits & 2) != 0);
    }
    return spreading;
  }

  /**
   * The former name of the other possible users.
   *
   * @deprecated Use {@link #interferers}.
   */
  @Deprecated
  public List<ControlCell.User> strangers(PucchFormat format, List<ControlCell.User> users) {
    return interferers(format, users);
  }
}
