package cazac.nr.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What has been measured of each SSB index of one cell. */
public final class Beams {
  // L_max in frequency range 1 (TS 38.213 4.1).
  private static final int MOST = 8;

  /** One SSB index. */
  public record Beam(int index, double power, double snr) {}

  private final Beam[] latest = new Beam[MOST];
  private final long[] seenAt = new long[MOST];
  private final double[] powers = new double[MOST];
  private final double[] snrs = new double[MOST];
  private final long[] counts = new long[MOST];

  void add(Beam beam, long sample) {
    latest[beam.index()] = beam;
    seenAt[beam.index()] = sample;
    powers[beam.index()] += beam.power();
    snrs[beam.index()] += beam.snr();
    counts[beam.index()]++;
  }

  /** The last measure of each that has been seen within some samples of the newest. */
  List<Beam> recent(double samples) {
    long newest = Arrays.stream(seenAt).max().orElseThrow();
    return seen().filter(n -> newest - seenAt[n] <= samples).mapToObj(n -> latest[n]).toList();
  }

  List<Beam> means() {
    return seen().mapToObj(n -> new Beam(n, powers[n] / counts[n], snrs[n] / counts[n])).toList();
  }

  private IntStream seen() {
    return IntStream.range(0, MOST).filter(n -> counts[n] > 0);
  }
}
