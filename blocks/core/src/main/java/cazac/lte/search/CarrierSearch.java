package cazac.lte.search;

import static cazac.lte.Numerology.BASE_RATE_HZ;

import cazac.dsp.Checks;
import cazac.dsp.FrontEnd;
import cazac.dsp.Thresholds;
import cazac.lte.Numerology;
import cazac.lte.downlink.CellIdentity;
import cazac.lte.downlink.Crs;
import cazac.search.ClockRange;
import cazac.search.internal.Parallel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the LTE carriers anywhere in a block of wideband samples, on the raster or off it. It cuts
 * the block into channels, and runs one coarse round of the cell search in each, on several cores.
 * A {@link CellDetector} at a carrier's offset then gives all its cells.
 */
public final class CarrierSearch {
  /** How much signal one search takes at most. */
  public static final double WINDOW_S = Window.CAPACITY / BASE_RATE_HZ;

  // That of the central six resource blocks.
  private static final double CARRIER_EDGE_HZ = 540e3;

  // With the carrier's edge, this fills the base rate.
  private static final double MAX_CFO_HZ = 53 * PssCorrelator.STEP_HZ;

  // A PSS and an SSS that are moved by whole subcarriers resemble those of other cells, but the CRS
  // do not. So the CRS have to confirm a cell beside a better one. Noise passes at exp(-12).
  private static final double CRS_BESIDE_CARRIER = 12;

  // Two measurements of one cell.
  private static final double SAME_CARRIER_HZ = PssCorrelator.STEP_HZ;

  /**
   * A carrier, with its best cell.
   *
   * @param offsetHz its centre less the stream's
   */
  public record Carrier(double offsetHz, CellIdentity cell) {}

  private record Candidate(Carrier carrier, double evidence, double crsEvidence) {}

  private final double rateHz;
  private final int channels;

  private final double threshold;

  /** Takes the probability that one search of noise gives a carrier. */
  public CarrierSearch(double rateHz, double falseAlarm) {
    Checks.inRange("rate", rateHz, Numerology.MIN_RATE_HZ, Numerology.MAX_RATE_HZ);
    Checks.inRange("pfa", falseAlarm, 1e-15, 1);
    this.rateHz = rateHz;

    channels = channelsIn(rateHz);
    threshold =
        Thresholds.forSum(2, falseAlarm / channels / SssSearch.TRIALS / Synchroniser.TRIALS);
  }

  /** The parts into which it cuts the stream. Each is as likely to give a false alarm. */
  public int channels() {
    return channels;
  }

  /** The carriers in the first 80 ms of so many finite samples, the surest first. */
  public List<Carrier> search(float[] iq, int count) {
    return search(iq, count, ClockRange.ANY, rateHz / 2);
  }

  /**
   * The same in less time, where more is known of the clock, or where only the carriers within a
   * distance of the centre have to be found.
   */
  public List<Carrier> search(float[] iq, int count, ClockRange clock, double halfWidthHz) {
    Channeliser channeliser = new Channeliser(rateHz, iq, count);
    if (channeliser.length() < Numerology.SUBFRAME) {
      return List.of();
    }
    // What is found in a part may stem from a strong carrier beside it, which only the whole shows.
    if (2 * halfWidthHz < rateHz && candidates(channeliser, clock, 2 * halfWidthHz).isEmpty()) {
      return List.of();
    }
    List<Carrier> carriers = new ArrayList<>();
    candidates(channeliser, clock, rateHz).stream()
        .sorted(Comparator.comparingDouble(candidate -> -candidate.evidence()))
        .forEachOrdered(
            candidate -> {
              if (isFurther(candidate, carriers)) {
                carriers.add(candidate.carrier());
              }
            });
    return carriers;
  }

  private static int channelsIn(double widthHz) {
    return (int) Math.ceil(widthHz / (2 * MAX_CFO_HZ));
  }

  private List<Candidate> candidates(Channeliser channeliser, ClockRange clock, double widthHz) {
    int count = channelsIn(widthHz);
    return Parallel.flatMap(
        count,
        () -> {
          Worker worker = new Worker(channeliser, clock);
          return n -> worker.search((n - (count - 1) / 2.0) * widthHz / count, widthHz / count);
        });
  }

  private boolean isFurther(Candidate candidate, List<Carrier> better) {
    double nearestHz =
        better.stream()
            .mapToDouble(
                other ->
                    Math.abs(
                        Math.IEEEremainder(
                            other.offsetHz() - candidate.carrier().offsetHz(), rateHz)))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return nearestHz > 2 * CARRIER_EDGE_HZ
        || (nearestHz > SAME_CARRIER_HZ && candidate.crsEvidence() > CRS_BESIDE_CARRIER);
  }

  private final class Worker {
    private final Channeliser channeliser;
    private final Channeliser.Reader reader;
    private final ClockRange clock;
    private final float[][] samples = new float[1][2 * Window.CAPACITY];
    private final FrontEnd frontEnd =
        new FrontEnd(1, BASE_RATE_HZ, FrontEnd.Band.whole(BASE_RATE_HZ), 0, warning -> {});
    private final Window window = new Window(1);
    private final PssSearch pssSearch = PssSearch.coarse(window);
    private final SssSearch sssSearch = new SssSearch(window);
    private final Synchroniser synchroniser = new Synchroniser(window);
    private final CrsCorrelator crsCorrelator = new CrsCorrelator(window);

    Worker(Channeliser channeliser, ClockRange clock) {
      this.channeliser = channeliser;
      this.clock = clock;
      reader = channeliser.new Reader();
    }

    List<Candidate> search(double middleHz, double spacingHz) {
      double centreHz = Channeliser.BIN_HZ * Math.rint(middleHz / Channeliser.BIN_HZ);
      reader.read(centreHz, spacingHz / 2 + CARRIER_EDGE_HZ, samples[0]);
      frontEnd.accept(samples, channeliser.length(), () -> {});
      window.load(frontEnd, channeliser.length());
      List<Candidate> candidates = new ArrayList<>();
      for (SssSearch.Hypothesis hypothesis :
          sssSearch.search(pssSearch.search(spacingHz / 2, clock), List.of())) {
        CellIdentity cell = hypothesis.cell();
        Crs crs = Track.crs(cell);
        SyncEstimate sync = synchroniser.acquire(cell, crs, hypothesis.timing());
        if (sync.evidence() > threshold) {
          crsCorrelator.correlate(cell, crs, sync.timing());
          Carrier carrier =
              new Carrier(Math.IEEEremainder(centreHz + sync.timing().cfoHz(), rateHz), cell);
          candidates.add(new Candidate(carrier, sync.evidence(), crsCorrelator.evidence()));
        }
      }
      return candidates;
    }
  }
}
