package cazac.nr.pucch;

import cazac.block.Alignment;
import cazac.block.Listener;
import cazac.block.SteerableDetector;
import cazac.block.Synchronisation;
import cazac.ofdm.internal.ConstellationPlot;
import cazac.sync.internal.SubframeChain;

/** Decodes some users of a PUCCH block in every slot. Not thread-safe. */
public final class PucchDetector implements SteerableDetector {
  /** The name of the equalised data symbols of all decoded users of format 1. */
  public static final String CONSTELLATION = ConstellationPlot.NAME;

  /**
   * One user's transmission.
   *
   * @param sample where its first symbol starts
   * @param slot counted from the start sample, as the subframe is
   * @param ack the bits as a number whose lowest bit is b(0); 1 is ACK
   * @param sr whether it holds a positive scheduling request
   * @param snrDb in its resource block, for each antenna
   */
  public record Reception(
      long sample,
      long subframe,
      long slot,
      PucchUser user,
      int ack,
      boolean sr,
      double delayUs,
      double snrDb) {}

  private final SubframeChain<Reception> chain;

  public PucchDetector(
      NrPucch pucch,
      PucchWatch watch,
      Synchronisation sync,
      long firstSample,
      Listener<Reception> listener) {
    watch.check(pucch);
    chain = new PucchReceiver(pucch, watch, sync, firstSample, listener).chain();
  }

  @Override
  public void accept(float[][] streams, int count) {
    chain.accept(streams, count);
  }

  @Override
  public boolean steer(Alignment alignment) {
    return chain.steer(alignment);
  }

  @Override
  public void finish() {
    chain.finish();
  }

  @Override
  public long settled() {
    return chain.settled();
  }
}
