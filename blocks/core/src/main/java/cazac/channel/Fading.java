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

  private static final Pattern NAME = Pattern.compile("(epa|eva|etu)(\\d{1,4})");

  /** The delay profiles of TS 36.104 B.2. */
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
    ETU(List.of(0, 50, 120, 200, 230, 500, 1600, 2300, 5000), -1, -1, -1, 0, 0, 0, -3, -5, -7);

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

  /** Reads a name such as awgn, epa5 or etu70, whose number is the Doppler frequency in Hz. */
  public static Fading named(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    Matcher parts = NAME.matcher(lower);
    if (parts.matches()) {
      return new Fading(
          Profile.valueOf(parts.group(1).toUpperCase(Locale.ROOT)),
          Integer.parseInt(parts.group(2)));
    }
    if (!lower.equals("awgn")) {
      throw new BadInputException(
          "channel must be awgn, or epa, eva or etu with a Doppler in Hz such as etu70, got "
              + name);
    }
    return NONE;
  }

  public boolean fades() {
    return profile != Profile.AWGN;
  }
}
