package cazac.server;

import cazac.catalogue.BlockType;
import cazac.catalogue.DetectorType;
import cazac.catalogue.SourceType;
import cazac.dsp.BadInputException;
import cazac.signals.Catalogue;
import cazac.v1.End;
import cazac.v1.RunReply;
import cazac.v1.RunRequest;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import java.time.Duration;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;

/** One Run stream, and the thread that runs its block until the stream ends. */
final class Call implements StreamObserver<RunRequest> {
  private static final Logger LOG = Logger.getLogger(Call.class.getName());

  // Beyond these, gRPC makes the client wait.
  private static final int READ_AHEAD = 256;

  private static final Duration OPEN_TIMEOUT = Duration.ofSeconds(10);

  private final Runnable readMore;
  private final Inbox inbox = new Inbox();
  private final Replies replies;
  private final Optional<DataPort> dataPort;
  private final Usage usage;
  private final Thread thread = new Thread(this::run, "block");

  Call(ServerCallStreamObserver<RunReply> observer, Optional<DataPort> dataPort, Usage usage) {
    this.usage = usage;
    this.dataPort = dataPort;
    replies = new Replies(observer);
    observer.setOnCancelHandler(this::cancel);
    observer.disableAutoRequest();
    observer.request(READ_AHEAD);
    readMore = () -> observer.request(1);
  }

  Call start() {
    thread.setDaemon(true);
    thread.start();
    return this;
  }

  @Override
  public void onNext(RunRequest request) {
    inbox.add(request, readMore);
  }

  @Override
  public void onError(Throwable error) {
    cancel();
  }

  @Override
  public void onCompleted() {
    inbox.add(RunRequest.newBuilder().setEnd(End.getDefaultInstance()).build());
  }

  // Not by an interrupt, which would close any channel that the thread is writing to.
  private void cancel() {
    inbox.fail(Status.CANCELLED);
    replies.cancel();
  }

  private void run() {
    try (Usage.Account account = usage.admit(inbox)) {
      replies.close(outcome(account));
    } catch (StatusRuntimeException refused) {
      inbox.fail(refused.getStatus());
      replies.close(refused.getStatus());
    }
  }

  private Status outcome(Usage.Account account) {
    Status status = Status.OK;
    try {
      if (!inbox.await(OPEN_TIMEOUT)) {
        return Status.DEADLINE_EXCEEDED.withDescription(
            "OPEN must come within " + OPEN_TIMEOUT.toSeconds() + " s");
      }
      runBlock(inbox.take().orElseThrow(Inbox.SHUTDOWN::asRuntimeException), account);
    } catch (InterruptedException cancelled) {
      status = Status.CANCELLED;
    } catch (BadInputException bad) {
      status = Status.INVALID_ARGUMENT.withDescription(bad.getMessage());
    } catch (StatusRuntimeException refused) {
      status = refused.getStatus();
    } catch (RuntimeException | Error fault) {
      status = internal(fault);
    }
    return status;
  }

  /** Logs a fault of the server with its trace, and returns what to tell the client. */
  static Status internal(Throwable fault) {
    if (fault instanceof OutOfMemoryError) {
      String text =
          "the server is out of memory: run fewer or smaller blocks on it, or allow it more than %d MB with -Xmx in CAZAC_JAVA_OPTS"
              .formatted(Runtime.getRuntime().maxMemory() / 1_000_000);
      LOG.severe(text);
      return Status.INTERNAL.withDescription(text);
    }
    LOG.log(Level.SEVERE, "a block failed", fault);
    return Status.INTERNAL.withDescription("the block failed: " + fault);
  }

  private void runBlock(RunRequest first, Usage.Account account) throws InterruptedException {
    if (!first.hasOpen()) {
      throw new BadInputException("the first request must be OPEN, got " + first.getKindCase());
    }
    BlockType<?> type = Catalogue.of(first.getOpen().getConfig());
    account.block = type.name();
    try (Link link = new Link(first.getOpen(), account, replies, dataPort)) {
      if (type instanceof DetectorType<?> detector) {
        new DetectorRun(detector, link).run();
      } else {
        new SourceRun((SourceType<?>) type, link).run();
      }
    }
  }
}
