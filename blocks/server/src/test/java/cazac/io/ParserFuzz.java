package cazac.io;

import cazac.dsp.BadInputException;
import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;

/** Targets for Jazzer. A parser may refuse its input with a message, and do nothing worse. */
public final class ParserFuzz {
  private ParserFuzz() {}

  /** A whole WAV file. */
  public static final class WavFile {
    private WavFile() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
      refusesOrReads(() -> drain(Wav.open(Source.ofBytes("input", bytes), warning -> {})));
      refusesOrReads(() -> drain(Wav.open(piped(bytes), warning -> {})));
    }
  }

  /** A NumPy file, as a recording and as sequences. */
  public static final class NumpyFile {
    private NumpyFile() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
      refusesOrReads(() -> drain(new Npy(piped(bytes)).recording(warning -> {})));
      refusesOrReads(() -> new Npy(piped(bytes)).array().sequences());
    }
  }

  /** A MAT-file. */
  public static final class MatFile {
    private MatFile() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
      for (Optional<String> variable : List.of(Optional.<String>empty(), Optional.of("rx"))) {
        refusesOrReads(
            () -> drain(new Mat(piped(bytes), 1 << 24).recording(variable, warning -> {})));
      }
    }
  }

  /** A file of SDRangel. Its header gets the right CRC, which a fuzzer would never find. */
  public static final class SdriqFile {
    private SdriqFile() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
      byte[] file = bytes.clone();
      if (file.length >= 32) {
        CRC32 crc = new CRC32();
        crc.update(file, 0, 28);
        ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).putInt(28, (int) crc.getValue());
      }
      refusesOrReads(() -> drain(Sdriq.open(Source.ofBytes("input", file), warning -> {})));
    }
  }

  /** A file of the File Meta Sink, and the same bytes as detached headers. */
  public static final class MetaFile {
    private MetaFile() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
      Source inline = piped(bytes);
      refusesOrReads(() -> drain(new MetaInput(inline, inline, warning -> {})));
      refusesOrReads(
          () -> drain(new MetaInput(piped(new byte[1000]), piped(bytes), warning -> {})));
    }
  }

  /** A text of samples. */
  public static final class TextFile {
    private TextFile() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
      for (Optional<String> columns : List.of(Optional.<String>empty(), Optional.of("2,CH2"))) {
        refusesOrReads(
            () -> drain(new TextSamples(piped(bytes), columns, warning -> {}).recording()));
      }
    }
  }

  /** SigMF metadata, which is also its own samples. */
  public static final class Metadata {
    private Metadata() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
      refusesOrReads(
          () -> {
            SigmfMeta meta = SigmfMeta.parse("input", bytes);
            meta.dataset();
            drain(
                new StreamInput(
                    "input",
                    new ByteArrayInputStream(bytes),
                    meta.layout(bytes.length),
                    warning -> {}));
            meta.forget("label");
            meta.annotate(1, "label", "", new JsonObject());
            SigmfMeta.parse("input", meta.bytes());
          });
    }
  }

  /** A SigMF archive. */
  public static final class Archive {
    private Archive() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
      refusesOrReads(
          () ->
              drain(
                  Sigmf.openArchive(
                      "input", () -> new ByteArrayInputStream(bytes), warning -> {})));
    }
  }

  /** A message of a stock ZMQ block. */
  public static final class Tags {
    private Tags() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
      refusesOrReads(() -> StockZmq.readHeader(ByteBuffer.wrap(bytes)));
    }
  }

  private interface Reading {
    void run() throws IOException;
  }

  private static Source piped(byte[] bytes) {
    return Source.ofPipe("input", new ByteArrayInputStream(bytes));
  }

  private static void refusesOrReads(Reading reading) {
    try {
      reading.run();
    } catch (IOException damaged) {
      // The command line puts the file's name before it.
    } catch (BadInputException refusal) {
      if (!refusal.getMessage().matches("(?s)(cannot read )?(input|a message|a tag).*")) {
        throw refusal;
      }
    }
  }

  private static void drain(SampleInput input) throws IOException {
    float[][] streams = new float[input.channels()][2 * 64];
    long next = 0;
    for (int n = 0; n < 1000; n++) {
      Optional<SampleInput.Piece> piece = input.read(streams, 0, 64);
      if (piece.isPresent() && piece.get().firstSample() != next) {
        throw new AssertionError("sample " + next + " is followed by " + piece.get());
      }
      next += piece.map(SampleInput.Piece::count).orElse(0);
    }
  }
}
