package cazac.sync.internal;

import java.nio.FloatBuffer;

/**
 * An OFDM symbol that is known but for a complex gain.
 *
 * @param bodyStart where it starts in its subframe after the prefix, at the base rate
 * @param first its lowest subcarrier from the centre
 * @param values I and Q of every subcarrier from there on, with zeros for those that it skips
 */
public record KnownSymbol(double bodyStart, int first, FloatBuffer values) {
  /** Takes the values of every {@code spacing}-th subcarrier. Equal ones give equal symbols. */
  public static KnownSymbol of(double bodyStart, int first, int spacing, float[] sent) {
    float[] values = new float[spacing * sent.length];
    for (int n = 0; n < sent.length; n++) {
      // Rounding makes equal what different rotations have left a last digit apart.
      values[n / 2 * 2 * spacing + n % 2] = Math.round(sent[n] * 1024) / 1024f;
    }
    return new KnownSymbol(bodyStart, first, FloatBuffer.wrap(values));
  }

  int width() {
    return values.capacity() / 2;
  }
}
