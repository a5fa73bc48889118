package cazac.nr.search;

import cazac.dsp.DelaySubspace;
import cazac.nr.ssb.Ssb;
import java.util.stream.IntStream;

/** The model of an SSB's channel: the delays at which its echoes are looked for. */
final class SsbChannel {
  private SsbChannel() {}

  /** For a run of subcarriers. Delays count in 256ths of a symbol, of which a prefix has 18. */
  static DelaySubspace subspace(int firstSubcarrier, int count, int estimates) {
    double[] frequencies =
        IntStream.range(firstSubcarrier, firstSubcarrier + count)
            .mapToDouble(k -> (k - Ssb.SUBCARRIERS / 2.0) / 256)
            .toArray();
    return new DelaySubspace(
        frequencies, IntStream.range(-14, 26).mapToDouble(n -> n / 2.0).toArray(), estimates);
  }
}
