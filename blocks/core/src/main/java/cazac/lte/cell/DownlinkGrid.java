package cazac.lte.cell;

import cazac.lte.CyclicPrefix;
import cazac.lte.Duplex;
import cazac.lte.Numerology;
import cazac.lte.downlink.CellIdentity;
import cazac.lte.downlink.Crs;
import cazac.lte.downlink.Mib;
import cazac.lte.downlink.Pbch;
import cazac.lte.downlink.SyncSignals;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;

/** The resource elements of any one subframe, for each port. Not thread-safe. */
final class DownlinkGrid {
  private static final int PRB_FLOATS = 2 * Numerology.PRB_SUBCARRIERS;

  private final CellSourceConfig config;
  private final CellIdentity cell;
  private final CyclicPrefix cp;
  private final int ports;
  private final int subcarriers;
  private final int centre;
  private final Crs crs;
  private final Pbch pbch;
  private final Optional<SiTransmitter> siTransmitter;
  private final float[][][] grid;
  private final float[] broadcast = new float[2 * Pbch.MAX_ELEMENTS];

  DownlinkGrid(CellSourceConfig config) {
    this.config = config;
    cell = config.cell();
    cp = cell.cp();
    ports = config.mib().ports();
    subcarriers = config.mib().prbs() * Numerology.PRB_SUBCARRIERS;
    centre = (subcarriers - Pbch.SUBCARRIERS) / 2;
    crs = new Crs(cell.pci(), cp, config.mib().prbs());
    pbch = new Pbch(cell.pci(), cp);
    siTransmitter = config.si().map(si -> new SiTransmitter(config, si));
    grid = new float[ports][cp.symbolsPerSubframe()][2 * subcarriers];
  }

  float[] symbol(int port, int symbol) {
    return grid[port][symbol];
  }

  /** Builds the subframe with this index in the stream. */
  void build(long index) {
    int subframe = (int) (index % 10);
    int symbols =
        cell.duplex() == Duplex.TDD
            ? config.tdd().downlinkSymbols(subframe, cp)
            : cp.symbolsPerSubframe();
    for (float[][] port : grid) {
      for (float[] symbol : port) {
        Arrays.fill(symbol, 0);
      }
    }
    if (config.load() > 0) {
      placeLoad(index, symbols);
    }
    if (siTransmitter.isPresent() && symbols > 0) {
      int sfn = (int) ((config.mib().sfn() + index / 10) % Numerology.FRAME_NUMBERS);
      siTransmitter.get().place(sfn, subframe, grid);
    }
    if (subframe == 0) {
      placeBroadcast(config.mib().after(index / 10));
    }
    int first = subframe % 5 * cp.symbolsPerSubframe();
    placeSync(cell.pssSymbol() - first, SyncSignals.pss(cell.sector()));
    placeSync(cell.sssSymbol() - first, SyncSignals.sss(cell.pci(), subframe / 5));
    for (int symbol = 0; symbol < symbols; symbol++) {
      placeCrs(symbol, subframe * cp.symbolsPerSubframe() + symbol);
    }
  }

  // Seeded by the subframe, so that a source can start anywhere, and by the cell, so that two
  // cells do not send the same data.
  private void placeLoad(long index, int symbols) {
    long cellSeed = new SplittableRandom(config.seed() * 512 + cell.pci()).nextLong();
    SplittableRandom random = new SplittableRandom(cellSeed + index);
    float amplitude = (float) Math.sqrt(0.5 / ports);
    for (int prb = 0; prb < config.mib().prbs(); prb++) {
      if (random.nextDouble() >= config.load()) {
        continue;
      }
      for (float[][] port : grid) {
        for (int symbol = 0; symbol < symbols; symbol++) {
          int bits = random.nextInt();
          for (int n = 0; n < PRB_FLOATS; n++) {
            port[symbol][prb * PRB_FLOATS + n] = amplitude * (1 - 2 * ((bits >> n) & 1));
          }
        }
      }
    }
  }

  private void placeBroadcast(Mib mib) {
    for (int n = 0; n < Pbch.SYMBOLS; n++) {
      clearCentre(cp.symbolsPerSlot() + n);
    }
    for (int port = 0; port < ports; port++) {
      pbch.modulate(mib, port, broadcast);
      for (int n = 0; n < pbch.size(); n++) {
        float[] symbol = grid[port][cp.symbolsPerSlot() + pbch.symbolOf(n)];
        System.arraycopy(broadcast, 2 * n, symbol, 2 * (centre + pbch.subcarrierOf(n)), 2);
      }
    }
  }

  // The standard leaves the port open. Port 0 lets that stream stand alone.
  private void placeSync(int symbol, float[] sequence) {
    if (symbol >= 0 && symbol < cp.symbolsPerSubframe()) {
      clearCentre(symbol);
      int first = (subcarriers - SyncSignals.LENGTH) / 2;
      System.arraycopy(sequence, 0, grid[0][symbol], 2 * first, sequence.length);
    }
  }

  private void placeCrs(int symbol, int symbolInFrame) {
    float[] values = crs.values(symbolInFrame);
    for (int port = 0; port < ports; port++) {
      int offset = crs.offset(port, symbolInFrame);
      for (int other = 0; offset >= 0 && other < ports; other++) {
        float[] row = grid[other][symbol];
        for (int n = 0; n < values.length; n += 2) {
          int at = 2 * offset + n * Crs.SPACING;
          row[at] = other == port ? values[n] : 0;
          row[at + 1] = other == port ? values[n + 1] : 0;
        }
      }
    }
  }

  private void clearCentre(int symbol) {
    for (float[][] port : grid) {
      Arrays.fill(port[symbol], 2 * centre, 2 * (centre + Pbch.SUBCARRIERS), 0);
    }
  }
}
