package cazac.nr.pucch;

import cazac.dsp.Checks;
import cazac.nr.uplink.internal.SlotLayout;
import java.util.Optional;

/**
 * Tells where format 1's bits rest on a phase term (TS 38.211 5.4) that the signal cannot confirm.
 * Its data follow their DMRS by one symbol, so some rotations give the waveform of other bits.
 */
final class PayloadDoubt {
  // Over more symbols than this, a detector bears no smaller a rotation.
  private static final int LONGEST_HOP = 7;

  private PayloadDoubt() {}

  /** What to say with the first bits of a user, if anything. */
  static Optional<String> of(NrPucch pucch, int ackBits, SlotLayout layout) {
    if (pucch.format() == 0 || ackBits == 0) {
      return Optional.empty();
    }
    if (pucch.centreHz().isEmpty()) {
      return Optional.of(
          "center_freq is not given, so the ACK bits are right only if the signal has no phase term. A real terminal's always has: give the carrier's frequency, or 0 for a source that was given none.");
    }
    // A radio's tag sets center_freq unasked, while our source has no term unless it is asked.
    double centreHz = pucch.centreHz().getAsDouble();
    double step = layout.phaseCycles(2, centreHz) - layout.phaseCycles(1, centreHz);
    return passesForOtherBits(pucch, ackBits, Math.abs(Math.IEEEremainder(step, 1)))
        ? Optional.of(
            "At center_freq %s, a signal without a phase term looks like other ACK bits. Those of a real terminal are right. If it comes from a source, give that the same center_freq."
                .formatted(Checks.plain(centreHz)))
        : Optional.empty();
  }

  // The rotation is 0 to 1/2 cycle a symbol.
  private static boolean passesForOtherBits(NrPucch pucch, int ackBits, double cycles) {
    int hop = Math.max(pucch.firstHop(), pucch.symbols() - pucch.firstHop());
    // One DMRS and one data symbol show no rotation at all.
    return hop == 2
        ? cycles > 0.5 / (1 << ackBits)
        : 0.5 - cycles < 0.5 / Math.min(LONGEST_HOP, hop);
  }
}
