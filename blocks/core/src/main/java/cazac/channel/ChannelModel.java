package cazac.channel;

import cazac.dsp.Fft;
import cazac.dsp.Iq;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * What uncorrelated antennas receive over some time: any number of transmissions, each through a
 * fresh realisation of its channel, and noise. For measurements. Not thread-safe.
 */
public final class ChannelModel {
  // Keeps the ringing of a fractional delay from wrapping round: a sinc is 1 / (64 pi) = -46 dB
  // here.
  private static final int MARGIN = 64;

  // The last tap of ETU (TS 36.104 B.2).
  private static final double LONGEST_ECHO_S = 5e-6;

  private final double rateHz;
  private final int length;
  private final RandomGenerator random;
  private final float[][] streams;
  private final int size;
  private final Fft fft;
  private final float[] spectrum;
  private final float[] path;

  public ChannelModel(double rateHz, int length, int antennas, RandomGenerator random) {
    this.rateHz = rateHz;
    this.length = length;
    this.random = random;
    streams = new float[antennas][2 * length];
    size = Fft.fastSize(length + MARGIN + (int) (rateHz * LONGEST_ECHO_S));
    fft = Fft.of(size);
    spectrum = new float[2 * size];
    path = new float[2 * size];
  }

  public float[][] streams() {
    return streams;
  }

  public int length() {
    return length;
  }

  public ChannelModel clear() {
    for (float[] stream : streams) {
      Arrays.fill(stream, 0);
    }
    return this;
  }

  /** Adds a transmission that does not fade. Its phase is random at each antenna. */
  public ChannelModel add(float[] iq, double gainDb, double delaySamples, double cfoHz) {
    return add(iq, gainDb, delaySamples, cfoHz, Fading.NONE);
  }

  /** Adds a transmission. What a delay of either sign moves outside is left out. */
  public ChannelModel add(
      float[] iq, double gainDb, double delaySamples, double cfoHz, Fading fading) {
    int whole = (int) Math.floor(delaySamples);
    int from = Math.max(0, whole);
    int count = Math.min(length, whole + iq.length / 2) - from;
    Arrays.fill(path, 0);
    if (count > 0) {
      System.arraycopy(iq, 2 * (from - whole), path, 2 * from, 2 * count);
    }
    fft.forward(path, spectrum);
    for (int tap = 0; tap < fading.profile().taps(); tap++) {
      delay(delaySamples - whole + fading.profile().delayS(tap) * rateHz);
      Iq.rotate(path, length, 0, cfoHz / rateHz);
      double power = Iq.powerRatio(gainDb) * fading.profile().share(tap) / size / size;
      for (float[] stream : streams) {
        if (fading.fades()) {
          new RayleighTap(power, fading.dopplerHz() / rateHz, random).apply(path, stream, length);
        } else {
          double phase = 2 * Math.PI * random.nextDouble();
          float re = (float) (Math.sqrt(power) * Math.cos(phase));
          float im = (float) (Math.sqrt(power) * Math.sin(phase));
          Iq.addScaled(path, re, im, stream, length);
        }
      }
    }
    return this;
  }

  /** Adds white noise that has this power within this bandwidth. */
  public ChannelModel noise(double powerDb, double bandwidthHz) {
    double deviation = Math.sqrt(Iq.powerRatio(powerDb) * rateHz / bandwidthHz / 2);
    for (float[] stream : streams) {
      for (int n = 0; n < stream.length; n++) {
        stream[n] += (float) (deviation * random.nextGaussian());
      }
    }
    return this;
  }

  private void delay(double samples) {
    int half = size / 2;
    System.arraycopy(spectrum, 2 * half, path, 0, 2 * (size - half));
    System.arraycopy(spectrum, 0, path, 2 * (size - half), 2 * half);
    Iq.rotate(path, size, samples * (size - half) / size, -samples / size);
    fft.inverse(path, path);
    Iq.rotate(path, length, 0, (double) half / size);
  }
}
