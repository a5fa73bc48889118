package cazac.sync.internal;

import cazac.block.Alignment;
import cazac.block.Synchronisation;
import cazac.dsp.FrontEnd;
import cazac.dsp.OffsetCorrector;
import cazac.dsp.SampleHistory;
import cazac.ofdm.internal.Frames;
import cazac.ofdm.internal.StreamFormat;
import java.util.function.Consumer;

/**
 * Brings one subframe after another from the input to a receiver, under an alignment. The receiver
 * finds subframe n at {@link #start} of {@link #history}, whatever the alignment. Not thread-safe.
 */
public final class SubframeFeeder {
  // How early a signal may be, at the base rate: half a symbol, the most that a cyclic shift hides.
  private static final int LEAD = 64;
  // A subframe counts as whole with this many base samples cut off: under a quarter of a prefix.
  private static final int CUT_OFF = 2;
  // The front end's filter leaves this room for a change of the offset: 40 ppm at 2.5 GHz.
  private static final double CFO_ROOM_HZ = 100e3;

  private final FrontEnd frontEnd;
  private final OffsetCorrector corrector;
  private final Observations observations = new Observations();
  private final int oversampling;
  private final double rateHz;
  private final double bandCentreHz;
  private final double roomHz;
  private Alignment alignment;
  private long settled;
  private boolean ended;

  /** Makes the front end too. */
  public SubframeFeeder(
      int antennas,
      StreamFormat format,
      Synchronisation sync,
      long firstSample,
      Consumer<String> warn) {
    oversampling = format.oversampling();
    rateHz = format.rateHz();
    bandCentreHz = format.bandCentreHz();
    boolean steered = sync.mode() != Synchronisation.Mode.NONE;
    // A small offset is left to the corrector, which then finds the radio's DC offset at zero.
    double centreHz = Math.abs(sync.cfoHz()) > CFO_ROOM_HZ / 2 ? sync.cfoHz() : 0;
    roomHz = steered ? CFO_ROOM_HZ + sync.maxCfoHz().orElse(0) : 0;
    frontEnd =
        new FrontEnd(
            antennas,
            rateHz,
            new FrontEnd.Band(
                bandCentreHz + centreHz,
                format.edgeHz() + roomHz,
                oversampling * Frames.BASE_RATE_HZ),
            firstSample,
            warn);
    corrector = steered ? frontEnd.newCorrector(format.edgeHz()) : null;
    alignment = sync.alignment(format.firstSubframe());
    settled = firstSample;
  }

  public FrontEnd frontEnd() {
    return frontEnd;
  }

  /** Where the receiver reads. */
  public SampleHistory history() {
    return corrector == null ? frontEnd.history() : corrector.output();
  }

  /** How much later than its index each sample of that history lies. */
  public double skew() {
    return corrector == null ? frontEnd.skew() : 0;
  }

  public Observations observations() {
    return observations;
  }

  public Alignment alignment() {
    return alignment;
  }

  /** The index of that history at the start of a subframe. */
  public long start(long subframe) {
    return subframe * oversampling * Frames.SUBFRAME;
  }

  /** The input sample at a time after the start of a subframe. */
  public long sampleAt(long subframe, double seconds) {
    long sample = Math.round(inputStart(subframe) + seconds * rateHz);
    return Math.max(settled, Math.min(frontEnd.inputs() - 1, sample));
  }

  double rateHz() {
    return rateHz;
  }

  long settled() {
    return settled;
  }

  boolean ended() {
    return ended;
  }

  /** Takes another alignment, unless its front end cannot follow that. */
  boolean steer(Alignment next) {
    boolean possible = canFollow(next);
    alignment = possible ? next : alignment;
    return possible;
  }

  boolean canFollow(Alignment next) {
    return corrector == null ? next.equals(alignment) : Math.abs(offsetLeftHz(next)) <= roomHz;
  }

  double inputStart(long subframe) {
    return alignment.startOf(subframe, rateHz);
  }

  /** The index of the front end's history at the start of a subframe. */
  long indexOf(long subframe) {
    return corrector == null ? start(subframe) : Math.round(frontEnd.indexAt(inputStart(subframe)));
  }

  /** The first subframe that does not start before an index of the front end's history. */
  long firstFrom(long index) {
    long subframe = alignment.nearest(frontEnd.inputTime((double) index), rateHz);
    return indexOf(subframe) < index - cutOff() ? subframe + 1 : subframe;
  }

  /** Whether the front end has this much of a subframe, at the base rate. */
  boolean has(long subframe, int reach) {
    long beyond = corrector == null ? 0 : ended ? -cutOff() : corrector.reach() + oversampling;
    return frontEnd.history().end() >= indexOf(subframe) + Math.max(1, samples(reach) + beyond);
  }

  /** Whether the input has ended within a subframe. */
  boolean endsWithin(long subframe) {
    return frontEnd.history().end() > indexOf(subframe) + (long) oversampling * LEAD;
  }

  /** Has a receiver examine a subframe, and returns what it has seen. */
  Observations examine(Receiver receiver, long subframe, int reach, boolean wantsUsers) {
    int cycle = alignment.cycle(subframe);
    if (corrector != null) {
      double step = 1 + 1e-6 * alignment.clockPpm();
      int skipped = oversampling * (receiver.unread() - LEAD);
      corrector.load(
          start(subframe) + skipped,
          oversampling * reach - skipped,
          frontEnd.indexAt(inputStart(subframe)) + skipped * step,
          step,
          offsetLeftHz(alignment) / frontEnd.band().rateHz(),
          (from, to) ->
              receiver.reads(
                  cycle,
                  Math.floorDiv(skipped + from, oversampling),
                  Math.floorDiv(skipped + to, oversampling) + 1));
    }
    observations.start(wantsUsers);
    receiver.examine(subframe, cycle);
    return observations;
  }

  /**
   * Promises that no event will lie much before one index of the front end's history, and lets go
   * of the samples before another.
   */
  void advance(long nextEvent, long nextRead) {
    long lead = (long) oversampling * LEAD;
    frontEnd.history().release(nextRead - lead - (corrector == null ? 0 : corrector.reach()));
    settled = Math.max(settled, frontEnd.inputAt((double) (nextEvent - lead)));
  }

  /** Ends the input, which brings the last samples. */
  void endInput() {
    frontEnd.finish();
    ended = true;
  }

  void settleAll() {
    settled = frontEnd.inputs();
  }

  /** Samples of the front end's history for some at the base rate. */
  long samples(long atBaseRate) {
    return oversampling * atBaseRate;
  }

  // What the front end's mixer leaves to the corrector.
  private double offsetLeftHz(Alignment of) {
    return bandCentreHz + of.cfoHz() - frontEnd.band().centreHz();
  }

  private int cutOff() {
    return corrector == null ? 0 : oversampling * CUT_OFF;
  }
}
