package cazac.lte.search;

import static cazac.lte.Numerology.SYMBOL;
import static cazac.lte.downlink.SyncSignals.LENGTH;

import cazac.dsp.Fft;
import cazac.dsp.Iq;
import cazac.dsp.Peaks;
import java.util.Arrays;

/**
 * Notices that a radio has dropped samples without saying so. A cell's SSS then leaves the line of
 * its timing: by a few samples, or so far that the search finds the cell a second time. Not
 * thread-safe.
 */
final class JumpDetector {
  private static final int POINTS_PER_SAMPLE = 4;
  private static final int SIZE = POINTS_PER_SAMPLE * SYMBOL;
  // An SSS whose strongest path has this share of its energy is timed to 0.1 samples, and has no
  // echo that could take over.
  private static final double CLEAR = 0.6;
  // A step of 1.5 samples in the middle of a window leaves this on either side of the fitted line.
  private static final double OFF_LINE_SAMPLES = 0.6;
  // Noise has this share on the line once in 500 half frames.
  private static final double PRESENT = 0.1;

  private final SyncSymbols symbols;
  private final int antennas;
  private final Fft fft = Fft.of(SIZE);
  private final float[] channel = new float[2 * LENGTH];
  private final float[] bins = new float[2 * SIZE];
  private final float[] profile = new float[SIZE];

  /** What a cell's half frames in a window show. */
  record Result(int halfFrames, int present, int clear, int offLine) {
    /**
     * Whether its timing has a step. Fading changes the strongest path too, but then few half
     * frames have only one.
     */
    boolean hasStep() {
      return offLine >= 2 && 4 * clear >= 3 * halfFrames;
    }

    /** Whether this and another find of the same cell exclude each other, as no echo would. */
    boolean alternatesWith(Result other) {
      return present + other.present() <= halfFrames + 1;
    }
  }

  JumpDetector(Window window) {
    symbols = new SyncSymbols(window);
    antennas = window.antennas();
  }

  /** Looks at the first antenna, before the cell is subtracted. */
  Result examine(SyncEstimate sync) {
    symbols.read(sync.cell(), sync.timing());
    int present = 0;
    int clear = 0;
    int offLine = 0;
    for (int pair = 0; pair < symbols.count(); pair += antennas) {
      symbols.sssChannel(pair, sync.cell().pci(), channel);
      double energy = LENGTH * Iq.energy(channel, LENGTH);
      TimingFit.delayProfile(channel, fft, bins);
      Arrays.fill(profile, 0);
      Iq.addPower(bins, profile, SIZE);
      int top = Peaks.greatest(profile, 0, SIZE);
      present += profile[0] > PRESENT * energy ? 1 : 0;
      if (profile[top] > CLEAR * energy) {
        clear++;
        offLine += Math.min(top, SIZE - top) > OFF_LINE_SAMPLES * POINTS_PER_SAMPLE ? 1 : 0;
      }
    }
    return new Result(symbols.count() / antennas, present, clear, offLine);
  }
}
