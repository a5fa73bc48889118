package cazac.nr.search;

import cazac.block.Source;
import cazac.channel.ChannelModel;
import cazac.dsp.SampleHistory;
import cazac.nr.ssb.BurstPattern;
import cazac.nr.ssb.NrMib;
import cazac.nr.ssb.SsbSource;
import cazac.testing.Rig;
import cazac.testing.Signals;
import java.util.List;
import java.util.SplittableRandom;

/** SSBs of case C at 7.68 MS/s, where a symbol has 256 samples and a prefix 18. */
final class Ssbs {
  static final int SIZE = 256;
  static final int COUNT = 4096;
  static final double POWER = 0.01;
  static final NrMib MIB = new NrMib(777, 0, 30, 17, 3, 9, 4, true, false);

  /** Where the PSS of index 0 starts: it is symbol 2, and the first prefix has 22 samples. */
  static final int START = 22 + 2 * (SIZE + 18);

  private Ssbs() {}

  /** The offset is in subcarriers. */
  static float[] send(int pci, String bitmap, double delay, double offset) {
    Source source =
        SsbSource.open(
            new SsbSource.Burst(pci, BurstPattern.C, bitmap, List.of(), 20, MIB),
            new SsbSource.Radio(7.68e6, 3619.2e6, 3619.2e6, true, -20),
            0);
    return new ChannelModel(7.68e6, COUNT, 1, new SplittableRandom(pci))
        .add(Rig.take(source, COUNT), 0, delay, 30e3 * offset)
        .streams()[0];
  }

  /** Adds noise for an SNR of a resource element. */
  static SampleHistory history(float[] iq, double snrDb) {
    return Signals.history(Signals.addNoise(iq, POWER * SIZE / 240 / Math.pow(10, snrDb / 10), 1));
  }
}
