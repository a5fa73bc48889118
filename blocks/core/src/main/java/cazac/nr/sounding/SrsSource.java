package cazac.nr.sounding;

import cazac.block.Feed;
import cazac.block.Source;
import cazac.nr.uplink.NrCarrier;
import cazac.nr.uplink.internal.SlotLayout;
import cazac.nr.uplink.internal.SlotWriter;
import cazac.ofdm.internal.BurstStream;

/** Sends one user's SRS, as a burst in each slot of its resource. Not thread-safe. */
public final class SrsSource implements Source {
  /** A user's cyclic shift, and the power of its symbols. */
  public record User(int shift, double levelDb) {}

  private final SrsResource resource;
  private final SlotLayout layout;
  private final SlotWriter writer;
  private final SrsSequences sequences;
  private final float[] values;
  private final Source stream;

  /** The feed gives the user of each slot. */
  public SrsSource(SrsResource resource, Feed<User> feed, long firstSample) {
    this.resource = resource;
    layout = new SlotLayout(resource.carrier());
    writer = new SlotWriter(layout, resource.centreHz());
    sequences = new SrsSequences(resource);
    values = new float[2 * resource.length()];
    stream = new BurstStream<>(layout.format(), new Bursts(), feed, firstSample);
  }

  @Override
  public void fill(float[][] streams, int count) {
    stream.fill(streams, count);
  }

  private final class Bursts implements BurstStream.Writer<User> {
    @Override
    public int slots() {
      return resource.carrier().slots();
    }

    @Override
    public boolean sendsIn(int cycle, int slot) {
      return resource.sendsIn(cycle, slot);
    }

    @Override
    public BurstStream.Span write(int cycle, int slot, User user, float[] burst) {
      resource.comb().checkShift("cyclic_shift", user.shift());
      int first = NrCarrier.SLOT_SYMBOLS * slot + resource.timing().startSymbol();
      BurstStream.Span span = layout.span(first, first + resource.timing().symbols() - 1);
      for (SrsResource.Hop hop : resource.hopsIn(cycle, slot)) {
        for (int symbol = hop.symbol(); symbol < hop.symbol() + resource.hopSymbols(); symbol++) {
          sequences.write(cycle, symbol, user.shift(), 0, values);
          writer.place(
              resource.subcarrier(hop),
              resource.length(),
              resource.comb().size(),
              values,
              user.levelDb());
          writer.write(symbol, burst, span);
        }
      }
      return span;
    }
  }
}
