package cazac.client;

import cazac.block.Listener;
import cazac.block.ScanningDetector;
import cazac.catalogue.DetectorType;
import cazac.io.SampleType;
import cazac.v1.Chunk;
import cazac.v1.End;
import cazac.v1.Ready;
import cazac.v1.RunReply;
import cazac.v1.RunRequest;
import com.google.protobuf.ByteString;
import com.google.protobuf.DynamicMessage;
import com.google.protobuf.Message;
import com.google.protobuf.UnsafeByteOperations;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * A detector that runs on a server. Its events come while it is fed. One that does not scan starts
 * anew at each {@link #resume}.
 */
public final class RemoteDetector implements ScanningDetector {
  // Few enough that their replies never fill what gRPC buffers while nobody reads.
  private static final int MAX_CHUNKS_AHEAD = 4;

  private final Connection connection;
  private final ReplyReader reader;
  private final Ready ready;
  private Chunk.Builder chunk = Chunk.newBuilder();
  private long next;
  private long sent;
  private long settled;
  // How many times the server has yet to send a Progress.
  private int owed;
  private boolean tunes;

  /** Closes the connection when it has finished. */
  public RemoteDetector(
      Connection connection,
      DetectorType<?> type,
      Message config,
      long firstSample,
      Listener<Message> listener) {
    this.connection = connection;
    reader = new ReplyReader(DynamicMessage.getDefaultInstance(type.event()), listener);
    ready = connection.open(config, firstSample, listener.wantsPlots());
    next = firstSample;
    sent = firstSample;
    settled = firstSample;
    owed = type.info().getTunesIfCount() > 0 ? 1 : 0;
    receiveUntil(0);
  }

  @Override
  public void accept(float[][] streams, int count) {
    for (int done = 0; done < count; done += ready.getChunkSamples()) {
      int size = Math.min(ready.getChunkSamples(), count - done);
      receiveUntil(MAX_CHUNKS_AHEAD - 1);
      for (float[] stream : streams) {
        byte[] bytes = new byte[size * SampleType.CF32.bytes()];
        SampleType.CF32.encode(
            Arrays.copyOfRange(stream, 2 * done, 2 * (done + size)), size, bytes);
        chunk.addStreams(UnsafeByteOperations.unsafeWrap(bytes));
      }
      connection.send(RunRequest.newBuilder().setChunk(chunk.setFirstSample(next)));
      chunk = Chunk.newBuilder();
      owed++;
      next += size;
      sent = next;
    }
    // The caller cannot go on without the next steps.
    if (tunes) {
      receiveUntil(0);
    }
  }

  @Override
  public void resume(long sample, OptionalDouble centreHz) {
    next = sample;
    chunk = Chunk.newBuilder().setRestart(true);
    centreHz.ifPresent(chunk::setCenterFreq);
  }

  @Override
  public void unreachable(double centreHz) {
    Chunk.Builder step = Chunk.newBuilder().setUnreachable(true).setCenterFreq(centreHz);
    step.setFirstSample(sent).addStreams(ByteString.EMPTY);
    connection.send(RunRequest.newBuilder().setChunk(step));
    owed++;
    receiveUntil(0);
  }

  @Override
  public void finish() {
    try (connection) {
      connection.send(RunRequest.newBuilder().setEnd(End.newBuilder().setAtSample(sent)));
      Stream.generate(connection::receive)
          .takeWhile(Optional::isPresent)
          .forEach(reply -> handle(reply.orElseThrow()));
    }
  }

  @Override
  public long settled() {
    return settled;
  }

  private void receiveUntil(int mostOwed) {
    while (owed > mostOwed) {
      handle(connection.receive().orElseThrow());
    }
  }

  private void handle(RunReply reply) {
    tunes |= reply.hasTune();
    if (reply.hasProgress()) {
      settled = reply.getProgress().getSettled();
      owed--;
    }
    reader.read(reply);
  }
}
