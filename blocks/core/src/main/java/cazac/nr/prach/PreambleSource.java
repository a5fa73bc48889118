package cazac.nr.prach;

import cazac.block.Feed;
import cazac.block.Source;
import cazac.dsp.Checks;
import cazac.ofdm.internal.BurstStream;
import cazac.ofdm.internal.StreamFormat;
import cazac.prach.internal.Occasion;
import cazac.prach.internal.PrachLayout;
import cazac.prach.internal.PreambleWriter;

/** Sends a preamble in one occasion of each PRACH subframe for which its feed has one. */
public final class PreambleSource implements Source {
  /** One transmission. */
  public record Preamble(int index, int timeIndex, int freqIndex, double delayUs, double levelDb) {
    public Preamble {
      Checks.inRange("preamble", index, 0, NrPrachCell.PREAMBLES - 1);
      Checks.inRange("delay_us", delayUs, -100, 800);
    }
  }

  private final Source stream;

  public PreambleSource(NrPrachCell cell, Feed<Preamble> feed, long firstSample) {
    StreamFormat format = cell.stream();
    PrachLayout layout = cell.layout();
    PreambleWriter writer = new PreambleWriter(layout, format.oversampling());
    BurstStream.Writer<Preamble> bursts =
        new BurstStream.Writer<>() {
          @Override
          public boolean sendsIn(int cycle, int slot) {
            return cell.occasions().startIn(cycle);
          }

          @Override
          public BurstStream.Span write(int cycle, int slot, Preamble preamble, float[] burst) {
            cell.checkOccasion(preamble.timeIndex(), preamble.freqIndex());
            Occasion occasion =
                layout
                    .occasions()
                    .apply(cycle)
                    .get(preamble.timeIndex() * cell.fdm() + preamble.freqIndex());
            return writer.write(
                occasion, preamble.index(), preamble.delayUs(), preamble.levelDb(), burst);
          }
        };
    stream = new BurstStream<>(format, bursts, feed, firstSample);
  }

  @Override
  public void fill(float[][] streams, int count) {
    stream.fill(streams, count);
  }
}
