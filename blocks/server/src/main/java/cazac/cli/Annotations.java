package cazac.cli;

import cazac.catalogue.EventFormat;
import cazac.dsp.BadInputException;
import cazac.io.OutputFile;
import cazac.io.SampleInput;
import cazac.io.Sigmf;
import cazac.io.SigmfMeta;
import cazac.io.StreamInput;
import com.google.gson.JsonObject;
import com.google.protobuf.Message;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Collects events as the annotations of a SigMF metadata file. */
final class Annotations {
  private final Path target;
  private final String signal;
  private final SigmfMeta meta;

  /**
   * The target lies beside the samples. It may be their own metadata, of which nothing else
   * changes.
   */
  Annotations(Path target, String signal, List<String> files, SampleInput input, double rateHz)
      throws IOException {
    this.target = target;
    this.signal = signal;
    String file = files.get(0);
    if (!target.toString().endsWith(Sigmf.META)
        || files.size() > 1
        || Sigmf.isArchive(file)
        || !(input instanceof StreamInput stream)
        || !Files.isRegularFile(Path.of(input.name()))) {
      throw new BadInputException(
          "annotate needs a name that ends in .sigmf-meta, and one input file that is no archive and has no File Meta Sink headers; got "
              + target
              + " for "
              + String.join(" ", files));
    }
    OutputFile.open(target).close();
    Path data = Path.of(input.name()).toAbsolutePath();
    if (!Files.isSameFile(data.getParent(), target.toAbsolutePath().getParent())) {
      throw new BadInputException(
          "SigMF metadata must lie beside its samples: put "
              + target.getFileName()
              + " into "
              + data.getParent());
    }
    Optional<Path> own = Sigmf.metaFile(file);
    if (own.isEmpty()
        && (stream.headerBytes().isEmpty()
            || stream.channels() > 1
            || !stream.layout().order().equals(ByteOrder.LITTLE_ENDIAN))) {
      throw new BadInputException(
          "SigMF cannot describe the samples in "
              + file
              + " as they lie there: convert it to SigMF first");
    }
    meta =
        own.isPresent()
            ? Sigmf.meta(own.get())
            : SigmfMeta.of(
                stream.layout().type(),
                1,
                rateHz,
                stream.layout().captures().get(0).frequencyHz(),
                data.getFileName().toString());
    if (!data.endsWith(Sigmf.base(target.getFileName().toString()).orElseThrow() + Sigmf.DATA)) {
      meta.setDataset(
          data.getFileName().toString(), own.isPresent() ? 0 : stream.headerBytes().orElseThrow());
    }
    meta.forget(signal);
  }

  void add(Message event) {
    JsonObject fields = EventFormat.json(event);
    meta.annotate(
        Math.max(0, fields.get(fields.has("frame_start") ? "frame_start" : "sample").getAsLong()),
        signal,
        EventFormat.line(event),
        fields);
  }

  void write() throws IOException {
    OutputFile.replace(target, meta.bytes());
  }
}
