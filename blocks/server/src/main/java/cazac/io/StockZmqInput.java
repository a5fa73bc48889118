package cazac.io;

import cazac.dsp.BadInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.zeromq.SocketType;
import org.zeromq.ZContext;
import org.zeromq.ZMQ;
import org.zeromq.ZMQException;

/**
 * Connects to a stock ZMQ PUSH, PUB or REP Sink, with or without tags, or to the transmitter of
 * srsRAN's ZeroMQ radio, which reads only the first byte of a request.
 */
final class StockZmqInput implements SampleInput {
  private static final int POLL_MS = 100;
  private static final int MAX_MESSAGE_BYTES = 256 << 20;
  private static final int REQUEST_SAMPLES = 1 << 16;

  private final String name;
  private final SampleType type;
  private final Optional<Duration> idle;
  private final Consumer<String> warn;
  private final ZContext context = new ZContext();
  private final ZMQ.Socket socket;
  private final TreeMap<Long, Double> frequencies = new TreeMap<>();
  private ByteBuffer message = ByteBuffer.allocate(0);
  private OptionalDouble frequencyHz = OptionalDouble.empty();
  private OptionalDouble rateHz = OptionalDouble.empty();
  private Boolean tagged;
  private boolean requested;
  private long lastHeard = System.nanoTime();
  private long position;
  private long origin;

  StockZmqInput(String name, SampleType type, Optional<Duration> idle, Consumer<String> warn)
      throws IOException {
    this.name = name;
    this.type = type;
    this.idle = idle;
    this.warn = warn;
    StockZmq.Address address =
        StockZmq.address(name, SocketType.PULL, SocketType.SUB, SocketType.REQ);
    socket = context.createSocket(address.type());
    socket.setReceiveTimeOut(POLL_MS);
    socket.setMaxMsgSize(MAX_MESSAGE_BYTES);
    socket.setIPv6(name.contains("["));
    if (address.type() == SocketType.SUB) {
      socket.subscribe("");
    }
    try {
      socket.connect(address.endpoint());
    } catch (ZMQException unknown) {
      context.close();
      throw new IOException("its host is unknown", unknown);
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int channels() {
    return 1;
  }

  /** That of the last rx_rate tag, so none before the first read. */
  @Override
  public OptionalDouble rateHz() {
    return rateHz;
  }

  @Override
  public OptionalLong samples() {
    return OptionalLong.empty();
  }

  @Override
  public Optional<Piece> read(float[][] streams, int firstStream, int count) {
    long expected = position;
    if (!message.hasRemaining() && !receive()) {
      boolean over =
          tagged != null
              && idle.filter(limit -> System.nanoTime() - lastHeard > limit.toNanos()).isPresent();
      return over ? Optional.empty() : Optional.of(new Piece(position, 0, false, frequencyHz));
    }
    OptionalDouble before = frequencyHz;
    while (!frequencies.isEmpty() && frequencies.firstKey() <= position + origin) {
      frequencyHz = OptionalDouble.of(frequencies.pollFirstEntry().getValue());
    }
    long untilRetune = frequencies.isEmpty() ? count : frequencies.firstKey() - origin - position;
    int got = (int) Math.min(Math.min(count, untilRetune), message.remaining() / type.bytes());
    type.decode(message, streams[firstStream], got);
    message.position(message.position() + got * type.bytes());
    position += got;
    return Optional.of(
        new Piece(
            position - got,
            got,
            position - got != expected || (expected > 0 && !before.equals(frequencyHz)),
            frequencyHz));
  }

  @Override
  public void close() {
    context.close();
  }

  private boolean receive() {
    if (socket.getSocketType() == SocketType.REQ && !requested) {
      requested =
          socket.send(
              ByteBuffer.allocate(Integer.BYTES)
                  .order(ByteOrder.LITTLE_ENDIAN)
                  .putInt(REQUEST_SAMPLES)
                  .array());
    }
    byte[] frame = socket.recv();
    // A PUB Sink's key comes as a frame before the samples.
    while (frame != null && socket.hasReceiveMore()) {
      frame = socket.recv();
    }
    if (frame == null) {
      return false;
    }
    requested = false;
    lastHeard = System.nanoTime();
    message = ByteBuffer.wrap(frame);
    boolean first = tagged == null;
    tagged = first ? StockZmq.hasHeader(message) : tagged;
    if (tagged) {
      follow(StockZmq.readHeader(message), first);
    } else if (first && socket.getSocketType() == SocketType.SUB) {
      warn.accept(
          "a PUB Sink drops samples when it is ahead, and only with 'pass tags' can that be reported");
    }
    if (message.remaining() % type.bytes() != 0) {
      throw new BadInputException(
          "%s sends %d bytes, which are no whole %s samples: give --sample-type"
              .formatted(name, message.remaining(), type));
    }
    return true;
  }

  private void follow(StockZmq.Header header, boolean first) {
    long sample = header.firstSample() - origin;
    if (first || sample < position) {
      origin = header.firstSample() - position;
      frequencies.clear();
      if (!first) {
        warn.accept("the sender has started again at sample " + position);
      }
    } else if (sample > position) {
      warn.accept("samples %d to %d were dropped by the sender".formatted(position, sample - 1));
      position = sample;
    }
    frequencies.putAll(header.frequencies());
    header.rates().stream().filter(Double::isFinite).forEach(hz -> rateHz = OptionalDouble.of(hz));
  }
}
