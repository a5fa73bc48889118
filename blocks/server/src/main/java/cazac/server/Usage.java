package cazac.server;

import com.sun.management.ThreadMXBean;
import io.grpc.Status;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The blocks that are running, what they have done, and the limits on them. */
public final class Usage {
  /** How many blocks may run at once, and how much memory they may take together. */
  public record Limits(int blocks, long bytes) {
    public static Limits usual() {
      return new Limits(256, Runtime.getRuntime().maxMemory() / 10 * 7);
    }
  }

  /** What is counted for each block, and for each kind of block. */
  enum Count {
    SAMPLES,
    EVENTS,
    GAPS,
    BUSY_NANOSECONDS
  }

  private final Limits limits;
  private final Set<Account> accounts = ConcurrentHashMap.newKeySet();
  private final Map<String, Map<Count, LongAdder>> totals = new ConcurrentHashMap<>();
  private final LongAdder refusals = new LongAdder();
  private long lastId;
  private long bytes;
  private boolean draining;

  Usage(Limits limits) {
    this.limits = limits;
  }

  /** One block's share. */
  final class Account implements AutoCloseable {
    final long id;
    final Inbox inbox;
    final Map<Count, LongAdder> counts = counters();
    volatile String block = "";
    private long held;

    private Account(long id, Inbox inbox) {
      this.id = id;
      this.inbox = inbox;
    }

    void add(Count count, long amount) {
      counts.get(count).add(amount);
      totals.computeIfAbsent(block, name -> counters()).get(count).add(amount);
    }

    long memoryLimit() {
      return limits.bytes();
    }

    /**
     * Makes a block, and charges what that allocates beside its buffers, in place of the last one.
     */
    <T> T make(long bufferBytes, Supplier<T> maker) {
      hold(Math.max(held, bufferBytes));
      var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
      long before = threads.getCurrentThreadAllocatedBytes();
      T made = maker.get();
      hold(bufferBytes + threads.getCurrentThreadAllocatedBytes() - before);
      return made;
    }

    private void hold(long wanted) {
      synchronized (Usage.this) {
        if (wanted > held && bytes - held + wanted > limits.bytes()) {
          throw refusal(
              "this block needs %d MB, and %d of %d MB are free: stop some blocks, or raise --max-memory"
                  .formatted(
                      wanted >> 20, (limits.bytes() - bytes + held) >> 20, limits.bytes() >> 20));
        }
        bytes += wanted - held;
        held = wanted;
      }
    }

    @Override
    public void close() {
      synchronized (Usage.this) {
        hold(0);
        accounts.remove(this);
        Usage.this.notifyAll();
      }
    }
  }

  synchronized Account admit(Inbox inbox) {
    if (draining) {
      throw Inbox.SHUTDOWN.asRuntimeException();
    }
    if (accounts.size() >= limits.blocks()) {
      throw refusal(
          "it runs its limit of " + limits.blocks() + " blocks: stop some, or raise --max-blocks");
    }
    Account account = new Account(++lastId, inbox);
    accounts.add(account);
    return account;
  }

  /** Lets every block finish what it has, and waits for that. */
  synchronized void drain(Duration patience) throws InterruptedException {
    draining = true;
    accounts.forEach(account -> account.inbox.drain());
    long deadline = System.nanoTime() + patience.toNanos();
    while (!accounts.isEmpty() && System.nanoTime() < deadline) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
  }

  Stream<Account> running() {
    return accounts.stream().filter(account -> !account.block.isEmpty());
  }

  Map<String, Map<Count, LongAdder>> totals() {
    return totals;
  }

  long refusals() {
    return refusals.sum();
  }

  synchronized long bytes() {
    return bytes;
  }

  private RuntimeException refusal(String why) {
    refusals.increment();
    return Status.RESOURCE_EXHAUSTED.withDescription(why).asRuntimeException();
  }

  private static Map<Count, LongAdder> counters() {
    return Stream.of(Count.values())
        .collect(Collectors.toUnmodifiableMap(count -> count, count -> new LongAdder()));
  }
}
