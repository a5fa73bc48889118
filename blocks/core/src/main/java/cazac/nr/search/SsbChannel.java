package cazac.nr.search;

import cazac.dsp.DelaySubspace;
import cazac.nr.ssb.Ssb;
import java.util.stream.IntStream;

/** The model of an SSB's channel: the delays at which its echoes are looked for. */
final class SsbChannel {
  // In 512ths of a symbol, about half the resolution. They run from 0.39 prefixes before the
  // strongest path to 0.69 after it, around the window of SsbReader.
  private static final int FIRST_DELAY = -14;
  private static final int END_DELAY = 26;

  private SsbChannel() {}

  /** For a run of subcarriers. Delays count in 256ths of a symbol, of which a prefix has 18. */
  static DelaySubspace subspace(int firstSubcarrier, int count, int estimates) {
    double[] frequencies =
        IntStream.range(firstSubcarrier, firstSubcarrier + count)
            .mapToDouble(k -> (k - Ssb.SUBCARRIERS / 2.0) / 256)
            .toArray();
    return new DelaySubspace(
        frequencies,
        IntStream.range(FIRST_DELAY, END_DELAY).mapToDouble(n -> n / 2.0).toArray(),
        estimates);
  }
}
