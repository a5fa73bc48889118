package cazac.io;

import cazac.dsp.BadInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.UUID;

/**
 * A file that takes the place of the old one only on {@link #commit}, so that a failed or
 * interrupted write leaves that whole. Pipes, devices and "-" are written directly.
 */
public final class OutputFile implements SampleOutput {
  private final String name;
  private final OutputStream stream;
  private final Path draft;
  private final Path target;

  private OutputFile(String name, OutputStream stream, Path draft, Path target) {
    this.name = name;
    this.stream = stream;
    this.draft = draft;
    this.target = target;
  }

  /** Opens a file, or {@code standardOutput} for "-". A failure is the user's bad input. */
  public static OutputFile open(String name, OutputStream standardOutput) {
    return name.equals(SampleFiles.STANDARD_STREAM)
        ? new OutputFile("standard output", standardOutput, null, null)
        : open(Path.of(name));
  }

  public static OutputFile open(Path path) {
    try {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        return new OutputFile(path.toString(), Files.newOutputStream(path), null, null);
      }
      Path target = Files.exists(path) ? path.toRealPath() : path;
      if (Files.exists(target) && !Files.isWritable(target)) {
        throw new IOException("it is read-only");
      }
      Path draft = target.resolveSibling(".cazac-" + UUID.randomUUID() + ".part");
      draft.toFile().deleteOnExit();
      OutputStream stream = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
      return new OutputFile(path.toString(), stream, draft, target);
    } catch (IOException error) {
      throw new BadInputException("cannot write " + path + ": " + SampleFiles.reason(error), error);
    }
  }

  /** Writes a whole file. */
  public static void replace(Path path, byte[] bytes) throws IOException {
    try (OutputFile output = open(path)) {
      output.write(bytes, bytes.length);
      output.commit();
    }
  }

  /** What it writes to. */
  OutputStream stream() {
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        OutputFile.this.write(new byte[] {(byte) value}, 1);
      }

      @Override
      public void write(byte[] bytes, int from, int count) throws IOException {
        OutputFile.this.write(
            from == 0 ? bytes : Arrays.copyOfRange(bytes, from, from + count), count);
      }
    };
  }

  @Override
  public void write(byte[] bytes, int count) throws IOException {
    try {
      stream.write(bytes, 0, count);
    } catch (IOException error) {
      throw ClosedPipeException.ofWrite(name, error);
    }
  }

  @Override
  public void commit() throws IOException {
    stream.close();
    if (draft != null) {
      if (Files.exists(target)) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      stream.close();
    } finally {
      if (draft != null) {
        Files.deleteIfExists(draft);
      }
    }
  }
}
