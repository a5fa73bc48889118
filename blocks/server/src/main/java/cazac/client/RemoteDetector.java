package cazac.client;

import cazac.block.Detector;
import cazac.block.Listener;
import cazac.catalogue.DetectorType;
import cazac.catalogue.Locks;
import cazac.io.SampleType;
import cazac.v1.Chunk;
import cazac.v1.End;
import cazac.v1.LockReport;
import cazac.v1.Progress;
import cazac.v1.Ready;
import cazac.v1.RunReply;
import cazac.v1.RunRequest;
import com.google.protobuf.DynamicMessage;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.UnsafeByteOperations;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** A detector that runs on a server. Its events come while it is fed. */
public final class RemoteDetector implements Detector {
  // Few enough that their replies never fill what gRPC buffers while nobody reads.
  private static final int MAX_CHUNKS_AHEAD = 4;

  private final Connection connection;
  private final DetectorType<?> type;
  private final Listener<Message> listener;
  private final Ready ready;
  private long sent;
  private Progress progress;

  /** Closes the connection when it has finished. */
  public RemoteDetector(
      Connection connection,
      DetectorType<?> type,
      Message config,
      long firstSample,
      Listener<Message> listener) {
    this.connection = connection;
    this.type = type;
    this.listener = listener;
    ready = connection.open(config, firstSample);
    sent = firstSample;
    progress = Progress.newBuilder().setConsumed(firstSample).setSettled(firstSample).build();
  }

  @Override
  public void accept(float[][] streams, int count) {
    for (int done = 0; done < count; done += ready.getChunkSamples()) {
      int size = Math.min(ready.getChunkSamples(), count - done);
      while (sent + size - progress.getConsumed()
          > (long) MAX_CHUNKS_AHEAD * ready.getChunkSamples()) {
        handle(connection.receive().orElseThrow());
      }
      Chunk.Builder chunk = Chunk.newBuilder().setFirstSample(sent);
      for (float[] stream : streams) {
        byte[] bytes = new byte[size * SampleType.CF32.bytes()];
        SampleType.CF32.encode(
            Arrays.copyOfRange(stream, 2 * done, 2 * (done + size)), size, bytes);
        chunk.addStreams(UnsafeByteOperations.unsafeWrap(bytes));
      }
      connection.send(RunRequest.newBuilder().setChunk(chunk));
      sent += size;
    }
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
    return progress.getSettled();
  }

  private void handle(RunReply reply) {
    try {
      switch (reply.getKindCase()) {
        case PROGRESS -> progress = reply.getProgress();
        case EVENT ->
            listener.event(
                DynamicMessage.parseFrom(type.event(), reply.getEvent().getFields().getValue()));
        case LOCK ->
            listener.lock(
                Locks.event(LockReport.parseFrom(reply.getLock().getFields().getValue())));
        case NOTICE -> listener.notice(reply.getNotice().getText());
        default -> {}
      }
    } catch (InvalidProtocolBufferException damaged) {
      throw new UncheckedIOException(damaged);
    }
  }
}
