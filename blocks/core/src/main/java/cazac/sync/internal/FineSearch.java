package cazac.sync.internal;

import cazac.dsp.Iq;
import cazac.dsp.Peaks;
import cazac.ofdm.internal.Frames;
import cazac.ofdm.internal.OfdmModem;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Refines the time and frequency of a hypothesis, and measures the energy that it explains. A wrong
 * cyclic shift or a whole subcarrier of offset gives nearly the same peak at another time; what
 * tells them apart is the energy that such a hypothesis loses at the edges of the symbols and of
 * the band. Not thread-safe.
 */
final class FineSearch {
  // Each part of the band has a gain of its own, which bears echoes and 0.5 us of clock drift.
  private static final int MAX_PART_WIDTH = 36;

  // The probes lie a quarter of a resolution apart, where the peak is still a parabola.
  private static final double PROBE = 0.25;
  private static final int DELAYS = 7;

  /** The subcarriers on each side of an edge: half of the narrowest band. */
  static final int EDGE = 6;

  /**
   * A refined hypothesis, whose score is an energy.
   *
   * @param noise the energy of one subcarrier that it leaves unexplained
   * @param middle the subframe, counted from the hypothesis's own, in the middle of its energy
   * @param inside with {@code outside}: the energy of the subcarriers on either side of the band's
   *     two edges
   */
  record Fit(
      Hypothesis hypothesis,
      double noise,
      double offsetDeviationHz,
      int middle,
      double inside,
      double outside) {}

  private final SymbolFormat format;
  private final int oversampling;
  private final int size;
  private final int prefix;
  private final int width;
  private final int partWidth;
  private final int[] parts;
  private final OfdmModem modem;
  private final float[] bins;
  private final float[] estimate;
  private final float[] ramps;
  private final float[] correlations = new float[2 * (DELAYS + 1)];
  // By frequency probe: the energy at each delay; and for the present symbol, at the middle delay.
  private final float[][] profiles = new float[3][DELAYS + 1];
  private final double[] symbolEnergies = new double[3];
  private double inside;
  private double outside;
  private double clockPpm;

  FineSearch(int oversampling, KnownSignal signal) {
    this.oversampling = oversampling;
    width = signal.width();
    format = signal.format();
    size = oversampling * format.size();
    prefix = (int) (oversampling * format.prefix());
    partWidth =
        IntStream.rangeClosed(1, width)
            .filter(n -> width % n == 0 && n <= MAX_PART_WIDTH)
            .max()
            .orElseThrow();
    parts = IntStream.range(0, width / partWidth).map(part -> part * partWidth).toArray();
    modem = new OfdmModem(size, 0, false);
    bins = new float[2 * (width + width % 2 + 2 * EDGE)];
    estimate = new float[2 * partWidth];
    ramps = new float[2 * partWidth * (DELAYS + 1)];
    for (int k = 0; k < partWidth; k++) {
      double step = PROBE * k / partWidth;
      System.arraycopy(
          Iq.tone(DELAYS, -step * (DELAYS - 1) / 2, step),
          0,
          ramps,
          2 * k * (DELAYS + 1),
          2 * DELAYS);
    }
  }

  /** Expects a clock error. The time of a hypothesis then holds one frame into the span. */
  void setClock(double ppm) {
    clockPpm = ppm;
  }

  /** Where the clock error moves a time of a hypothesis. */
  double drifted(double time) {
    return time + 1e-6 * clockPpm * (time - Acquisition.HOP * oversampling * Frames.SUBFRAME);
  }

  /**
   * Takes one step towards the peak, with all symbols of the span or with those of the coarse
   * search.
   */
  Fit refine(float[][] samples, Hypothesis from, boolean allSymbols) {
    return refine(samples, from, allSymbols, subframe -> true);
  }

  /** The same in some subframes, which count from the hypothesis's own. */
  Fit refine(float[][] samples, Hypothesis from, boolean allSymbols, IntPredicate subframes) {
    for (float[] profile : profiles) {
      Arrays.fill(profile, 0);
    }
    int subframeSamples = oversampling * Frames.SUBFRAME;
    int first = -(int) Math.ceil(from.time() / subframeSamples);
    inside = 0;
    outside = 0;
    double total = 0;
    double moment = 0;
    double squaredSlopes = 0;
    double slopes = 0;
    int count = 0;
    for (int n = first; n < first + Acquisition.SPAN; n++) {
      List<KnownSymbol> symbols =
          subframes.test(n) ? from.signal().in(from.cycle() + n) : List.of();
      for (KnownSymbol symbol : allSymbols ? symbols : CoarseSearch.subset(symbols)) {
        double time =
            drifted(from.time() + (double) n * subframeSamples + oversampling * symbol.bodyStart());
        // Each hypothesis gets the same span, whatever its timing.
        if (time >= 0 && time < (2.0 * Acquisition.HOP + 1) * subframeSamples) {
          total += probe(samples, symbol, time, from.offsetHz());
          moment += n * symbolEnergies[1];
          slopes += symbolEnergies[2] - symbolEnergies[0];
          squaredSlopes += Math.pow(symbolEnergies[2] - symbolEnergies[0], 2);
          count++;
        }
      }
    }
    double[] peaks = Stream.of(profiles).mapToDouble(FineSearch::peak).toArray();
    double move = Peaks.vertex(Math.sqrt(peaks[0]), Math.sqrt(peaks[1]), Math.sqrt(peaks[2]));
    double delay =
        delay(profiles[1])
            + Math.abs(move) * (delay(profiles[move < 0 ? 0 : 2]) - delay(profiles[1]));
    double energy =
        Math.pow(parabola(Math.sqrt(peaks[0]), Math.sqrt(peaks[1]), Math.sqrt(peaks[2]), move), 2);
    double curvature = Math.max(1e-30, 2 * peaks[1] - peaks[0] - peaks[2]);
    // The scatter of the symbols holds other users too, which repeat every frame: hence twice the
    // variance.
    double scatter =
        Math.sqrt(2 * Math.max(0, squaredSlopes - slopes * slopes / Math.max(1, count)));
    return new Fit(
        new Hypothesis(
            from.signal(),
            from.time() + delay * PROBE * size / partWidth,
            from.cycle(),
            from.offsetHz() + move * PROBE * format.subcarrierHz(),
            energy),
        Math.max(0, total - energy)
            / Math.max(1, count * samples.length * parts.length * (partWidth - 1)),
        PROBE * format.subcarrierHz() * scatter / (2 * curvature),
        (int) Math.round(moment / Math.max(1e-30, profiles[1][DELAYS / 2])),
        inside,
        outside);
  }

  // Adds a symbol to the profiles, and returns all the energy on its subcarriers.
  private double probe(float[][] samples, KnownSymbol symbol, double time, double offsetHz) {
    double total = 0;
    for (int probe = 0; probe < profiles.length; probe++) {
      float before = profiles[probe][DELAYS / 2];
      double subcarrier =
          symbol.first()
              + Math.floorDiv(width + 1, 2)
              + format.shift()
              + (probe - 1) * PROBE
              + offsetHz / format.subcarrierHz();
      for (float[] iq : samples) {
        modem.demodulateWithPrefix(iq, iq.length / 2, time, subcarrier / size, prefix, bins);
        if (probe == 1) {
          total += Iq.energy(bins, EDGE, width);
          inside += Iq.energy(bins, EDGE, EDGE) + Iq.energy(bins, width, EDGE);
          outside += Iq.energy(bins, 0, EDGE) + Iq.energy(bins, EDGE + width, EDGE);
        }
        correlateParts(symbol.values().array(), profiles[probe]);
      }
      symbolEnergies[probe] = profiles[probe][DELAYS / 2] - before;
    }
    return total;
  }

  private void correlateParts(float[] sent, float[] profile) {
    Iq.multiplyConjugate(bins, EDGE, sent, bins, width);
    for (int part : parts) {
      System.arraycopy(bins, 2 * part, estimate, 0, estimate.length);
      Iq.scale(
          estimate, (float) (1 / Math.sqrt(Iq.energy(sent, part, partWidth) + 1e-30)), partWidth);
      Iq.combine(ramps, DELAYS + 1, estimate, partWidth, correlations);
      Iq.addPower(correlations, profile, DELAYS);
    }
  }

  // In probes, from the middle.
  private static double delay(float[] profile) {
    int top = top(profile);
    return top - (DELAYS - 1) / 2.0 + vertex(profile, top);
  }

  private static double peak(float[] profile) {
    int top = top(profile);
    return Math.pow(
        parabola(
            Math.sqrt(profile[top - 1]),
            Math.sqrt(profile[top]),
            Math.sqrt(profile[top + 1]),
            vertex(profile, top)),
        2);
  }

  private static int top(float[] profile) {
    return Peaks.greatest(profile, 1, DELAYS - 1);
  }

  private static double vertex(float[] profile, int top) {
    return Peaks.vertex(
        Math.sqrt(profile[top - 1]), Math.sqrt(profile[top]), Math.sqrt(profile[top + 1]));
  }

  private static double parabola(double before, double middle, double after, double at) {
    return middle + at * (after - before + at * (after + before - 2 * middle)) / 2;
  }
}
