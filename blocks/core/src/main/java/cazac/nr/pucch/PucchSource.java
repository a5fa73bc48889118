package cazac.nr.pucch;

import cazac.block.Feed;
import cazac.block.Source;
import cazac.control.internal.Codebook;
import cazac.control.internal.Grid;
import cazac.control.internal.Spreading;
import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.nr.uplink.internal.SlotLayout;
import cazac.nr.uplink.internal.SlotWriter;
import cazac.ofdm.internal.BurstStream;

/** Sends one user's PUCCH in each slot for which a feed has something. Not thread-safe. */
public final class PucchSource implements Source {
  /**
   * What a user sends in one slot.
   *
   * @param ack the bits as a number whose lowest bit is b(0); 1 is ACK
   * @param sr whether it holds a positive scheduling request
   */
  public record Transmission(PucchUser user, int ack, boolean sr, double levelDb) {
    public Transmission {
      Checks.inRange("with this ack_bits, ack", ack, 0, (1 << user.ackBits()) - 1);
      if (user.ackBits() == 0 && !sr) {
        throw new BadInputException(
            "ack_bits 0 leaves nothing to send: add sr for a scheduling request, or raise ack_bits");
      }
      if (user.ackBits() > 0 && sr && !user.srOccasion()) {
        throw new BadInputException("sr with ACK bits needs a user whose srOccasion is true");
      }
    }
  }

  private record Word(Codebook codebook, Spreading spreading, int payload, double levelDb) {}

  private final Source stream;

  public PucchSource(NrPucch pucch, Feed<Transmission> feed, long firstSample) {
    SlotLayout layout = new SlotLayout(pucch.carrier());
    Writer writer = new Writer(pucch, layout);
    stream = new BurstStream<>(layout.format(), writer, feed.converting(writer::word), firstSample);
  }

  @Override
  public void fill(float[][] streams, int count) {
    stream.fill(streams, count);
  }

  private static final class Writer implements BurstStream.Writer<Word> {
    private final NrPucch pucch;
    private final PucchSequences sequences;
    private final SlotLayout layout;
    private final SlotWriter writer;
    private final float[] values = new float[2 * Grid.SHIFTS];

    Writer(NrPucch pucch, SlotLayout layout) {
      this.pucch = pucch;
      this.layout = layout;
      sequences = new PucchSequences(pucch);
      writer = new SlotWriter(layout, pucch.centreHz().orElse(0));
    }

    Word word(Transmission sent) {
      PucchUser user = sent.user();
      pucch.check(user);
      return new Word(
          sequences.codebook(user),
          sequences.spreading(user),
          user.payload(sent.ack(), sent.sr()),
          sent.levelDb());
    }

    @Override
    public int slots() {
      return pucch.carrier().slots();
    }

    @Override
    public boolean sendsIn(int cycle, int slot) {
      return true;
    }

    @Override
    public BurstStream.Span write(int cycle, int slot, Word word, float[] burst) {
      BurstStream.Span span =
          layout.span(pucch.inSubframe(slot, 0), pucch.inSubframe(slot, pucch.symbols() - 1));
      for (int symbol = 0; symbol < pucch.symbols(); symbol++) {
        float[] base = sequences.base(pucch.slotInFrame(cycle, slot), symbol);
        word.spreading().modulate(symbol, word.codebook(), word.payload(), base, values);
        writer.place(pucch.subcarrier(symbol), Grid.SHIFTS, 1, values, word.levelDb());
        writer.write(pucch.inSubframe(slot, symbol), burst, span);
      }
      return span;
    }
  }
}
