package cazac.server;

import cazac.catalogue.BlockType;
import cazac.catalogue.Shape;
import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.io.SampleType;
import cazac.v1.Burst;
import cazac.v1.Chunk;
import cazac.v1.Open;
import cazac.v1.Ready;
import cazac.v1.RunReply;
import cazac.v1.Transport;
import cazac.v1.Update;
import cazac.v1.WireFormat;
import com.google.protobuf.Message;
import com.google.protobuf.UnsafeByteOperations;
import java.util.List;
import java.util.Optional;

/** A running block's connection to its client, whichever way the samples travel. */
final class Link implements AutoCloseable {
  /** Sample indices stay exact as doubles. */
  static final long MAX_SAMPLE = 1L << 53;

  private final Open open;
  private final Usage.Account account;
  private final Replies replies;
  private final SampleType format;
  private final Optional<DataPort.Route> route;

  Link(Open open, Usage.Account account, Replies replies, Optional<DataPort> dataPort) {
    if (open.getTransport() == Transport.UNRECOGNIZED
        || open.getFormat() == WireFormat.UNRECOGNIZED) {
      throw new BadInputException(
          "transport %d or format %d is unknown: upgrade the server"
              .formatted(open.getTransportValue(), open.getFormatValue()));
    }
    Checks.inRange("first_sample", (double) open.getFirstSample(), 0, (double) MAX_SAMPLE);
    this.open = open;
    this.account = account;
    this.replies = replies;
    format = open.getFormat() == WireFormat.WIRE_FORMAT_CS16 ? SampleType.CS16 : SampleType.CF32;
    boolean zmq = open.getTransport() == Transport.TRANSPORT_ZMQ;
    if (zmq && dataPort.isEmpty()) {
      throw new BadInputException("ZeroMQ is not encrypted, so under TLS transport must be grpc");
    }
    route = dataPort.filter(port -> zmq).map(port -> port.route(account.inbox));
  }

  Open open() {
    return open;
  }

  Inbox inbox() {
    return account.inbox;
  }

  Usage.Account account() {
    return account;
  }

  /** The bytes of a window of samples. */
  long windowBytes(Pacing pacing, Shape shape) {
    return (long) pacing.windowSamples() * shape.streams() * format.bytes();
  }

  /** Does the work on some samples, and counts them and its time. */
  void work(int samples, Runnable work) {
    long started = System.nanoTime();
    work.run();
    account.add(Usage.Count.BUSY_NANOSECONDS, System.nanoTime() - started);
    account.add(Usage.Count.SAMPLES, samples);
  }

  Replies replies() {
    return replies;
  }

  SampleType format() {
    return format;
  }

  void ready(Pacing pacing) {
    Ready.Builder ready =
        Ready.newBuilder()
            .setChunkSamples(pacing.chunkSamples())
            .setWindowSamples(pacing.windowSamples());
    route.ifPresent(zmq -> ready.setDataPort(zmq.port()).setSecret(zmq.secret()));
    replies.send(RunReply.newBuilder().setReady(ready));
  }

  /** Whether chunks can go out. Over ZeroMQ, the client has to send its header first. */
  boolean canSend() {
    return route.map(DataPort.Route::hasPeer).orElse(true);
  }

  void send(long firstSample, float[][] streams, int count, List<Burst> bursts)
      throws InterruptedException {
    byte[][] encoded = new byte[streams.length][count * format.bytes()];
    for (int s = 0; s < streams.length; s++) {
      format.encode(streams[s], count, encoded[s]);
    }
    if (route.isPresent()) {
      route.get().send(DataFrames.header(route.get().secret(), firstSample, bursts), encoded);
      return;
    }
    Chunk.Builder chunk = Chunk.newBuilder().setFirstSample(firstSample).addAllBursts(bursts);
    for (byte[] bytes : encoded) {
      chunk.addStreams(UnsafeByteOperations.unsafeWrap(bytes));
    }
    replies.send(RunReply.newBuilder().setChunk(chunk));
  }

  /** The config of an update; or nothing, with a notice, if the block cannot take it. */
  Optional<Message> accept(Update update, BlockType<?> type, Shape shape) {
    try {
      Message config = type.unpack(update.getConfig());
      int streams = type.shape(config).streams();
      if (streams != shape.streams()) {
        throw new BadInputException(
            "a running block cannot go from " + shape.streams() + " streams to " + streams);
      }
      return Optional.of(config);
    } catch (BadInputException bad) {
      replies.notice("The old settings stay: " + bad.getMessage());
      return Optional.empty();
    }
  }

  @Override
  public void close() {
    route.ifPresent(DataPort.Route::close);
  }
}
