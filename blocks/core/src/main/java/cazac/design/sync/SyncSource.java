package cazac.design.sync;

import cazac.block.Source;
import cazac.dsp.Checks;
import cazac.dsp.Iq;
import cazac.dsp.Kernels;
import cazac.dsp.OfdmModulator;
import cazac.ofdm.internal.Frames;
import cazac.ofdm.internal.SubframeStream;
import java.util.Arrays;

/** Sends a cell's PSC and SSC twice a frame, with silence between. A frame starts at sample 0. */
public final class SyncSource implements Source {
  // In cycles a sample: the 32 subcarriers on either side, and 2.5 more for their skirts.
  private static final double EDGE = 0.27;

  private final SyncFormat format;
  private final float[][] bursts;
  private final Source stream;

  public SyncSource(SyncFormat format, int cellId, int bit, double levelDb, long firstSample) {
    Checks.inRange("cell_id", cellId, 0, Ssc.CELL_IDS - 1);
    this.format = format;
    Ssc ssc = format.ssc();
    OfdmModulator modulator = new OfdmModulator(SyncFormat.SYMBOL);
    bursts = new float[2][4 * format.symbolPeriod()];
    for (int burst = 0; burst < 2; burst++) {
      float[] secondary = format.spectrum(ssc.chips(cellId / ssc.order(), burst));
      Iq.rotate(secondary, Psc.LENGTH, ssc.phaseCycles(cellId % ssc.order()), 0);
      SyncFormat.modulate(modulator, secondary, format.prefix(), bursts[burst], 0);
      SyncFormat.modulate(
          modulator,
          format.spectrum(format.psc().chips(cellId % format.psc().groups(), bit)),
          format.prefix(),
          bursts[burst],
          format.symbolPeriod());
      Kernels.scale(
          bursts[burst],
          (float) Math.sqrt(Iq.powerRatio(levelDb) / Psc.LENGTH),
          bursts[burst].length);
    }
    // At the usual chip rate, the frame is that of LTE; at another, all rates scale alike.
    double scale = Frames.BASE_RATE_HZ / (2 * format.chipRateHz());
    stream =
        new SubframeStream(
            this::make, 1, 1, EDGE * Frames.BASE_RATE_HZ, scale * format.rateHz(), firstSample);
  }

  @Override
  public void fill(float[][] streams, int count) {
    stream.fill(streams, count);
  }

  private void make(long subframe, float[][] streams) {
    Arrays.fill(streams[0], 0);
    for (int burst = 0; burst < 2; burst++) {
      if (format.start(burst) / Frames.SUBFRAME == subframe % 10) {
        System.arraycopy(
            bursts[burst],
            0,
            streams[0],
            2 * (format.start(burst) % Frames.SUBFRAME),
            bursts[burst].length);
      }
    }
  }
}
