package cazac.server;

import cazac.block.Source;
import cazac.catalogue.Shape;
import cazac.catalogue.SourceType;
import cazac.dsp.BadInputException;
import cazac.v1.RunRequest;
import com.google.protobuf.Message;

/** Runs a source: sends chunks for as long as the client's credit lasts. */
final class SourceRun {
  private final SourceType<?> type;
  private final Link link;
  private final Message firstConfig;
  private final Shape shape;
  private final Pacing pacing;
  private final float[][] streams;
  private final Outbox outbox;
  private Source source;
  private long next;
  private long credit;

  SourceRun(SourceType<?> type, Link link) {
    this.type = type;
    this.link = link;
    Message config = type.unpack(link.open().getConfig());
    shape = type.shape(config);
    pacing = Pacing.forSource(shape);
    streams = new float[shape.streams()][2 * pacing.chunkSamples()];
    next = link.open().getFirstSample();
    outbox = new Outbox(type, link.replies()::notice);
    firstConfig = config;
    start(config);
  }

  private void update(Message config) {
    start(config);
    warn(config);
  }

  private void warn(Message config) {
    type.warnings(config).forEach(link.replies()::notice);
  }

  private void start(Message config) {
    outbox.restart(config, next);
    source =
        link.account().make(link.windowBytes(pacing, shape), () -> type.open(config, next, outbox));
  }

  void run() throws InterruptedException {
    link.ready(pacing);
    warn(firstConfig);
    while (true) {
      if (next < credit && link.canSend() && link.inbox().isEmpty()) {
        int count = (int) Math.min(pacing.chunkSamples(), credit - next);
        link.work(count, () -> source.fill(streams, count));
        link.send(next, streams, count, outbox.bursts(next, next + count));
        next += count;
      } else if (!handle(link.inbox().take().orElseThrow(this::shutDown))) {
        return;
      }
    }
  }

  private RuntimeException shutDown() {
    outbox.discard("the server is shutting down");
    return Inbox.SHUTDOWN.asRuntimeException();
  }

  private boolean handle(RunRequest request) {
    switch (request.getKindCase()) {
      case CREDIT -> credit = Math.max(credit, request.getCredit().getUntilSample());
      case UPDATE -> link.accept(request.getUpdate(), type, shape).ifPresent(this::update);
      case SEND -> outbox.add(request.getSend().getSettingsMap());
      case END -> {
        outbox.discard("the block has stopped");
        return false;
      }
      default ->
          throw new BadInputException(
              "a running source takes CREDIT, UPDATE, SEND or END, got " + request.getKindCase());
    }
    return true;
  }
}
