package cazac.server;

import cazac.catalogue.Shape;

/** How many samples travel in one chunk, and how many may be under way. */
record Pacing(int chunkSamples, int windowSamples) {
  static final int MAX_MESSAGE_BYTES = 4 << 20;

  // Over all streams: 1 MB and 32 MB of cf32.
  private static final int MAX_CHUNK = 1 << 17;
  private static final int MAX_WINDOW = 1 << 22;

  private static final int MIN_CHUNK = 8192;

  /**
   * A second of slack, so that a live radio loses nothing during a search, or before the JIT
   * compiler has run.
   */
  static Pacing forDetector(Shape shape) {
    int chunk = chunk(shape, 0.02);
    return new Pacing(
        chunk, Math.max(8 * chunk, Math.min((int) shape.rateHz(), MAX_WINDOW / shape.streams())));
  }

  /** Little slack, because a new setting shows only after what is under way. */
  static Pacing forSource(Shape shape) {
    int chunk = chunk(shape, 0.01);
    return new Pacing(chunk, 6 * chunk);
  }

  private static int chunk(Shape shape, double seconds) {
    int wanted = Math.max(MIN_CHUNK, Integer.highestOneBit((int) (shape.rateHz() * seconds)));
    return Math.min(wanted, MAX_CHUNK / shape.streams());
  }
}
