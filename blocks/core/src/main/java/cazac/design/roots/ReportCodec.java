package cazac.design.roots;

import cazac.design.roots.RootReport.Allocation;
import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.preamble.internal.CyclicShifts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes and reads the reports of one kind of cell. In a high-speed cell (example 6 of ES 2 448
 * 597) a root has only the cyclic shifts that keep clear of its false peaks, so the roots and the
 * shift that a report implies depend on the table.
 *
 * @param table all roots of a prime length, in the order that the entries count
 */
public record ReportCodec(List<Integer> table, boolean highSpeed) {
  private static final Set<RootReport> TELLING_THE_SHIFT =
      Set.of(RootReport.START_SHIFTS, RootReport.START_SHIFT, RootReport.START_RADIUS);

  /** Consecutive entries, with the widest shift that makes them give 64 preambles. */
  public Allocation ofCount(int start, int count) {
    Allocation plain = Allocation.of(start, count, length());
    return highSpeed ? atWidestShift(plain.entries()) : plain;
  }

  /** As many consecutive entries as a shift needs. */
  public Allocation ofShift(int start, int shift) {
    Allocation plain = Allocation.ofShift(start, shift, length());
    if (!highSpeed) {
      return plain;
    }
    List<Integer> all =
        IntStream.range(start, start + table.size()).mapToObj(n -> n % table.size()).toList();
    List<Integer> used =
        used(all, shift)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "in a high-speed cell, all roots together give under 64 preambles at a shift of %d: take a smaller shift or radius, but not 0"
                            .formatted(shift)));
    return new Allocation(all.subList(0, all.indexOf(used.get(used.size() - 1)) + 1), shift);
  }

  /** The entries for a radius, by fig. 15. */
  public Allocation ofRadius(int start, double radiusKm) {
    Allocation plain = Allocation.of(start, RootReport.rootsForRadius(radiusKm), length());
    return highSpeed ? ofShift(start, plain.shift()) : plain;
  }

  public String encode(RootReport encoding, Allocation allocation) {
    if (!highSpeed) {
      return encoding.encode(allocation, length());
    }
    int start = allocation.entries().get(0);
    int count = allocation.entries().size();
    if (!TELLING_THE_SHIFT.contains(encoding)) {
      Checks.inRange("in this encoding, the number of entries", count, 1, RootReport.PREAMBLES);
      return encoding.encode(allocation, length());
    }
    String bits =
        encoding.encode(Allocation.ofShift(start, allocation.shift(), length()), length());
    Allocation told = decode(encoding, bits);
    if (told.shift() < allocation.shift() || !allocation.entries().containsAll(told.entries())) {
      throw new BadInputException(
          "this encoding cannot tell %d entries at a shift of %d: take start-shift"
              .formatted(count, allocation.shift()));
    }
    return bits;
  }

  public boolean canTell(RootReport encoding, Allocation allocation) {
    try {
      encode(encoding, allocation);
      return true;
    } catch (BadInputException impossible) {
      return false;
    }
  }

  public Allocation decode(RootReport encoding, String bits) {
    Allocation plain = encoding.decode(bits, length());
    if (!highSpeed) {
      return plain;
    }
    return TELLING_THE_SHIFT.contains(encoding)
        ? ofShift(plain.entries().get(0), plain.shift())
        : atWidestShift(plain.entries());
  }

  /** The roots of an allocation. In a high-speed cell, only those that give it a preamble. */
  public List<Integer> roots(Allocation allocation) {
    List<Integer> entries =
        highSpeed
            ? used(allocation.entries(), allocation.shift()).orElse(List.of())
            : allocation.entries();
    return entries.stream().map(table::get).toList();
  }

  /** The other encodings in which the same bits name other roots or another shift. */
  public List<RootReport> otherReadings(RootReport encoding, String bits) {
    Allocation told = decode(encoding, bits);
    return Stream.of(RootReport.values())
        .filter(other -> readsOtherwise(other, bits, told))
        .toList();
  }

  private boolean readsOtherwise(RootReport encoding, String bits, Allocation told) {
    try {
      return !decode(encoding, bits).equals(told);
    } catch (BadInputException noReport) {
      return false;
    }
  }

  private Allocation atWidestShift(List<Integer> entries) {
    for (int shift = length() / 3; shift > 0; shift--) {
      if (used(entries, shift).isPresent()) {
        return new Allocation(entries, shift);
      }
    }
    throw new BadInputException(
        "in a high-speed cell, %d entries from %d on give under 64 preambles at any shift: take more"
            .formatted(entries.size(), entries.get(0)));
  }

  // Empty if they give too few preambles.
  private Optional<List<Integer>> used(List<Integer> entries, int shift) {
    List<Integer> used = new ArrayList<>();
    long preambles = 0;
    for (int entry : entries) {
      long shifts = CyclicShifts.restricted(table.get(entry), length(), shift).count();
      if (shifts > 0) {
        used.add(entry);
      }
      preambles += shifts;
      if (preambles >= RootReport.PREAMBLES) {
        return Optional.of(used);
      }
    }
    return Optional.empty();
  }

  private int length() {
    return table.size() + 1;
  }
}
