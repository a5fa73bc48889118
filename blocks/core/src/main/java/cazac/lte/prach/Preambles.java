package cazac.lte.prach;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.preamble.internal.PreambleSet;
import cazac.preamble.internal.RootShifts;
import cazac.sequence.Gcl;
import cazac.sequence.RestrictedSet;
import cazac.sequence.ZadoffChu;
import java.util.List;

/**
 * The 64 preambles of a cell (TS 36.211 5.7.2).
 *
 * @param length N_ZC
 * @param shift N_CS; 0 for one preamble a root
 */
public record Preambles(
    int length, int shift, RestrictedSet restrictedSet, Gcl gcl, List<Root> roots) {
  public static final int COUNT = PreambleSet.COUNT;

  /** A root with its cyclic shifts C_v, which are the preambles from {@code firstPreamble} on. */
  public record Root(int root, int firstPreamble, List<Integer> shifts) {}

  /** In the unrestricted set, or with {@code highSpeed} in set A. */
  public Preambles(int length, int shift, boolean highSpeed, Gcl gcl, List<Root> roots) {
    this(length, shift, RestrictedSet.ofHighSpeed(highSpeed), gcl, roots);
  }

  /**
   * Takes roots from a table, from an entry on and round again, and skips those without a shift.
   */
  public static Preambles from(
      List<Integer> table, int start, int length, int shift, RestrictedSet set, Gcl gcl) {
    if (set != RestrictedSet.NONE && gcl.row() > 0) {
      throw new BadInputException(
          "the high-speed set needs plain Zadoff-Chu roots: set gcl_row to 0, not " + gcl.row());
    }
    List<Root> roots =
        RootShifts.ofCell(table, start, length, shift, set).stream()
            .map(root -> new Root(root.root(), root.firstPreamble(), root.shifts()))
            .toList();
    return new Preambles(length, shift, set, gcl, roots);
  }

  /** The same in the unrestricted set, or with {@code highSpeed} in set A. */
  public static Preambles from(
      List<Integer> table, int start, int length, int shift, boolean highSpeed, Gcl gcl) {
    return from(table, start, length, shift, RestrictedSet.ofHighSpeed(highSpeed), gcl);
  }

  /** Whether the set is a restricted one. */
  public boolean highSpeed() {
    return restrictedSet != RestrictedSet.NONE;
  }

  /** Refuses generalised chirp-like preambles, in the name of what cannot take them. */
  public void checkPlain(String user) {
    if (gcl.row() > 0) {
      throw new BadInputException(
          user + " needs plain Zadoff-Chu roots: set gcl_row to 0, not " + gcl.row());
    }
  }

  /** The delays that tell one preamble, in samples of the sequence. */
  public int zone() {
    return shift == 0 ? length : shift;
  }

  public Root rootOf(int preamble) {
    Checks.inRange("preamble", preamble, 0, COUNT - 1);
    return roots.stream()
        .filter(root -> preamble < root.firstPreamble() + root.shifts().size())
        .findFirst()
        .orElseThrow();
  }

  /** The DFT of a root, at unit mean power. */
  public float[] spectrum(Root root) {
    return PreambleSet.spectrum(gcl.modulate(new ZadoffChu(length, root.root()).samples()));
  }

  /** These preambles as the detector's stages take them. */
  PreambleSet set() {
    return new PreambleSet(
        length,
        zone(),
        restrictedSet,
        roots.stream()
            .map(
                root ->
                    new PreambleSet.Root(
                        root.root(), root.firstPreamble(), root.shifts(), spectrum(root)))
            .toList());
  }
}
