package cazac.block;

/**
 * How to read the values of a plot, which lie row after row. A curve is one row, or one for each
 * antenna. A picture has a row for each point in time. The name of each plot tells the units.
 *
 * @param columns the values in a row, of which a complex one counts once
 * @param subject whose signal it shows, such as "PCI 301", or empty
 */
public record PlotMetadata(int columns, Axis columnAxis, Axis rowAxis, String subject) {
  /** Value n lies at {@code start + n step}. In a picture, that is the middle of its cell. */
  public record Axis(double start, double step) {
    /** It counts from 0. */
    public static final Axis INDEX = new Axis(0, 1);

    /** So many cells, which fill the range from 0 to an end. */
    public static Axis filling(double end, int cells) {
      return new Axis(end / cells / 2, end / cells);
    }
  }

  public static PlotMetadata curve(int points, Axis axis) {
    return new PlotMetadata(points, axis, Axis.INDEX, "");
  }

  /** For complex values that are each a point in the plane. */
  public static PlotMetadata points(int count, String subject) {
    return new PlotMetadata(count, Axis.INDEX, Axis.INDEX, subject);
  }
}
