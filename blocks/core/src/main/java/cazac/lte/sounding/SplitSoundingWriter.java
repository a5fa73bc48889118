package cazac.lte.sounding;

import cazac.lte.Numerology;
import cazac.lte.uplink.BurstSource;
import java.util.Arrays;
import java.util.List;

/** Makes a signal of several parts, such as those of a {@link TddSrs}. Not thread-safe. */
public final class SplitSoundingWriter implements BurstSource.Writer<SoundingWriter.User> {
  private final SoundingWriter[] writers;
  private final float[] later;

  /** Takes parts of one carrier, in the order of their symbols. No two send at the same time. */
  public SplitSoundingWriter(List<? extends Sounding> parts) {
    writers = parts.stream().map(SoundingWriter::new).toArray(SoundingWriter[]::new);
    later = new float[2 * parts.get(0).carrier().oversampling() * Numerology.SUBFRAME];
  }

  @Override
  public boolean sendsIn(int cycle) {
    for (SoundingWriter writer : writers) {
      if (writer.sendsIn(cycle)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public BurstSource.Span write(int cycle, SoundingWriter.User user, float[] burst) {
    BurstSource.Span whole = null;
    for (SoundingWriter writer : writers) {
      if (!writer.sendsIn(cycle)) {
        continue;
      }
      if (whole == null) {
        whole = writer.write(cycle, user, burst);
      } else {
        BurstSource.Span span = writer.write(cycle, user, later);
        int from = span.offset() - whole.offset();
        System.arraycopy(later, 0, burst, 2 * from, 2 * span.length());
        Arrays.fill(later, 0, 2 * span.length(), 0);
        whole = new BurstSource.Span(whole.offset(), from + span.length());
      }
    }
    return whole;
  }
}
