package cazac.nr.search;

import cazac.dsp.Fft;
import cazac.dsp.Iq;
import cazac.dsp.Kernels;
import cazac.dsp.OfdmDemodulator;
import cazac.dsp.OfdmModulator;
import cazac.dsp.SampleHistory;
import cazac.dsp.Thresholds;
import cazac.nr.ssb.Ssb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the PSS at one spacing, by overlap-save. One transform of a block serves every frequency: a
 * place is a run of its bins, an offset a shift of them, and the short transform back decimates.
 * Not thread-safe.
 */
final class PssFinder {
  /** The symbols in a block, and those at which a PSS may start. The overlap wastes an eighth. */
  static final int SYMBOLS = 8;

  static final int HOP = SYMBOLS - 1;

  /**
   * The power, over that of noise, from which a peak goes on to the SSS. Noise passes at exp(-11.5)
   * = 1e-5 of the points. {@code cazac simulate nr-ssb --snr -6 --cfo-spread 15e3} finds 98 % with
   * this or with 9, and 84 % with 16.
   */
  static final double THRESHOLD = 11.5;

  // The 127 subcarriers of the PSS, and one more.
  private static final int BINS = 128 * SYMBOLS;

  // At most sinc^2(127 / 320) = 2.4 dB is lost between two points. A judgement of that against the
  // transform's time.
  static final int POINTS_PER_SYMBOL = 160;

  private static final int POINTS = POINTS_PER_SYMBOL * SYMBOLS;
  private static final int STARTS = POINTS_PER_SYMBOL * HOP;

  // Half a subcarrier, so at most sinc^2(1/4) = 0.9 dB is lost between two offsets.
  private static final int BINS_PER_OFFSET = SYMBOLS / 2;

  // Against a block's energy, anything quieter is ringing.
  private static final double SILENCE = 1e-6;

  /** A PSS whose body starts at a time of the history. Its frequency is in cycles a sample. */
  record Peak(int sector, double time, double frequency, float metric) {}

  /** Takes every peak down to a lower level, in the order of time for each correlator. */
  interface WeakPeaks {
    /** {@code excess} is by how much the power over that of noise lies above that level. */
    void add(int sector, double time, double frequency, float excess);
  }

  private final int size;
  private final int antennas;
  private final OfdmDemodulator[] demodulators;
  private final Fft fft = Fft.of(POINTS);
  private final float[][] spectra = new float[3][];
  private final float[][] bands;
  private final float[] gains;
  private final float[][] weights;
  private final float[] product = new float[2 * POINTS];
  private final float[] correlation = new float[2 * POINTS];
  private final float[] powers = new float[POINTS];
  private final double[] energies = new double[POINTS + 1];
  private final float[] metric = new float[STARTS];
  private final List<Peak> peaks = new ArrayList<>();
  private final float minMetric;
  private float minWeakMetric;
  private WeakPeaks weakPeaks;
  private long from;

  PssFinder(SampleHistory history, int symbolSize) {
    size = SYMBOLS * symbolSize;
    antennas = history.antennas();
    demodulators = new OfdmDemodulator[antennas];
    Arrays.setAll(demodulators, antenna -> new OfdmDemodulator(history, size, false));
    bands = new float[antennas][2 * POINTS];
    gains = new float[antennas];
    weights = new float[antennas][STARTS];
    Arrays.setAll(spectra, sector -> spectrum(sector, symbolSize));
    minMetric = metricFor(THRESHOLD);
    minWeakMetric = minMetric;
  }

  /** Also hands on the peaks that noise reaches at {@code exp(-threshold)} of the points. */
  void collectWeakPeaks(double threshold, WeakPeaks sink) {
    minWeakMetric = metricFor(threshold);
    weakPeaks = sink;
  }

  void load(long first) {
    from = first;
    for (int antenna = 0; antenna < antennas; antenna++) {
      demodulators[antenna].transform(antenna, first);
    }
  }

  /** The peaks around a frequency, the best first. The list is valid until the next call. */
  List<Peak> find(double frequency, int offsets) {
    peaks.clear();
    int lowest = (int) Math.round(frequency * size) - BINS_PER_OFFSET * (offsets - 1) / 2;
    for (int n = 0; n < offsets; n++) {
      int centre = lowest + n * BINS_PER_OFFSET;
      boolean heard = false;
      for (int antenna = 0; antenna < antennas; antenna++) {
        demodulators[antenna].pick(
            centre + SYMBOLS * (Ssb.SYNC_START - 1 - Ssb.SUBCARRIERS / 2), BINS, bands[antenna]);
        // The energy hardly changes over a few offsets.
        if (n % SYMBOLS == 0) {
          gains[antenna] = normalise(bands[antenna], weights[antenna]);
        } else {
          Iq.scale(bands[antenna], gains[antenna], BINS);
        }
        heard |= gains[antenna] > 0;
      }
      for (int sector = 0; sector < 3 && heard; sector++) {
        correlate(sector);
        collect(sector, (double) centre / size);
      }
    }
    peaks.sort(Comparator.comparingDouble(peak -> -peak.metric()));
    return peaks;
  }

  // The metric is a squared cosine, which on noise has a beta distribution, or the mean of one for
  // each antenna.
  private float metricFor(double threshold) {
    double power = Thresholds.forSum(antennas, Math.exp(-threshold));
    return (float) -Math.expm1(-power / (antennas * (Ssb.SYNC - 1)));
  }

  // Brings the band to unit energy, and returns that gain.
  private float normalise(float[] band, float[] bandWeights) {
    float gain = (float) (1 / Math.sqrt(Iq.energy(band, BINS)));
    if (!Float.isFinite(gain)) {
      Arrays.fill(band, 0);
      return 0;
    }
    Iq.scale(band, gain, BINS);
    fft.inverse(band, correlation);
    Arrays.fill(powers, 0);
    Iq.addPower(correlation, powers, POINTS);
    double sum = 0;
    for (int n = 0; n < POINTS; n++) {
      sum += powers[n];
      energies[n + 1] = sum;
    }
    for (int n = 0; n < STARTS; n++) {
      bandWeights[n] = (float) (energies[n + POINTS_PER_SYMBOL] - energies[n] + SILENCE * POINTS);
    }
    float share = (float) POINTS / antennas;
    for (int n = 0; n < STARTS; n++) {
      bandWeights[n] = share / bandWeights[n];
    }
    return gain;
  }

  private void correlate(int sector) {
    for (int antenna = 0; antenna < antennas; antenna++) {
      Iq.multiplyConjugate(bands[antenna], spectra[sector], product, BINS);
      fft.inverse(product, correlation);
      Iq.weighPower(correlation, weights[antenna], antenna == 0 ? metric : powers, 0, STARTS);
      if (antenna > 0) {
        Kernels.addScaled(powers, 1, metric, STARTS);
      }
    }
  }

  private void collect(int sector, double frequency) {
    for (int n = Kernels.nextAbove(metric, 0, minWeakMetric);
        n < STARTS;
        n = Kernels.nextAbove(metric, n + 1, minWeakMetric)) {
      if ((n == 0 || metric[n] > metric[n - 1])
          && (n == STARTS - 1 || metric[n] >= metric[n + 1])) {
        double time = from + (double) n * size / POINTS;
        if (metric[n] > minMetric) {
          peaks.add(new Peak(sector, time, frequency, metric[n]));
        }
        if (weakPeaks != null) {
          weakPeaks.add(sector, time, frequency, (metric[n] - minWeakMetric) * antennas * Ssb.SYNC);
        }
      }
    }
  }

  // At unit energy. The band starts one subcarrier under the PSS.
  private float[] spectrum(int sector, int symbolSize) {
    float[] values = new float[2 * Ssb.SYNC];
    IntStream.range(0, Ssb.SYNC).forEach(n -> values[2 * n] = Ssb.pss(sector, n));
    OfdmModulator modulator = new OfdmModulator(symbolSize);
    modulator.place(values, 0, Ssb.SYNC, 1);
    float[] block = new float[2 * size];
    modulator.modulate(0, block, 0);
    Fft.of(size).forward(block, block);
    float[] spectrum = Arrays.copyOf(block, 2 * BINS);
    Kernels.scale(spectrum, (float) (1 / Math.sqrt(Iq.energy(spectrum, BINS))), spectrum.length);
    return spectrum;
  }
}
