package cazac.lte.uplink;

import cazac.dsp.Iq;
import cazac.lte.CyclicPrefix;
import cazac.lte.Numerology;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** All subcarriers of a carrier in each symbol of one subframe. Not thread-safe. */
public final class ResourceGrid {
  private final Carrier carrier;
  private final ScFdmaReader reader;
  private final Subcarriers all;
  private final float[][][] values;
  private final double[][] energies;

  public ResourceGrid(ScFdmaReader reader, Carrier carrier, CyclicPrefix cp, int antennas) {
    this.carrier = carrier;
    this.reader = reader;
    all = new Subcarriers(carrier.subcarrier(0), carrier.prbs() * Numerology.PRB_SUBCARRIERS, 1);
    values = new float[antennas][cp.symbolsPerSubframe()][2 * all.count()];
    energies = new double[cp.symbolsPerSubframe()][carrier.prbs()];
  }

  public int antennas() {
    return values.length;
  }

  /** Demodulates the subframe that starts at an index of the history, from a symbol on. */
  public void load(long subframeStart, int firstSymbol) {
    for (int symbol = firstSymbol; symbol < energies.length; symbol++) {
      Arrays.fill(energies[symbol], 0);
      for (int antenna = 0; antenna < values.length; antenna++) {
        reader.transform(antenna, subframeStart, symbol);
        reader.pick(all, values[antenna][symbol]);
        for (int prb = 0; prb < carrier.prbs(); prb++) {
          energies[symbol][prb] +=
              Iq.energy(
                  values[antenna][symbol],
                  prb * Numerology.PRB_SUBCARRIERS,
                  Numerology.PRB_SUBCARRIERS);
        }
      }
    }
  }

  /** Copies some subcarriers of a symbol. */
  public void pick(int antenna, int symbol, Subcarriers where, float[] out) {
    float[] row = values[antenna][symbol];
    for (int n = 0, at = 2 * (where.first() - all.first());
        n < where.count();
        n++, at += 2 * where.spacing()) {
      out[2 * n] = row[at];
      out[2 * n + 1] = row[at + 1];
    }
  }

  /** The energy over all antennas of a symbol's strongest resource block. */
  public double strongestEnergy(int symbol) {
    return DoubleStream.of(energies[symbol]).max().orElseThrow();
  }

  /** The energy over all antennas of the resource blocks from one up to, but without, another. */
  public double energy(int symbol, int fromPrb, int toPrb) {
    double sum = 0;
    for (int prb = Math.max(0, fromPrb); prb < Math.min(carrier.prbs(), toPrb); prb++) {
      sum += energies[symbol][prb];
    }
    return sum;
  }
}
