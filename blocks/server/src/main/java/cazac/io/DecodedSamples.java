package cazac.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Gives samples that are decoded one by one as the bytes of cf32, for a {@link StreamInput}. */
abstract class DecodedSamples extends InputStream {
  private final ByteBuffer sample;

  DecodedSamples(int channels) {
    sample = ByteBuffer.allocate(channels * SampleType.CF32.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    sample.limit(0);
  }

  /** Puts I and Q of each channel as floats, or nothing at the end. */
  abstract void next(ByteBuffer target) throws IOException;

  @Override
  public int read() throws IOException {
    return hasBytes() ? sample.get() & 0xff : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int count) throws IOException {
    int done = 0;
    while (done < count && hasBytes()) {
      int step = Math.min(count - done, sample.remaining());
      sample.get(bytes, offset + done, step);
      done += step;
    }
    return done == 0 && count > 0 ? -1 : done;
  }

  private boolean hasBytes() throws IOException {
    if (!sample.hasRemaining()) {
      next(sample.clear());
      sample.flip();
    }
    return sample.hasRemaining();
  }
}
