package cazac.lte.cell;

import cazac.block.Source;
import cazac.dsp.Iq;
import cazac.dsp.Kernels;
import cazac.dsp.OfdmModulator;
import cazac.lte.CyclicPrefix;
import cazac.lte.Numerology;
import cazac.lte.SubframeSource;
import java.util.Arrays;

/**
 * An LTE downlink with PSS, SSS, CRS, PBCH, system information and random load. At a rate too low
 * for its bandwidth, it gives the middle of the carrier, as a narrow receiver would see it.
 */
public final class CellSource implements Source {
  // The resampler keeps this much beyond the last subcarrier: its main lobe and first sidelobe.
  private static final int SKIRT_SUBCARRIERS = 2;

  private final CellSourceConfig config;
  private final DownlinkGrid grid;
  private final int oversampling;
  private final int sideCarriers;
  private final float gain;
  private final float[] elements;
  private final OfdmModulator modulator;
  private final Source stream;

  public CellSource(CellSourceConfig config, long firstSample) {
    this.config = config;
    int subcarriers = config.mib().prbs() * Numerology.PRB_SUBCARRIERS;
    int belowNyquist = (int) Math.ceil(config.rateHz() / 2 / Numerology.SUBCARRIER_HZ) - 1;
    grid = new DownlinkGrid(config);
    oversampling = SubframeSource.oversampling(config.rateHz(), config.mib().prbs());
    sideCarriers = Math.min(subcarriers / 2, belowNyquist);
    gain = (float) Math.sqrt(Iq.powerRatio(config.levelDb()) / subcarriers);
    elements = new float[2 * subcarriers];
    modulator = new OfdmModulator(oversampling * Numerology.SYMBOL);
    double edgeHz = (sideCarriers + SKIRT_SUBCARRIERS) * Numerology.SUBCARRIER_HZ;
    stream =
        new SubframeSource(
            this::makeSubframe,
            oversampling,
            config.streams(),
            edgeHz,
            config.rateHz(),
            firstSample);
  }

  @Override
  public void fill(float[][] streams, int count) {
    stream.fill(streams, count);
  }

  private void makeSubframe(long index, float[][] streams) {
    CyclicPrefix cp = config.cell().cp();
    int portsPerStream = config.mib().ports() / streams.length;
    int middle = elements.length / 4;
    grid.build(index);
    for (int s = 0; s < streams.length; s++) {
      for (int symbol = 0; symbol < cp.symbolsPerSubframe(); symbol++) {
        Arrays.fill(elements, 0);
        for (int port = s; port < s + portsPerStream; port++) {
          Kernels.addScaled(grid.symbol(port, symbol), gain, elements, elements.length);
        }
        modulator.clear();
        modulator.place(elements, middle - sideCarriers, sideCarriers, -sideCarriers);
        modulator.place(elements, middle, sideCarriers, 1);
        int start = cp.bodyStart(symbol) - cp.length(symbol);
        modulator.modulate(oversampling * cp.length(symbol), streams[s], oversampling * start);
      }
    }
  }
}
