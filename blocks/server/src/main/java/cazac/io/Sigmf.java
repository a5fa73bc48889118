package cazac.io;

import cazac.dsp.BadInputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;

/** Opens SigMF recordings: a pair of files, given either or their common name, or an archive. */
public final class Sigmf {
  public static final String META = ".sigmf-meta";
  public static final String DATA = ".sigmf-data";

  private static final Pattern PAIR = Pattern.compile("(?is)(.*)\\.sigmf-(meta|data)");
  private static final Pattern ARCHIVE = Pattern.compile("(?is).*\\.sigmf(\\.gz)?");
  private static final int MAX_META_BYTES = 64 << 20;

  /** Opens an archive from its start, as often as it is asked. */
  public interface Archive {
    InputStream open() throws IOException;
  }

  private Sigmf() {}

  public static boolean isArchive(String name) {
    return ARCHIVE.matcher(name).matches();
  }

  /** The common name of a pair, if this is the name of one of them. */
  public static Optional<String> base(String name) {
    Matcher pair = PAIR.matcher(name);
    return pair.matches() ? Optional.of(pair.group(1)) : Optional.empty();
  }

  /** The metadata file of a pair that a name stands for. */
  public static Optional<Path> metaFile(String name) throws IOException {
    Optional<String> base =
        base(name)
            .or(
                () ->
                    Optional.of(name)
                        .filter(
                            bare ->
                                !Files.exists(Path.of(bare))
                                    && Files.exists(Path.of(bare + META))));
    return base.isEmpty() ? Optional.empty() : Optional.of(anyCase(Path.of(base.get() + META)));
  }

  /** The samples' file of a pair. */
  public static Path dataFile(Path metaFile, SigmfMeta meta) throws IOException {
    return anyCase(
        meta.dataset()
            .map(metaFile::resolveSibling)
            .orElse(Path.of(base(metaFile.toString()).orElseThrow() + DATA)));
  }

  public static SigmfMeta meta(Path metaFile) {
    return SigmfMeta.parse(
        metaFile.toString(), Texts.bytes(metaFile.toString(), InputStream.nullInputStream()));
  }

  static StreamInput openPair(Path metaFile, Consumer<String> warn) throws IOException {
    SigmfMeta meta = meta(metaFile);
    Path data = dataFile(metaFile, meta);
    if (!Files.isRegularFile(data)) {
      throw new BadInputException(
          metaFile + " has no samples: put " + data.getFileName() + " beside it");
    }
    Layout layout = meta.layout(Files.size(data));
    return new StreamInput(data.toString(), Files.newInputStream(data), layout, warn);
  }

  /** The metadata may come after the samples, so it reads the archive twice. */
  public static StreamInput openArchive(String name, Archive archive, Consumer<String> warn)
      throws IOException {
    Map<String, byte[]> metas = new LinkedHashMap<>();
    try (TarArchiveInputStream tar = tar(archive)) {
      for (TarArchiveEntry entry = tar.getNextEntry();
          entry != null && metas.size() < 2;
          entry = tar.getNextEntry()) {
        // A Mac adds a hidden file of attributes for each.
        if (entry.getName().matches("(?is)(.*/)?(?!\\._)[^/]*\\.sigmf-meta")) {
          metas.put(entry.getName(), tar.readNBytes(MAX_META_BYTES));
        }
      }
    }
    if (metas.size() != 1) {
      throw new BadInputException(
          name
              + " must hold one recording, and holds "
              + (metas.isEmpty() ? "none" : "several: unpack it with tar, and name one"));
    }
    String metaName = metas.keySet().iterator().next();
    SigmfMeta meta = SigmfMeta.parse(name, metas.get(metaName));
    String data =
        meta.dataset()
            .map(file -> metaName.substring(0, metaName.lastIndexOf('/') + 1) + file)
            .orElse(base(metaName).orElseThrow() + DATA);
    TarArchiveInputStream tar = tar(archive);
    for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
      if (entry.getName().equalsIgnoreCase(data)) {
        return new StreamInput(name, tar, meta.layout(entry.getRealSize()), warn);
      }
    }
    tar.close();
    throw new BadInputException(name + " has no samples: " + data + " is missing from it");
  }

  private static TarArchiveInputStream tar(Archive archive) throws IOException {
    InputStream in = new BufferedInputStream(archive.open());
    in.mark(2);
    boolean zipped = in.read() == 0x1f && in.read() == 0x8b;
    in.reset();
    return new TarArchiveInputStream(
        zipped ? new GZIPInputStream(in) : in, StandardCharsets.UTF_8.name());
  }

  private static Path anyCase(Path path) throws IOException {
    if (Files.exists(path) || !Files.isDirectory(path.toAbsolutePath().getParent())) {
      return path;
    }
    try (Stream<Path> beside = Files.list(path.toAbsolutePath().getParent())) {
      return beside
          .map(Path::getFileName)
          .filter(other -> other.toString().equalsIgnoreCase(path.getFileName().toString()))
          .findAny()
          .map(path::resolveSibling)
          .orElse(path);
    }
  }
}
