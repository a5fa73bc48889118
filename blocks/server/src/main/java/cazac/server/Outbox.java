package cazac.server;

import cazac.block.Feed;
import cazac.catalogue.SourceType;
import cazac.dsp.BadInputException;
import cazac.v1.Burst;
import com.google.protobuf.Message;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** What a running source is to send, and where it has put its bursts. It outlasts new settings. */
final class Outbox implements Feed<Message> {
  static final int MAX_QUEUED = 1024;

  /** A burst that the source has made, with its settings if a message asked for it. */
  private record Made(long first, long end, Optional<Map<String, String>> settings) {}

  private final SourceType<?> type;
  private final Consumer<String> warn;
  private final Deque<Map<String, String>> queue = new ArrayDeque<>();
  private final Deque<Made> made = new ArrayDeque<>();
  private Optional<Map<String, String>> taken = Optional.empty();
  private Optional<Message> config = Optional.empty();
  private boolean onMessage;
  private boolean tagged;
  private long firstSample;

  Outbox(SourceType<?> type, Consumer<String> warn) {
    this.type = type;
    this.warn = warn;
  }

  /** Prepares for a new source. What the old one has not wholly sent is queued again. */
  void restart(Message newConfig, long sample) {
    config = Optional.of(newConfig);
    onMessage = type.flag(newConfig, "on_message");
    tagged =
        type.flag(newConfig, "burst")
            || type.flag(newConfig, "skip_silence")
            || type.find("tx_time").flatMap(field -> field.in(newConfig)).isPresent();
    firstSample = sample;
    while (!made.isEmpty()) {
      made.removeLast().settings().ifPresent(queue::addFirst);
    }
    if (!onMessage) {
      discard("on_message is off");
    }
  }

  void add(Map<String, String> settings) {
    if (!onMessage) {
      warn.accept("A message is not sent: this source does not have on_message set.");
    } else if (queue.size() >= MAX_QUEUED) {
      warn.accept("A message is not sent: the queue is full, with " + MAX_QUEUED + ". Send fewer.");
    } else if (merged(settings).isPresent()) {
      queue.add(settings);
    }
  }

  /** Reports and forgets what has not been sent. */
  void discard(String why) {
    long count = queue.size() + made.stream().filter(burst -> burst.settings().isPresent()).count();
    if (count > 0) {
      warn.accept(count + " queued messages are not sent: " + why + ".");
    }
    queue.clear();
    made.clear();
  }

  /** The bursts to tag in the samples that go out next. */
  List<Burst> bursts(long from, long to) {
    List<Burst> bursts =
        made.stream()
            .filter(burst -> tagged && burst.first() >= from && burst.first() < to)
            .map(
                burst ->
                    Burst.newBuilder()
                        .setFirstSample(burst.first())
                        .setSamples(burst.end() - burst.first())
                        .build())
            .toList();
    made.removeIf(burst -> burst.end() <= to);
    return bursts;
  }

  @Override
  public Optional<Message> take(long sample) {
    taken = Optional.ofNullable(onMessage && sample >= firstSample ? queue.poll() : null);
    return onMessage ? taken.flatMap(this::merged) : config;
  }

  @Override
  public void sent(long first, long end) {
    made.add(new Made(first, end, taken));
  }

  private Optional<Message> merged(Map<String, String> settings) {
    try {
      return Optional.of(type.withPayload(config.orElseThrow(), settings));
    } catch (BadInputException bad) {
      warn.accept("A message is not sent: " + bad.getMessage() + ".");
      return Optional.empty();
    }
  }
}
