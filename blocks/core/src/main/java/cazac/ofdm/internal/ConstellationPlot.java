package cazac.ofdm.internal;

import cazac.block.Listener;
import cazac.block.PlotMetadata;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.function.Consumer;

/** Gathers the equalised symbols of decoded users, and sends them together. Not thread-safe. */
public final class ConstellationPlot {
  public static final String NAME = "constellation";

  // Qt's sinks draw 10 plots a second.
  private static final int INTERVAL_SUBFRAMES = 100;

  // More would only blacken the picture.
  private static final int MAX_POINTS = 2048;

  // The symbols of an LTE subframe or an NR slot.
  private static final int MAX_USER_POINTS = 14;

  private final Listener<?> listener;
  private final FloatBuffer points = FloatBuffer.allocate(2 * MAX_POINTS);
  private int wait;
  private boolean warned;

  public ConstellationPlot(Listener<?> listener) {
    this.listener = listener;
  }

  /** Has a decoded user put I and Q of its symbols, if they are wanted. */
  public void add(Consumer<FloatBuffer> user) {
    if (!listener.wantsPlot(NAME) || points.remaining() < 2 * MAX_USER_POINTS) {
      return;
    }
    int before = points.position();
    user.accept(points);
    if (points.position() == before && !warned) {
      warned = true;
      listener.notice(
          "The port constellation has no points of a scheduling request alone, or of NR's format 0, as these modulate no symbols.");
    }
  }

  /** Ends a subframe, and sends the points if they are due. */
  public void advance() {
    wait = Math.max(0, wait - 1);
    if (wait == 0 && points.position() > 0) {
      float[] values = Arrays.copyOf(points.array(), points.position());
      listener.plot(NAME, values, PlotMetadata.points(values.length / 2, ""));
      points.clear();
      wait = INTERVAL_SUBFRAMES;
    }
  }
}
