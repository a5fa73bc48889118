package cazac.lte.search;

import static cazac.lte.Numerology.BASE_RATE_HZ;
import static cazac.lte.Numerology.SYMBOL;

import cazac.dsp.Fft;
import cazac.dsp.Iq;
import cazac.dsp.OfdmModulator;
import cazac.dsp.SlidingEnergy;
import cazac.lte.downlink.SyncSignals;
import java.util.Arrays;

/**
 * Correlates a window with a PSS at one frequency offset, by overlap-save. The result is the
 * squared cosine between the two, 0 to 1, so a loud burst counts no more than a quiet passage.
 */
final class PssCorrelator {
  /** Half a subcarrier, so at most sinc^2(1/4) = 0.9 dB is lost between two offsets. */
  static final double STEP_HZ = 7500;

  // Holds the 53 steps of the greatest max_cfo, 400 kHz.
  private static final int MAX_STEPS = 64;

  // Eight symbols: the overlap wastes an eighth, and a block's 8 kB stay in the cache.
  private static final int SIZE = 1024;

  private static final int HOP = SIZE - SYMBOL;

  /**
   * The points of a symbol in a coarse search. At most sinc^2(62 / 160) = 2.3 dB is lost between
   * two of them, and 0.7 dB on average, for half the time.
   */
  static final int COARSE_POINTS = 80;

  // The 62 subcarriers of the PSS, DC and one more.
  private static final int COARSE_BINS = 64 * SIZE / SYMBOL;
  private static final int BINS_PER_STEP = (int) (STEP_HZ * SIZE / BASE_RATE_HZ);

  // Under a block's mean power. The tails of the filter that is cut to those bins lie below this.
  private static final double COARSE_DYNAMIC_RANGE = 1e3;

  // Against the window's unit power. Anything quieter is rounding error.
  private static final float SILENCE = 1e-7f * SYMBOL;

  private final Window window;
  private final int pointsPerSymbol;
  private final SlidingEnergy energy = new SlidingEnergy(SIZE, SYMBOL, SILENCE);
  private final Fft fft = Fft.of(SIZE);
  private final float[][][] filters = new float[3][2 * MAX_STEPS + 1][];
  private final float[][] coarseFilters = new float[3][];
  private final float[][][] spectra;

  private final float[][][] weights;
  private final float[] block = new float[2 * SIZE];

  PssCorrelator(Window window) {
    this(window, SYMBOL);
  }

  /** Gives a match for each sample of a symbol, or for {@link #COARSE_POINTS} of them. */
  PssCorrelator(Window window, int pointsPerSymbol) {
    this.window = window;
    this.pointsPerSymbol = pointsPerSymbol;
    int blocks = (window.capacity() + HOP - 1) / HOP;
    spectra = new float[window.antennas()][blocks][2 * SIZE];
    weights = new float[window.antennas()][blocks][HOP];
    if (isCoarse()) {
      Arrays.setAll(coarseFilters, this::coarseFilter);
    }
  }

  /** How many matches so many samples give. */
  int points(int samples) {
    return (int) ((long) samples * pointsPerSymbol / SYMBOL);
  }

  /** Takes in the window as it now is. */
  void prepare() {
    for (int antenna = 0; antenna < window.antennas(); antenna++) {
      for (int b = 0; b * HOP < window.length(); b++) {
        int count = Math.min(SIZE, window.length() - b * HOP);
        System.arraycopy(window.samples(antenna), 2 * b * HOP, block, 0, 2 * count);
        Arrays.fill(block, 2 * count, 2 * SIZE, 0);
        fft.forward(block, spectra[antenna][b]);
        energy.weigh(block, window.antennas(), weights[antenna][b]);
        if (isCoarse()) {
          coarsen(spectra[antenna][b], weights[antenna][b]);
        }
      }
    }
  }

  private boolean isCoarse() {
    return pointsPerSymbol < SYMBOL;
  }

  // With DC in the middle of the spectrum, each offset is one run of bins.
  private void coarsen(float[] spectrum, float[] blockWeights) {
    System.arraycopy(spectrum, 0, block, 0, SIZE);
    System.arraycopy(spectrum, SIZE, spectrum, 0, SIZE);
    System.arraycopy(block, 0, spectrum, SIZE, SIZE);
    // Cutting out the bins leaks a little of the block's energy into its quiet passages.
    float most = (float) (COARSE_DYNAMIC_RANGE * SIZE * SIZE / SYMBOL / Iq.energy(spectrum, SIZE));
    for (int n = 0; n < points(HOP); n++) {
      blockWeights[n] = Math.min(most, blockWeights[n * SYMBOL / pointsPerSymbol]);
    }
  }

  /** Correlates the prepared window. Several may do so at once, at different offsets. */
  final class Worker {
    private final Fft fft = Fft.of(points(SIZE));
    private final float[] product = new float[2 * points(SIZE)];
    private final float[] block = new float[2 * points(SIZE)];
    private final float[] powers = new float[HOP];

    /**
     * Writes the match of each sector's PSS from each position on, {@code step} offsets from zero.
     */
    void correlate(int step, float[][] matches) {
      for (int b = 0; b * HOP < window.length(); b++) {
        int first = b * points(HOP);
        int count = points(Math.min(HOP, window.length() - b * HOP));
        for (int n = 0; n < 3 * window.antennas(); n++) {
          int antenna = n / 3;
          float[] match = matches[n % 3];
          if (isCoarse()) {
            int firstBin = (SIZE - COARSE_BINS) / 2 + step * BINS_PER_STEP;
            Iq.multiplyConjugate(
                spectra[antenna][b], firstBin, coarseFilters[n % 3], product, COARSE_BINS);
          } else {
            Iq.multiplyConjugate(spectra[antenna][b], filter(n % 3, step), product, SIZE);
          }
          fft.inverse(product, block);
          Iq.weighPower(
              block,
              weights[antenna][b],
              antenna == 0 ? match : powers,
              antenna == 0 ? first : 0,
              count);
          for (int k = 0; antenna > 0 && k < count; k++) {
            match[first + k] += powers[k];
          }
        }
      }
    }

    private float[] filter(int sector, int step) {
      if (filters[sector][MAX_STEPS + step] == null) {
        filters[sector][MAX_STEPS + step] = spectrum(sector, step, fft);
      }
      return filters[sector][MAX_STEPS + step];
    }
  }

  private float[] coarseFilter(int sector) {
    float[] spectrum = spectrum(sector, 0, fft);
    float[] filter = new float[2 * COARSE_BINS];
    System.arraycopy(spectrum, 2 * SIZE - COARSE_BINS, filter, 0, COARSE_BINS);
    System.arraycopy(spectrum, 0, filter, COARSE_BINS, COARSE_BINS);
    return filter;
  }

  private static float[] spectrum(int sector, int step, Fft transform) {
    int side = SyncSignals.LENGTH / 2;
    float[] replica = new float[2 * SIZE];
    OfdmModulator modulator = new OfdmModulator(SYMBOL);
    modulator.place(SyncSignals.pss(sector), 0, side, -side);
    modulator.place(SyncSignals.pss(sector), side, side, 1);
    modulator.modulate(0, replica, 0);
    Iq.rotate(replica, SYMBOL, 0, step * STEP_HZ / BASE_RATE_HZ);
    Iq.scale(replica, (float) (1 / Math.sqrt(Iq.energy(replica, SYMBOL)) / SIZE), SYMBOL);
    transform.forward(replica, replica);
    return replica;
  }
}
