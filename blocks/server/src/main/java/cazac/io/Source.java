package cazac.io;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalLong;

/**
 * The bytes of a file, of a pipe or of an array, which a reader can look at before it takes them.
 */
final class Source implements Closeable {
  private static final int MAX_PIPED_BYTES = 256 << 20;

  private final String name;
  private final InputStream in;
  private final OptionalLong size;
  private final Path file;
  private final byte[] array;

  private Source(String name, InputStream in, OptionalLong size, Path file, byte[] array) {
    this.name = name;
    this.in = new BufferedInputStream(in);
    this.size = size;
    this.file = file;
    this.array = array;
  }

  static Source ofFile(String name) throws IOException {
    Path path = Path.of(name);
    if (Files.isDirectory(path)) {
      throw new IOException("it is a folder");
    }
    long bytes = Files.size(path);
    return Files.isRegularFile(path)
        ? new Source(name, Files.newInputStream(path), OptionalLong.of(bytes), path, null)
        : ofPipe(name, new FileInputStream(name));
  }

  static Source ofBytes(String name, byte[] bytes) {
    return new Source(
        name, new ByteArrayInputStream(bytes), OptionalLong.of(bytes.length), null, bytes);
  }

  static Source ofPipe(String name, InputStream pipe) {
    // A pipe cannot seek, and a plain InputStream skips by reading.
    InputStream unseekable =
        new InputStream() {
          @Override
          public int read() throws IOException {
            return pipe.read();
          }

          @Override
          public int read(byte[] bytes, int offset, int count) throws IOException {
            return pipe.read(bytes, offset, count);
          }

          @Override
          public void close() throws IOException {
            pipe.close();
          }
        };
    return new Source(name, unseekable, OptionalLong.empty(), null, null);
  }

  String name() {
    return name;
  }

  boolean hasExtension(String alternatives) {
    return name.toLowerCase(Locale.ROOT).matches("(?s).*\\.(" + alternatives + ")");
  }

  InputStream in() {
    return in;
  }

  /** Empty for a pipe. */
  OptionalLong size() {
    return size;
  }

  OptionalLong sizeAfter(long bytes) {
    return size.stream().map(all -> all - bytes).findAny();
  }

  /** The next bytes, which stay in the stream. */
  byte[] peek(int count) throws IOException {
    in.mark(count);
    byte[] bytes = in.readNBytes(count);
    in.reset();
    return bytes;
  }

  /** A second stream from this byte on, of anything but a pipe. */
  InputStream openAt(long offset) throws IOException {
    InputStream again = file == null ? new ByteArrayInputStream(array) : Files.newInputStream(file);
    again.skipNBytes(Math.min(offset, size.orElseThrow()));
    return again;
  }

  /** All of it, for a format that is not read in order. Nothing may have been taken before. */
  ByteBuffer whole() throws IOException {
    if (file != null) {
      try (FileChannel channel = FileChannel.open(file)) {
        if (channel.size() > Integer.MAX_VALUE) {
          throw new IOException("this layout is read up to 2 GB: save it as raw samples");
        }
        return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
      }
    }
    byte[] bytes = array == null ? in.readNBytes(MAX_PIPED_BYTES + 1) : array;
    if (bytes.length > MAX_PIPED_BYTES) {
      throw new IOException("this layout is read from a pipe up to 256 MB: name its file");
    }
    return ByteBuffer.wrap(bytes);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
