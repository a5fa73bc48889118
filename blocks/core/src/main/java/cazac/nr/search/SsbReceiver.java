package cazac.nr.search;

import cazac.dsp.SampleHistory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Finds and decodes the SSBs of one spacing, block by block. Not thread-safe. */
final class SsbReceiver {
  // Check the judgements below with
  //   cazac simulate nr-ssb --snr -6 --cfo-spread 15e3
  // and with SsbDetectorTest, for cells that send at the same time.

  // In one block at one place. A judgement that bounds the time spent on a signal that only
  // resembles the PSS.
  private static final int MAX_PEAKS = 8;

  /**
   * Where one cell has been decoded, others are likely, so less is asked of their PSS. A judgement
   * of time against weak cells: noise passes at one delay with the probability exp(-7).
   */
  static final double MIN_MASKED_PSS = 7;

  private final PssFinder finder;
  private final PssLookahead lookahead;
  private final SsbReader reader;
  private final CellIdentifier identifier;
  private final SsbDecoder decoder;
  private final List<PssFinder.Peak> tried = new ArrayList<>();
  private Optional<SsbCombiner> combiner = Optional.empty();
  private long block;
  private boolean transformed;

  /** Takes the chance that one peak of noise passes for an SSS. */
  SsbReceiver(SampleHistory history, int symbolSize, double falseSss) {
    finder = new PssFinder(history, symbolSize);
    lookahead = new PssLookahead(history, symbolSize);
    reader = new SsbReader(history, symbolSize);
    identifier = new CellIdentifier(reader, 1, falseSss);
    decoder = new SsbDecoder(reader, 1);
  }

  /** Has it combine the bursts of each window too. The arguments are {@link SsbCombiner}'s. */
  void combineBursts(long firstWindow, double period, int maxBursts, double falseSss) {
    combiner = Optional.of(new SsbCombiner(finder, reader, period, maxBursts, falseSss));
    combiner.get().startWindow(firstWindow);
  }

  /** Gives the cells that only the bursts together show, if it combines those. */
  void endWindow(long end, Consumer<SsbDecoder.Reception> found) {
    if (combiner.isPresent()) {
      combiner.get().search(end, found);
      combiner.get().startWindow(end);
    }
  }

  /** How many samples one block moves on. */
  int hop() {
    return PssFinder.HOP * reader.size;
  }

  /** Correlates blocks ahead of their turn, on several cores. That gives a combiner no peaks. */
  void lookAhead(List<List<PssLookahead.Search>> blocks) {
    lookahead.run(blocks);
  }

  void load(long from) {
    block = from;
    transformed = false;
    reader.release((combiner.isPresent() ? combiner.get().windowStart() : from) - reader.size);
  }

  /** Searches the block around a frequency in cycles a sample. */
  void search(double frequency, int offsets, Consumer<SsbDecoder.Reception> found) {
    tried.clear();
    List<PssFinder.Peak> peaks =
        lookahead
            .peaks(new PssLookahead.Search(block, frequency, offsets))
            .orElseGet(() -> find(frequency, offsets));
    for (int n = 0; n < peaks.size() && tried.size() < MAX_PEAKS; n++) {
      PssFinder.Peak peak = peaks.get(n);
      if (tried.stream()
          .noneMatch(
              other ->
                  other.sector() == peak.sector()
                      && Math.abs(other.time() - peak.time()) < reader.prefix)) {
        tried.add(peak);
        receive(new SsbReader.Position(peak.sector(), peak.time(), peak.frequency()), 0, found);
      }
    }
  }

  private List<PssFinder.Peak> find(double frequency, int offsets) {
    if (!transformed) {
      finder.load(block);
      transformed = true;
    }
    return finder.find(frequency, offsets);
  }

  // Cells of one network send at the same time, and the strongest hides the others until it is
  // subtracted.
  private void receive(
      SsbReader.Position position, double leastPss, Consumer<SsbDecoder.Reception> found) {
    identifier
        .identify(List.of(position), leastPss)
        .flatMap(cell -> decoder.decode(cell.pci(), cell.positions()))
        .ifPresent(
            reception -> {
              found.accept(reception);
              combiner.ifPresent(bursts -> bursts.note(reception.position()));
              for (int sector = 0; sector < 3; sector++) {
                receive(
                    new SsbReader.Position(
                        sector, reception.position().time(), reception.position().frequency()),
                    MIN_MASKED_PSS,
                    found);
              }
            });
  }
}
