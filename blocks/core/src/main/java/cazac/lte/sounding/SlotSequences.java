package cazac.lte.sounding;

import cazac.block.Feed;
import cazac.dsp.BadInputException;
import cazac.lte.CyclicPrefix;
import cazac.lte.Numerology;
import cazac.lte.uplink.BaseSequences;
import cazac.lte.uplink.BurstSource;
import cazac.lte.uplink.Carrier;
import cazac.lte.uplink.Subcarriers;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Any sequences on SC-FDMA, in the symbols of the demodulation reference signal: one for each slot
 * of a frame.
 */
public record SlotSequences(Carrier carrier, int startSubcarrier, int spacing, List<float[]> bySlot)
    implements Sounding {
  public SlotSequences {
    int width = (bySlot.get(0).length / 2 - 1) * spacing + 1;
    int all = carrier.prbs() * Numerology.PRB_SUBCARRIERS;
    if (startSubcarrier + width > all) {
      throw new BadInputException(
          "%d subcarriers from %d on do not fit into the %d of the carrier: raise prbs, and the rate with it"
              .formatted(width, startSubcarrier, all));
    }
    int firstPrb = startSubcarrier / Numerology.PRB_SUBCARRIERS;
    carrier.checkCovers(
        firstPrb, (startSubcarrier + width - 1) / Numerology.PRB_SUBCARRIERS - firstPrb + 1);
  }

  @Override
  public CyclicPrefix cp() {
    return CyclicPrefix.NORMAL;
  }

  @Override
  public List<Integer> symbols() {
    return List.of(3, 10);
  }

  @Override
  public int length() {
    return bySlot.get(0).length / 2;
  }

  @Override
  public int shifts() {
    return 1;
  }

  @Override
  public boolean sendsIn(int cycle) {
    return true;
  }

  @Override
  public Subcarriers subcarriers(int cycle) {
    return new Subcarriers(carrier.subcarrier(0) + startSubcarrier, length(), spacing);
  }

  @Override
  public float[][] sequences() {
    return IntStream.range(0, BaseSequences.SLOTS)
        .mapToObj(slot -> bySlot.get(slot % bySlot.size()))
        .toArray(float[][]::new);
  }

  /** The first symbol with its prefix, at the carrier's rate. */
  public float[] waveform() {
    double perSample = carrier.rateHz() / Numerology.BASE_RATE_HZ;
    long first = Math.round(perSample * (cp().bodyStart(3) - cp().length(3)));
    float[][] samples = new float[1][2 * (int) (perSample * (cp().length(3) + Numerology.SYMBOL))];
    new BurstSource<>(
            carrier, new SoundingWriter(this), Feed.always(new SoundingWriter.User(0, -30)), first)
        .fill(samples, samples[0].length / 2);
    return samples[0];
  }
}
