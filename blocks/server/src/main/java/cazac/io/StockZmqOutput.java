package cazac.io;

import cazac.dsp.BadInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.zeromq.SocketType;
import org.zeromq.ZContext;
import org.zeromq.ZMQ;
import org.zeromq.ZMQException;

/**
 * Listens for a stock ZMQ PULL, SUB or REQ Source, or for the receiver of srsRAN's ZeroMQ radio,
 * and waits for it rather than drop samples.
 */
public final class StockZmqOutput implements SampleOutput {
  private static final int QUEUED_MESSAGES = 16;

  private final ZContext context = new ZContext();
  private final SocketType type;
  private final ZMQ.Socket socket;
  private final int sampleBytes;
  private final boolean tagged;
  private long position;
  private boolean committed;

  /** With {@code tagged}, messages have the header that 'pass tags' expects. */
  public StockZmqOutput(String name, SampleType sampleType, boolean tagged) {
    this.tagged = tagged;
    sampleBytes = sampleType.bytes();
    StockZmq.Address address =
        StockZmq.address(name, SocketType.PUSH, SocketType.PUB, SocketType.REP);
    type = address.type();
    socket = context.createSocket(type == SocketType.PUB ? SocketType.XPUB : type);
    socket.setSndHWM(QUEUED_MESSAGES); // It has no effect if it is set only at the end.
    socket.setLinger(-1);
    socket.setIPv6(name.contains("["));
    if (type == SocketType.PUB) {
      socket.setXpubNoDrop(true);
    }
    try {
      socket.bind(address.endpoint());
    } catch (ZMQException refused) {
      context.close();
      throw new BadInputException(
          "cannot listen on " + name + ": take a free port on an address of this machine", refused);
    }
  }

  @Override
  public void write(byte[] bytes, int count) {
    if (type == SocketType.PUB && position == 0) {
      // The first subscription.
      socket.recv();
    }
    for (int done = 0; done < count; ) {
      int size =
          (int) Math.min(count - done, type == SocketType.REP ? sampleBytes * requested() : count);
      byte[] header = tagged ? StockZmq.header(position) : new byte[0];
      socket.send(
          ByteBuffer.allocate(header.length + size).put(header).put(bytes, done, size).array());
      done += size;
      position += size / sampleBytes;
    }
  }

  /** Makes closing wait until the last message has gone out. */
  @Override
  public void commit() {
    committed = true;
  }

  @Override
  public void close() {
    socket.setLinger(committed ? -1 : 0);
    context.close();
  }

  /**
   * A stock REQ Source says how many samples it has room for. srsRAN sends one byte, and takes any.
   */
  private long requested() {
    byte[] request = socket.recv();
    if (request.length >= Integer.BYTES) {
      int samples = ByteBuffer.wrap(request).order(ByteOrder.LITTLE_ENDIAN).getInt();
      return Math.max(1, Integer.toUnsignedLong(samples));
    }
    if (tagged) {
      throw new BadInputException(
          "the reader asks as srsRAN does, which would take a header of tags for samples: leave out --pass-tags");
    }
    return Integer.MAX_VALUE;
  }
}
