package cazac.client;

import cazac.block.Source;
import cazac.dsp.SampleQueue;
import cazac.io.SampleType;
import cazac.v1.Chunk;
import cazac.v1.Credit;
import cazac.v1.Ready;
import cazac.v1.RunRequest;
import com.google.protobuf.Message;
import java.util.stream.Stream;

/** A source that runs on a server. */
public final class RemoteSource implements Source {
  private final Connection connection;
  private final Ready ready;
  private final SampleQueue[] queues;
  private final float[] samples;
  private long received;

  public RemoteSource(Connection connection, Message config, int streams) {
    this.connection = connection;
    ready = connection.open(config, 0, false);
    queues = Stream.generate(SampleQueue::new).limit(streams).toArray(SampleQueue[]::new);
    samples = new float[2 * ready.getChunkSamples()];
  }

  @Override
  public void fill(float[][] streams, int count) {
    while (queues[0].size() < count) {
      connection.send(
          RunRequest.newBuilder()
              .setCredit(Credit.newBuilder().setUntilSample(received + ready.getWindowSamples())));
      Chunk chunk = connection.receive().orElseThrow().getChunk();
      for (int s = 0; s < chunk.getStreamsCount(); s++) {
        int size = chunk.getStreams(s).size() / SampleType.CF32.bytes();
        SampleType.CF32.decode(chunk.getStreams(s).asReadOnlyByteBuffer(), samples, size);
        queues[s].accept(samples, size);
        received += s == 0 ? size : 0;
      }
    }
    for (int s = 0; s < queues.length; s++) {
      queues[s].take(streams[s], 0, count);
    }
  }
}
