package cazac.lte.search;

import static cazac.lte.Numerology.SUBFRAME;

import cazac.dsp.Checks;
import cazac.lte.Numerology;
import cazac.lte.downlink.Mib;
import cazac.lte.downlink.internal.Carrier;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Reads the system information of all cells whose carrier the rate covers. Not thread-safe. */
final class SiReceiver {
  private final double rateHz;
  private final double offsetHz;
  private final WidebandInput input;
  private final Consumer<String> warn;
  private final Map<Integer, CarrierReader> readers = new HashMap<>();
  private final Map<Track, SiFollower> followers = new HashMap<>();
  private final Set<Integer> tooWide = new HashSet<>();

  SiReceiver(double rateHz, double offsetHz, WidebandInput input, Consumer<String> warn) {
    this.rateHz = rateHz;
    this.offsetHz = offsetHz;
    this.input = input;
    this.warn = warn;
  }

  WidebandInput input() {
    return input;
  }

  /** Reads the cells that a window has shown, among those that are followed. */
  void read(List<Track> received, List<Track> followed, Window window) {
    followers.keySet().retainAll(followed);
    for (Track track : received) {
      track.mib().ifPresent(mib -> read(track, mib, window));
    }
    input.release(window.end() - SUBFRAME);
  }

  private void read(Track track, Mib mib, Window window) {
    if (rateHz < leastRateHz(mib.prbs())) {
      warnOfRate(track.cell().pci(), mib.prbs());
      return;
    }
    SiFollower follower = followers.get(track);
    if (follower == null || !follower.follows(mib)) {
      CarrierReader reader =
          readers.computeIfAbsent(mib.prbs(), prbs -> new CarrierReader(input, prbs));
      follower = new SiFollower(input, new SiDecoder(new Carrier(track.cell(), mib), reader));
      followers.put(track, follower);
    }
    follower.read(track, mib, window);
  }

  private double leastRateHz(int prbs) {
    return CarrierReader.leastRateHz(prbs) + 2 * Math.ceil(Math.abs(offsetHz));
  }

  private void warnOfRate(int pci, int prbs) {
    if (!tooWide.add(pci)) {
      return;
    }
    if (offsetHz != 0) {
      warn.accept(
          "The rate of %s S/s is too low for the system information of cell %d, whose carrier has %d resource blocks and lies %s Hz from the centre: receive at %s S/s or more, or tune to the carrier and receive at %s S/s or more."
              .formatted(
                  Checks.plain(rateHz),
                  pci,
                  prbs,
                  Checks.plain(Math.rint(offsetHz)),
                  Checks.plain(leastRateHz(prbs)),
                  Checks.plain(CarrierReader.leastRateHz(prbs))));
    } else {
      warn.accept(
          "The rate of %s S/s is too low for the system information of cell %d, whose carrier has %d resource blocks: receive at %s S/s or more, best at %s."
              .formatted(
                  Checks.plain(rateHz),
                  pci,
                  prbs,
                  Checks.plain(CarrierReader.leastRateHz(prbs)),
                  Checks.plain(Numerology.standardRateHz(prbs))));
    }
  }
}
