package cazac.lte.search;

import static cazac.lte.Numerology.SUBCARRIER_HZ;
import static cazac.lte.Numerology.SYMBOL;

import cazac.dsp.DelaySubspace;
import cazac.dsp.Iq;
import cazac.lte.Numerology;
import cazac.lte.downlink.Crs;
import cazac.lte.downlink.TransmitDiversity;
import cazac.lte.downlink.internal.Carrier;
import cazac.sequence.GoldSequence;
import java.util.Arrays;

/**
 * Reads one subframe of a whole carrier, estimates each port's channel, and gives the soft bits of
 * any resource elements. One serves all cells of a bandwidth. Not thread-safe.
 */
final class CarrierReader {
  private static final int MAX_PORTS = 4;
  private static final int MAX_SYMBOLS = 14;

  // Over a subframe, a port's two staggered combs cover every third subcarrier.
  private static final int COMB_STEP = Crs.SPACING / 2;

  // The channel is estimated in parts of up to 4.5 MHz, in which a DelaySubspace's twelve delays
  // span 2.7 us. That width divides all wider carriers.
  private static final int MAX_PART = 25 * Numerology.PRB_SUBCARRIERS;

  // An element this much above the mean of the CRS is a spur or a burst: noise gets there once in
  // 20,000, and a cell boosts its data by less.
  private static final double OUTLIER_RATIO = 10;

  // No part counts as cleaner than 20 dB, where QPSK has no errors anyway.
  private static final double MIN_NOISE_SHARE = 0.01;

  private final WidebandInput input;
  private final int subcarriers;
  private final int partWidth;
  private final DelaySubspace[] parts;
  private final float[][][] symbols;
  private final float[][][] channels;
  private final float[][] weights;
  private final float[][] combs;
  private final float[] partChannel;
  private final float[] received;
  private final float[][] gathered;
  private Carrier carrier;

  CarrierReader(WidebandInput input, int prbs) {
    this.input = input;
    subcarriers = prbs * Numerology.PRB_SUBCARRIERS;
    partWidth = Math.min(subcarriers, MAX_PART);
    parts = new DelaySubspace[subcarriers / partWidth];
    double[] frequencies = Window.frequencies(subcarriers);
    double[] delays = Window.echoDelays(SYMBOL / 3.0 / partWidth);
    Arrays.setAll(
        parts,
        n ->
            new DelaySubspace(
                Arrays.copyOfRange(frequencies, n * partWidth, (n + 1) * partWidth),
                delays,
                MAX_PORTS));
    symbols = new float[input.antennas()][MAX_SYMBOLS][2 * subcarriers];
    channels = new float[input.antennas()][MAX_PORTS][2 * subcarriers];
    weights = new float[input.antennas()][parts.length];
    combs = new float[MAX_PORTS][2 * partWidth / COMB_STEP];
    partChannel = new float[2 * partWidth];
    received = new float[2 * subcarriers];
    gathered = new float[MAX_PORTS][2 * subcarriers];
  }

  /** The lowest rate that holds all subcarriers of a carrier, and the one at DC. */
  static double leastRateHz(int prbs) {
    return prbs * Numerology.PRB_HZ + SUBCARRIER_HZ;
  }

  /** Reads the first symbols of the subframe, 0 to 9, that starts at the timing's time 0. */
  void read(Carrier cellCarrier, Timing timing, int subframe, int symbolCount) {
    carrier = cellCarrier;
    int first = subframe * carrier.cell().cp().symbolsPerSubframe();
    for (int antenna = 0; antenna < symbols.length; antenna++) {
      input.demodulate(antenna, timing, carrier.cell().cp(), symbolCount, symbols[antenna]);
      for (int part = 0; part < parts.length; part++) {
        suppressOutliers(symbols[antenna], part * partWidth, symbolCount);
        for (int port = 0; port < carrier.ports(); port++) {
          average(symbols[antenna], port, part * partWidth, first, symbolCount);
        }
        estimate(antenna, part);
      }
    }
  }

  /** The descrambled soft bits of the first {@code count} elements. A positive one is a 0. */
  float[] softBits(int[] elements, int count, GoldSequence scrambling) {
    float[] soft = new float[2 * count];
    float[] sum = new float[received.length];
    // A carrier's width is a multiple of four, so each piece starts on the first pair of ports.
    for (int done = 0; done < count; done += subcarriers) {
      int size = Math.min(subcarriers, count - done);
      Arrays.fill(sum, 0);
      for (int antenna = 0; antenna < symbols.length; antenna++) {
        gather(antenna, elements, done, size);
        TransmitDiversity.combine(received, gathered, size, carrier.ports(), sum);
      }
      System.arraycopy(sum, 0, soft, 2 * done, 2 * size);
    }
    for (int n = 0; n < soft.length; n++) {
      soft[n] *= 1 - 2 * scrambling.next();
    }
    return soft;
  }

  private void gather(int antenna, int[] elements, int first, int count) {
    for (int n = 0; n < 2 * count; n++) {
      int element = elements[first + n / 2];
      int k = element % subcarriers;
      int at = 2 * k + n % 2;
      received[n] = weights[antenna][k / partWidth] * symbols[antenna][element / subcarriers][at];
      for (int port = 0; port < carrier.ports(); port++) {
        gathered[port][n] = channels[antenna][port][at];
      }
    }
  }

  private void suppressOutliers(float[][] grid, int from, int symbolCount) {
    double power = 0;
    for (int k = from + carrier.cell().pci() % COMB_STEP; k < from + partWidth; k += COMB_STEP) {
      power += Iq.power(grid[0], k);
    }
    // With one port, every other of those elements is empty.
    int filled = partWidth / (carrier.ports() == 1 ? Crs.SPACING : COMB_STEP);
    float limit = (float) (OUTLIER_RATIO * power / filled);
    for (int symbol = 0; symbol < symbolCount; symbol++) {
      for (int k = from; k < from + partWidth; k++) {
        float own = Iq.power(grid[symbol], k);
        if (own > limit) {
          grid[symbol][2 * k] *= limit / own;
          grid[symbol][2 * k + 1] *= limit / own;
        }
      }
    }
  }

  private void average(float[][] grid, int port, int from, int first, int symbolCount) {
    float[] comb = combs[port];
    Arrays.fill(comb, 0);
    int[] counts = new int[2];
    for (int symbol = 0; symbol < symbolCount; symbol++) {
      int offset = carrier.crs().offset(port, first + symbol);
      if (offset < 0) {
        continue;
      }
      float[] sent = carrier.crs().values(first + symbol);
      float[] y = grid[symbol];
      counts[offset / COMB_STEP]++;
      for (int k = from + offset; k < from + partWidth; k += Crs.SPACING) {
        int m = 2 * (k / Crs.SPACING);
        int at = 2 * ((k - from) / COMB_STEP);
        comb[at] += y[2 * k] * sent[m] + y[2 * k + 1] * sent[m + 1];
        comb[at + 1] += y[2 * k + 1] * sent[m] - y[2 * k] * sent[m + 1];
      }
    }
    for (int n = 0; n < comb.length; n++) {
      comb[n] /= Math.max(1, counts[n / 2 % 2]);
    }
    // A short DwPTS has only one comb of ports 2 and 3, which then stands for its neighbours too.
    for (int n = 0; n < comb.length; n++) {
      comb[n] = counts[n / 2 % 2] == 0 ? comb[n ^ 2] : comb[n];
    }
  }

  private void estimate(int antenna, int part) {
    DelaySubspace subspace = parts[part];
    subspace.fit(combs, carrier.ports(), carrier.cell().pci() % COMB_STEP, COMB_STEP);
    for (int port = 0; port < carrier.ports(); port++) {
      subspace.project(combs[port], partChannel);
      System.arraycopy(
          partChannel, 0, channels[antenna][port], part * partChannel.length, partChannel.length);
    }
    float weight = (float) (1 / (subspace.noisePower() + MIN_NOISE_SHARE * subspace.signalPower()));
    weights[antenna][part] = Float.isFinite(weight) ? weight : 0;
  }
}
