package cazac.block;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * News of a detector's lock, in a search or on a downlink.
 *
 * @param cfoHz the received frequency minus the expected one
 * @param alignment absent for random access, whose bursts show no frame timing
 * @param pci that of the downlink
 * @param ambiguous whether another timing with another cyclic shift or offset fits about as well
 */
public record LockEvent(
    State state,
    long sample,
    double cfoHz,
    Optional<Alignment> alignment,
    OptionalInt pci,
    boolean ambiguous) {
  public enum State {
    LOCKED,
    /** Once a second while it lasts, and when the ambiguity changes. */
    TRACKED,
    LOST
  }
}
