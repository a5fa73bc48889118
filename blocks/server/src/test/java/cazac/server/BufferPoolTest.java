package cazac.server;

import static org.assertj.core.api.Assertions.assertThat;

import cazac.v1.Chunk;
import cazac.v1.RunRequest;
import com.google.protobuf.ByteString;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BufferPoolTest {
  @Test
  void aBufferIsReusedOnlyForAboutItsSize() {
    BufferPool pool = new BufferPool(1 << 20);
    byte[] buffer = pool.take(65_000);
    pool.give(buffer);
    assertThat(pool.take(70_000)).hasSizeGreaterThanOrEqualTo(70_000);
    assertThat(pool.take(30_000)).isNotSameAs(buffer);
    assertThat(pool.take(60_000)).isSameAs(buffer);
    assertThat(pool.take(60_000)).isNotSameAs(buffer);
  }

  @Test
  void theOldestBuffersMakeRoom() {
    BufferPool pool = new BufferPool(100_000);
    byte[] older = pool.take(65_536);
    byte[] newer = pool.take(65_536);
    pool.give(older);
    pool.give(newer);
    assertThat(pool.take(65_536)).isSameAs(newer);
    assertThat(pool.take(65_536)).isNotSameAs(older);
  }

  @Test
  void chunksLeaveAnInboxAsTheyCameWhileOthersArrive() throws InterruptedException {
    Random random = new Random(1);
    Inbox inbox = new Inbox();
    inbox.allow(Long.MAX_VALUE);
    Queue<RunRequest> sent = new ArrayDeque<>();
    for (int n = 0; n < 500; n++) {
      RunRequest taken = n > 5 ? inbox.take().orElseThrow() : null;
      RunRequest next = chunk(random, n);
      inbox.add(next);
      sent.add(next);
      if (taken != null) {
        assertThat(taken).isEqualTo(sent.remove());
      }
    }
  }

  private static RunRequest chunk(Random random, long firstSample) {
    Chunk.Builder chunk = Chunk.newBuilder().setFirstSample(firstSample);
    byte[] bytes = new byte[random.nextInt(3 * BufferPool.GRAIN)];
    for (int s = 0; s < 2; s++) {
      random.nextBytes(bytes);
      chunk.addStreams(ByteString.copyFrom(bytes));
    }
    return RunRequest.newBuilder().setChunk(chunk).build();
  }
}
