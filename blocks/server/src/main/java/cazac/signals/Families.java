package cazac.signals;

import cazac.catalogue.SequenceSets;
import cazac.design.groups.GroupAllocation;
import cazac.design.groups.Groups;
import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.dsp.Iq;
import cazac.io.Numbers;
import cazac.sequence.Fit;
import cazac.sequence.GolayPair;
import cazac.sequence.PolynomialPhase;
import cazac.sequence.Quantiser;
import cazac.sequence.Sequences;
import cazac.sequence.ZadoffChu;
import cazac.v1.Family;
import cazac.v1.GroupPlan;
import cazac.v1.PairMember;
import cazac.v1.SequenceChoice;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the sequence that a {@link SequenceChoice} names. */
public final class Families {
  private Families() {}

  /** The user's own sequences; or the one of a family; or a hopping group's, slot by slot. */
  public static List<float[]> make(SequenceChoice choice, GroupPlan plan, int spacing) {
    if (!choice.getSamples().isBlank()) {
      return SequenceSets.parse("samples", choice.getSamples());
    }
    int length = length(choice);
    List<float[]> bases =
        choice.getFamily() == Family.FAMILY_GROUP
            ? group(choice, plan, length, spacing)
            : List.of(base(choice, length));
    List<float[]> made =
        bases.stream().map(base -> Fit.cyclic(base, choice.getOffset(), length)).toList();
    if (choice.getShift() != 0) {
      made.forEach(sequence -> Iq.rotate(sequence, length, 0, choice.getShift() / length));
    }
    return made;
  }

  /** How many subcarriers apart the elements lie. A group's plan may set that for each length. */
  static int spacing(SequenceChoice choice, GroupPlan plan, int spacing) {
    if (choice.getFamily() != Family.FAMILY_GROUP || !choice.getSamples().isBlank()) {
      return spacing;
    }
    int length = length(choice);
    Groups groups = groups(choice, plan, length, spacing);
    return groups.spacing(member(groups, length, spacing));
  }

  private static int length(SequenceChoice choice) {
    if (choice.getFamily() == Family.FAMILY_PRODUCT) {
      Checks.inRange("the number of factors", choice.getFactorsCount(), 2, 2);
      Checks.inRange("the number of roots", choice.getRootsCount(), 2, 2);
    }
    return choice.hasLength()
        ? choice.getLength()
        : switch (choice.getFamily()) {
          case FAMILY_GCL, FAMILY_FRANK -> 64;
          case FAMILY_GOLAY ->
              choice.getDelaysCount() > 0 ? 1 << Math.min(20, choice.getDelaysCount()) : 64;
          case FAMILY_LTE_BASE, FAMILY_POLYNOMIAL, FAMILY_QPSK_POLYNOMIAL -> 12;
          case FAMILY_PRODUCT ->
              (int) Math.min(Fit.MAX_LENGTH, (long) choice.getFactors(0) * choice.getFactors(1));
          default -> 127;
        };
  }

  private static Fit fit(SequenceChoice choice, Fit usual) {
    return choice.hasFit() ? Enums.toCore(choice.getFit(), Fit.class) : usual;
  }

  private static float[] base(SequenceChoice choice, int length) {
    return switch (choice.getFamily()) {
      case FAMILY_POLYNOMIAL, FAMILY_QPSK_POLYNOMIAL ->
          polynomial(choice, fit(choice, Fit.EXTEND).baseLength(length));
      case FAMILY_GCL -> Uplinks.gcl(choice.getGcl()).modulate(zadoffChu(choice, length));
      case FAMILY_PRODUCT ->
          Sequences.product(
              Fit.NONE.zadoffChu(choice.getFactors(0), choice.getRoots(0)),
              Fit.NONE.zadoffChu(choice.getFactors(1), choice.getRoots(1)));
      case FAMILY_FRANK -> Sequences.frank(length, choice.getRoot());
      case FAMILY_GOLAY -> golay(choice, length);
      case FAMILY_M_SEQUENCE -> Sequences.maximumLength(length, choice.getTaps(), choice.getInit());
      case FAMILY_GOLD -> Sequences.gold(length, choice.getInit());
      case FAMILY_LTE_BASE -> Sequences.lteBase(length, choice.getGroup(), choice.getNumber());
      default -> zadoffChu(choice, length);
    };
  }

  private static float[] zadoffChu(SequenceChoice choice, int length) {
    return new ZadoffChu(fit(choice, Fit.NONE).baseLength(length), choice.getRoot()).samples();
  }

  private static float[] golay(SequenceChoice choice, int length) {
    GolayPair pair =
        new GolayPair(
            choice.getDelaysCount() > 0 ? choice.getDelaysList() : GolayPair.halving(length),
            choice.getSigns());
    Checks.inRange("with these delays, length", length, pair.length(), pair.length());
    return pair.samples(choice.getMember() == PairMember.PAIR_MEMBER_A);
  }

  private static float[] polynomial(SequenceChoice choice, int baseLength) {
    List<BigDecimal> coefficients = numbers("coefficients", choice.getCoefficients());
    PolynomialPhase usual =
        choice.getFamily() == Family.FAMILY_POLYNOMIAL
            ? PolynomialPhase.plain(coefficients.size())
            : PolynomialPhase.qpsk();
    Quantiser.Rule rule =
        choice.hasQuantiser()
            ? Enums.toCore(choice.getQuantiser(), Quantiser.Rule.class)
            : usual.quantiser().rule();
    return new PolynomialPhase(
            choice.getGranularity().isBlank()
                ? usual.granularity()
                : Numbers.named("granularity", choice.getGranularity()),
            choice.getWeights().isBlank()
                ? usual.weights()
                : numbers("weights", choice.getWeights()),
            new Quantiser(rule, choice.getLevels()),
            usual.extraCycles())
        .samples(coefficients, baseLength);
  }

  private static List<BigDecimal> numbers(String name, String text) {
    return Stream.of(text.replaceAll("[\\[\\]()]", "").strip().split("\\s*,\\s*|\\s+", -1))
        .map(item -> Numbers.named("each of " + name, item))
        .toList();
  }

  private static Groups groups(SequenceChoice choice, GroupPlan plan, int length, int spacing) {
    List<Integer> lengths =
        choice.getLengthsCount() > 0 ? choice.getLengthsList() : List.of(length);
    Checks.oneOf("with these lengths, length", length, lengths);
    int member = lengths.indexOf(length);
    List<Integer> spacings =
        plan.getSpacingsCount() > 0
            ? plan.getSpacingsList()
            : IntStream.range(0, lengths.size()).mapToObj(n -> n == member ? spacing : 1).toList();
    return new Groups(
        Enums.toCore(choice.getRule(), Groups.Rule.class),
        lengths,
        spacings,
        fit(choice, Fit.EXTEND),
        plan.getMultipliersList(),
        plan.getDelta(),
        plan.getReuse());
  }

  // A plan may hold one length on several combs. A spacing of 1 is also the default, and then
  // leaves the choice to the plan.
  private static int member(Groups groups, int length, int spacing) {
    for (int n = 0; n < groups.lengths().size(); n++) {
      if (groups.lengths().get(n) == length && groups.spacing(n) == spacing) {
        return n;
      }
    }
    if (spacing != 1) {
      throw new BadInputException(
          "the spacings %s do not give the length %d a spacing of %d: leave spacing out, or change it"
              .formatted(groups.spacings(), length, spacing));
    }
    return groups.lengths().indexOf(length);
  }

  private static List<float[]> group(
      SequenceChoice choice, GroupPlan plan, int length, int spacing) {
    Groups groups = groups(choice, plan, length, spacing);
    int member = member(groups, length, spacing);
    List<List<Integer>> roots = groups.roots();
    GroupAllocation allocation =
        new GroupAllocation(
            Enums.toCore(choice.getAllocation(), GroupAllocation.Mode.class),
            roots.size(),
            choice.getThreshold());
    return IntStream.range(0, allocation.hops(length) ? GroupAllocation.SLOTS : 1)
        .mapToObj(
            slot ->
                groups.samples(
                    roots.get(allocation.group(choice.getCellId(), slot, length)), member))
        .toList();
  }
}
