package cazac.correlate;

import cazac.block.Detector;
import cazac.block.Listener;
import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.dsp.Fft;
import cazac.dsp.FrontEnd;
import cazac.dsp.Iq;
import cazac.dsp.Kernels;
import cazac.dsp.SampleHistory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Finds a bank of sequences in a stream, by overlap-save. The metric is the squared cosine between
 * a sequence and the input under it, so neither level nor noise power has to be known. Its
 * threshold is that of white noise, and {@code PeakValidator} drops the peaks that noise of another
 * spectrum explains.
 */
public final class Correlator implements Detector {
  // Check the judgements below with
  //   cazac simulate sequence --snr -6,20

  /** The name of the stream of the best metric at each sample. */
  public static final String METRIC = "metric";

  /** The most spectra, over all sequences and offsets, times their size: 64 MB. */
  private static final int MAX_BINS = 1 << 23;

  // Against a block's energy, anything quieter is the transform's rounding error.
  private static final double SILENCE = 1e-9;

  // Beside another sequence, a peak with less than this share of its metric is a cross-correlation.
  // A judgement: more hides weak sequences, and less reports sidelobes.
  private static final double CROSS_CORRELATION_SHARE = 0.25;

  // Lets a perfect match of a very short sequence pass in spite of rounding.
  private static final double MAX_THRESHOLD = 0.9999;

  // A dropped peak that explains this much of the input is worth a notice.
  private static final double NOTABLE_METRIC = 0.5;

  // A judgement of speed: a block is up to eight times the sequence, so that little of it overlaps,
  // and up to four times for sequences longer than this. No block is shorter.
  private static final int SMALL_BLOCK = 1024;

  /**
   * What to look for.
   *
   * @param falseAlarm the probability that noise gives any detection at one sample
   * @param streamsMetric whether the listener gets the metric of every sample
   * @param cfoHz the offset at the centre of the search, which goes {@code maxCfoHz} either way
   * @param minMetric matches with a lower metric are not reported
   */
  public record Config(
      List<float[]> bank,
      double rateHz,
      double maxCfoHz,
      double falseAlarm,
      boolean streamsMetric,
      double cfoHz,
      double minMetric) {
    /** A search around 0 Hz that reports any metric. */
    public Config(
        List<float[]> bank,
        double rateHz,
        double maxCfoHz,
        double falseAlarm,
        boolean streamsMetric) {
      this(bank, rateHz, maxCfoHz, falseAlarm, streamsMetric, 0, 0);
    }

    public Config {
      Checks.inRange("at this rate, cfo", cfoHz, -rateHz / 2, rateHz / 2);
      Checks.inRange("min_metric", minMetric, 0, 1);
      Checks.inRange("the number of sequences", bank.size(), 1, 256);
      Checks.inRange("at this rate, max_cfo", maxCfoHz, 0, rateHz / 2);
      int longest = bank.stream().mapToInt(sequence -> sequence.length / 2).max().orElseThrow();
      Checks.inRange("the length of a sequence to detect", longest, 2, 1 << 16);
      long spectra =
          bank.stream().mapToLong(sequence -> 2L * steps(sequence, maxCfoHz / rateHz) + 1).sum();
      if (spectra * size(longest) > MAX_BINS) {
        throw new BadInputException(
            "this search takes %d correlators, and at this length %d fit: lower max_cfo, or use fewer sequences"
                .formatted(spectra, MAX_BINS / size(longest)));
      }
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Hypothesis(int index, double frequency, float[] spectrum) {}

  private record Peak(long sample, int index, double frequency, float metric) {}

  private final Config config;
  private final Listener<Match> listener;
  private final FrontEnd frontEnd;
  private final SampleHistory history;
  private final int longest;
  private final int size;
  private final int hop;
  private final Fft fft;
  private final List<Hypothesis> hypotheses = new ArrayList<>();
  private final Refiner[] refiners;
  private final PeakValidator[] validators;
  private final ReportedSpans reported = new ReportedSpans();
  private final float[] thresholds;
  private final float[] block;
  private final float[] spectrum;

  private final double[] energies;
  private final float[] weights;
  private final float[] metric;
  private final float[] best;
  private final List<Peak> peaks = new ArrayList<>();
  private final Runnable work = this::correlateAll;
  private long position;
  private long settled;
  private long decided;
  private boolean toldOfDrop;

  public Correlator(Config config, long firstSample, Listener<Match> listener) {
    this.config = config;
    this.listener = listener;
    frontEnd =
        new FrontEnd(
            1,
            config.rateHz(),
            FrontEnd.Band.whole(config.rateHz()),
            firstSample,
            listener::notice);
    history = frontEnd.history();
    longest = config.bank().stream().mapToInt(sequence -> sequence.length / 2).max().orElseThrow();
    size = size(longest);
    hop = size - longest + 1;
    fft = Fft.of(size);
    List<float[]> bank =
        config.bank().stream().map(sequence -> Iq.normalised(sequence.clone())).toList();
    IntStream.range(0, bank.size()).forEach(index -> prepare(index, bank.get(index)));
    refiners = bank.stream().map(Refiner::new).toArray(Refiner[]::new);
    validators =
        bank.stream()
            .map(
                sequence ->
                    new PeakValidator(
                        sequence, config.falseAlarm() / hypotheses.size(), history, reported))
            .toArray(PeakValidator[]::new);
    thresholds = new float[bank.size()];
    for (int n = 0; n < thresholds.length; n++) {
      // On noise the metric has a beta distribution.
      thresholds[n] =
          (float)
              Math.min(
                  MAX_THRESHOLD,
                  -Math.expm1(Math.log(config.falseAlarm() / hypotheses.size()) / (length(n) - 1)));
    }
    block = new float[2 * size];
    spectrum = new float[2 * size];

    energies = new double[size + 1];
    weights = new float[hop];
    metric = new float[hop];
    best = new float[hop];
    position = firstSample;
    settled = firstSample;
    decided = firstSample;
  }

  @Override
  public void accept(float[][] streams, int count) {
    frontEnd.accept(streams, count, work);
  }

  @Override
  public void finish() {
    while (position < history.end()) {
      correlateBlock((int) Math.min(hop, history.end() - position));
    }
    report(Long.MAX_VALUE);
    settled = history.end();
  }

  @Override
  public long settled() {
    return settled;
  }

  private static int size(int longest) {
    return Math.max(SMALL_BLOCK, (longest <= SMALL_BLOCK ? 8 : 4) * Integer.highestOneBit(longest));
  }

  // Offsets lie half a cycle over the sequence apart, which loses at most 0.9 dB.
  private static int steps(float[] sequence, double maxFrequency) {
    return (int) Math.round(maxFrequency * sequence.length);
  }

  private int length(int index) {
    return config.bank().get(index).length / 2;
  }

  private void prepare(int index, float[] sequence) {
    int steps = steps(sequence, config.maxCfoHz() / config.rateHz());
    for (int step = -steps; step <= steps; step++) {
      float[] replica = Arrays.copyOf(sequence, 2 * size);
      double frequency = config.cfoHz() / config.rateHz() + (double) step / sequence.length;
      Iq.rotate(replica, sequence.length / 2, 0, frequency);
      Kernels.scale(
          replica, (float) (1 / Math.sqrt(sequence.length / 2.0) / size), sequence.length);
      fft.forward(replica, replica);
      hypotheses.add(new Hypothesis(index, frequency, replica));
    }
  }

  private void correlateAll() {
    while (position + size + Refiner.MARGIN <= history.end()) {
      correlateBlock(hop);
      report(position - longest);
      settled = Math.max(settled, decided - 1);
      long needed = decided - Refiner.MARGIN - (long) PeakValidator.REFERENCE_WINDOWS * longest;
      history.release(needed);
      reported.release(needed);
    }
  }

  private void correlateBlock(int count) {
    history.read(0, position, size, block);
    if (!Double.isFinite(sumEnergies())) {
      history.readFinite(0, position, size, block);
      sumEnergies();
    }
    double total = energies[size];
    Arrays.fill(best, 0);
    if (total > 0) {
      Kernels.scale(block, (float) (1 / Math.sqrt(total)), block.length);
      fft.forward(block, spectrum);

      int weightedLength = 0;
      for (Hypothesis hypothesis : hypotheses) {
        if (length(hypothesis.index()) != weightedLength) {
          weightedLength = length(hypothesis.index());
          computeWeights(weightedLength, total);
        }
        correlate(hypothesis, count);
      }
    }
    if (config.streamsMetric()) {
      listener.plot(METRIC, count == hop ? best : Arrays.copyOf(best, count));
    }
    position += count;
  }

  private double sumEnergies() {
    double sum = 0;
    for (int n = 0; n < size; n++) {
      sum += (double) block[2 * n] * block[2 * n] + (double) block[2 * n + 1] * block[2 * n + 1];
      energies[n + 1] = sum;
    }
    return sum;
  }

  private void computeWeights(int length, double total) {
    double scale = 1 / total;
    for (int n = 0; n < hop; n++) {
      weights[n] = (float) ((energies[n + length] - energies[n]) * scale + SILENCE);
    }
    // Apart, so that the divisions vectorise.
    for (int n = 0; n < hop; n++) {
      weights[n] = 1 / weights[n];
    }
  }

  private void correlate(Hypothesis hypothesis, int count) {
    Iq.multiplyConjugate(spectrum, hypothesis.spectrum(), block, size);
    fft.inverse(block, block);
    Iq.weighPower(block, weights, metric, 0, hop);
    float threshold = thresholds[hypothesis.index()];
    for (int n = Kernels.nextAbove(metric, 0, threshold);
        n < count;
        n = Kernels.nextAbove(metric, n + 1, threshold)) {
      if ((n == 0 || metric[n] > metric[n - 1]) && (n == hop - 1 || metric[n] >= metric[n + 1])) {
        addPeak(new Peak(position + n, hypothesis.index(), hypothesis.frequency(), metric[n]));
      }
    }
    if (config.streamsMetric()) {
      Kernels.max(metric, best, hop);
    }
  }

  // Within its own length, a sequence has one peak. Half a sample's delay may bring the next one
  // nearer by one.
  private void addPeak(Peak peak) {
    Predicate<Peak> overlaps =
        other ->
            other.index() == peak.index()
                && Math.abs(other.sample() - peak.sample()) < Math.max(2, length(peak.index()) - 1);
    if (peaks.stream().filter(overlaps).noneMatch(other -> other.metric() >= peak.metric())) {
      peaks.removeIf(overlaps);
      peaks.add(peak);
    }
  }

  private void report(long before) {
    if (!peaks.isEmpty()) {
      peaks.sort(Comparator.comparingLong(Peak::sample));
      for (Peak peak : peaks) {
        if (peak.sample() >= decided
            && peak.sample() < before
            && peaks.stream().noneMatch(other -> masks(other, peak))) {
          reportIfValid(peak);
        }
      }
      peaks.removeIf(peak -> peak.sample() < position - 2L * longest);
    }
    decided = Math.max(decided, before);
  }

  private void reportIfValid(Peak peak) {
    Refiner refiner = refiners[peak.index()];
    Match match =
        refiner.refine(history, peak.sample(), peak.index(), peak.frequency(), config.rateHz());
    if (match.metric() < config.minMetric()) {
      return;
    }
    if (peak.metric() >= MAX_THRESHOLD
        || validators[peak.index()].accepts(peak.sample(), peak.frequency(), refiner.aligned())) {
      reported.add(peak.sample(), peak.sample() + length(peak.index()));
      listener.event(match.within(settled, history.end() - 1));
    } else if (match.metric() >= NOTABLE_METRIC && !toldOfDrop) {
      toldOfDrop = true;
      listener.hint(
          String.format(
              Locale.ROOT,
              "a peak with a metric of %.2f at sample %d is not reported, as other signals in the sequence's band could give it: to have such peaks, raise pfa and set min_metric",
              match.metric(),
              match.sample()));
    }
  }

  private boolean masks(Peak other, Peak peak) {
    boolean overlap =
        other.sample() < peak.sample() + length(peak.index()) - 1
            && peak.sample() < other.sample() + length(other.index()) - 1;
    return overlap && peak.metric() < CROSS_CORRELATION_SHARE * other.metric();
  }
}
