package cazac.nr.uplink.internal;

import cazac.dsp.Checks;
import java.util.function.Consumer;

/**
 * Says once that a signal has another phase term (TS 38.211 5.4) than the configured frequency
 * gives. How that shows depends on the signal. Not thread-safe.
 */
public final class PhaseTermWarning {
  private final String signal;
  private final double centreHz;
  private final Consumer<String> warn;
  private boolean given;

  /** The frequency is 0 for no phase term. */
  public PhaseTermWarning(String signal, double centreHz, Consumer<String> warn) {
    this.signal = signal;
    this.centreHz = centreHz;
    this.warn = warn;
  }

  /** Whether it has been given, so that a check may rest. */
  public boolean isGiven() {
    return given;
  }

  /** Takes how the signal rotates, and in whole sentences what follows from that. */
  public void give(String rotation, String effect) {
    given = true;
    warn.accept(
        "The %s rotates %s more than %s explains. %s Set center_freq to the sender's carrier frequency, or to 0 if it applies no phase term."
            .formatted(
                signal,
                rotation,
                centreHz == 0 ? "a missing center_freq" : "center_freq " + Checks.plain(centreHz),
                effect));
  }
}
