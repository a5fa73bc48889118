package cazac.client;

import cazac.block.Listener;
import cazac.block.Tuning;
import cazac.catalogue.Locks;
import cazac.v1.LockReport;
import cazac.v1.Plot;
import cazac.v1.RunReply;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;

/**
 * Hands a detector's replies to a listener.
 *
 * @param event any message of the type of its events
 */
public record ReplyReader(Message event, Listener<Message> listener) {
  /** Ignores the replies that serve the flow of samples. */
  public void read(RunReply reply) {
    try {
      switch (reply.getKindCase()) {
        case EVENT ->
            listener.event(
                event.getParserForType().parseFrom(reply.getEvent().getFields().getValue()));
        case LOCK ->
            listener.lock(
                Locks.event(LockReport.parseFrom(reply.getLock().getFields().getValue())));
        case NOTICE -> listener.notice(reply.getNotice().getText());
        case PLOT -> listener.plot(reply.getPlot().getName(), values(reply.getPlot()));
        case TUNE ->
            listener.tune(
                new Tuning(reply.getTune().getCenterFreq(), reply.getTune().getSamples()));
        case SCANNED -> listener.scanned(reply.getScanned().getShare());
        default -> {}
      }
    } catch (InvalidProtocolBufferException damaged) {
      throw new UncheckedIOException(damaged);
    }
  }

  private static float[] values(Plot plot) {
    FloatBuffer floats =
        plot.getValues().asReadOnlyByteBuffer().order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
    float[] values = new float[floats.remaining()];
    floats.get(values);
    return values;
  }
}
