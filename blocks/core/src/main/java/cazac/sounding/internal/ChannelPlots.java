package cazac.sounding.internal;

import cazac.block.Listener;
import cazac.block.PlotMetadata;
import cazac.block.PlotMetadata.Axis;
import cazac.dsp.Fft;
import cazac.dsp.Iq;
import java.util.Arrays;

/** Plots a user's channel over frequency and over delay, for each antenna. Not thread-safe. */
public final class ChannelPlots {
  /** The names of the curves that follow each event: the channel, and its gain in decibels. */
  public static final String CHANNEL = "channel";

  public static final String GAIN = "gain";

  /** The name of its power over the delays of the user's zone. */
  public static final String IMPULSE_RESPONSE = "impulse_response";

  // At least, for each unit of the resolution. It makes the peaks round.
  private static final int OVERSAMPLING = 8;

  private final ShiftZones zones;
  private final int length;
  private final float[] gainsDb;
  private final int size;
  private Fft fft;
  private float[] bins;

  public ChannelPlots(ShiftZones zones, int antennas) {
    this.zones = zones;
    length = zones.length();
    gainsDb = new float[antennas * length];
    size = 2 * Integer.highestOneBit(OVERSAMPLING * length - 1);
  }

  /**
   * Sends those that are wanted.
   *
   * @param first the comb's lowest subcarrier, in subcarriers from the carrier's centre
   */
  public void send(ChannelEstimate user, double first, Listener<?> listener) {
    if (listener.wantsPlots()) {
      for (int n = 0; n < gainsDb.length; n++) {
        gainsDb[n] = Iq.levelDb(Iq.power(user.channel(), n));
      }
      double subcarrierMhz = zones.subcarrierHz() / 1e6;
      PlotMetadata metadata =
          PlotMetadata.curve(
              length, new Axis(first * subcarrierMhz, zones.spacing() * subcarrierMhz));
      listener.plot(CHANNEL, user.channel(), metadata);
      listener.plot(GAIN, gainsDb, metadata);
    }
    if (listener.wantsPlot(IMPULSE_RESPONSE)) {
      sendImpulseResponse(user.channel(), listener);
    }
  }

  private void sendImpulseResponse(float[] channel, Listener<?> listener) {
    int points = (int) Math.min(size, Math.ceil(zones.zone() * size / length) + 1);
    int early = (int) Math.round(zones.early() * (points - 1));
    int antennas = gainsDb.length / length;
    float[] curves = new float[antennas * points];
    for (int antenna = 0; antenna < antennas; antenna++) {
      transform(channel, antenna);
      for (int n = 0; n < points; n++) {
        // A forward transform puts a delay at a negative index.
        double power = Iq.power(bins, Math.floorMod(early - n, size));
        curves[antenna * points + n] = Iq.levelDb(power);
      }
    }
    double stepUs = 1e6 / (size * zones.spacing() * zones.subcarrierHz());
    listener.plot(
        IMPULSE_RESPONSE, curves, PlotMetadata.curve(points, new Axis(-early * stepUs, stepUs)));
  }

  // Under a Hann window whose sum is 1, so that a path's peak is its gain.
  private void transform(float[] channel, int antenna) {
    if (fft == null) {
      fft = Fft.of(size);
      bins = new float[2 * size];
    }
    Arrays.fill(bins, 0);
    for (int k = 0; k < length; k++) {
      float weight = (float) ((1 - Math.cos(2 * Math.PI * (k + 0.5) / length)) / length);
      bins[2 * k] = weight * channel[2 * (antenna * length + k)];
      bins[2 * k + 1] = weight * channel[2 * (antenna * length + k) + 1];
    }
    fft.forward(bins, bins);
  }
}
