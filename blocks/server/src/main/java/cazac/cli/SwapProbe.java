package cazac.cli;

import cazac.block.Detector;
import cazac.block.Listener;
import cazac.catalogue.DetectorType;
import com.google.protobuf.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps the start of an input, to tell afterwards whether it holds the signal with I and Q swapped.
 */
final class SwapProbe {
  private static final double SECONDS = 0.08;
  private static final int MAX_SAMPLES = 1 << 21;

  private final float[][] head;
  private int count;

  SwapProbe(int streams, double rateHz) {
    head =
        new float[streams]
            [2
                * (int)
                    Math.min((double) MAX_SAMPLES / streams, Math.max(1 << 16, SECONDS * rateHz))];
  }

  static void swap(float[][] streams, int count) {
    for (float[] iq : streams) {
      for (int n = 0; n < 2 * count; n += 2) {
        float i = iq[n];
        iq[n] = iq[n + 1];
        iq[n + 1] = i;
      }
    }
  }

  void keep(float[][] streams, int more) {
    int taken = Math.min(more, head[0].length / 2 - count);
    for (int s = 0; s < head.length; s++) {
      System.arraycopy(streams[s], 0, head[s], 2 * count, 2 * taken);
    }
    count += taken;
  }

  /**
   * Whether a detector finds anything in the swapped start, so surely that it is no false alarm.
   */
  boolean findsAny(DetectorType<?> type, Map<String, String> settings) {
    Map<String, String> strict = new HashMap<>(settings);
    strict.put("pfa", "1e-12");
    List<Message> events = new ArrayList<>();
    swap(head, count);
    Detector detector = type.open(type.configure(strict), 0, Listener.eventsOnly(events::add));
    detector.accept(head, count);
    detector.finish();
    return !events.isEmpty();
  }
}
