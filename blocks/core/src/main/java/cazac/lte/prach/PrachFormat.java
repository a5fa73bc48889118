package cazac.lte.prach;

import cazac.dsp.BadInputException;
import cazac.lte.Numerology;
import cazac.sequence.RestrictedSet;
import cazac.sequence.Tables;
import java.util.List;

/** The preamble formats of TS 36.211 table 5.7.1-1, in samples at the base rate. */
public enum PrachFormat {
  F0(198, 1536, 1),
  F1(1314, 1536, 1),
  F2(390, 1536, 2),
  F3(1314, 1536, 2),
  F4(28, 256, 1);

  // Format 4 starts 4832 Ts before the end of the UpPTS.
  private static final int UPPTS_LEAD = 302;

  private final int prefix;
  private final int period;
  private final int repeats;

  PrachFormat(int prefix, int period, int repeats) {
    this.prefix = prefix;
    this.period = period;
    this.repeats = repeats;
  }

  public int prefix() {
    return prefix;
  }

  /** The duration of one sequence. */
  public int period() {
    return period;
  }

  public int repeats() {
    return repeats;
  }

  public int duration() {
    return prefix + repeats * period;
  }

  /** Where in its subframe an undelayed preamble starts. */
  public int start() {
    return this == F4 ? Numerology.SUBFRAME - UPPTS_LEAD : 0;
  }

  /** The standard's N_ZC. */
  public int sequenceLength() {
    return this == F4 ? 139 : 839;
  }

  public double subcarrierHz() {
    return Numerology.BASE_RATE_HZ / period;
  }

  /** N_CS for each zeroCorrelationZoneConfig (tables 5.7.2-2 and 5.7.2-3). */
  public List<Integer> shifts(RestrictedSet set) {
    if (this == F4 && set != RestrictedSet.NONE) {
      throw new BadInputException(
          "format 4 has no high-speed set: turn high_speed off and leave out restricted_set, or take a config_index below 48");
    }
    return Tables.column("prach-ncs", this == F4 ? 4 : 1 + set.aliases());
  }

  /** The same in the unrestricted set, or with {@code highSpeed} in set A. */
  public List<Integer> shifts(boolean highSpeed) {
    return shifts(RestrictedSet.ofHighSpeed(highSpeed));
  }

  /**
   * The signed bin of a sequence's first element (5.7.3). A shorter sequence lies in the middle.
   */
  int firstBin(int subcarrier, int length) {
    int ratio = period / Numerology.SYMBOL;
    return ratio * subcarrier + ratio / 2 + (this == F4 ? 2 : 7) + (sequenceLength() - length) / 2;
  }
}
