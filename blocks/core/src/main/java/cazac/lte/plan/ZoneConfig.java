package cazac.lte.plan;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.sequence.RestrictedSet;
import java.util.List;
import java.util.Locale;

/** The zeroCorrelationZoneConfig, set and format of a cell, which decide how many roots it uses. */
public record ZoneConfig(int zone, RestrictedSet set, FormatLimits limits) {
  // The greatest timing advance, 1282 times 16 Ts (TS 36.213 4.2.3), is the round trip over this.
  static final double MAX_RADIUS_KM = 100;

  // The speed of light.
  private static final double KM_PER_US = 0.299792458;

  // The width of a correlation peak's main lobe.
  private static final int GUARD_SAMPLES = 2;

  // At 0.4 subcarriers of offset, the false peak is within 0.6 / 0.4 = 3.5 dB of the true one. Each
  // restricted set bears one subcarrier more.
  private static final double MAX_OFFSET = 0.4;

  public ZoneConfig {
    if (set.aliases() >= limits.shifts().size()) {
      throw new BadInputException(
          "%s has no restricted set %s: set restricted_set to none"
              .formatted(limits.name(), set.name().toLowerCase(Locale.ROOT)));
    }
    Checks.inRange("zero_correlation_zone", zone, 0, limits.shifts().get(set.aliases()).size() - 1);
  }

  /** In LTE's unrestricted set, or with {@code highSpeed} in set A. */
  public ZoneConfig(int zone, boolean highSpeed) {
    this(zone, RestrictedSet.ofHighSpeed(highSpeed), FormatLimits.LTE.withoutSetB());
  }

  /** The narrowest zone that holds an LTE cell's round trip and echoes, without set B. */
  public static ZoneConfig of(Site site, double carrierHz) {
    return of(site, carrierHz, FormatLimits.LTE.withoutSetB());
  }

  /** The same in any format, in the first set that bears the cell's speed, or else in the last. */
  public static ZoneConfig of(Site site, double carrierHz, FormatLimits limits) {
    ZoneConfig widest = widest(site, carrierHz, limits);
    if (site.radiusKm() > widest.reachKm()) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              widest.reachKm() < 10
                  ? "%s: %s reaches %.2f km, got %s km: %s"
                  : "%s: %s reaches %.1f km, got %s km: %s",
              site.name(),
              switch (widest.set()) {
                case NONE -> limits.name();
                case A -> "the high-speed set";
                case B -> "restricted set b";
              },
              widest.reachKm(),
              Checks.plain(site.radiusKm()),
              widest.highSpeed()
                  ? "lower its radius or speed"
                  : "lower its radius, or take another format"));
    }
    List<Integer> shifts = limits.shifts().get(widest.set().aliases());
    for (int zone = 0; zone < shifts.size(); zone++) {
      if (shifts.get(zone) >= widest.samples(site.radiusKm())) {
        return new ZoneConfig(zone, widest.set(), limits);
      }
    }
    return widest;
  }

  /** The zone that reaches farthest, in the set that {@link #of} takes. */
  public static ZoneConfig widest(Site site, double carrierHz, FormatLimits limits) {
    ZoneConfig widest = new ZoneConfig(0, RestrictedSet.NONE, limits);
    for (RestrictedSet set : List.of(RestrictedSet.A, RestrictedSet.B)) {
      if (set.aliases() < limits.shifts().size() && site.speedKmh() > widest.speedKmh(carrierHz)) {
        widest = new ZoneConfig(limits.shifts().get(set.aliases()).size() - 1, set, limits);
      }
    }
    return widest;
  }

  /** LTE's shortest preamble format whose prefix and guard time hold the round trip. */
  public static int format(double radiusKm) {
    // The round trips of the guard times of 97, 197 and 516 us (TS 36.211 table 5.7.1-1).
    return radiusKm <= 14.5 ? 0 : radiusKm <= 29.5 ? 2 : radiusKm <= 77 ? 1 : 3;
  }

  /** Whether the set is a restricted one. */
  public boolean highSpeed() {
    return set != RestrictedSet.NONE;
  }

  /** N_CS. */
  public int shift() {
    return limits.shifts().get(set.aliases()).get(zone);
  }

  /** The greatest radius that it serves. */
  public double reachKm() {
    int samples = shift() == 0 ? limits.length() : shift();
    double zoneKm = Math.max(0, samples - samples(0)) / (samples(1) - samples(0));
    return Math.min(MAX_RADIUS_KM, Math.min(zoneKm, limits.roundTripUs() * KM_PER_US / 2));
  }

  /** The greatest speed that it bears on a carrier. */
  public double speedKmh(double carrierHz) {
    // The terminal locks on to a shifted downlink, which doubles the offset.
    return (set.aliases() + MAX_OFFSET)
        * limits.subcarrierHz()
        / (2 * carrierHz)
        * 3.6e9
        * KM_PER_US;
  }

  private double samples(double radiusKm) {
    double samplesPerUs = 1e-6 * limits.length() * limits.subcarrierHz();
    return (2 * radiusKm / KM_PER_US + limits.echoUs()) * samplesPerUs + GUARD_SAMPLES;
  }
}
