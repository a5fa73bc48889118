package cazac.nr.search;

import cazac.nr.ssb.Ssb;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Finds the cells of one spacing that are too weak in one burst, from all the bursts of a window.
 * Not thread-safe.
 */
final class SsbCombiner {
  /** A little more than the 20 ppm that the search allows for by default. */
  static final double MAX_CLOCK_ERROR = 25e-6;

  /**
   * How many recurring peaks of a window go on to the SSS, for each correlator. A judgement of time
   * against weak cells; check it as in {@link PssIntegrator}.
   */
  static final int TRIES_PER_CORRELATOR = 4;

  // The width of a subcarrier's main lobe.
  private static final int SAME_PSS_SUBCARRIERS = 2;

  private final SsbReader reader;
  private final double period;
  private final int maxBursts;
  private final PssIntegrator integrator;
  private final CellIdentifier identifier;
  private final SsbDecoder decoder;

  // One position for each SSB of the period that has been decoded in this window.
  private final List<SsbReader.Position> decoded = new ArrayList<>();
  private long start;

  /**
   * Takes the finder's weak peaks from now on.
   *
   * @param period in samples
   * @param falseSss the chance that one recurring peak of noise passes for an SSS
   */
  SsbCombiner(PssFinder finder, SsbReader reader, double period, int maxBursts, double falseSss) {
    this.reader = reader;
    this.period = period;
    this.maxBursts = maxBursts;
    integrator = new PssIntegrator(period, reader.size);
    identifier = new CellIdentifier(reader, maxBursts, falseSss);
    decoder = new SsbDecoder(reader, maxBursts);
    finder.collectWeakPeaks(PssIntegrator.THRESHOLD, integrator);
  }

  void startWindow(long time) {
    start = time;
    integrator.restart(time);
    decoded.clear();
  }

  /** The first sample that it still needs. */
  long windowStart() {
    return start;
  }

  /** Notes an SSB that has been decoded alone. */
  void note(SsbReader.Position position) {
    if (decoded.stream()
        .noneMatch(other -> overlap(other, position, reader.size, SAME_PSS_SUBCARRIERS))) {
      decoded.add(position);
    }
  }

  /** Searches the window, whose last PSS starts before {@code end}. */
  void search(long end, Consumer<SsbDecoder.Reception> found) {
    for (SsbReader.Position strong : List.copyOf(decoded)) {
      searchUnder(strong, end, found);
    }
    List<SsbReader.Position> tried = new ArrayList<>();
    for (SsbReader.Position peak : integrator.recurring()) {
      if (tried.size() == TRIES_PER_CORRELATOR * integrator.correlators()) {
        break;
      }
      // A decoded SSB repeats its sidelobes too.
      if (decoded.stream()
              .noneMatch(other -> overlap(other, peak, Ssb.SYMBOLS * reader.size, Ssb.SYNC))
          && tried.stream()
              .noneMatch(
                  other ->
                      other.sector() == peak.sector()
                          && overlap(other, peak, reader.prefix, SAME_PSS_SUBCARRIERS))) {
        tried.add(peak);
        receive(peak, 0, end, found);
      }
    }
  }

  private void receive(
      SsbReader.Position position,
      double leastPss,
      long end,
      Consumer<SsbDecoder.Reception> found) {
    double toFirst = -period * Math.floor((position.time() - (double) start) / period);
    List<SsbReader.Position> bursts =
        IntStream.range(0, maxBursts)
            .mapToObj(burst -> position.moved(toFirst + burst * period, 0))
            .filter(burst -> burst.time() < (double) end)
            .toList();
    Optional<SsbDecoder.Reception> reception =
        bursts.size() < 2
            ? Optional.empty()
            : identifier
                .identify(identifier.followClock(bursts, MAX_CLOCK_ERROR), leastPss)
                .flatMap(cell -> decoder.decode(cell.pci(), cell.positions()));
    if (reception.isPresent()) {
      found.accept(reception.get());
      note(reception.get().position());
      searchUnder(reception.get().position(), end, found);
    }
  }

  // Cells of one network send at the same time, and the strongest hides the peaks of the others.
  private void searchUnder(
      SsbReader.Position strong, long end, Consumer<SsbDecoder.Reception> found) {
    for (int sector = 0; sector < 3; sector++) {
      receive(
          new SsbReader.Position(sector, strong.time(), strong.frequency()),
          SsbReceiver.MIN_MASKED_PSS,
          end,
          found);
    }
  }

  // In any two periods.
  private boolean overlap(
      SsbReader.Position a, SsbReader.Position b, int samples, int subcarriers) {
    return Math.abs(a.frequency() - b.frequency()) * reader.size < subcarriers
        && Math.abs(Math.IEEEremainder(a.time() - b.time(), period)) < samples;
  }
}
