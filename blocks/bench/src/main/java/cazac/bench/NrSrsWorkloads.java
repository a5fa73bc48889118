package cazac.bench;

import cazac.block.Feed;
import cazac.block.Synchronisation;
import cazac.channel.ChannelModel;
import cazac.channel.Fading;
import cazac.nr.sounding.SrsDetector;
import cazac.nr.sounding.SrsResource;
import cazac.nr.sounding.SrsSource;
import cazac.nr.uplink.NrCarrier;
import java.util.List;
import java.util.SplittableRandom;

/** NR's sounding over 104 of 106 resource blocks of 30 kHz, in every slot. */
final class NrSrsWorkloads {
  private static final int SUBFRAMES = 10;
  private static final double LEVEL_DB = -20;
  private static final double SNR_DB = 10;
  private static final int BANDWIDTH_CONFIG = 25;
  private static final int ZONE_SHIFTS = 2;

  private NrSrsWorkloads() {}

  static Workload named(String name) {
    Synchronisation aligned = Synchronisation.NONE;
    Fading fading = Fading.named("tdlc300-100");
    List<Integer> one = List.of(0);
    return switch (name) {
      case "nrsrs-1" -> of(1, one, Fading.NONE, aligned);
      case "nrsrs-4" -> of(4, one, Fading.NONE, aligned);
      // These errors need the whole correction, but keep the user in its zone for an hour.
      case "nrsrs-4-told" -> of(4, one, Fading.NONE, Synchronisation.told(0.5, 100, 1e-4));
      case "nrsrs-4-fading" -> of(4, one, fading, aligned);
      case "nrsrs-1-fading-4-users" -> of(1, List.of(0, 2, 4, 6), fading, aligned);
      default -> throw new IllegalArgumentException("there is no workload " + name);
    };
  }

  private static Workload of(
      int symbols, List<Integer> shifts, Fading fading, Synchronisation sync) {
    NrCarrier carrier = NrCarrier.standard(106, 30);
    SrsResource resource =
        new SrsResource(
            carrier,
            new SrsResource.Sequence(345, true, false),
            new SrsResource.Band(BANDWIDTH_CONFIG, 0, 3, 0, 0),
            new SrsResource.Comb(2, 0),
            new SrsResource.Timing(NrCarrier.SLOT_SYMBOLS - symbols, symbols, 1, 1, 0),
            0);
    int length = (int) (carrier.rateHz() / 1000 * SUBFRAMES);
    ChannelModel channel = new ChannelModel(carrier.rateHz(), length, 1, new SplittableRandom(1));
    float[][] sent = new float[1][2 * length];
    for (int shift : shifts) {
      new SrsSource(resource, Feed.always(new SrsSource.User(shift, LEVEL_DB)), 0)
          .fill(sent, length);
      channel.add(sent[0], 0, 0, 0, fading);
    }
    channel.noise(LEVEL_DB - SNR_DB, resource.length() * carrier.subcarrierHz());
    SrsDetector.Watch watch = new SrsDetector.Watch(shifts, ZONE_SHIFTS, 1, 1e-3);
    return new Workload(
        channel.streams()[0],
        SUBFRAMES,
        listener -> new SrsDetector(resource, watch, sync, 0, listener::event));
  }
}
