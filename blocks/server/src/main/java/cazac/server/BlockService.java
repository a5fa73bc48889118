package cazac.server;

import cazac.catalogue.BlockType;
import cazac.catalogue.Build;
import cazac.catalogue.Shape;
import cazac.dsp.BadInputException;
import cazac.signals.Catalogue;
import cazac.v1.BlockServerGrpc;
import cazac.v1.ConfigureReply;
import cazac.v1.ConfigureRequest;
import cazac.v1.ListBlocksReply;
import cazac.v1.ListBlocksRequest;
import cazac.v1.RunReply;
import cazac.v1.RunRequest;
import com.google.protobuf.Any;
import com.google.protobuf.Message;
import io.grpc.Status;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import java.util.Optional;
import java.util.function.Supplier;

/** The RPCs of {@code cazac.v1.BlockServer}. */
final class BlockService extends BlockServerGrpc.BlockServerImplBase {
  private final Optional<DataPort> dataPort;
  private final Usage usage;

  BlockService(Optional<DataPort> dataPort, Usage usage) {
    this.usage = usage;
    this.dataPort = dataPort;
  }

  @Override
  public void listBlocks(ListBlocksRequest request, StreamObserver<ListBlocksReply> replies) {
    ListBlocksReply.Builder reply = ListBlocksReply.newBuilder().setVersion(Build.version());
    for (BlockType<?> block : Catalogue.BLOCKS) {
      reply
          .addBlocksBuilder()
          .setName(block.name())
          .setConfig(block.descriptor().getFullName())
          .setInfo(block.info());
    }
    replies.onNext(reply.build());
    replies.onCompleted();
  }

  @Override
  public void configure(ConfigureRequest request, StreamObserver<ConfigureReply> replies) {
    answer(replies, () -> checked(request));
  }

  private static ConfigureReply checked(ConfigureRequest request) {
    BlockType<?> block = Catalogue.named(request.getBlock());
    Message config = block.configure(request.getSettingsMap());
    Shape shape = block.shape(config);
    return ConfigureReply.newBuilder()
        .setConfig(Any.pack(config))
        .setRate(shape.rateHz())
        .setStreams(shape.streams())
        .build();
  }

  /** Ends an RPC with its one reply, or with the reason why that cannot be made. */
  static <R> void answer(StreamObserver<R> replies, Supplier<R> reply) {
    try {
      replies.onNext(reply.get());
      replies.onCompleted();
    } catch (BadInputException bad) {
      replies.onError(Status.INVALID_ARGUMENT.withDescription(bad.getMessage()).asException());
    } catch (RuntimeException fault) {
      replies.onError(Call.internal(fault).asException());
    }
  }

  @Override
  public StreamObserver<RunRequest> run(StreamObserver<RunReply> replies) {
    return new Call((ServerCallStreamObserver<RunReply>) replies, dataPort, usage).start();
  }
}
