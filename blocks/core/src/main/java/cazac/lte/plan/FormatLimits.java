package cazac.lte.plan;

import cazac.lte.prach.PrachFormat;
import cazac.sequence.RestrictedSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the planner needs to know of a preamble format, of LTE or of NR.
 *
 * @param name for messages
 * @param length N_ZC
 * @param echoUs the delay spread to leave room for
 * @param roundTripUs the longest that its prefix and guard time hold, beside the echoes
 * @param shifts N_CS for each zone: of the unrestricted set, and of sets A and B if a cell may use
 *     them
 */
public record FormatLimits(
    String name,
    int length,
    double subcarrierHz,
    double echoUs,
    double roundTripUs,
    List<List<Integer>> shifts) {
  /** The echoes that a long format must hold: the last tap of ETU is at 5 us (TS 36.104 B.2). */
  public static final double DELAY_SPREAD_US = 5.2;

  /** LTE's formats 0 to 3, which differ only in their reach, with all sets. */
  public static final FormatLimits LTE =
      new FormatLimits(
          "LTE",
          PrachFormat.F0.sequenceLength(),
          PrachFormat.F0.subcarrierHz(),
          DELAY_SPREAD_US,
          Double.POSITIVE_INFINITY,
          Stream.of(RestrictedSet.values()).map(PrachFormat.F0::shifts).toList());

  /** The same for cells that may not use set B. */
  public FormatLimits withoutSetB() {
    return new FormatLimits(
        name, length, subcarrierHz, echoUs, roundTripUs, shifts.stream().limit(2).toList());
  }
}
