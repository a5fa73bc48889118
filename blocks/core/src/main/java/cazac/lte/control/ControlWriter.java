package cazac.lte.control;

import cazac.lte.uplink.BurstSource;
import cazac.lte.uplink.ScFdmaWriter;

/** Makes control transmissions for a {@link BurstSource}, one in every uplink subframe. */
public final class ControlWriter implements BurstSource.Writer<ControlWriter.Word> {
  /** What a user sends, and the power of its reference symbols. */
  public record Word(ControlCell.User user, int payload, double levelDb) {}

  private final ControlCell cell;
  private final ScFdmaWriter writer;
  private final float[] values = new float[2 * ControlCell.SHIFTS];

  public ControlWriter(ControlCell cell) {
    this.cell = cell;
    writer = new ScFdmaWriter(cell.carrier(), cell.cp());
  }

  @Override
  public boolean sendsIn(int cycle) {
    return cell.sendsIn(cycle);
  }

  @Override
  public BurstSource.Span write(int cycle, Word word, float[] burst) {
    int symbols = cell.cp().symbolsPerSubframe();
    BurstSource.Span span = writer.span(0, symbols - 1);
    Spreading spreading = word.user().bySubframe().get(cycle % 10);
    Codebook codebook = word.user().codebook().orElseThrow();
    for (int symbol = 0; symbol < symbols; symbol++) {
      spreading.symbols.modulate(
          symbol, codebook.words, word.payload(), cell.base(cycle, symbol), values);
      writer.write(
          symbol,
          cell.subcarriers(word.user().block(), symbol),
          values,
          word.levelDb(),
          burst,
          span);
    }
    return span;
  }
}
