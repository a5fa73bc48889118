package cazac.design.sync;

import cazac.channel.ChannelModel;
import cazac.dsp.OfdmModulator;
import cazac.testing.Rig;
import cazac.testing.Signals;
import java.util.SplittableRandom;

/** Windows of four frames that hold PSC/SSC cells at a known time and offset. */
final class Cells {
  static final int FRAME = 19200;
  static final int COUNT = 4 * FRAME;
  static final double POWER = 0.01;

  private Cells() {}

  static SyncFormat format(Psc.Design design, int groups, double ppm) {
    return new SyncFormat(
        new Psc(design, Psc.Repeated.GOLAY, Psc.Arrangement.CONCATENATED, groups),
        new Ssc(Ssc.Base.PN, 4),
        false,
        4,
        false,
        0.96e6,
        1.92e6 * (1 + 1e-6 * ppm));
  }

  static float[] send(SyncFormat format, int id, int bit, double start, double cfoHz) {
    return new ChannelModel(1.92e6, COUNT, 1, new SplittableRandom(id))
        .add(Rig.take(new SyncSource(format, id, bit, -20, 0), COUNT), 0, start, cfoHz)
        .streams()[0];
  }

  /** Adds noise for an SNR of a sample within a burst. */
  static float[] inNoise(float[] iq, double snrDb) {
    return Signals.addNoise(iq, POWER / Math.pow(10, snrDb / 10), 1);
  }

  /** The bursts of the first code, synchronised from a rough start. */
  static SyncBursts bursts(SyncFormat format, double start, float[] iq) {
    SyncBursts bursts =
        new SyncBursts(
            format,
            new Codes(format),
            new PscSearch.Candidate(0, 0, start, FRAME),
            iq,
            COUNT,
            SyncBursts.modem(format),
            new OfdmModulator(128));
    bursts.synchronise();
    return bursts;
  }
}
