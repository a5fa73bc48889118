package cazac.nr.prach;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.sequence.RestrictedSet;
import cazac.sequence.Tables;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The preamble formats of TS 38.211 tables 6.3.3.1-1 and -2. Only the short ones, A1 to C2, depend
 * on the spacing {@code scsKhz}, which is msg1-SubcarrierSpacing.
 */
public enum NrPrachFormat {
  F0,
  F1,
  F2,
  F3,
  A1,
  A2,
  A3,
  B1,
  B2,
  B3,
  B4,
  C0,
  C2;

  /** The reciprocal of Ts, the unit of the standard's lengths. */
  public static final double TS_RATE_HZ = 30.72e6;

  private static final int LONG = 839;
  private static final int SHORT_COLUMN = 7;

  /** The format that the standard names so, such as 0 or B4. */
  public static NrPrachFormat named(String name) {
    return Stream.of(values())
        .filter(format -> format.label().equalsIgnoreCase(name))
        .findAny()
        .orElseThrow(
            () ->
                new BadInputException(
                    "the preamble format must be one of %s, got %s"
                        .formatted(Stream.of(values()).map(NrPrachFormat::label).toList(), name)));
  }

  /** Its name in the standard. */
  public String label() {
    return name().replace("F", "");
  }

  /** The standard's L_RA. */
  public int sequenceLength() {
    return cell(1);
  }

  public boolean isLong() {
    return sequenceLength() == LONG;
  }

  public double subcarrierHz(int scsKhz) {
    return (double) cell(2) * scale(scsKhz);
  }

  /** How often the sequence is sent. */
  public int repeats() {
    return cell(3);
  }

  /** The duration of one sequence. */
  public int periodTs(int scsKhz) {
    return cell(4) / repeats() / scale(scsKhz);
  }

  /** The cyclic prefix, without the 16 Ts that a short one gains at each half millisecond. */
  public int prefixTs(int scsKhz) {
    return cell(5) / scale(scsKhz);
  }

  /** The physical root of each logical one (tables 6.3.3.1-3 and -4). */
  public List<Integer> roots() {
    return Tables.column("prach-root-order-" + sequenceLength(), 1);
  }

  /** N_CS for each zeroCorrelationZoneConfig (tables 6.3.3.1-5 to -7). */
  public List<Integer> shifts(RestrictedSet set) {
    if (!isLong() && set != RestrictedSet.NONE) {
      throw new BadInputException(
          "format %s has no restricted set %s: set restricted_set to none, or take one of the formats 0 to 3"
              .formatted(label(), set.name().toLowerCase(Locale.ROOT)));
    }
    return Tables.column(
        "nr-prach-ncs", isLong() ? (this == F3 ? 4 : 1) + set.aliases() : SHORT_COLUMN);
  }

  private int scale(int scsKhz) {
    Checks.oneOf("prach_scs", scsKhz, List.of(15, 30));
    return isLong() ? 1 : scsKhz / 15;
  }

  private int cell(int column) {
    return Tables.rows("nr-prach-formats").stream()
        .filter(row -> row.get(0).equals(label()))
        .mapToInt(row -> Integer.parseInt(row.get(column)))
        .findAny()
        .orElseThrow();
  }
}
