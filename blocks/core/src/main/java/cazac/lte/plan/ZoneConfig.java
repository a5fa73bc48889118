package cazac.lte.plan;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.lte.prach.PrachFormat;
import java.util.List;

/**
 * The zeroCorrelationZoneConfig and highSpeedFlag of a cell, which decide how many roots it uses.
 */
public record ZoneConfig(int zone, boolean highSpeed) {
  // The greatest timing advance, 1282 times 16 Ts (TS 36.213 4.2.3), is the round trip over this.
  static final double MAX_RADIUS_KM = 100;

  // The speed of light.
  private static final double KM_PER_US = 0.299792458;

  // Holds the last tap of ETU, at 5 us (TS 36.104 B.2).
  private static final double DELAY_SPREAD_US = 5.2;

  // The width of a correlation peak's main lobe.
  private static final int GUARD_SAMPLES = 2;

  // At 0.4 subcarriers of offset, the false peak is within 0.6 / 0.4 = 3.5 dB of the true one.
  private static final double HIGH_SPEED_HZ = 500;

  public ZoneConfig {
    check(zone, highSpeed);
  }

  static void check(int zone, boolean highSpeed) {
    Checks.inRange("zero_correlation_zone", zone, 0, PrachFormat.F0.shifts(highSpeed).size() - 1);
  }

  /** The narrowest zone that holds a cell's round trip and echoes. */
  public static ZoneConfig of(Site site, double carrierHz) {
    // The terminal locks on to a shifted downlink, which doubles the offset.
    boolean highSpeed = 2 * carrierHz * site.speedKmh() / 3.6e9 / KM_PER_US > HIGH_SPEED_HZ;
    double samples = samples(site.radiusKm());
    List<Integer> shifts = PrachFormat.F0.shifts(highSpeed);
    for (int zone = 0; zone < shifts.size(); zone++) {
      if (shifts.get(zone) >= samples) {
        return new ZoneConfig(zone, highSpeed);
      }
    }
    if (highSpeed) {
      throw new BadInputException(
          "%s: the high-speed set reaches %.1f km, got %s km: lower its radius or speed"
              .formatted(
                  site.name(),
                  new ZoneConfig(shifts.size() - 1, true).reachKm(),
                  Checks.plain(site.radiusKm())));
    }
    return new ZoneConfig(0, false);
  }

  /** The shortest preamble format whose prefix and guard time hold the round trip. */
  public static int format(double radiusKm) {
    // The round trips of the guard times of 97, 197 and 516 us (TS 36.211 table 5.7.1-1).
    return radiusKm <= 14.5 ? 0 : radiusKm <= 29.5 ? 2 : radiusKm <= 77 ? 1 : 3;
  }

  /** N_CS. */
  public int shift() {
    return PrachFormat.F0.shifts(highSpeed).get(zone);
  }

  /** The greatest radius that it serves. */
  public double reachKm() {
    return shift() == 0 ? MAX_RADIUS_KM : (shift() - samples(0)) / (samples(1) - samples(0));
  }

  private static double samples(double radiusKm) {
    // A sequence has 839 samples in 800 us.
    return (2 * radiusKm / KM_PER_US + DELAY_SPREAD_US) * 839 / 800 + GUARD_SAMPLES;
  }
}
