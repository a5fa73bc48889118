package cazac.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.knowm.xchart.internal.chartpart.Annotation;

/** Shades spans of a chart, and labels them along its top so that no label covers another. */
final class SpanMarks extends Annotation {
  private static final int PADDING = 4;
  private static final int SHADE = 0x28000000;

  private final List<Span> spans;
  private final int[] colours;

  SpanMarks(List<Span> spans, int[] colours) {
    super(false);
    this.spans = spans.stream().sorted(Comparator.comparingDouble(Span::centre)).toList();
    this.colours = colours;
  }

  @Override
  public void paint(Graphics2D chartCanvas) {
    int left = getXAxisScreenValueForMin();
    int top = getYAxisScreenValueForMin();
    Rectangle area =
        new Rectangle(
            left, top, getXAxisScreenValueForMax() - left, getYAxisScreenValueForMax() - top);
    Graphics2D canvas = (Graphics2D) chartCanvas.create();
    canvas.clip(area);
    canvas.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
    for (int n = 0; n < spans.size(); n++) {
      shade(canvas, area, spans.get(n), colours[n % colours.length]);
    }
    List<Rectangle> taken = new ArrayList<>();
    for (int n = 0; n < spans.size(); n++) {
      taken.add(place(canvas.getFontMetrics(), area, spans.get(n), taken));
      label(canvas, taken.get(n), spans.get(n), colours[n % colours.length]);
    }
    canvas.dispose();
  }

  private void shade(Graphics2D canvas, Rectangle area, Span span, int colour) {
    int from = getXAxisScreenValue(span.centre() - span.width() / 2);
    int to = getXAxisScreenValue(span.centre() + span.width() / 2);
    int centre = getXAxisScreenValue(span.centre());
    canvas.setColor(new Color(SHADE | colour, true));
    canvas.fillRect(from, area.y, to - from, area.height);
    canvas.setColor(new Color(colour));
    canvas.fillRect(centre, area.y, 1, area.height);
  }

  private Rectangle place(FontMetrics font, Rectangle area, Span span, List<Rectangle> taken) {
    int width = span.label().stream().mapToInt(font::stringWidth).max().orElse(0) + 2 * PADDING;
    int x = getXAxisScreenValue(span.centre()) - width / 2;
    Rectangle box =
        new Rectangle(
            Math.max(area.x, Math.min(x, area.x + area.width - width - 1)),
            area.y + PADDING,
            width,
            span.label().size() * font.getHeight() + PADDING);
    while (taken.stream().anyMatch(box::intersects)) {
      box.translate(0, box.height + PADDING);
    }
    return box;
  }

  private static void label(Graphics2D canvas, Rectangle box, Span span, int colour) {
    canvas.setColor(Color.WHITE);
    canvas.fill(box);
    canvas.setColor(new Color(colour));
    canvas.draw(box);
    canvas.setColor(Color.BLACK);
    int height = canvas.getFontMetrics().getHeight();
    for (int line = 0; line < span.label().size(); line++) {
      canvas.drawString(span.label().get(line), box.x + PADDING, box.y + (line + 1) * height);
    }
  }
}
