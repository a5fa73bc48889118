package cazac.channel;

import cazac.dsp.BadInputException;
import cazac.dsp.Iq;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A propagation model: Rayleigh taps with the classical Doppler spectrum, or no fading. */
public record Fading(Profile profile, double dopplerHz) {
  public static final Fading NONE = new Fading(Profile.AWGN, 0);

  private static final Pattern NAME = Pattern.compile("(epa|eva|etu|tdlc300-)(\\d{1,4})");

  /** The delay profiles of TS 36.104 B.2, and one of TS 38.104 G.2.1. */
  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  public enum Profile {
    AWGN(List.of(0), 0),
    EPA(List.of(0, 30, 70, 90, 110, 190, 410), 0, -1, -2, -3, -8, -17.2, -20.8),
    EVA(
        List.of(0, 30, 150, 310, 370, 710, 1090, 1730, 2510),
        0,
        -1.5,
        -1.4,
        -3.6,
        -0.6,
        -9.1,
        -7,
        -12,
        -16.9),
    ETU(List.of(0, 50, 120, 200, 230, 500, 1600, 2300, 5000), -1, -1, -1, 0, 0, 0, -3, -5, -7),
    TDLC300(
        List.of(0, 65, 70, 190, 195, 200, 240, 325, 520, 1045, 1510, 2595),
        -6.9,
        0,
        -7.7,
        -2.5,
        -2.4,
        -9.9,
        -8,
        -6.6,
        -7.1,
        -13,
        -14.2,
        -16);

    private final List<Integer> delaysNs;
    private final List<Double> shares;

    Profile(List<Integer> delaysNs, double... powersDb) {
      this.delaysNs = delaysNs;
      double total = Arrays.stream(powersDb).map(Iq::powerRatio).sum();
      shares = Arrays.stream(powersDb).mapToObj(db -> Iq.powerRatio(db) / total).toList();
    }

    public int taps() {
      return shares.size();
    }

    public double delayS(int tap) {
      return 1e-9 * delaysNs.get(tap);
    }

    /** A tap's part of the total power. */
    public double share(int tap) {
      return shares.get(tap);
    }
  }

  /**
   * Reads a name such as awgn, etu70 or tdlc300-100, whose last number is the Doppler frequency in
   * Hz.
   */
  public static Fading named(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    Matcher parts = NAME.matcher(lower);
    if (parts.matches()) {
      return new Fading(
          Profile.valueOf(parts.group(1).replace("-", "").toUpperCase(Locale.ROOT)),
          Integer.parseInt(parts.group(2)));
    }
    if (!lower.equals("awgn")) {
      throw new BadInputException(
          "channel must be awgn, or epa, eva, etu or tdlc300- with a Doppler in Hz such as etu70 or tdlc300-100, got "
              + name);
    }
    return NONE;
  }

  public boolean fades() {
    return profile != Profile.AWGN;
  }
}
