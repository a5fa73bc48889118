package cazac.simulate;

import cazac.dsp.Checks;
import cazac.plot.Figure;
import cazac.simulate.Sweep.Point;
import cazac.simulate.Tally.Estimate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Writes measured points as CSV and as a figure. */
public final class Curves {
  public static final String HEADER =
      "snr_db,trials,detection,detection_low,detection_high,false_alarm,false_alarm_low,"
          + "false_alarm_high,timing_rms_us,timing_low_us,timing_high_us";

  private Curves() {}

  public static String row(Point point) {
    Tally tally = point.tally();
    boolean signal = Double.isFinite(point.snrDb());
    StringJoiner row = new StringJoiner(",");
    row.add(signal ? Checks.plain(point.snrDb()) : "noise").add(String.valueOf(tally.trials()));
    row.add(signal ? cells(tally.detection()) : ",,");
    return row.add(cells(tally.falseAlarm())).add(cells(tally.timingErrorUs())).toString();
  }

  /** One curve for each named list of points, with its confidence interval in a paler colour. */
  public static Figure figure(String title, Map<String, List<Point>> curves) {
    Figure figure = new Figure();
    draw(figure.panel(title, "SNR (dB)", "Detected").range(0, 1), curves, Tally::detection);
    draw(
        figure.panel("Errors", "SNR (dB)", "Missed or wrong").logarithmic(),
        curves,
        tally -> {
          Estimate found = tally.detection();
          return new Estimate(1 - found.value(), 1 - found.high(), 1 - found.low());
        });
    draw(figure.panel("False alarms", "SNR (dB)", "Share of trials"), curves, Tally::falseAlarm);
    draw(figure.panel("Timing", "SNR (dB)", "RMS error (us)"), curves, Tally::timingErrorUs);
    return curves.size() > 1 ? figure.legend(List.copyOf(curves.keySet())) : figure;
  }

  private static void draw(
      Figure.Panel panel, Map<String, List<Point>> curves, Function<Tally, Estimate> measure) {
    curves.forEach(
        (name, points) -> {
          double[] x = points.stream().mapToDouble(Point::snrDb).toArray();
          List<Estimate> y = points.stream().map(Point::tally).map(measure).toList();
          panel.curve(name, x, values(y, Estimate::value));
          panel.limits(x, values(y, Estimate::low), values(y, Estimate::high));
        });
  }

  private static double[] values(List<Estimate> estimates, ToDoubleFunction<Estimate> part) {
    return estimates.stream().mapToDouble(part).toArray();
  }

  private static String cells(Estimate estimate) {
    return Double.isNaN(estimate.value())
        ? ",,"
        : String.format(
            Locale.ROOT, "%.5f,%.5f,%.5f", estimate.value(), estimate.low(), estimate.high());
  }
}
