package cazac.lte.monitor;

import cazac.block.Listener;
import cazac.block.PlotMetadata;
import cazac.block.PlotMetadata.Axis;
import cazac.dsp.Iq;
import cazac.lte.CyclicPrefix;
import cazac.lte.Numerology;
import cazac.lte.uplink.Carrier;
import cazac.lte.uplink.ResourceGrid;
import cazac.lte.uplink.Subcarriers;
import java.util.Arrays;

/** A picture of the power of each resource element, in one frame of every ten. Not thread-safe. */
final class PowerPlot {
  private static final int SUBFRAMES = 10;
  private static final int INTERVAL_SUBFRAMES = 100;

  private final ResourceGrid grid;
  private final Carrier carrier;
  private final Subcarriers all;
  private final int symbols;
  private final float[] values;
  private final float[] powers;
  private float[] picture = {};
  private int nextCycle;
  private int wait;

  PowerPlot(ResourceGrid grid, Carrier carrier, CyclicPrefix cp) {
    this.grid = grid;
    this.carrier = carrier;
    all = new Subcarriers(carrier.subcarrier(0), carrier.prbs() * Numerology.PRB_SUBCARRIERS, 1);
    symbols = cp.symbolsPerSubframe();
    values = new float[2 * all.count()];
    powers = new float[all.count()];
  }

  /** Takes the subframe that starts at an index of the history. */
  void add(long start, int cycle, Listener<?> listener) {
    int subframe = cycle % SUBFRAMES;
    wait = Math.max(0, wait - 1);
    if (wait > 0 || (subframe > 0 && cycle != nextCycle)) {
      return;
    }
    if (picture.length == 0) {
      picture = new float[SUBFRAMES * symbols * all.count()];
    }
    grid.load(start, 0);
    for (int symbol = 0; symbol < symbols; symbol++) {
      draw(symbol, subframe * symbols + symbol);
    }
    nextCycle = cycle + 1;
    if (subframe == SUBFRAMES - 1) {
      wait = INTERVAL_SUBFRAMES - subframe;
      listener.plot(
          UplinkMonitor.RESOURCE_GRID,
          picture,
          new PlotMetadata(
              all.count(),
              Axis.filling(carrier.prbs(), all.count()),
              Axis.filling(SUBFRAMES, SUBFRAMES * symbols),
              "SFN " + cycle / SUBFRAMES));
    }
  }

  private void draw(int symbol, int row) {
    Arrays.fill(powers, 0);
    for (int antenna = 0; antenna < grid.antennas(); antenna++) {
      grid.pick(antenna, symbol, all, values);
      Iq.addPower(values, powers, powers.length);
    }
    for (int k = 0; k < powers.length; k++) {
      picture[row * powers.length + k] = Iq.levelDb(powers[k] / grid.antennas());
    }
  }
}
