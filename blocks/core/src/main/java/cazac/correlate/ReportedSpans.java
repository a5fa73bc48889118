package cazac.correlate;

import java.util.ArrayDeque;
import java.util.Deque;

/** The samples that recent matches cover, which say nothing about the noise. */
final class ReportedSpans {
  private record Span(long from, long to) {}

  private final Deque<Span> spans = new ArrayDeque<>();

  void add(long from, long to) {
    spans.add(new Span(from, to));
  }

  boolean overlaps(long from, long to) {
    for (Span span : spans) {
      if (span.from() < to && from < span.to()) {
        return true;
      }
    }
    return false;
  }

  void release(long before) {
    while (!spans.isEmpty() && spans.peek().to() <= before) {
      spans.remove();
    }
  }
}
