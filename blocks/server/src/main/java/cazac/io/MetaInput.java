package cazac.io;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;

/**
 * Reads a file of GNU Radio's File Meta Sink, segment by segment. Sample indices leave out the
 * headers.
 */
final class MetaInput implements SampleInput {
  /** What the sink adds to a file's name for its detached headers. */
  static final String DETACHED = ".hdr";

  private final Source data;
  private final Source headers;
  private final Consumer<String> warn;
  private final MetaHeader first;
  private MetaHeader header;
  private StreamInput segment;
  private long left;
  private long position;
  private boolean restart;
  private boolean ended;

  /** With inline headers, both sources are the same. */
  MetaInput(Source data, Source headers, Consumer<String> warn) throws IOException {
    this.data = data;
    this.headers = headers;
    this.warn = warn;
    first =
        nextHeader()
            .orElseThrow(
                () -> new BadInputException(headers.name() + " is empty: record it again"));
    begin(first);
  }

  SampleType type() {
    return first.type();
  }

  @Override
  public String name() {
    return data.name();
  }

  @Override
  public int channels() {
    return 1;
  }

  // The sink states 1 S/s unless it is told the rate.
  @Override
  public OptionalDouble rateHz() {
    return first.rateHz() > 1 ? OptionalDouble.of(first.rateHz()) : OptionalDouble.empty();
  }

  @Override
  public OptionalDouble frequencyHz() {
    return header.frequencyHz();
  }

  @Override
  public OptionalLong samples() {
    return data.equals(headers)
        ? OptionalLong.empty()
        : data.size().stream().map(bytes -> bytes / first.type().bytes()).findAny();
  }

  @Override
  public long skip(long count) throws IOException {
    long from = position;
    while (hasSamples() && position - from < count) {
      advance(segment.skip(Math.min(left, count - (position - from))));
    }
    restart = false;
    return position - from;
  }

  @Override
  public Optional<Piece> read(float[][] streams, int firstStream, int count) throws IOException {
    int got =
        hasSamples() ? segment.read(streams, firstStream, count).map(Piece::count).orElse(0) : 0;
    Piece piece = new Piece(position, got, restart, header.frequencyHz());
    advance(got);
    restart = false;
    return ended ? Optional.empty() : Optional.of(piece);
  }

  @Override
  public void close() throws IOException {
    headers.close();
    data.close();
  }

  private void advance(long count) {
    position += count;
    left -= count;
    ended |= count == 0;
  }

  private boolean hasSamples() throws IOException {
    while (left == 0 && !ended) {
      Optional<MetaHeader> next = nextHeader();
      if (next.isEmpty()) {
        ended = true;
        if (data.peek(1).length > 0) {
          warn.accept(
              "%s has no header for its samples from %d on; they are left out"
                  .formatted(name(), position));
        }
      } else if (next.get().rateHz() != first.rateHz() || next.get().type() != first.type()) {
        ended = true;
        warn.accept(
            "%s changes to %s at %s S/s at sample %d; the rest is left out"
                .formatted(name(), next.get().type(), Checks.plain(next.get().rateHz()), position));
      } else {
        restart |= next.get().breaksFrom(header);
        begin(next.get());
      }
    }
    return !ended;
  }

  // An empty segment before another says nothing that the next does not.
  private Optional<MetaHeader> nextHeader() throws IOException {
    Optional<MetaHeader> next = MetaHeader.read(headers);
    while (next.isPresent() && next.get().bytes() == 0 && MetaHeader.isNext(headers)) {
      next = MetaHeader.read(headers);
    }
    return next;
  }

  private void begin(MetaHeader next) {
    header = next;
    long samples = next.bytes() / next.type().bytes();
    left = next.bytes() == 0 ? Long.MAX_VALUE : samples;
    if (next.bytes() % next.type().bytes() != 0) {
      throw new BadInputException(
          "%s has a segment of %d bytes, which are no whole %s samples: record it again"
              .formatted(name(), next.bytes(), next.type()));
    }
    OptionalLong bytes = next.bytes() == 0 ? OptionalLong.empty() : OptionalLong.of(next.bytes());
    segment =
        new StreamInput(
                name(),
                data.in(),
                Layout.plain(next.type(), OptionalDouble.empty(), OptionalDouble.empty(), bytes),
                warn)
            .withGain(1);
  }
}
