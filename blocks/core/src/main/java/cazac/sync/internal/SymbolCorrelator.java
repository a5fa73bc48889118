package cazac.sync.internal;

import cazac.dsp.Fft;
import cazac.dsp.Iq;
import cazac.ofdm.internal.Frames;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Correlates a frame of samples with known symbols at every time and frequency offset. One long
 * transform serves all: a symbol's band is a run of its bins, an offset a shift of them, and the
 * short transform back decimates. It uses the lowest two resource blocks at most, or four of a
 * signal with one symbol. Not thread-safe.
 */
final class SymbolCorrelator {
  /** The subframes in a block: a frame that may start anywhere in the first, and a guard. */
  static final int SUBFRAMES = Acquisition.HOP + 2;

  private static final int MAX_WIDTH = 24;
  // Against the block's mean, anything quieter is the ringing of the band's edges.
  private static final double SILENCE = 1e-2;

  /** A symbol's waveform, and its match at each lag for the present offset. */
  final class Replica {
    private final int first;
    private final float[] spectrum;
    private final float[] match = new float[points];
    private long madeFor = -1;

    private Replica(KnownSymbol symbol) {
      first = symbol.first();
      float[] waveform = new float[2 * points];
      for (int k = 0; k < width; k++) {
        // The band starts one subcarrier early.
        double frequency = (k + 1 + format.shift()) / size;
        Iq.addScaled(
            Iq.tone(length, -prefix * frequency, frequency),
            symbol.values().get(2 * k),
            symbol.values().get(2 * k + 1),
            waveform,
            length);
      }
      fft.forward(waveform, waveform);
      spectrum = Arrays.copyOf(waveform, 2 * bins);
      Iq.scale(spectrum, (float) (1 / Math.sqrt(Iq.energy(spectrum, bins))), bins);
    }
  }

  /**
   * The bins of one run of subcarriers at each antenna, and the reciprocal of its energy at each
   * lag.
   */
  private final class Band {
    final float[][] values = new float[spectra.length][2 * bins];
    final float[][] weights = new float[spectra.length][points];
    long madeFor = -1;
    double energy;
    double peak;
  }

  private final SymbolFormat format;
  private final int binsPerSubcarrier;
  private final int width;
  private final int size;
  private final int prefix;
  private final int length;
  private final int bins;
  private final int points;
  private final Fft longFft;
  private final Fft fft;
  private final float[][] spectra;
  private final float[] product;
  private final float[] correlation;
  private final float[] cosines;
  private final double[] energies;
  private final Map<KnownSymbol, Replica> replicas = new HashMap<>();
  private final Map<Integer, Band> bands = new HashMap<>();
  private long version;
  private int step;

  SymbolCorrelator(int antennas, int oversampling, KnownSignal signal) {
    format = signal.format();
    binsPerSubcarrier = SUBFRAMES * format.scsKhz();
    width =
        Math.min(
            signal.bySubframe().stream().allMatch(symbols -> symbols.size() <= 1)
                ? 2 * MAX_WIDTH
                : MAX_WIDTH,
            signal.width());
    // Two lags to a resolution lose at most 0.9 dB too.
    size = 2 * Math.max(width, MAX_WIDTH / 2);
    prefix = (int) Math.round(size * format.prefix() / format.size());
    length = size + prefix;
    bins = (width + 2) * binsPerSubcarrier;
    points = size * binsPerSubcarrier;
    longFft = Fft.of(SUBFRAMES * Frames.SUBFRAME * oversampling);
    fft = Fft.of(points);
    spectra = new float[antennas][2 * SUBFRAMES * Frames.SUBFRAME * oversampling];
    product = new float[2 * points];
    correlation = new float[2 * points];
    cosines = new float[points];
    energies = new double[points + 1];
  }

  int antennas() {
    return spectra.length;
  }

  int lagsPerSubframe() {
    return size * format.scsKhz();
  }

  /** The lag of a symbol, if its subframe starts at lag 0. */
  int lagOf(KnownSymbol symbol) {
    return Math.max(
        0, (int) Math.round(symbol.bodyStart() * lagsPerSubframe() / Frames.SUBFRAME) - prefix);
  }

  Replica replica(KnownSymbol symbol) {
    return replicas.computeIfAbsent(
        new KnownSymbol(0, symbol.first(), symbol.values().slice(0, 2 * width)), Replica::new);
  }

  /** Takes a block from a sample of each antenna on. */
  void load(float[][] samples, int from) {
    for (int antenna = 0; antenna < spectra.length; antenna++) {
      System.arraycopy(samples[antenna], 2 * from, spectra[antenna], 0, spectra[antenna].length);
      longFft.forward(spectra[antenna], spectra[antenna]);
    }
    version++;
  }

  /** Moves to an offset, in steps. */
  void tune(int newStep) {
    step = newStep;
    version++;
  }

  /** The subcarriers that it correlates. */
  int width() {
    return width;
  }

  /** The energy of the band from a subcarrier on, at the present offset. */
  double energy(int first) {
    return band(first).energy;
  }

  /** The same under the strongest symbol. */
  double peak(int first) {
    return band(first).peak;
  }

  /**
   * The match at each lag, summed over the antennas. On noise, each gives about an exponential with
   * mean 1.
   */
  float[] match(Replica replica) {
    if (replica.madeFor != version) {
      replica.madeFor = version;
      Band band = band(replica.first);
      Arrays.fill(replica.match, 0);
      for (int antenna = 0; antenna < spectra.length; antenna++) {
        Iq.multiplyConjugate(band.values[antenna], replica.spectrum, product, bins);
        fft.inverse(product, correlation);
        Iq.weighPower(correlation, band.weights[antenna], cosines, 0, points);
        addEvidence(replica.match);
      }
    }
    return replica.match;
  }

  // The squared cosine c of n dimensions is as unlikely as the power -n ln(1 - c), which this
  // bounds from below.
  private void addEvidence(float[] match) {
    float dimensions = (width + 2f) * length / size - 1;
    for (int n = 0; n < points; n++) {
      match[n] += dimensions * cosines[n] / (1 - 0.5f * cosines[n]);
    }
  }

  private Band band(int first) {
    Band band = bands.computeIfAbsent(first, key -> new Band());
    for (int antenna = 0; band.madeFor != version && antenna < spectra.length; antenna++) {
      float[] values = band.values[antenna];
      int total = spectra[antenna].length / 2;
      int bin = Math.floorMod((2 * (first - 1) + step) * (binsPerSubcarrier / 2), total);
      int below = Math.min(bins, total - bin);
      System.arraycopy(spectra[antenna], 2 * bin, values, 0, 2 * below);
      System.arraycopy(spectra[antenna], 0, values, 2 * below, 2 * (bins - below));
      double energy = Iq.energy(values, bins);
      float gain = (float) (1 / Math.sqrt(energy));
      Iq.scale(values, Float.isFinite(gain) ? gain : 0, bins);
      double peak = energy * weigh(values, band.weights[antenna]);
      band.energy = energy + (antenna == 0 ? 0 : band.energy);
      band.peak = peak + (antenna == 0 ? 0 : band.peak);
    }
    band.madeFor = version;
    return band;
  }

  // Returns the greatest energy under a symbol.
  private double weigh(float[] values, float[] weights) {
    System.arraycopy(values, 0, product, 0, values.length);
    fft.inverse(product, correlation);
    for (int n = 0; n < points; n++) {
      energies[n + 1] = energies[n] + Iq.power(correlation, n);
    }
    double peak = 0;
    for (int n = 0; n + length <= points; n++) {
      double energy = energies[n + length] - energies[n];
      weights[n] = (float) (points / (energy + SILENCE * length));
      peak = energy > peak ? energy : peak;
    }
    return peak;
  }
}
