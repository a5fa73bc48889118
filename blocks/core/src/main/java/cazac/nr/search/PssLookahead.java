package cazac.nr.search;

import cazac.dsp.Iq;
import cazac.dsp.SampleHistory;
import cazac.search.internal.Parallel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Finds the PSS peaks of the coming blocks on several cores. It is told what will probably be
 * searched. A cell that turns up may change that, and the caller then correlates the block itself,
 * so no result depends on the cores or on how far it looks ahead.
 */
final class PssLookahead {
  /** One search of a block, as {@link PssFinder#find} takes it. */
  record Search(long from, double frequency, int offsets) {}

  private final SampleHistory history;
  private final int symbolSize;
  private final Map<Integer, Worker> workers = new ConcurrentHashMap<>();
  private final Map<Search, List<PssFinder.Peak>> peaks = new HashMap<>();

  PssLookahead(SampleHistory history, int symbolSize) {
    this.history = history;
    this.symbolSize = symbolSize;
  }

  /** Takes the searches of each block, and forgets those of earlier calls. */
  void run(List<List<Search>> blocks) {
    AtomicInteger threads = new AtomicInteger();
    peaks.clear();
    Parallel.flatMap(
            blocks.size(),
            () -> {
              Worker worker = workers.computeIfAbsent(threads.getAndIncrement(), n -> new Worker());
              return block -> worker.find(blocks.get(block));
            })
        .forEach(result -> peaks.put(result.getKey(), result.getValue()));
  }

  /** The peaks of a search, if it has run that. */
  Optional<List<PssFinder.Peak>> peaks(Search search) {
    return Optional.ofNullable(peaks.get(search));
  }

  private final class Worker {
    private final PssFinder finder = new PssFinder(history, symbolSize);
    private final float[] samples = new float[2 * PssFinder.SYMBOLS * symbolSize];

    List<Map.Entry<Search, List<PssFinder.Peak>>> find(List<Search> block) {
      if (block.isEmpty() || !isFinite(block.get(0).from())) {
        return List.of();
      }
      finder.load(block.get(0).from());
      return block.stream()
          .map(
              search ->
                  Map.entry(search, List.copyOf(finder.find(search.frequency(), search.offsets()))))
          .toList();
    }

    // Samples that are no numbers are left to the caller's thread, which reports them.
    private boolean isFinite(long from) {
      double energy = 0;
      for (int antenna = 0; antenna < history.antennas(); antenna++) {
        history.read(antenna, from, samples.length / 2, samples);
        energy += Iq.energy(samples, samples.length / 2);
      }
      return Double.isFinite(energy);
    }
  }
}
