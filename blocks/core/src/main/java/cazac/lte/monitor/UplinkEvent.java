package cazac.lte.monitor;

import java.util.Optional;

/**
 * One transmission on the uplink.
 *
 * @param sample where it starts in the input: a preamble, a PUCCH's subframe, or the first symbol
 *     of a reference signal
 * @param sfn the number of its frame
 * @param subframeNumber 0 to 9
 * @param delayUs against the downlink's timing
 * @param snrDb as its own detector states it
 */
public record UplinkEvent(
    long sample,
    int sfn,
    int subframeNumber,
    double delayUs,
    double snrDb,
    Transmission transmission) {
  /** What was sent. */
  public sealed interface Transmission {}

  /** A preamble, in the occasion whose six resource blocks begin at {@code startPrb}. */
  public record Prach(int preamble, int startPrb) implements Transmission {}

  /** The reference signal of a PUSCH. */
  public record Dmrs(int startPrb, int lengthPrbs, int dciShift) implements Transmission {}

  /**
   * Control.
   *
   * @param format 1 or 2
   * @param ack in format 1: one bit where the symbol is one of format 1a's, else two
   * @param startPrb its resource block in the first slot
   */
  public record Pucch(int format, int resource, Optional<String> ack, int startPrb)
      implements Transmission {}

  /** A sounding reference signal; its user is its cyclic shift. */
  public record Srs(int startPrb, int lengthPrbs, int comb, int user) implements Transmission {}
}
