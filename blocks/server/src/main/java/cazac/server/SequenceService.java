package cazac.server;

import cazac.io.SampleType;
import cazac.signals.Catalogue;
import cazac.signals.Families;
import cazac.v1.MakeSequenceReply;
import cazac.v1.MakeSequenceRequest;
import cazac.v1.SequenceServerGrpc;
import cazac.v1.SequenceSource;
import com.google.protobuf.UnsafeByteOperations;
import io.grpc.stub.StreamObserver;

/** The RPC of {@code cazac.v1.SequenceServer}. */
final class SequenceService extends SequenceServerGrpc.SequenceServerImplBase {
  @Override
  public void makeSequence(MakeSequenceRequest request, StreamObserver<MakeSequenceReply> replies) {
    BlockService.answer(replies, () -> make(request));
  }

  private static MakeSequenceReply make(MakeSequenceRequest request) {
    SequenceSource config =
        (SequenceSource) Catalogue.named("sequence_source").unpack(request.getConfig());
    float[] iq = Families.make(config.getSequence(), config.getPlan(), 1).get(0);
    byte[] bytes = new byte[Float.BYTES * iq.length];
    SampleType.CF32.encode(iq, iq.length / 2, bytes);
    return MakeSequenceReply.newBuilder()
        .setElements(UnsafeByteOperations.unsafeWrap(bytes))
        .build();
  }
}
