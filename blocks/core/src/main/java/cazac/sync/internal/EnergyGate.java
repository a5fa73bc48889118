package cazac.sync.internal;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Spares the search most frames while there is no signal. It lets a frame through when the energy
 * in the signal's bands rises, and every so often in any case, for a signal that is too weak for
 * that. Not thread-safe.
 */
final class EnergyGate {
  // A search may take several times as long as its frame lasts. A weak signal waits 80 ms at most.
  private static final int EVERY = 8;
  // On noise in one resource block, the mean scatters by 2 % and the peak by 8 %: these are four
  // times the scatter of a difference.
  private static final double MEAN_RISE = 1.12;
  private static final double PEAK_RISE = 1.45;

  private final SymbolCorrelator correlator;
  private final int[] bands;
  private final int[] steps;
  private double[] quiet;
  private double[] previous;
  private int skipped;

  /** Watches the bands of some signals, at offsets up to a number of steps. */
  EnergyGate(SymbolCorrelator correlator, List<KnownSignal> signals, int maxStep) {
    this.correlator = correlator;
    bands =
        signals.stream()
            .flatMap(signal -> signal.bySubframe().stream())
            .flatMap(List::stream)
            .mapToInt(KnownSymbol::first)
            .distinct()
            .toArray();
    // One band's width apart, so that a signal has at least half of its energy in one.
    int apart = 2 * correlator.width();
    int side = Math.round((float) maxStep / apart);
    steps = IntStream.rangeClosed(-side, side).map(n -> n * apart).toArray();
  }

  /**
   * Whether to search the correlator's block, which may follow on a frame in which nothing was
   * found.
   */
  boolean opens(boolean afterEmptyFrame) {
    double[] levels = measure();
    boolean due = !afterEmptyFrame || ++skipped >= EVERY;
    boolean rises =
        !due
            && IntStream.range(0, levels.length)
                .anyMatch(n -> levels[n] > quiet[n] * (n % 2 == 0 ? MEAN_RISE : PEAK_RISE));
    if (due) {
      skipped = 0;
      // The lower of two frames, since a signal may begin at the very end of this one.
      double[] before = afterEmptyFrame ? previous : levels;
      quiet =
          IntStream.range(0, levels.length)
              .mapToDouble(n -> Math.min(levels[n], before[n]))
              .toArray();
    }
    previous = levels;
    // The first frame has none before it to compare with, so the second is searched too.
    skipped = afterEmptyFrame ? skipped : EVERY;
    return due || rises;
  }

  private double[] measure() {
    DoubleStream.Builder levels = DoubleStream.builder();
    for (int step : steps) {
      correlator.tune(step);
      IntStream.of(bands)
          .forEach(first -> levels.add(correlator.energy(first)).add(correlator.peak(first)));
    }
    return levels.build().toArray();
  }
}
