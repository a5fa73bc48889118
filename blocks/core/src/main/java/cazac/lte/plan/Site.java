package cazac.lte.plan;

import cazac.dsp.Checks;
import java.util.List;
import java.util.Optional;

/**
 * A cell to plan for.
 *
 * @param position empty if only its neighbours are known
 * @param neighbours by name; being named by another counts too
 */
public record Site(
    String name,
    double radiusKm,
    double speedKmh,
    Optional<Point> position,
    List<String> neighbours) {
  /**
   * A place in kilometres. On the globe, the straight line is as good as the arc between
   * neighbours.
   */
  public record Point(double x, double y, double z) {
    // The mean radius.
    private static final double EARTH_KM = 6371;

    public static Point onEarth(double latitude, double longitude) {
      Checks.inRange("latitude", latitude, -90, 90);
      Checks.inRange("longitude", longitude, -180, 360);
      double ring = EARTH_KM * Math.cos(Math.toRadians(latitude));
      return new Point(
          ring * Math.cos(Math.toRadians(longitude)),
          ring * Math.sin(Math.toRadians(longitude)),
          EARTH_KM * Math.sin(Math.toRadians(latitude)));
    }
  }

  public Site {
    Checks.inRange("the radius in km", radiusKm, 0, ZoneConfig.MAX_RADIUS_KM);
    Checks.inRange("the speed in km/h", speedKmh, 0, 2000);
  }
}
