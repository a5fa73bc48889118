package cazac.catalogue;

import cazac.block.Feed;
import cazac.block.Source;
import com.google.protobuf.Message;
import java.util.List;

/** A source in the catalogue. */
public abstract class SourceType<C extends Message> extends BlockType<C> {
  protected SourceType(C prototype) {
    super(prototype);
  }

  /** A source of bursts takes the config of each from the feed. */
  protected abstract Source create(C config, long firstSample, Feed<C> feed);

  /** What the user should know of a config that is valid, but may not be what was meant. */
  protected List<String> doubts(C config) {
    return List.of();
  }

  public final List<String> warnings(Message config) {
    return doubts(cast(config));
  }

  public final Source open(Message config, long firstSample) {
    return open(config, firstSample, Feed.always(config));
  }

  public final Source open(Message config, long firstSample, Feed<Message> feed) {
    return create(cast(config), firstSample, feed.converting(this::cast));
  }
}
