package cazac.sounding.internal;

import cazac.dsp.Fft;
import cazac.dsp.Iq;
import cazac.dsp.Peaks;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells the configured reference signal from that of another allocation. The sequences of one group
 * correlate strongly (ES 2 366 140), so another length looks like a channel with many echoes. Steps
 * in the power of the resource blocks propose other allocations, and one wins if a single path of
 * its own sequence explains the subcarriers much better. Not thread-safe.
 */
public final class AllocationCheck {
  // A step of 3 dB is proposed, which an allocation makes from 0 dB of SNR on.
  private static final double STEP = 2;
  private static final int MAX_EDGES = 3;
  // The likest sequences of two lengths, of 3 and 4 resource blocks, match each other by about
  // 0.85.
  private static final double LEAD = 1.1;
  // Between so many subcarriers on either side of an edge. A null of the channel gives this step
  // only if it lies within the first two.
  private static final int EDGE = 4;
  private static final double ABRUPT = 10;
  // Below this share of the energy, neither is right. A random channel's echoes hardly reach it.
  private static final double LEAST_SHARE = 0.6;
  private static final int PRB = 12;

  /** Gives the base sequences of any length. */
  @FunctionalInterface
  public interface Bases {
    /** The one at a place in the frame, which is a slot in LTE and a symbol in NR. */
    float[] at(int length, int place);
  }

  /** In resource blocks of the carrier. */
  private record Allocation(int start, int length) {}

  private final Bases bases;
  private final Consumer<String> warn;
  private final int length;
  private final int bottom;
  private final int spacing;
  private final int prbStep;
  private final int lowest;
  private final double[] powers;
  private final Map<Integer, Fft> ffts = new HashMap<>();
  private final float[] carrier;
  private final float[] product;
  private final float[] profile;
  private boolean warned;

  /**
   * Makes one for a carrier of {@code prbs} resource blocks and a transform of {@code size}.
   *
   * @param prbStep the lengths of allocations are its multiples
   */
  public AllocationCheck(
      ShiftZones zones, int prbs, int size, int prbStep, Bases bases, Consumer<String> warn) {
    this.bases = bases;
    this.prbStep = prbStep;
    this.warn = warn;
    length = zones.length();
    spacing = zones.spacing();
    // The rate may reach only the middle of the carrier.
    lowest = Math.max(0, (prbs * PRB - size + 2 * PRB - 1) / (2 * PRB));
    bottom = lowest * PRB - prbs * PRB / 2;
    powers = new double[prbs - 2 * lowest];
    carrier = new float[2 * powers.length * PRB / spacing];
    product = new float[2 * Fft.fastSize(2 * carrier.length)];
    profile = new float[product.length / 2];
  }

  /**
   * Whether another allocation fits a symbol better than the configured one, whose lowest
   * subcarrier is {@code first}. The first time, it warns.
   */
  public boolean findsAnother(Spectrum spectrum, int first, int place) {
    Optional<Allocation> other = betterOne(spectrum, first - bottom, place);
    if (other.isPresent() && !warned) {
      warned = true;
      warn.accept(
          "A reference signal on %d resource blocks from %d on overlaps the configured one. It is not reported, and hides any user under it."
              .formatted(other.get().length(), other.get().start()));
    }
    return other.isPresent();
  }

  private Optional<Allocation> betterOne(Spectrum spectrum, int fromBottom, int place) {
    spectrum.pick(bottom + fromBottom % spacing, carrier.length / 2, spacing, carrier);
    Arrays.setAll(powers, prb -> Iq.energy(carrier, prb * PRB / spacing, PRB / spacing));
    Allocation own = new Allocation(fromBottom / PRB, length * spacing / PRB);
    double ownMatch = match(own, own, place);
    int[] ends = edges(own.start() + own.length(), powers.length, -1);
    return IntStream.of(edges(own.start(), 0, 1))
        .boxed()
        .flatMap(start -> IntStream.of(ends).mapToObj(end -> new Allocation(start, end - start)))
        .filter(
            other ->
                other.length() > 0
                    && other.length() % prbStep == 0
                    && !other.equals(own)
                    && other.start() < own.start() + own.length()
                    && other.start() + other.length() > own.start()
                    && endsAbruptlyWithin(other, own)
                    && match(other, own, place) > Math.max(LEAST_SHARE * energy(own), ownMatch)
                    && match(other, other, place) > LEAD * ownMatch
                    && match(other, other, place) > LEAST_SHARE * energy(other))
        .findFirst()
        .map(other -> new Allocation(lowest + other.start(), other.length()));
  }

  private double energy(Allocation allocation) {
    return DoubleStream.of(powers).skip(allocation.start()).limit(allocation.length()).sum();
  }

  // Fading may empty a resource block too, but not from one subcarrier to the next.
  private boolean endsAbruptlyWithin(Allocation other, Allocation own) {
    int end = other.start() + other.length();
    return (other.start() <= own.start() || stepAt(other.start()) > ABRUPT)
        && (end >= own.start() + own.length() || stepAt(end) < 1 / ABRUPT);
  }

  private double stepAt(int prb) {
    int edge = prb * PRB / spacing;
    // On a comb of 4, the carrier's outermost blocks hold fewer.
    int count = Math.min(EDGE, Math.min(edge, carrier.length / 2 - edge));
    return Iq.energy(carrier, edge, count) / Iq.energy(carrier, edge - count, count);
  }

  // The configured edge, that of the carrier, and the greatest steps up (1) or down (-1).
  private int[] edges(int configured, int outermost, int direction) {
    IntToDoubleFunction step = prb -> Math.pow(powers[prb] / powers[prb - 1], direction);
    Stream<Integer> steps =
        IntStream.range(1, powers.length)
            .filter(prb -> step.applyAsDouble(prb) > STEP)
            .boxed()
            .sorted(Comparator.comparingDouble(prb -> -step.applyAsDouble(prb)))
            .limit(MAX_EDGES);
    return Stream.concat(Stream.of(configured, outermost), steps)
        .mapToInt(prb -> prb)
        .distinct()
        .toArray();
  }

  // The energy that one path of an allocation's sequence explains within another.
  private double match(Allocation candidate, Allocation within, int place) {
    int from = Math.max(candidate.start(), within.start()) * PRB / spacing;
    int count =
        Math.min(candidate.start() + candidate.length(), within.start() + within.length())
                * PRB
                / spacing
            - from;
    if (count <= 0) {
      return 0;
    }
    float[] sequence = bases.at(candidate.length() * PRB / spacing, place);
    // Four points to a resolution lose up to 0.2 dB, as much as may part two sequences, so the peak
    // is interpolated.
    int points = Fft.fastSize(4 * count);
    Arrays.fill(product, 0, 2 * points, 0);
    System.arraycopy(
        sequence, 2 * (from - candidate.start() * PRB / spacing), product, 0, 2 * count);
    Iq.multiplyConjugate(carrier, from, product, product, count);
    ffts.computeIfAbsent(points, Fft::of).inverse(product, product);
    Arrays.fill(profile, 0, points, 0);
    Iq.addPower(product, profile, points);
    int peak = Peaks.greatest(profile, 0, points);
    double height =
        Peaks.height(
            Math.sqrt(profile[(peak + points - 1) % points]),
            Math.sqrt(profile[peak]),
            Math.sqrt(profile[(peak + 1) % points]));
    return height * height / count;
  }
}
