package cazac.lte.search;

import static cazac.lte.Numerology.SUBFRAME;
import static cazac.lte.downlink.Pbch.SUBCARRIERS;

import cazac.dsp.Iq;
import cazac.lte.CyclicPrefix;
import cazac.lte.downlink.Crs;
import cazac.lte.downlink.Mib;
import cazac.lte.downlink.Pbch;
import java.util.Arrays;
import java.util.Optional;

/** Subtracts a cell's reference signals from a window, and its PBCH once the MIB is known. */
final class BroadcastCanceller {
  // In a subframe.
  private static final int MAX_SYMBOLS = 14;

  // Until the MIB tells. A port that is absent gets a channel of next to nothing.
  private static final int ASSUMED_PORTS = 2;

  private final Window window;
  private final SubframeReader reader;
  private final float[][] replica = new float[MAX_SYMBOLS][2 * SUBCARRIERS];
  private final float[] sent = new float[2 * Pbch.MAX_ELEMENTS];
  private final float[] dot = new float[2];

  BroadcastCanceller(Window window, SubframeReader reader) {
    this.window = window;
    this.reader = reader;
  }

  /** Takes the MIB of the frame at the timing's time 0. The reader must have selected the cell. */
  void cancel(SyncEstimate sync, Crs crs, Pbch pbch, Optional<Mib> mib) {
    Timing timing = sync.timing();
    CyclicPrefix cp = sync.cell().cp();
    int ports = mib.map(Mib::ports).orElse(ASSUMED_PORTS);
    for (int s = timing.firstFrom(-SUBFRAME, SUBFRAME);
        timing.at(s * SUBFRAME) < window.length();
        s++) {
      for (int antenna = 0; antenna < window.antennas(); antenna++) {
        reader.read(antenna, s, ports);
        for (float[] symbol : replica) {
          Arrays.fill(symbol, 0);
        }
        if (s % 10 == 0 && mib.isPresent()) {
          addPbch(pbch, mib.get().after(s / 10), cp.symbolsPerSlot());
        }
        for (int n = 0; n < cp.symbolsPerSubframe(); n++) {
          int index = s * cp.symbolsPerSubframe() + n;
          if (reader.has(n) && addCrs(crs, ports, index, n)) {
            window.subtract(
                antenna, timing.symbol(cp, index), cp.length(n), timing.cfoHz(), replica[n]);
          }
        }
      }
    }
  }

  // False if subtracting the replica would add power: MBSFN and TDD subframes lack some symbols.
  private boolean addCrs(Crs crs, int ports, int index, int symbol) {
    for (int port = 0; port < ports; port++) {
      int offset = crs.offset(port, index);
      for (int k = offset; offset >= 0 && k < SUBCARRIERS; k += Crs.SPACING) {
        addProduct(crs.values(index), k / Crs.SPACING, reader.channel(port), k, replica[symbol]);
      }
    }
    Iq.dot(reader.symbol(symbol), replica[symbol], SUBCARRIERS, dot);
    return 2 * dot[0] > Iq.energy(replica[symbol], SUBCARRIERS);
  }

  // The PBCH's power against the CRS is the operator's choice, so it is fitted.
  private void addPbch(Pbch pbch, Mib mib, int firstSymbol) {
    for (int port = 0; port < mib.ports(); port++) {
      pbch.modulate(mib, port, sent);
      for (int n = 0; n < pbch.size(); n++) {
        float[] symbol = replica[firstSymbol + pbch.symbolOf(n)];
        addProduct(sent, n, reader.channel(port), pbch.subcarrierOf(n), symbol);
      }
    }
    double overlap = 0;
    double energy = Double.MIN_NORMAL;
    for (int n = firstSymbol; n < firstSymbol + Pbch.SYMBOLS; n++) {
      Iq.dot(reader.symbol(n), replica[n], SUBCARRIERS, dot);
      overlap += dot[0];
      energy += reader.has(n) ? Iq.energy(replica[n], SUBCARRIERS) : 0;
    }
    for (int n = firstSymbol; n < firstSymbol + Pbch.SYMBOLS; n++) {
      Iq.scale(replica[n], (float) (overlap / energy), SUBCARRIERS);
    }
  }

  private static void addProduct(float[] values, int n, float[] channel, int k, float[] sum) {
    sum[2 * k] += values[2 * n] * channel[2 * k] - values[2 * n + 1] * channel[2 * k + 1];
    sum[2 * k + 1] += values[2 * n] * channel[2 * k + 1] + values[2 * n + 1] * channel[2 * k];
  }
}
