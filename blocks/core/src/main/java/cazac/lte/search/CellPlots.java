package cazac.lte.search;

import static cazac.lte.Numerology.FRAME;
import static cazac.lte.downlink.Pbch.SUBCARRIERS;

import cazac.block.Listener;
import cazac.block.PlotMetadata;
import cazac.block.PlotMetadata.Axis;
import cazac.dsp.Iq;
import cazac.lte.CyclicPrefix;
import cazac.lte.Numerology;
import cazac.lte.downlink.Mib;
import cazac.lte.downlink.Pbch;
import cazac.lte.downlink.TransmitDiversity;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Plots one frame of a cell, as the window holds it. It leaves the window as it is. */
final class CellPlots {
  private static final double FRAME_MS = 10;

  private final Window window;
  private final SubframeReader reader;
  private final Listener<?> listener;

  CellPlots(Window window, SubframeReader reader, Listener<?> listener) {
    this.window = window;
    this.reader = reader;
    this.listener = listener;
  }

  /** Sends the power of the central resource elements, if that is wanted. */
  void resourceGrid(SyncEstimate sync) {
    Timing timing = sync.timing();
    int frame = timing.firstFrom(0, FRAME);
    if (!listener.wantsPlot(CellDetector.RESOURCE_GRID)
        || timing.at((frame + 1.0) * FRAME) > window.length() + 1) {
      return;
    }
    CyclicPrefix cp = sync.cell().cp();
    int symbols = 10 * cp.symbolsPerSubframe();
    double scale = window.power() / window.antennas() / Numerology.SYMBOL / Numerology.SYMBOL;
    float[] picture = new float[symbols * SUBCARRIERS];
    float[] values = new float[2 * SUBCARRIERS];
    for (int symbol = 0; symbol < symbols; symbol++) {
      float[] powers = new float[SUBCARRIERS];
      for (int antenna = 0; antenna < window.antennas(); antenna++) {
        window.demodulate(
            antenna, timing.symbol(cp, frame * symbols + symbol), timing.cfoHz(), values);
        Iq.addPower(values, powers, SUBCARRIERS);
      }
      for (int k = 0; k < SUBCARRIERS; k++) {
        picture[symbol * SUBCARRIERS + k] = Iq.levelDb(scale * powers[k]);
      }
    }
    listener.plot(
        CellDetector.RESOURCE_GRID,
        picture,
        new PlotMetadata(SUBCARRIERS, Axis.INDEX, Axis.filling(FRAME_MS, symbols), subject(sync)));
  }

  /** Sends the equalised PBCH, if that is wanted. The reader must have selected the cell. */
  void constellation(SyncEstimate sync, Pbch pbch, Mib mib) {
    if (!listener.wantsPlot(CellDetector.CONSTELLATION)) {
      return;
    }
    int first = sync.cell().cp().symbolsPerSlot();
    int size = pbch.size();
    float[] received = new float[2 * size];
    float[][] channels = new float[mib.ports()][2 * size];
    float[] points = new float[2 * size];
    float[] gains = new float[size];
    for (int antenna = 0; antenna < window.antennas(); antenna++) {
      reader.read(antenna, 10 * sync.timing().firstFrom(0, FRAME), mib.ports());
      if (!IntStream.range(first, first + Pbch.SYMBOLS).allMatch(reader::has)) {
        return;
      }
      for (int n = 0; n < size; n++) {
        int at = 2 * pbch.subcarrierOf(n);
        System.arraycopy(reader.symbol(first + pbch.symbolOf(n)), at, received, 2 * n, 2);
        for (int port = 0; port < channels.length; port++) {
          System.arraycopy(reader.channel(port), at, channels[port], 2 * n, 2);
        }
      }
      TransmitDiversity.combine(received, channels, size, mib.ports(), points);
      addGains(channels, gains);
    }
    for (int n = 0; n < points.length; n++) {
      points[n] /= gains[n / 2] + Float.MIN_NORMAL;
    }
    listener.plot(CellDetector.CONSTELLATION, points, PlotMetadata.points(size, subject(sync)));
  }

  // The gain of the combiner is what it makes of ones that pass the channels without noise.
  private static void addGains(float[][] channels, float[] gains) {
    int size = gains.length;
    float[] ones = Iq.tone(size, 0, 0);
    float[] sent = new float[2 * size];
    float[] received = new float[2 * size];
    for (int port = 0; port < channels.length; port++) {
      TransmitDiversity.precode(ones, size, channels.length, port, sent);
      Iq.multiply(sent, channels[port], sent, size);
      Iq.addScaled(sent, 1, 0, received, size);
    }
    Arrays.fill(sent, 0);
    TransmitDiversity.combine(received, channels, size, channels.length, sent);
    for (int n = 0; n < size; n++) {
      gains[n] += sent[2 * n];
    }
  }

  private static String subject(SyncEstimate sync) {
    return "PCI " + sync.cell().pci();
  }
}
