package cazac.prach.internal;

import cazac.dsp.Fft;
import cazac.dsp.Iq;
import cazac.dsp.OfdmModulator;
import cazac.dsp.SampleHistory;
import cazac.preamble.internal.Detection;
import cazac.preamble.internal.PreambleSet;
import cazac.sequence.ZadoffChu;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Tells apart the preambles that give the same peak. A later start looks like another cyclic shift,
 * and so does an offset of whole subcarriers. Only the burst's edges in time and in frequency show
 * which it is. Not thread-safe.
 */
final class EdgeFinder {
  // From this energy over the noise on, the offset is measured to 0.06 subcarriers, which costs
  // less than it gains.
  private static final double MEASURABLE = 50;
  // No fit is better than this, as echoes and the radio's filters blur the edges.
  private static final double MAX_SNR = 30;
  // Caps the reported SNR at 60 dB, which the sums still resolve.
  private static final double LEAST_NOISE = 1e-6;
  // A preamble has its energy in all of these parts of its duration, and a symbol of another signal
  // in one or two.
  private static final int PARTS = 8;
  private static final double MAX_SHARE_OF_TWO_PARTS = 0.7;
  // Noise makes the parts of a weak preamble uneven, but even noise alone hardly reaches this.
  private static final double MAX_SHARE_WHEN_WEAK = 0.9;
  // The log-likelihood by which the band's edges must speak for an offset beyond the range.
  private static final double BEYOND_RANGE = 2 * OffsetTracker.DECISIVE;

  /**
   * The best preamble for one offset.
   *
   * @param start of its prefix, in the history
   * @param sequenceStart where that prefix ends, which is sure even if its length is not
   * @param margin by how much its log-likelihood beats that of the next preamble
   * @param beyond the whole subcarriers of an offset beyond the range, if that fits clearly better
   */
  record Reading(
      int preamble,
      double start,
      double sequenceStart,
      double logLikelihood,
      double margin,
      OptionalInt beyond) {}

  /**
   * A burst.
   *
   * @param start where its edges lie, whatever the preamble
   * @param energy of its match
   * @param snr on its subcarriers, in a window that it fills
   * @param offset in subcarriers, within about half of one
   * @param readings for each whole subcarrier to add to that, from {@code firstWhole} on
   */
  record Edges(
      double start,
      double energy,
      double snr,
      double offset,
      int firstWhole,
      List<Reading> readings) {}

  private final PreambleFormat format;
  private final PreambleSet preambles;
  private final SampleHistory history;
  private final StartTracker starts;
  private final int firstBin;
  private final int span;
  private final OfdmModulator modulator;
  private final Fft fft;
  private final float[] bins;
  private final float[] replica;
  private final float[][] samples;
  private final float[] spectrum;
  private final double[][] sums;
  private final double[][] bandSums;

  EdgeFinder(
      PreambleFormat format,
      PreambleSet preambles,
      SampleHistory history,
      int firstBin,
      StartTracker starts) {
    this.starts = starts;
    this.format = format;
    this.preambles = preambles;
    this.history = history;
    this.firstBin = firstBin;
    span = span(format);
    modulator = new OfdmModulator(format.period());
    fft = Fft.of(format.period());
    bins = new float[2 * preambles.length()];
    replica = new float[2 * format.period()];
    samples = new float[history.antennas()][2 * span];
    spectrum = new float[2 * format.period()];
    sums = new double[history.antennas()][2 * (span + 1)];
    bandSums = new double[history.antennas() * format.repeats()][2 * (format.period() + 1)];
  }

  /** The samples that it reads, from one duration before the window on. */
  static int span(PreambleFormat format) {
    return 2 * format.duration() + format.body();
  }

  /**
   * Looks at a peak of the window that starts at an index, for a range of whole subcarriers of
   * offset. Empty if it is no preamble.
   */
  Optional<Edges> locate(long window, Detection peak, int firstWhole, int lastWhole) {
    PreambleSet.Root root = preambles.rootOf(peak.preamble());
    long from = window - format.duration();
    modulate(root, peak.delay());
    double offset = peak.offset();
    correlate(from, offset);
    int start = bestStart();
    boolean strong = peak.snr() * preambles.length() * format.coherentRepeats() > MEASURABLE;
    if (peak.snr() * preambles.length() > MEASURABLE) {
      offset += offsetLeft(start);
      correlate(from, offset);
      start = bestStart();
    }
    if (shareOfTwoParts(start) > (strong ? MAX_SHARE_OF_TWO_PARTS : MAX_SHARE_WHEN_WEAK)) {
      return Optional.empty();
    }
    double total = correlateBand(root, peak.delay(), start);
    double rest = total - bandEnergy(0);
    double noise =
        Math.max(rest, total / MAX_SNR) / (preambles.length() * bandSums.length) + 1e-300;
    double snr = bandEnergy(0) / Math.max(rest, LEAST_NOISE * total) - 1.0 / preambles.length();
    // The window's evidence, for the whole duration.
    double scale =
        bandEnergy(0) / noise * format.duration() / format.body() / (energy(start) + 1e-300);
    int likeliest = likeliestWhole();
    boolean outside = likeliest < firstWhole || likeliest > lastWhole;
    List<Reading> readings = new ArrayList<>();
    for (int whole = firstWhole; whole <= lastWhole; whole++) {
      double position =
          peak.delay() - (double) whole * ZadoffChu.dopplerShift(root.root(), preambles.length());
      OptionalInt beyond =
          outside && fitsClearlyBetter(likeliest, whole, noise)
              ? OptionalInt.of(likeliest)
              : OptionalInt.empty();
      readings.add(read(root, position, from, start, scale, bandEnergy(whole) / noise, beyond));
    }
    return Optional.of(
        new Edges((double) (from + start), energy(start), snr, offset, firstWhole, readings));
  }

  private Reading read(
      PreambleSet.Root root,
      double position,
      long from,
      int edge,
      double scale,
      double bandLikelihood,
      OptionalInt beyond) {
    int preamble = root.firstPreamble();
    double bestStart = 0;
    double best = Double.NEGATIVE_INFINITY;
    double second = Double.NEGATIVE_INFINITY;
    for (int v = 0; v < root.shifts().size(); v++) {
      double first =
          format.duration()
              + (position + root.shifts().get(v)) * format.period() / preambles.length()
              - format.prefix();
      first -= format.period() * Math.floor(first / format.period());
      for (double start = first; start < span - format.duration(); start += format.period()) {
        // A subframe holds whole periods of a coherent format, so the next burst may fit as well.
        if (format.coherent() && Math.abs(start - edge) > format.duration()) {
          continue;
        }
        int shortening = shortening((int) Math.round(start));
        double likelihood =
            bandLikelihood
                + scale * energy((int) Math.round(start), shortening)
                + starts.likelihood(from + start + shortening);
        second = Math.max(second, Math.min(likelihood, best));
        if (likelihood > best) {
          preamble = root.firstPreamble() + v;
          bestStart = start;
          best = likelihood;
        }
      }
    }
    return new Reading(
        preamble,
        from + bestStart + shortening((int) Math.round(bestStart)),
        from + bestStart + format.prefix(),
        best,
        best - second,
        beyond);
  }

  // A false peak is the same waveform as the true one, so one replica serves all.
  private void modulate(PreambleSet.Root root, double position) {
    System.arraycopy(root.spectrum(), 0, bins, 0, bins.length);
    Iq.rotate(bins, preambles.length(), 0, -position / preambles.length());
    modulator.clear();
    modulator.place(bins, 0, preambles.length(), firstBin);
    modulator.modulate(0, replica, 0);
  }

  // Running sums of the samples against the repeated replica.
  private void correlate(long from, double offset) {
    for (int a = 0; a < sums.length; a++) {
      float[] iq = samples[a];
      history.read(a, from, span, iq);
      Iq.rotate(iq, span, 0, -offset / format.period());
      int phase = 2 * Math.floorMod(-format.duration(), format.period());
      for (int n = 0; n < 2 * span; n += 2, phase = phase + 2 == replica.length ? 0 : phase + 2) {
        sums[a][n + 2] =
            sums[a][n] + (double) iq[n] * replica[phase] + (double) iq[n + 1] * replica[phase + 1];
        sums[a][n + 3] =
            sums[a][n + 1]
                + (double) iq[n + 1] * replica[phase]
                - (double) iq[n] * replica[phase + 1];
      }
    }
  }

  private int bestStart() {
    int best = 0;
    double most = -1;
    for (int start = 0; start <= span - format.duration(); start++) {
      double energy = energy(start);
      best = energy > most ? start : best;
      most = Math.max(most, energy);
    }
    return best;
  }

  private double energy(int start) {
    return energy(start, shortening(start));
  }

  // Of a burst whose prefix lacks its first samples, on the scale of a whole one.
  private double energy(int start, int shortening) {
    return energy(sums, start + shortening, start + format.duration())
        * ((double) format.duration() / (format.duration() - shortening));
  }

  // By how much the prefix that fits best is shorter than the longest.
  private int shortening(int start) {
    int best = 0;
    for (int n = 1; n < format.prefixes().size(); n++) {
      int shortening = format.prefix() - format.prefixes().get(n);
      best = energy(start, shortening) > energy(start, best) ? shortening : best;
    }
    return best;
  }

  private static double energy(double[][] runningSums, int from, int to) {
    double energy = 0;
    for (double[] sum : runningSums) {
      double re = sum[2 * to] - sum[2 * from];
      double im = sum[2 * to + 1] - sum[2 * from + 1];
      energy += re * re + im * im;
    }
    return energy;
  }

  private double shareOfTwoParts(int start) {
    double[] parts =
        IntStream.range(0, PARTS)
            .mapToDouble(
                n ->
                    energy(
                        sums,
                        start + n * format.duration() / PARTS,
                        start + (n + 1) * format.duration() / PARTS))
            .sorted()
            .toArray();
    return (parts[PARTS - 1] + parts[PARTS - 2]) / DoubleStream.of(parts).sum();
  }

  // By the phase from each half of a sequence to the next, in subcarriers.
  private double offsetLeft(int start) {
    int half = format.period() / 2;
    double re = 0;
    double im = 0;
    for (double[] sum : sums) {
      for (int at = start + format.duration() % half / 2;
          at + 2 * half <= start + format.duration();
          at += half) {
        double firstRe = sum[2 * (at + half)] - sum[2 * at];
        double firstIm = sum[2 * (at + half) + 1] - sum[2 * at + 1];
        double nextRe = sum[2 * (at + 2 * half)] - sum[2 * (at + half)];
        double nextIm = sum[2 * (at + 2 * half) + 1] - sum[2 * (at + half) + 1];
        re += nextRe * firstRe + nextIm * firstIm;
        im += nextIm * firstRe - nextRe * firstIm;
      }
    }
    return Math.atan2(im, re) / Math.PI;
  }

  // Running sums of the burst's subcarriers against the root's spectrum, which repeats beyond its
  // ends. Returns their energy.
  private double correlateBand(PreambleSet.Root root, double position, int start) {
    int period = format.period();
    int length = preambles.length();
    int shortening = shortening(start);
    int body = start + shortening + (format.prefix() - shortening) / 2;
    double moved = position - (double) (body - format.duration()) * length / period;
    double total = 0;
    for (int branch = 0; branch < bandSums.length; branch++) {
      System.arraycopy(
          samples[branch / format.repeats()],
          2 * (body + branch % format.repeats() * period),
          spectrum,
          0,
          2 * period);
      // Element k of the sequence goes to the bin k + guard.
      Iq.rotate(spectrum, period, 0, (double) (guard() - firstBin) / period);
      fft.forward(spectrum, spectrum);
      Iq.rotate(spectrum, period, 0, moved / length);
      total += Iq.energy(spectrum, guard(), length);
      double[] sum = bandSums[branch];
      for (int n = 0; n < 2 * period; n += 2) {
        int k = 2 * Math.floorMod(n / 2 - guard(), length);
        sum[n + 2] =
            sum[n]
                + (double) spectrum[n] * root.spectrum()[k]
                + (double) spectrum[n + 1] * root.spectrum()[k + 1];
        sum[n + 3] =
            sum[n + 1]
                + (double) spectrum[n + 1] * root.spectrum()[k]
                - (double) spectrum[n] * root.spectrum()[k + 1];
      }
    }
    return total;
  }

  private int guard() {
    return (format.period() - preambles.length()) / 2;
  }

  // By the band's edges alone, and among all offsets that the transform holds.
  private int likeliestWhole() {
    int best = 0;
    double most = -1;
    for (int whole = -guard(); whole <= guard(); whole++) {
      double energy = bandEnergy(whole);
      best = energy > most ? whole : best;
      most = Math.max(most, energy);
    }
    return best;
  }

  // Echoes can cancel one end of the band, so the subcarriers that the other offset adds must also
  // hold half of the burst's amplitude.
  private boolean fitsClearlyBetter(int other, int whole, double noise) {
    double own = bandEnergy(whole);
    double both = bandEnergy(Math.min(other, whole), Math.max(other, whole));
    return bandEnergy(other) - own > BEYOND_RANGE * noise
        && both > own * (1 + (double) Math.abs(other - whole) / preambles.length());
  }

  private double bandEnergy(int whole) {
    return bandEnergy(whole, whole);
  }

  // Of the subcarriers that the sequence covers at any of these offsets.
  private double bandEnergy(int lowest, int highest) {
    return energy(bandSums, firstBinAt(lowest), firstBinAt(highest) + preambles.length())
        / preambles.length();
  }

  private int firstBinAt(int whole) {
    return guard() + Math.max(-guard(), Math.min(guard(), whole));
  }
}
