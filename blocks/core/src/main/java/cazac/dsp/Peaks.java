package cazac.dsp;

/** Finds a maximum between the points of a grid. */
public final class Peaks {
  private Peaks() {}

  /**
   * Where the parabola through three equally spaced values peaks, within one step of the middle.
   */
  public static double vertex(double before, double middle, double after) {
    double curvature = 2 * middle - before - after;
    if (!(curvature > 0)) {
      return Math.signum(after - before);
    }
    return Math.max(-1, Math.min(1, (after - before) / (2 * curvature)));
  }

  /** The value of that parabola there. */
  public static double height(double before, double middle, double after) {
    double at = vertex(before, middle, after);
    return middle + at * (after - before) / 2 + at * at * (before + after - 2 * middle) / 2;
  }

  /** The position of the greatest of the first {@code count} values, interpolated. */
  public static double locate(double[] values, int count) {
    int best = 0;
    for (int n = 1; n < count; n++) {
      if (values[n] > values[best]) {
        best = n;
      }
    }
    boolean inside = best > 0 && best < count - 1;
    return inside ? best + vertex(values[best - 1], values[best], values[best + 1]) : best;
  }

  /** The index of the first greatest value in a range of values that are not negative. */
  public static int greatest(float[] values, int from, int to) {
    int first =
        Loops.BEST.nextAbove(
            values, Math.nextDown(Loops.BEST.greatest(values, from, to)), from, to);
    return first < to ? first : from;
  }
}
