package cazac.sounding.internal;

import cazac.dsp.Iq;

/**
 * One user's channel.
 *
 * @param delayS of its first strong path
 * @param snr on its subcarriers, for each antenna, as a ratio
 * @param stepCycles the phase change from one symbol to the next; 0 with one symbol
 * @param channel I and Q for each subcarrier and then each antenna, in the phase of the first
 *     symbol; a full-scale signal gives 1
 */
@SuppressWarnings("ArrayRecordComponent")
public record ChannelEstimate(
    int shift, double delayS, double snr, double stepCycles, float[] channel) {
  public double powerDb() {
    return Iq.decibels(Iq.energy(channel, channel.length / 2) / (channel.length / 2.0));
  }
}
