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
  private static final int BLOCKS = (Window.CAPACITY + HOP - 1) / HOP;

  // Against the window's unit power. Anything quieter is rounding error.
  private static final float SILENCE = 1e-7f * SYMBOL;

  private final Window window;
  private final SlidingEnergy energy = new SlidingEnergy(SIZE, SYMBOL, SILENCE);
  private final Fft fft = Fft.of(SIZE);
  private final float[][][] filters = new float[3][2 * MAX_STEPS + 1][];
  private final float[][][] spectra;

  private final float[][][] weights;
  private final float[] block = new float[2 * SIZE];

  PssCorrelator(Window window) {
    this.window = window;
    spectra = new float[window.antennas()][BLOCKS][2 * SIZE];

    weights = new float[window.antennas()][BLOCKS][HOP];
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
      }
    }
  }

  /** Correlates the prepared window. Several may do so at once, at different offsets. */
  final class Worker {
    private final Fft fft = Fft.of(SIZE);
    private final float[] block = new float[2 * SIZE];
    private final float[] powers = new float[HOP];

    /**
     * Writes the match of each sector's PSS from each position on, {@code step} offsets from zero.
     */
    void correlate(int step, float[][] matches) {
      for (int b = 0; b * HOP < window.length(); b++) {
        int count = Math.min(HOP, window.length() - b * HOP);
        for (int n = 0; n < 3 * window.antennas(); n++) {
          int antenna = n / 3;
          float[] match = matches[n % 3];
          Iq.multiplyConjugate(spectra[antenna][b], filter(n % 3, step), block, SIZE);
          fft.inverse(block, block);
          Iq.weighPower(
              block,
              weights[antenna][b],
              antenna == 0 ? match : powers,
              antenna == 0 ? b * HOP : 0,
              count);
          for (int k = 0; antenna > 0 && k < count; k++) {
            match[b * HOP + k] += powers[k];
          }
        }
      }
    }

    private float[] filter(int sector, int step) {
      if (filters[sector][MAX_STEPS + step] == null) {
        int side = SyncSignals.LENGTH / 2;
        float[] replica = new float[2 * SIZE];
        OfdmModulator modulator = new OfdmModulator(SYMBOL);
        modulator.place(SyncSignals.pss(sector), 0, side, -side);
        modulator.place(SyncSignals.pss(sector), side, side, 1);
        modulator.modulate(0, replica, 0);
        Iq.rotate(replica, SYMBOL, 0, step * STEP_HZ / BASE_RATE_HZ);
        Iq.scale(replica, (float) (1 / Math.sqrt(Iq.energy(replica, SYMBOL)) / SIZE), SYMBOL);
        fft.forward(replica, replica);
        filters[sector][MAX_STEPS + step] = replica;
      }
      return filters[sector][MAX_STEPS + step];
    }
  }
}
