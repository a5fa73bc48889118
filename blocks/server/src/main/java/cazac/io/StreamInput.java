package cazac.io;

import cazac.dsp.Kernels;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads samples that lie in a stream of bytes. */
public final class StreamInput implements SampleInput {
  // Some programs keep 24 bits in the low end of 32.
  private static final float LOW_24_BITS = 0x1p-8f;

  private final String name;
  private final InputStream stream;
  private final Layout layout;
  private final Consumer<String> warn;
  private byte[] bytes = new byte[0];
  private float[] interleaved = new float[0];
  private long left;
  private long position;
  private int nextCapture;
  private OptionalDouble frequencyHz = OptionalDouble.empty();
  private float gain;
  private OptionalLong headerBytes = OptionalLong.empty();

  public StreamInput(String name, InputStream stream, Layout layout, Consumer<String> warn) {
    this.name = name;
    this.stream = stream;
    this.layout = layout;
    this.warn = warn;
    left = layout.dataBytes().orElse(Long.MAX_VALUE);
    gain = layout.type() == SampleType.CS32 ? 0 : 1;
  }

  public Layout layout() {
    return layout;
  }

  /** Where the samples begin, if they lie in their file as the layout says. */
  public OptionalLong headerBytes() {
    return headerBytes;
  }

  StreamInput from(long firstByte) {
    headerBytes = OptionalLong.of(firstByte);
    return this;
  }

  StreamInput withGain(float known) {
    gain = known;
    return this;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int channels() {
    return layout.channels();
  }

  @Override
  public OptionalDouble rateHz() {
    return layout.rateHz();
  }

  @Override
  public OptionalLong samples() {
    return layout.dataBytes().stream().map(total -> total / sampleBytes()).findAny();
  }

  @Override
  public OptionalDouble frequencyHz() {
    return layout.captures().stream()
        .filter(capture -> capture.firstSample() <= position)
        .reduce((earlier, later) -> later)
        .map(Layout.Capture::frequencyHz)
        .orElse(OptionalDouble.empty());
  }

  @Override
  public long skip(long count) throws IOException {
    long from = position;
    while (position - from < count && left >= sampleBytes()) {
      enterCaptures();
      long samples = Math.min(withinCapture(count - (position - from)), left / sampleBytes());
      position += skipBytes(samples * sampleBytes()) / sampleBytes();
    }
    enterCaptures();
    return position - from;
  }

  @Override
  public Optional<Piece> read(float[][] streams, int firstStream, int count) throws IOException {
    boolean restart = enterCaptures();
    int got = readSamples((int) withinCapture(count));
    if (got == 0) {
      return Optional.empty();
    }
    decode(streams, firstStream, got);
    position += got;
    return Optional.of(new Piece(position - got, got, restart, frequencyHz));
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }

  private int sampleBytes() {
    return layout.type().bytes() * layout.channels();
  }

  /** Passes the headers that lie here, and says whether they mark a break. */
  private boolean enterCaptures() throws IOException {
    boolean restart = false;
    List<Layout.Capture> captures = layout.captures();
    for (;
        nextCapture < captures.size() && captures.get(nextCapture).firstSample() <= position;
        nextCapture++) {
      Layout.Capture capture = captures.get(nextCapture);
      skipBytes(capture.headerBytes());
      restart |= capture.restart() && position > 0;
      frequencyHz = capture.frequencyHz();
    }
    return restart;
  }

  private long withinCapture(long count) {
    return nextCapture < layout.captures().size()
        ? Math.min(count, layout.captures().get(nextCapture).firstSample() - position)
        : count;
  }

  private long skipBytes(long count) throws IOException {
    long asked = Math.min(left, count);
    long done = 0;
    while (done < asked) {
      long step = stream.skip(asked - done);
      if (step <= 0 && stream.read() < 0) {
        left = 0;
        return done;
      }
      done += Math.max(1, step);
    }
    left -= done;
    return done;
  }

  private int readSamples(int count) throws IOException {
    int asked = (int) Math.min(left, (long) count * sampleBytes());
    if (bytes.length < asked) {
      bytes = new byte[asked];
    }
    int got = stream.readNBytes(bytes, 0, asked);
    if (got < asked && layout.dataBytes().isPresent()) {
      warn.accept("%s is cut short: %d bytes are missing".formatted(name, left - got));
    }
    left = got < asked ? 0 : left - got;
    if (got % sampleBytes() != 0) {
      warn.accept(
          "%s ends in the middle of a %s sample; its last %d bytes are left out"
              .formatted(name, layout.type(), got % sampleBytes()));
    }
    return got / sampleBytes();
  }

  private void decode(float[][] streams, int firstStream, int count) {
    int channels = layout.channels();
    if (channels > 1 && interleaved.length < 2 * count * channels) {
      interleaved = new float[2 * count * channels];
    }
    float[] all = channels == 1 ? streams[firstStream] : interleaved;
    layout.type().decode(ByteBuffer.wrap(bytes), layout.order(), all, count * channels);
    if (gain == 0) {
      chooseGain(all, 2 * count * channels);
    }
    if (gain > 1) {
      Kernels.scale(all, gain, 2 * count * channels);
    }
    for (int n = 0; channels > 1 && n < count * channels; n++) {
      System.arraycopy(all, 2 * n, streams[firstStream + n % channels], 2 * (n / channels), 2);
    }
  }

  // Only the reported levels depend on it.
  private void chooseGain(float[] values, int count) {
    double peak = IntStream.range(0, count).mapToDouble(n -> Math.abs(values[n])).max().orElse(0);
    gain = peak == 0 ? 0 : peak <= LOW_24_BITS ? 1 / LOW_24_BITS : 1;
    if (gain > 1) {
      warn.accept(name + " starts with 24-bit values in 32 bits; levels are given against 24 bits");
    }
  }
}
