package cazac.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;

/** The names of curves in as many rows as they need, which XChart's own legend cannot do. */
final class Legend {
  private static final int ROW = 20;
  private static final int MARGIN = 30;
  private static final int SWATCH = 24;

  private record Entry(String name, Color colour) {}

  private final List<Entry> entries = new ArrayList<>();

  void add(String name, Color colour) {
    entries.add(new Entry(name, colour));
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  int height(int width) {
    return isEmpty() ? 0 : ROW * ((entries.size() - 1) / columns(width) + 2);
  }

  void paint(Graphics2D canvas, int top, int width) {
    canvas.setFont(font());
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    int columns = columns(width);
    for (int n = 0; n < entries.size(); n++) {
      int x = MARGIN + n % columns * ((width - MARGIN) / columns);
      int y = top + ROW * (n / columns + 1);
      canvas.setColor(entries.get(n).colour());
      canvas.fillRect(x, y - 7, SWATCH - 6, 4);
      canvas.setColor(Color.BLACK);
      canvas.drawString(entries.get(n).name(), x + SWATCH, y);
    }
  }

  private int columns(int width) {
    FontRenderContext context = new FontRenderContext(null, true, false);
    double widest =
        entries.stream()
            .mapToDouble(entry -> font().getStringBounds(entry.name(), context).getWidth())
            .max()
            .orElse(0);
    return Math.max(1, (int) ((width - MARGIN) / (SWATCH + widest + 10)));
  }

  // Not a constant: without fonts, the error must arise where Figure explains it.
  private static Font font() {
    return new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  }
}
