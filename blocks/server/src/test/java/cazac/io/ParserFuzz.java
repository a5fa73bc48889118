package cazac.io;

import cazac.dsp.BadInputException;
import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;

/** Targets for Jazzer. A parser may refuse its input with a message, and do nothing worse. */
public final class ParserFuzz {
  private ParserFuzz() {}

  /** A whole WAV file. */
  public static final class WavFile {
    private WavFile() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
      refusesOrReads(
          () -> {
            ByteArrayInputStream in = new ByteArrayInputStream(bytes);
            drain(new StreamInput("input", in, Wav.read("input", in), warning -> {}));
          });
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
