package cazac.design.roots;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.preamble.internal.PreambleSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The ways of ES 2 448 597 to tell terminals a cell's entries of the root table. Bits are text, the
 * most significant first. Indices count from 0, and a number from 1 on is sent less one.
 */
public enum RootReport {
  /** Every entry, in 64 fields. Here indices count from 1, and 0 fills the rest. */
  LIST,
  /** Example 1: the first entry and how many. */
  START_COUNT,
  /** Example 2: the same in pairs of entries. */
  PAIRS,
  /** Example 3: the first entry, and a power of two by fig. 13. */
  POWER_OF_TWO,
  /** Example 4: a table for each power of two, named by the prefix of fig. 18. */
  PREFIX,
  /** Example 5: one index into all those tables in a row (fig. 19). */
  PRESET,
  /** The first entry, and the number of cyclic shifts of a root. */
  START_SHIFTS,
  /** The first entry, and the cyclic shift in samples. */
  START_SHIFT,
  /** The first entry, and the row of fig. 15 that holds the cell's radius. */
  START_RADIUS;

  /** The preambles of a cell, and so the most roots that it can need. */
  public static final int PREAMBLES = PreambleSet.COUNT;

  private static final int COUNT_BITS = 6;
  private static final int CLASS_BITS = 3;

  // The round trip over this distance takes the 800 us of a sequence.
  private static final double SEQUENCE_KM = 120;

  /**
   * What a report tells.
   *
   * @param entries indices into the root table
   * @param shift the cyclic shift in samples; 0 for none
   */
  public record Allocation(List<Integer> entries, int shift) {
    /** Consecutive entries, with the widest shift that makes them give 64 preambles. */
    public static Allocation of(int start, int count, int length) {
      Checks.inRange("count", count, 1, Math.min(PREAMBLES, length - 1));
      return new Allocation(
          run(start, count, length), shiftFor(divideUp(PREAMBLES, count), length));
    }

    /** As many consecutive entries as a shift needs. */
    public static Allocation ofShift(int start, int shift, int length) {
      Checks.inRange("the shift", shift, 0, Math.floorDiv(length, 2));
      return new Allocation(
          run(start, shift == 0 ? PREAMBLES : divideUp(PREAMBLES, length / shift), length), shift);
    }

    private static List<Integer> run(int start, int count, int length) {
      Checks.inRange("the first entry", start, 0, length - 2);
      return IntStream.range(start, start + count).mapToObj(n -> n % (length - 1)).toList();
    }
  }

  /** The roots that a cell of this radius needs, by fig. 15. */
  public static int rootsForRadius(double radiusKm) {
    Checks.inRange("radius", radiusKm, 0, SEQUENCE_KM);
    int count = 1;
    while (radiusKm > SEQUENCE_KM * count / PREAMBLES) {
      count *= 2;
    }
    return count;
  }

  /** The first encoding whose reports have this many bits. */
  public static RootReport ofSize(int bits, int length) {
    return Stream.of(values())
        .filter(report -> report.bits(length) == bits)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "report must have %s bits, got %d"
                        .formatted(
                            Stream.of(values()).map(r -> r.bits(length)).distinct().toList(),
                            bits)));
  }

  public int bits(int length) {
    int index = width(length - 1);
    return switch (this) {
      case LIST -> PREAMBLES * width(length);
      case START_COUNT, START_SHIFTS -> index + COUNT_BITS;
      case PAIRS -> index + COUNT_BITS - 2;
      case POWER_OF_TWO, START_RADIUS -> index + CLASS_BITS;
      case PREFIX -> index + 1;
      case PRESET -> width(presetsBelow(2 * PREAMBLES, length));
      case START_SHIFT -> index + width(length / 2 + 1);
    };
  }

  public String encode(Allocation allocation, int length) {
    if (!canTell(allocation, length)) {
      throw new BadInputException(
          "this encoding needs %s, got %d entries from %d on"
              .formatted(demand(), allocation.entries().size(), allocation.entries().get(0)));
    }
    return write(allocation, length);
  }

  private String write(Allocation allocation, int length) {
    int start = allocation.entries().get(0);
    int count = allocation.entries().size();
    int index = width(length - 1);
    int power = Integer.numberOfTrailingZeros(count);
    int shifts = allocation.shift() == 0 ? 1 : Math.min(PREAMBLES, length / allocation.shift());
    return switch (this) {
      case LIST ->
          IntStream.range(0, PREAMBLES)
              .mapToObj(n -> field(n < count ? allocation.entries().get(n) + 1 : 0, width(length)))
              .collect(Collectors.joining());
      case START_COUNT -> field(start, index) + field(count - 1, COUNT_BITS);
      case PAIRS -> field(start / 2, index - 1) + field(count / 2 - 1, COUNT_BITS - 1);
      case POWER_OF_TWO, START_RADIUS -> field(start, index) + field(power + 1, CLASS_BITS);
      case PREFIX -> field(1, power + 1) + field(start / count, index - power);
      case PRESET -> field(presetsBelow(count, length) + start / count, bits(length));
      case START_SHIFTS -> field(start, index) + field(shifts - 1, COUNT_BITS);
      case START_SHIFT -> field(start, index) + field(allocation.shift(), bits(length) - index);
    };
  }

  public Allocation decode(String bits, int length) {
    if (!bits.matches("[01]*") || bits.length() != bits(length)) {
      throw new BadInputException(
          "report must be " + bits(length) + " bits of 0 and 1 in this encoding, got " + bits);
    }
    int index = width(length - 1);
    try {
      return switch (this) {
        case LIST -> list(bits, length);
        case START_COUNT -> Allocation.of(head(bits, index), tail(bits, index) + 1, length);
        case PAIRS ->
            Allocation.of(2 * head(bits, index - 1), 2 * tail(bits, index - 1) + 2, length);
        case POWER_OF_TWO, START_RADIUS ->
            Allocation.of(head(bits, index), (1 << tail(bits, index)) / 2, length);
        case PREFIX -> block(1 << bits.indexOf('1'), tail(bits, bits.indexOf('1') + 1), length);
        case PRESET -> preset(tail(bits, 0), length);
        case START_SHIFTS ->
            Allocation.ofShift(head(bits, index), shiftFor(tail(bits, index) + 1, length), length);
        case START_SHIFT -> Allocation.ofShift(head(bits, index), tail(bits, index), length);
      };
    } catch (BadInputException unused) {
      throw new BadInputException(
          "report " + bits + " names no roots: " + unused.getMessage(), unused);
    }
  }

  public boolean canTell(Allocation allocation, int length) {
    try {
      return Set.copyOf(decode(write(allocation, length), length).entries())
          .equals(Set.copyOf(allocation.entries()));
    } catch (BadInputException impossible) {
      return false;
    }
  }

  private String demand() {
    return switch (this) {
      case PAIRS -> "an even start and count";
      case POWER_OF_TWO, START_RADIUS -> "a count that is a power of two";
      case PREFIX, PRESET -> "a count that is a power of two, and a start that is a multiple of it";
      default -> "consecutive entries that give just 64 preambles";
    };
  }

  private static Allocation list(String bits, int length) {
    int width = width(length);
    List<Integer> entries =
        IntStream.range(0, PREAMBLES)
            .mapToObj(n -> head(bits.substring(n * width), width) - 1)
            .filter(entry -> entry >= 0)
            .distinct()
            .toList();
    entries.forEach(entry -> Checks.inRange("an entry", entry, 0, length - 2));
    return new Allocation(entries, Allocation.of(0, entries.size(), length).shift());
  }

  // Fig. 16 lists a block as 1, 2, N - 1, N - 2.
  private static Allocation block(int count, int index, int length) {
    Checks.inRange("the table's size", count, 1, PREAMBLES);
    Checks.inRange("the index", index, 0, (length - 1) / count - 1);
    Allocation run = Allocation.of(index * count, count, length);
    return new Allocation(
        run.entries().stream().sorted(Comparator.comparing(n -> n % 2)).toList(), run.shift());
  }

  private static Allocation preset(int index, int length) {
    int count = 1;
    while (count < PREAMBLES && index >= presetsBelow(2 * count, length)) {
      count *= 2;
    }
    return block(count, index - presetsBelow(count, length), length);
  }

  private static int presetsBelow(int count, int length) {
    return count == 1 ? 0 : presetsBelow(count / 2, length) + (length - 1) / (count / 2);
  }

  private static int shiftFor(int shifts, int length) {
    return shifts == 1 ? 0 : Math.max(1, length / shifts);
  }

  private static int divideUp(int a, int b) {
    return (a + b - 1) / b;
  }

  private static int width(int values) {
    return 32 - Integer.numberOfLeadingZeros(values - 1);
  }

  private static String field(int value, int width) {
    return Integer.toBinaryString(value | (1 << width)).substring(1);
  }

  private static int head(String bits, int count) {
    return Integer.parseInt("0" + bits.substring(0, count), 2);
  }

  private static int tail(String bits, int from) {
    return Integer.parseInt("0" + bits.substring(from), 2);
  }
}
