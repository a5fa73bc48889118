package cazac.lte.search;

import cazac.channel.ChannelModel;
import cazac.lte.CyclicPrefix;
import cazac.lte.Duplex;
import cazac.lte.cell.CellSource;
import cazac.lte.cell.CellSourceConfig;
import cazac.lte.downlink.CellIdentity;
import cazac.lte.downlink.Mib;
import cazac.testing.Rig;
import cazac.testing.Signals;
import java.util.SplittableRandom;

/** Windows that hold cells at a known time, offset and SNR. */
final class Downlinks {
  static final double RATE_HZ = 1.92e6;
  static final int FRAME = 19200;

  /** Of 72 subcarriers. */
  static final double POWER = Math.pow(10, -1.5);

  /** Where the PSS of an FDD cell with the normal prefix starts: it is symbol 6. */
  static final int PSS_START = 10 + 6 * (128 + 9);

  static final Mib MIB = new Mib(6, 1, 500, false, 2, 0);

  private Downlinks() {}

  static CellIdentity fdd(int pci) {
    return new CellIdentity(pci, Duplex.FDD, CyclicPrefix.NORMAL);
  }

  /** A cell that begins with a frame at the timing's start. */
  static float[] send(CellIdentity cell, Mib mib, double load, Timing timing, int count) {
    CellSourceConfig config =
        CellSourceConfig.of(cell, mib, load, 1).withRate(RATE_HZ * timing.clockRatio());
    return new ChannelModel(RATE_HZ, count, 1, new SplittableRandom(cell.pci()))
        .add(Rig.take(new CellSource(config, 0), count), 0, timing.start(), timing.cfoHz())
        .streams()[0];
  }

  /** The same, fully loaded. */
  static float[] send(CellIdentity cell, Timing timing, int count) {
    return send(cell, MIB, 1, timing, count);
  }

  /** The noise power of a sample at an SNR of a resource element. */
  static double noisePower(double snrDb) {
    return POWER * 128 / 72 / Math.pow(10, snrDb / 10);
  }

  /** Adds noise to each antenna. */
  static Window window(double snrDb, float[]... antennas) {
    for (int antenna = 0; antenna < antennas.length; antenna++) {
      Signals.addNoise(antennas[antenna], noisePower(snrDb), antenna);
    }
    Window window = new Window(antennas.length);
    window.load(Signals.frontEnd(antennas), antennas[0].length / 2);
    return window;
  }

  /** The mean power of some samples of a window, at the input's scale. */
  static double power(Window window, int first, int count) {
    return window.power() * Signals.power(window.samples(0), first, count);
  }

  static SyncEstimate known(CellIdentity cell, Timing timing) {
    return new SyncEstimate(cell, timing, 1, 100, 0);
  }
}
