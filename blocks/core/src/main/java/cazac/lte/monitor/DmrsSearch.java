package cazac.lte.monitor;

import cazac.lte.CyclicPrefix;
import cazac.lte.Numerology;
import cazac.lte.sounding.Dmrs;
import cazac.lte.uplink.Carrier;
import cazac.lte.uplink.ResourceGrid;
import cazac.lte.uplink.Subcarriers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Finds the allocations of a subframe's PUSCH by their reference signals. Not thread-safe. */
final class DmrsSearch {
  private static final int SHIFTS = 12;
  private static final double SYMBOL_US = 1e6 / Numerology.SUBCARRIER_HZ;
  // The strongest path of a user whose timing advance is right lies about here, so each gets the
  // nearest shift from it.
  private static final double USUAL_DELAY_US = 0.4;

  private final CyclicPrefix cp;
  private final ResourceGrid grid;
  private final Subcarriers all;
  private final List<Integer> symbols;
  private final AllocationSearch search;

  DmrsSearch(UplinkSettings cell, ResourceGrid grid, double falseAlarm) {
    this.grid = grid;
    cp = cell.cp();
    Carrier carrier = cell.carrier();
    all = new Subcarriers(carrier.subcarrier(0), carrier.prbs() * Numerology.PRB_SUBCARRIERS, 1);
    IntFunction<Dmrs> ofLength =
        length -> new Dmrs(carrier, cp, cell.bases(), 0, length, cell.sib2().dmrs().cyclicShift());
    symbols = ofLength.apply(1).symbols();
    List<Allocation> allocations = new ArrayList<>();
    for (int length = 1; length <= carrier.prbs(); length++) {
      if (isAllowed(length)) {
        List<float[]> bySlot = List.of(ofLength.apply(length).sequences());
        for (int start = 0; start + length <= carrier.prbs(); start++) {
          allocations.add(new Allocation(start, length, bySlot));
        }
      }
    }
    search =
        new AllocationSearch(
            allocations,
            carrier.prbs(),
            Numerology.PRB_SUBCARRIERS,
            SHIFTS,
            grid.antennas() * symbols.size(),
            false,
            falseAlarm);
  }

  List<Found> find(int cycle, BitSet taken) {
    for (int branch = 0; branch < grid.antennas() * symbols.size(); branch++) {
      int symbol = symbols.get(branch % symbols.size());
      grid.pick(branch / symbols.size(), symbol, all, search.input(branch, cp.slot(cycle, symbol)));
    }
    return search.find(taken, symbols.size() * grid.strongestEnergy(symbols.get(0))).stream()
        .map(this::describe)
        .toList();
  }

  private Found describe(Allocation allocation) {
    DelayWindow window = search.measure(allocation);
    int shift =
        IntStream.range(0, Dmrs.DCI_SHIFTS.size())
            .boxed()
            .min(Comparator.comparingDouble(n -> Math.abs(delayUs(window, n) - USUAL_DELAY_US)))
            .orElseThrow();
    return Found.at(
        cp,
        symbols.get(0),
        new UplinkEvent.Dmrs(allocation.startPrb(), allocation.lengthPrbs(), shift),
        delayUs(window, shift),
        window.snr());
  }

  private static double delayUs(DelayWindow window, int dciShift) {
    return SYMBOL_US
        * Math.IEEEremainder(window.delay() + (double) Dmrs.DCI_SHIFTS.get(dciShift) / SHIFTS, 1);
  }

  // TS 36.211 5.3.3: no prime factors but 2, 3 and 5.
  private static boolean isAllowed(int lengthPrbs) {
    int left = lengthPrbs;
    for (int factor : new int[] {2, 3, 5}) {
      while (left % factor == 0) {
        left /= factor;
      }
    }
    return left == 1;
  }
}
