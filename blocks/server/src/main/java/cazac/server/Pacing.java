package cazac.server;

import cazac.catalogue.Shape;

/** How many samples travel in one chunk, and how many may be under way. */
record Pacing(int chunkSamples, int windowSamples) {
  static final int MAX_MESSAGE_BYTES = 4 << 20;

  // Over all streams: 1 MB, 32 MB and 128 MB of cf32.
  private static final int MAX_CHUNK = 1 << 17;
  private static final int MAX_WINDOW = 1 << 22;
  private static final int MAX_LIVE_WINDOW = 1 << 24;

  // A live window takes at most this share of the memory that all blocks may use.
  private static final int LIVE_SHARE = 8;

  private static final int MIN_CHUNK = 8192;

  /**
   * A second of slack, so that a live radio loses nothing during a search, or before the JIT
   * compiler has run. A live window has to outlast a first search at any rate: a drop makes the
   * detector search anew, which would cause the next drop.
   */
  static Pacing forDetector(Shape shape, boolean live, long memoryBytes) {
    int chunk = chunk(shape, 0.02);
    long affordable = Math.min(MAX_LIVE_WINDOW, memoryBytes / LIVE_SHARE / (2 * Float.BYTES));
    int most = live ? (int) Math.max(MAX_WINDOW, affordable) : MAX_WINDOW;
    return new Pacing(
        chunk, Math.max(8 * chunk, Math.min((int) shape.rateHz(), most / shape.streams())));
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
