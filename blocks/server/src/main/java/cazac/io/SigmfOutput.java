package cazac.io;

import cazac.dsp.BadInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/** Writes a SigMF recording: a pair of files, or an archive. */
public final class SigmfOutput implements SampleOutput {
  private final List<OutputFile> files = new ArrayList<>();
  private final OutputStream data;
  private final TarArchiveOutputStream tar;

  /** An archive has to know the size of its samples beforehand. */
  public SigmfOutput(String name, SigmfMeta meta, long dataBytes) throws IOException {
    if (name.toLowerCase(Locale.ROOT).endsWith(".gz")) {
      throw new BadInputException(
          "a compressed archive cannot be written: end " + name + " with .sigmf");
    }
    Optional<String> base = Sigmf.base(name);
    files.add(OutputFile.open(Path.of(base.map(common -> common + Sigmf.DATA).orElse(name))));
    byte[] text = meta.bytes();
    if (base.isPresent()) {
      files.add(OutputFile.open(Path.of(base.get() + Sigmf.META)));
      files.get(1).write(text, text.length);
      tar = null;
      data = files.get(0).stream();
      return;
    }
    String stem = Path.of(name).getFileName().toString().replaceFirst("\\.[^.]*$", "");
    tar = new TarArchiveOutputStream(files.get(0).stream(), StandardCharsets.UTF_8.name());
    tar.setBigNumberMode(TarArchiveOutputStream.BIGNUMBER_POSIX);
    tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
    begin(stem + "/" + stem + Sigmf.META, text.length);
    tar.write(text);
    tar.closeArchiveEntry();
    begin(stem + "/" + stem + Sigmf.DATA, dataBytes);
    data = tar;
  }

  public static boolean names(String name) {
    return Sigmf.isArchive(name) || Sigmf.base(name).isPresent();
  }

  @Override
  public void write(byte[] bytes, int count) throws IOException {
    data.write(bytes, 0, count);
  }

  @Override
  public void commit() throws IOException {
    if (tar != null) {
      tar.closeArchiveEntry();
      tar.finish();
    }
    for (OutputFile file : files) {
      file.commit();
    }
  }

  @Override
  public void close() throws IOException {
    for (OutputFile file : files) {
      file.close();
    }
  }

  private void begin(String name, long size) throws IOException {
    TarArchiveEntry entry = new TarArchiveEntry(name);
    entry.setSize(size);
    tar.putArchiveEntry(entry);
  }
}
