package cazac.lte.downlink.internal;

import cazac.lte.Numerology;
import cazac.lte.coding.internal.SubblockInterleaver;
import cazac.lte.downlink.CellIdentity;
import cazac.lte.downlink.Mib;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Shares the resource-element groups of a subframe among PCFICH, PHICH and PDCCH (TS 36.211 6.2.4).
 * A REG is named by its first element, as {@link Carrier} names those.
 */
final class ControlRegion {
  // Ng in sixths, in the order of the MIB's field.
  private static final int[] PHICH_SIXTHS = {1, 3, 6, 12};

  private final CellIdentity cell;
  private final Mib mib;
  private final int subcarriers;

  ControlRegion(CellIdentity cell, Mib mib) {
    this.cell = cell;
    this.mib = mib;
    subcarriers = mib.prbs() * Numerology.PRB_SUBCARRIERS;
  }

  int[] pcfich() {
    return elements(pcfichRegs());
  }

  /** TS 36.211 6.8.5. {@code special} is for subframes 1 and 6 of TDD. */
  int[] pdcch(int symbols, int phichFactor, boolean special) {
    Set<Integer> taken = phichRegs(phichFactor, special);
    pcfichRegs().forEach(taken::add);
    List<Integer> free = new ArrayList<>();
    for (int k = 0; k < subcarriers; k++) {
      for (int symbol = 0; symbol < symbols; symbol++) {
        if (k % width(symbol) == 0 && !taken.contains(symbol * subcarriers + k)) {
          free.add(symbol * subcarriers + k);
        }
      }
    }
    int[] order = SubblockInterleaver.convolutional(free.size());
    int[] regs = new int[order.length];
    for (int m = 0; m < regs.length; m++) {
      regs[order[(m + cell.pci()) % regs.length]] = free.get(m);
    }
    return elements(Arrays.stream(regs));
  }

  // TS 36.211 6.7.4.
  private IntStream pcfichRegs() {
    return IntStream.range(0, 4)
        .map(i -> width(0) * ((cell.pci() + i * mib.prbs() / 2) % (2 * mib.prbs())));
  }

  // TS 36.211 6.9.3. The extended prefix has twice the groups, but two of them share their REGs.
  private Set<Integer> phichRegs(int factor, boolean special) {
    int[][] free = new int[3][];
    Arrays.setAll(
        free,
        symbol ->
            IntStream.range(0, subcarriers / width(symbol))
                .map(n -> symbol * subcarriers + n * width(symbol))
                .filter(reg -> pcfichRegs().noneMatch(other -> other == reg))
                .toArray());
    boolean twoSymbols = mib.extendedPhich() && special;
    int units = factor * ((PHICH_SIXTHS[mib.phichResources()] * mib.prbs() + 47) / 48);
    Set<Integer> regs = new HashSet<>();
    for (int m = 0; m < units; m++) {
      for (int i = 0; i < 3; i++) {
        int[] row = free[twoSymbols ? (m / 2 + i + 1) % 2 : mib.extendedPhich() ? i : 0];
        int first = cell.pci() * row.length / free[twoSymbols ? 1 : 0].length;
        regs.add(row[(first + m + i * row.length / 3) % row.length]);
      }
    }
    return regs;
  }

  // A REG spans six subcarriers where there is CRS, for which even one port leaves the room of two.
  private int width(int symbol) {
    boolean crs =
        symbol == 0
            || (symbol == 1 && mib.ports() == 4)
            || symbol == cell.cp().symbolsPerSlot() - 3;
    return crs ? 6 : 4;
  }

  private int[] elements(IntStream regs) {
    return regs.flatMap(
            reg -> {
              int width = width(reg / subcarriers);
              return IntStream.range(reg, reg + width)
                  .filter(element -> width == 4 || element % 3 != cell.pci() % 3);
            })
        .toArray();
  }
}
