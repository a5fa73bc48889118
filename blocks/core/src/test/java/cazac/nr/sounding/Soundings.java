package cazac.nr.sounding;

import cazac.block.Feed;
import cazac.block.Synchronisation;
import cazac.channel.ChannelModel;
import cazac.channel.internal.FreeRunningRadio;
import cazac.nr.uplink.NrCarrier;
import cazac.testing.Rig;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Sends and receives an SRS resource for the tests. */
record Soundings(SrsResource resource, int subframes) {
  static final double LEVEL_DB = -20;

  /** The whole band of a configuration, in the last symbols of every slot. */
  static Soundings of(NrCarrier carrier, int config, int combSize, int symbols, int subframes) {
    return new Soundings(
        new SrsResource(
            carrier,
            new SrsResource.Sequence(345, false, false),
            new SrsResource.Band(config, 0, 3, 0, 0),
            new SrsResource.Comb(combSize, 0),
            new SrsResource.Timing(14 - symbols, symbols, 1, 1, 0),
            0),
        subframes);
  }

  Soundings with(Object part) {
    return new Soundings(
        new SrsResource(
            resource.carrier(),
            part instanceof SrsResource.Sequence sequence ? sequence : resource.sequence(),
            part instanceof SrsResource.Band band ? band : resource.band(),
            part instanceof SrsResource.Comb comb ? comb : resource.comb(),
            part instanceof SrsResource.Timing timing ? timing : resource.timing(),
            part instanceof Double centreHz ? centreHz : resource.centreHz()),
        subframes);
  }

  double rateHz() {
    return resource.carrier().rateHz();
  }

  int samples() {
    return (int) (rateHz() * subframes / 1000);
  }

  int reports() {
    return IntStream.range(0, subframes)
        .map(subframe -> resource.reportsIn(resource.carrier().cycle(subframe)))
        .sum();
  }

  float[] send(int shift) {
    return Rig.take(
        new SrsSource(resource, Feed.always(new SrsSource.User(shift, LEVEL_DB)), 0), samples());
  }

  /** Noise at the SNR of a resource element, with room for the last symbol to be late. */
  ChannelModel air(int antennas, double snrDb, long seed) {
    return new ChannelModel(
            rateHz(), samples() + (int) (2e-5 * rateHz()), antennas, new SplittableRandom(seed))
        .noise(LEVEL_DB - snrDb, resource.length() * resource.carrier().subcarrierHz());
  }

  SrsDetector.Watch everyone(int antennas) {
    return new SrsDetector.Watch(
        IntStream.range(0, resource.comb().shifts()).boxed().toList(), 1, antennas, 1e-7);
  }

  static SrsDetector.Watch only(int shift, int zoneShifts) {
    return new SrsDetector.Watch(List.of(shift), zoneShifts, 1, 1e-7);
  }

  Rig<SrsEvent> detect(SrsDetector.Watch watch, float[]... streams) {
    return Rig.run(
        listener -> new SrsDetector(resource, watch, Synchronisation.NONE, 0, listener), streams);
  }

  Rig<SrsEvent> detect(
      SrsDetector.Watch watch, Synchronisation sync, FreeRunningRadio.Errors errors, float[] iq) {
    return Rig.run(
        listener ->
            new FreeRunningRadio(
                errors, rateHz(), 1, new SrsDetector(resource, watch, sync, 0, listener)),
        iq);
  }
}
