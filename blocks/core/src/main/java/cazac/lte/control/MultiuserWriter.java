package cazac.lte.control;

import cazac.dsp.Iq;
import cazac.lte.Numerology;
import cazac.lte.uplink.BurstSource;
import java.util.List;

/** Adds up the control transmissions of one or more users in each subframe. Not thread-safe. */
public final class MultiuserWriter implements BurstSource.Writer<List<ControlWriter.Word>> {
  private final ControlWriter writer;
  private final float[] samples;

  public MultiuserWriter(ControlCell cell) {
    writer = new ControlWriter(cell);
    samples = new float[2 * cell.carrier().oversampling() * Numerology.SUBFRAME];
  }

  @Override
  public boolean sendsIn(int cycle) {
    return writer.sendsIn(cycle);
  }

  @Override
  public BurstSource.Span write(int cycle, List<ControlWriter.Word> words, float[] burst) {
    BurstSource.Span span = writer.write(cycle, words.get(0), burst);
    for (ControlWriter.Word word : words.subList(1, words.size())) {
      writer.write(cycle, word, samples);
      Iq.addScaled(samples, 1, 0, burst, span.length());
    }
    return span;
  }
}
