package cazac.lte.prach;

import cazac.dsp.Checks;
import cazac.lte.uplink.BurstSource;
import cazac.ofdm.internal.BurstStream;
import cazac.prach.internal.PreambleWriter;

/** Makes preambles (TS 36.211 5.7.3) for a {@link BurstSource}. */
public final class PrachWriter implements BurstSource.Writer<PrachWriter.Preamble> {
  /** One transmission. */
  public record Preamble(int index, double delayUs, double levelDb) {
    public Preamble {
      Checks.inRange("preamble", index, 0, Preambles.COUNT - 1);
      Checks.inRange("delay_us", delayUs, -100, 800);
    }
  }

  private final PrachCell cell;
  private final int freqIndex;
  private final PreambleWriter writer;

  /** Sends in the occasions with this f_RA. */
  public PrachWriter(PrachCell cell, int freqIndex) {
    check(cell, freqIndex);
    this.cell = cell;
    this.freqIndex = freqIndex;
    writer = new PreambleWriter(cell.layout(), cell.carrier().oversampling());
  }

  public static void check(PrachCell cell, int freqIndex) {
    int last =
        cell.occasions().all().stream().mapToInt(Occasions.Occasion::index).max().orElseThrow();
    Checks.inRange("with this config_index, freq_index", freqIndex, 0, last);
  }

  @Override
  public boolean sendsIn(int cycle) {
    return occasion(cycle) != null;
  }

  @Override
  public BurstSource.Span write(int cycle, Preamble preamble, float[] burst) {
    BurstStream.Span span =
        writer.write(
            cell.placed(occasion(cycle)),
            preamble.index(),
            preamble.delayUs(),
            preamble.levelDb(),
            burst);
    return new BurstSource.Span(span.offset(), span.length());
  }

  private Occasions.Occasion occasion(int cycle) {
    for (Occasions.Occasion occasion : cell.occasions().in(cycle)) {
      if (occasion.index() == freqIndex) {
        return occasion;
      }
    }
    return null;
  }
}
