package cazac.sync.internal;

import java.util.Optional;

/** The stages of a detector that know the signal. Lengths are in samples at the base rate. */
public interface Receiver {
  /** How far from its start a subframe of the cycle has to be read; 0 if it holds no signal. */
  int reach(int cycle);

  /** How much of the start of such a subframe is never read. */
  int unread();

  /** Whether any of these samples of a subframe are read. The others need no correction. */
  default boolean reads(int cycle, int from, int to) {
    return true;
  }

  /** Reports the users of a subframe to the listener, and to the feeder's {@link Observations}. */
  void examine(long subframe, int cycle);

  /** What the synchronisation needs to know of the signal; empty if it is of an unknown kind. */
  Optional<SignalModel> model();
}
