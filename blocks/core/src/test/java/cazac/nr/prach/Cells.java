package cazac.nr.prach;

import cazac.block.Feed;
import cazac.channel.ChannelModel;
import cazac.nr.uplink.NrCarrier;
import cazac.sequence.RestrictedSet;
import cazac.testing.Rig;
import java.util.SplittableRandom;

/** Cells in paired spectrum, and their preambles. */
final class Cells {
  static final double LEVEL_DB = -15;
  // Configurations with occasions in every subframe.
  static final int F0 = 27;
  static final int F3 = 86;
  static final int A1 = 106;
  static final int A2_B2 = 146;
  static final int B4 = 217;

  private Cells() {}

  static NrPrachCell cell(NrCarrier carrier, int configIndex, int zone, int freqOffset, int fdm) {
    NrPrachOccasions occasions = new NrPrachOccasions(true, configIndex, carrier.scsKhz());
    return new NrPrachCell(carrier, occasions, 0, zone, RestrictedSet.NONE, freqOffset, fdm);
  }

  /** On a carrier that the occasion about fills. */
  static NrPrachCell cell(int scsKhz, int configIndex, int zone) {
    return cell(NrCarrier.standard(configIndex == F3 ? 24 : 12, scsKhz), configIndex, zone, 0, 1);
  }

  static float[] send(
      NrPrachCell cell, int preamble, int time, int freq, double delayUs, int subframes) {
    Feed<PreambleSource.Preamble> feed =
        Feed.always(new PreambleSource.Preamble(preamble, time, freq, delayUs, LEVEL_DB));
    return Rig.take(new PreambleSource(cell, feed, 0), samples(cell, subframes));
  }

  static ChannelModel channel(NrPrachCell cell, int subframes, int antennas, long seed) {
    return new ChannelModel(
        cell.carrier().rateHz(), samples(cell, subframes), antennas, new SplittableRandom(seed));
  }

  static int samples(NrPrachCell cell, int subframes) {
    return (int) (subframes * cell.carrier().rateHz() / 1000);
  }
}
