package cazac.simulate;

import cazac.block.Detector;
import cazac.catalogue.DetectorType;
import cazac.channel.ChannelModel;
import com.google.protobuf.Message;
import java.util.ArrayList;
import java.util.List;

/** Feeds one detector many trials, one after another, with silence between them. */
public final class DetectorHarness<E> {
  private static final int GAP_CHUNK = 1 << 14;

  private final List<E> events = new ArrayList<>();
  private final Detector detector;
  private final float[][] silence;
  private long position;

  DetectorHarness(DetectorType<?> type, Message config, Class<E> eventType) {
    detector = type.open(config, 0, event -> events.add(eventType.cast(event)));
    silence = new float[type.shape(config).streams()][2 * GAP_CHUNK];
  }

  /** Feeds what a channel model has received, from a sample on. */
  public DetectorHarness<E> feed(ChannelModel channelModel, long firstSample) {
    for (; position < firstSample; position += Math.min(GAP_CHUNK, firstSample - position)) {
      detector.accept(silence, (int) Math.min(GAP_CHUNK, firstSample - position));
    }
    detector.accept(channelModel.streams(), channelModel.length());
    position += channelModel.length();
    return this;
  }

  public List<E> finish() {
    detector.finish();
    return events;
  }
}
