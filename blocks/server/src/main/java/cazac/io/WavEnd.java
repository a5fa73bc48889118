package cazac.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/**
 * Finds where a WAV file's samples end. Their length has 32 bits, so it wraps at 4 GiB, and a
 * recorder that is stopped hard leaves an old one. It is believed where the file's end or another
 * chunk follows; else the next 4 GiB are samples too.
 */
final class WavEnd {
  private static final long WRAP = 1L << 32;
  private static final int CHUNK_HEAD_BYTES = 8;
  private static final int MAX_LATER_CHUNK = 1 << 24;

  private WavEnd() {}

  /** The bytes of samples in a file where they begin at {@code first}. */
  static long ofFile(Source source, long first, long stated, Consumer<String> warn)
      throws IOException {
    long most = source.size().orElseThrow() - first;
    long bytes = stated;
    while (bytes < most && !endsAt(source, first + bytes)) {
      bytes = Math.min(most, bytes + WRAP);
    }
    if (bytes != stated) {
      warn.accept(goesOn(source, stated));
    }
    return bytes;
  }

  /** The samples of a pipe that stands at the first. */
  static InputStream ofPipe(Source source, long stated, Consumer<String> warn) {
    return new InputStream() {
      private long position;
      private long end = stated;

      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
      }

      @Override
      public int read(byte[] bytes, int offset, int count) throws IOException {
        if (position == end) {
          if (isEnd(source.peek(CHUNK_HEAD_BYTES))) {
            return -1;
          }
          if (end == stated) {
            warn.accept(goesOn(source, stated));
          }
          end += WRAP;
        }
        int got = source.in().read(bytes, offset, (int) Math.min(count, end - position));
        if (got < 0 && position < stated) {
          warn.accept(
              "%s is cut short: %d bytes are missing".formatted(source.name(), stated - position));
          end = position;
        }
        position += Math.max(0, got);
        return got;
      }

      @Override
      public void close() throws IOException {
        source.close();
      }
    };
  }

  private static boolean endsAt(Source source, long offset) throws IOException {
    try (InputStream in = source.openAt(offset)) {
      return isEnd(in.readNBytes(CHUNK_HEAD_BYTES));
    }
  }

  // Some programs append an ID3 tag without a chunk around it.
  private static boolean isEnd(byte[] next) {
    String text = new String(next, StandardCharsets.ISO_8859_1);
    return next.length < CHUNK_HEAD_BYTES
        || text.matches("(?s)(ID3[\2-\4]\0|TAG[ -~\0]{5}).*")
        || (text.matches("(?s)\\w[\\w ]{3}.*")
            && Integer.compareUnsigned(
                    ByteBuffer.wrap(next).order(ByteOrder.LITTLE_ENDIAN).getInt(4), MAX_LATER_CHUNK)
                < 0);
  }

  private static String goesOn(Source source, long stated) {
    return "%s goes on after the %d bytes of samples that its header states, as when that length wraps at 4 GiB; the rest is read too"
        .formatted(source.name(), stated);
  }
}
