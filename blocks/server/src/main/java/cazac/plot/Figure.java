package cazac.plot;

import cazac.dsp.BadInputException;
import cazac.io.OutputFile;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Panels of curves, side by side or in rows, as a PNG file. */
public final class Figure {
  private static final int WIDTH = 560;
  private static final int HEIGHT = 400;
  private static final int MAX_MARKERS = 40;
  private static final double HEADROOM = 0.3;

  // Okabe and Ito's colours, which stay apart for colour-blind readers.
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000, 0x999999
  };

  private final List<XYChart> charts = new ArrayList<>();
  private final Legend legend = new Legend();
  private final int panelWidth;
  private final int panelHeight;

  public Figure() {
    this(WIDTH, HEIGHT);
  }

  /** Takes the size of each panel, in pixels. */
  public Figure(int panelWidth, int panelHeight) {
    this.panelWidth = panelWidth;
    this.panelHeight = panelHeight;
  }

  /** One pair of axes. */
  public static final class Panel {
    private final XYChart chart;
    private int curves;

    private Panel(XYChart chart) {
      this.chart = chart;
    }

    public Panel logarithmic() {
      chart.getStyler().setYAxisLogarithmic(true);
      return this;
    }

    public Panel range(double min, double max) {
      chart.getStyler().setYAxisMin(min).setYAxisMax(max);
      return this;
    }

    /** Adds a curve, without the points that the axes cannot show. */
    public Panel curve(String name, double[] x, double[] y) {
      Color colour = new Color(COLOURS[curves++ % COLOURS.length]);
      XYSeries series = add(name, x, y, colour);
      if (series != null && x.length <= MAX_MARKERS) {
        series.setMarker(SeriesMarkers.CIRCLE).setMarkerColor(colour);
      }
      chart.getStyler().setLegendVisible(curves > 1);
      return this;
    }

    /** Adds a curve over 0, 1, 2 and so on. */
    public Panel curve(String name, double[] y) {
      return curve(name, IntStream.range(0, y.length).asDoubleStream().toArray(), y);
    }

    /** Adds the panel's only curve, which breaks off at each NaN, and leaves room above it. */
    public Panel trace(String name, double[] x, double[] y) {
      XYSeries series = chart.addSeries(name, x, y);
      series.setMarker(SeriesMarkers.NONE).setLineColor(new Color(COLOURS[0])).setLineWidth(1.2f);
      DoubleSummaryStatistics range = Arrays.stream(y).filter(Double::isFinite).summaryStatistics();
      chart.getStyler().setLegendVisible(false);
      chart.getStyler().setXAxisDecimalPattern("0.###");
      return range(
          range.getMin(), range.getMax() + HEADROOM * (range.getMax() - range.getMin()) + 1);
    }

    /** Shades and labels stretches of the x axis, in other colours than the first curve's. */
    public Panel spans(List<Span> spans) {
      chart.addAnnotation(new SpanMarks(spans, Arrays.copyOfRange(COLOURS, 1, 5)));
      return this;
    }

    /** Adds pale limits to the last curve. */
    public Panel limits(double[] x, double[] low, double[] high) {
      Color pale = new Color(0x50000000 | COLOURS[(curves - 1) % COLOURS.length], true);
      for (double[] y : List.of(low, high)) {
        XYSeries series = add("limit " + chart.getSeriesMap().size(), x, y, pale);
        if (series != null) {
          series.setShowInLegend(false);
        }
      }
      return this;
    }

    private XYSeries add(String name, double[] x, double[] y, Color colour) {
      boolean log = chart.getStyler().isYAxisLogarithmic();
      int[] shown =
          IntStream.range(0, x.length)
              .filter(n -> Double.isFinite(x[n] + y[n]) && !(log && y[n] <= 0))
              .toArray();
      if (shown.length == 0) {
        return null;
      }
      XYSeries series =
          chart.addSeries(
              name,
              Arrays.stream(shown).mapToDouble(n -> x[n]).toArray(),
              Arrays.stream(shown).mapToDouble(n -> y[n]).toArray());
      series.setMarker(SeriesMarkers.NONE).setLineColor(colour).setLineWidth(1.6f);
      series.setLineStyle(SeriesLines.SOLID);
      return series;
    }
  }

  /** Refuses a file that could not be written, before any long work. */
  public static void check(Path file) throws IOException {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw new BadInputException("a plot is a PNG file: end " + file + " with .png");
    }
    OutputFile.open(file).close();
  }

  /**
   * Names the curves of all panels once, under the figure, in the order in which they are added.
   */
  public Figure legend(List<String> names) {
    for (int n = 0; n < names.size(); n++) {
      legend.add(names.get(n), new Color(COLOURS[n % COLOURS.length]));
    }
    return this;
  }

  public Panel panel(String title, String xLabel, String yLabel) {
    System.setProperty("java.awt.headless", "true");
    XYChart chart = new XYChart(panelWidth, panelHeight);
    chart.setTitle(title);
    chart.setXAxisTitle(xLabel);
    chart.setYAxisTitle(yLabel);
    chart.getStyler().setMarkerSize(5).setChartBackgroundColor(Color.WHITE);
    chart.getStyler().setLegendPosition(Styler.LegendPosition.OutsideS);
    chart.getStyler().setLegendLayout(Styler.LegendLayout.Horizontal);
    chart.getStyler().setLegendBorderColor(Color.WHITE).setLegendSeriesLineLength(12);
    charts.add(chart);
    return new Panel(chart);
  }

  public void save(Path file) throws IOException {
    List<XYChart> filled = charts.stream().filter(c -> !c.getSeriesMap().isEmpty()).toList();
    int columns = filled.size() == 4 ? 2 : Math.max(1, Math.min(3, filled.size()));
    int rows = Math.max(1, (filled.size() + columns - 1) / columns);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      int width = columns * panelWidth;
      BufferedImage image =
          new BufferedImage(
              width, rows * panelHeight + legend.height(width), BufferedImage.TYPE_INT_RGB);
      Graphics2D canvas = image.createGraphics();
      canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
      for (int n = 0; n < filled.size(); n++) {
        int x = n % columns * panelWidth;
        int y = n / columns * panelHeight;
        if (!legend.isEmpty()) {
          filled.get(n).getStyler().setLegendVisible(false);
        }
        filled
            .get(n)
            .paint(
                (Graphics2D) canvas.create(x, y, panelWidth, panelHeight), panelWidth, panelHeight);
      }
      legend.paint(canvas, rows * panelHeight, width);
      // Its cache needs a shutdown hook, which cannot be added after Ctrl-C.
      ImageIO.setUseCache(false);
      ImageIO.write(image, "png", png);
    } catch (LinkageError | InternalError noFonts) {
      throw new IOException(
          "cannot draw " + file + ": install fontconfig, fonts-dejavu-core and libharfbuzz0b",
          noFonts);
    }
    OutputFile.replace(file, png.toByteArray());
  }
}
