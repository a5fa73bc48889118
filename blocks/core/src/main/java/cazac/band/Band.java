package cazac.band;

import cazac.dsp.BadInputException;
import cazac.sequence.Tables;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/**
 * The downlink of an operating band of LTE (TS 36.101 table 5.7.3-1) or of NR in FR1 (TS 38.104
 * table 5.2-1). Immutable, and there is one instance for each band.
 */
public final class Band {
  /** The distance between two EARFCNs (TS 36.101 5.7.2). */
  public static final double LTE_RASTER_HZ = 100e3;

  private static final List<List<String>> ROWS = Tables.rows("operating-bands");
  private static final List<Band> ALL =
      ROWS.stream().filter(row -> !isUplinkOnly(row)).map(Band::new).toList();

  private final String name;
  private final boolean tdd;
  private final double lowHz;
  private final double highHz;
  private final int firstEarfcn;
  private final List<String> ssbSpacingsKhz;
  private final int rank;

  private Band(List<String> row) {
    name = row.get(0);
    tdd = row.get(1).equals("TDD");
    lowHz = Math.rint(Double.parseDouble(row.get(2)) * 1e6);
    highHz = Math.rint(Double.parseDouble(row.get(3)) * 1e6);
    firstEarfcn = row.get(4).isEmpty() ? -1 : Integer.parseInt(row.get(4));
    ssbSpacingsKhz = List.of(row.get(5).split(" ", -1));
    rank = Integer.parseInt(row.get(6));
  }

  /** Every band that has a downlink: those of LTE by number, and then those of NR. */
  public static List<Band> all() {
    return ALL;
  }

  /**
   * The band that a user calls "20", "b20" or "n78", in either case.
   *
   * @throws BadInputException if there is no such band, or it has no downlink
   */
  public static Band named(String text) {
    String name = text.strip().toLowerCase(Locale.ROOT).replaceFirst("^b(?=\\d)", "");
    if (ROWS.stream().anyMatch(row -> row.get(0).equals(name) && isUplinkOnly(row))) {
      throw new BadInputException(
          "band "
              + name
              + " is a supplementary uplink, on which no cell transmits; choose a band with a"
              + " downlink, such as n78");
    }
    return find(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    "band must be one of LTE (%s) or of NR (%s), got '%s'"
                        .formatted(names(false), names(true), text)));
  }

  /** The LTE band of this number, as SIB1 gives it. */
  public static Optional<Band> lte(int number) {
    return find(Integer.toString(number));
  }

  /**
   * The LTE bands with a channel at this frequency, the most widely used first.
   *
   * @param tdd whether the cell has frame structure 2; bands without an uplink count as FDD
   */
  public static List<Band> lteAt(double hz, boolean tdd) {
    return ALL.stream()
        .filter(band -> band.tdd == tdd && band.earfcn(hz).isPresent())
        .sorted(Comparator.comparingInt(band -> band.rank))
        .toList();
  }

  /**
   * The NR bands that hold this frequency. Those whose SSB has this spacing (TS 38.104 table
   * 5.4.3.3-1) come first, and among equals the most widely used.
   */
  public static List<Band> nrAt(double hz, int scsKhz) {
    return ALL.stream()
        .filter(band -> band.isNr() && hz >= band.lowHz && hz <= band.highHz)
        .sorted(
            Comparator.comparing((Band band) -> !band.hasSsbSpacing(scsKhz))
                .thenComparingInt(band -> band.rank))
        .toList();
  }

  /** Such as "20" or "n78". */
  public String name() {
    return name;
  }

  public boolean isNr() {
    return name.startsWith("n");
  }

  public boolean isTdd() {
    return tdd;
  }

  /** The lower edge of the downlink. */
  public double lowHz() {
    return lowHz;
  }

  /** The upper edge of the downlink. */
  public double highHz() {
    return highHz;
  }

  /** Whether a phone looks for an SSB of this spacing here. False in an LTE band. */
  public boolean hasSsbSpacing(int scsKhz) {
    return ssbSpacingsKhz.contains(Integer.toString(scsKhz));
  }

  /** The nearest downlink channel. Empty outside the band, and in an NR band. */
  public OptionalInt earfcn(double hz) {
    double channel = Math.rint((hz - lowHz) / LTE_RASTER_HZ);
    return !isNr() && channel >= 0 && channel < channels()
        ? OptionalInt.of(firstEarfcn + (int) channel)
        : OptionalInt.empty();
  }

  /**
   * The centre of a downlink channel (TS 36.101 5.7.3).
   *
   * @throws BadInputException if the channel is not one of this band
   */
  public double frequencyHz(int earfcn) {
    if (isNr()) {
      throw new BadInputException(
          "band " + name + " is one of NR, and only LTE bands have EARFCNs; got " + earfcn);
    }
    int last = firstEarfcn + channels() - 1;
    if (earfcn < firstEarfcn || earfcn > last) {
      throw new BadInputException(
          "earfcn must be " + firstEarfcn + ".." + last + " in band " + name + ", got " + earfcn);
    }
    return lowHz + LTE_RASTER_HZ * (earfcn - firstEarfcn);
  }

  @Override
  public String toString() {
    return name;
  }

  private int channels() {
    return (int) Math.round((highHz - lowHz) / LTE_RASTER_HZ);
  }

  private static boolean isUplinkOnly(List<String> row) {
    return row.get(1).equals("SUL");
  }

  private static Optional<Band> find(String name) {
    return ALL.stream().filter(band -> band.name.equals(name)).findFirst();
  }

  private static String names(boolean nr) {
    return ALL.stream()
        .filter(band -> band.isNr() == nr)
        .map(Band::name)
        .collect(Collectors.joining(", "));
  }
}
