package cazac.design.sync;

import cazac.dsp.Fft;
import cazac.dsp.Iq;
import java.util.Arrays;

/**
 * Correlates with the two halves of one PSC, and adds their powers, which tolerates twice the
 * frequency offset that the whole would. Golay codes in time take the correlator of fig. 3, others
 * an FFT.
 */
final class PartialCorrelator {
  private static final int HALF = SyncFormat.SYMBOL / 2;

  // Sixteen symbols: the overlap wastes a sixteenth, and a block's 16 kB stay in the cache.
  private static final int SIZE = 2048;

  private static final int HOP = SIZE - SyncFormat.SYMBOL;

  private final Psc.Half[] halves = new Psc.Half[2];
  private final GolayCorrelator[] golay = new GolayCorrelator[2];
  private final float[][] filters = new float[2][];
  private final Fft fft = Fft.of(SIZE);
  private final float[] block = new float[2 * SIZE];
  private final float[] smoothed = new float[2 * SIZE];
  private final float[] scratch = new float[2 * SIZE];
  private final float[] sum = new float[HOP];

  PartialCorrelator(SyncFormat format, int group, int bit, float[] waveform) {
    for (int n = 0; n < 2; n++) {
      if (format.psc().design() == Psc.Design.GOLAY && !format.onSubcarriers()) {
        halves[n] = format.psc().half(group, bit, n);
        golay[n] =
            n == 1 && halves[1].pair().equals(halves[0].pair())
                ? golay[0]
                : new GolayCorrelator(halves[n].pair(), 2, SIZE);
      } else {
        float[] replica = new float[2 * SIZE];
        System.arraycopy(waveform, 2 * n * HALF, replica, 2 * n * HALF, 2 * HALF);
        fft.forward(replica, replica);
        filters[n] = replica;
      }
    }
  }

  /** Writes the power for a PSC that starts at each sample, times that sample's weight. */
  void correlate(float[] iq, int count, float[] weights, float[] out) {
    for (int from = 0; from < count; from += HOP) {
      int inside = Math.min(SIZE, count - from);
      System.arraycopy(iq, 2 * from, block, 0, 2 * inside);
      Arrays.fill(block, 2 * inside, block.length, 0);
      Arrays.fill(sum, 0);
      if (golay[0] == null) {
        byTransform();
      } else {
        byAdditions();
      }
      for (int n = 0; n < Math.min(HOP, inside); n++) {
        out[from + n] = sum[n] * weights[from + n];
      }
    }
  }

  private void byTransform() {
    fft.forward(block, block);

    for (float[] filter : filters) {
      Iq.multiplyConjugate(block, filter, scratch, SIZE);
      fft.inverse(scratch, scratch);
      Iq.addPower(scratch, sum, HOP);
    }
  }

  private void byAdditions() {
    // Adding each sample's neighbours matches the interpolated chip to half a decibel.
    smoothed[0] = block[0];
    smoothed[1] = block[1];
    for (int n = 2; n < block.length - 2; n++) {
      smoothed[n] = block[n - 2] + block[n] + block[n] + block[n + 2];
    }
    for (int n = 0; n < 2; n++) {
      if (n == 0 || !golay[1].equals(golay[0])) {
        golay[n].correlate(smoothed, SIZE);
      }
      System.arraycopy(golay[n].result(halves[n].first()), 2 * n * HALF, scratch, 0, 2 * HOP);
      Iq.addPower(scratch, sum, HOP);
    }
  }
}
