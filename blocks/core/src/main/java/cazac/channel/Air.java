package cazac.channel;

import java.util.random.RandomGenerator;

/**
 * The former name of the channel model.
 *
 * @deprecated Use {@link ChannelModel}.
 */
@Deprecated
public final class Air {
  private final ChannelModel model;

  public Air(double rateHz, int length, int antennas, RandomGenerator random) {
    model = new ChannelModel(rateHz, length, antennas, random);
  }

  public float[][] streams() {
    return model.streams();
  }

  public int length() {
    return model.length();
  }

  public Air clear() {
    model.clear();
    return this;
  }

  public Air add(float[] iq, double gainDb, double delaySamples, double cfoHz) {
    model.add(iq, gainDb, delaySamples, cfoHz);
    return this;
  }

  public Air add(float[] iq, double gainDb, double delaySamples, double cfoHz, Fading fading) {
    model.add(iq, gainDb, delaySamples, cfoHz, fading);
    return this;
  }

  public Air noise(double powerDb, double bandwidthHz) {
    model.noise(powerDb, bandwidthHz);
    return this;
  }
}
