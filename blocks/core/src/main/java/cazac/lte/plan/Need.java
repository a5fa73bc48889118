package cazac.lte.plan;

/**
 * The former name of a cell's zone and high-speed flag.
 *
 * @deprecated Use {@link ZoneConfig}.
 */
@Deprecated
public record Need(int zone, boolean highSpeed) {
  public Need {
    zone = new ZoneConfig(zone, highSpeed).zone();
  }

  public static Need of(Site site, double carrierHz) {
    ZoneConfig config = ZoneConfig.of(site, carrierHz);
    return new Need(config.zone(), config.highSpeed());
  }

  public int shift() {
    return zoneConfig().shift();
  }

  public double reachKm() {
    return zoneConfig().reachKm();
  }

  public static int format(double radiusKm) {
    return ZoneConfig.format(radiusKm);
  }

  ZoneConfig zoneConfig() {
    return new ZoneConfig(zone, highSpeed);
  }
}
