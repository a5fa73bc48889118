package cazac.lte.sounding;

import cazac.dsp.Fft;
import cazac.dsp.Iq;
import cazac.dsp.Peaks;
import cazac.lte.Numerology;
import cazac.lte.uplink.BaseSequences;
import cazac.lte.uplink.ScFdmaReader;
import cazac.lte.uplink.Subcarriers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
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
final class AllocationCheck {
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
  private static final int PRB = Numerology.PRB_SUBCARRIERS;

  /** In resource blocks of the carrier. */
  record Allocation(int start, int length) {}

  private final Sounding signal;
  private final BaseSequences bases;
  private final int spacing;
  private final int prbStep;
  private final int lowest;
  private final double[] powers;
  private final Map<Integer, float[][]> sequences = new HashMap<>();
  private final Map<Integer, Fft> ffts = new HashMap<>();
  private final float[] carrier;
  private final float[] product;
  private final float[] profile;

  private AllocationCheck(Sounding signal, BaseSequences bases, int prbStep) {
    this.signal = signal;
    this.bases = bases;
    this.prbStep = prbStep;
    spacing = signal.subcarriers(0).spacing();
    int prbs = signal.carrier().prbs();
    // The rate may reach only the middle of the carrier.
    lowest =
        Math.max(
            0,
            (prbs * PRB - signal.carrier().oversampling() * Numerology.SYMBOL + 2 * PRB - 1)
                / (2 * PRB));
    powers = new double[prbs - 2 * lowest];
    carrier = new float[2 * powers.length * PRB / spacing];
    product = new float[2 * Fft.fastSize(2 * carrier.length)];
    profile = new float[product.length / 2];
  }

  /** Empty for sequences that are not the standard's. */
  static Optional<AllocationCheck> of(Sounding signal) {
    AllocationCheck check =
        signal instanceof Dmrs dmrs
            ? new AllocationCheck(signal, dmrs.bases(), 1)
            : signal instanceof Srs srs ? new AllocationCheck(signal, srs.bases(), 4) : null;
    return Optional.ofNullable(check).filter(made -> made.bases.custom().isEmpty());
  }

  /**
   * The allocation that fits a reader's last transform better than the configured one, if any does.
   */
  Optional<Allocation> betterOne(ScFdmaReader reader, Subcarriers where, int slot) {
    int fromBottom = where.first() - signal.carrier().subcarrier(lowest);
    reader.pick(
        new Subcarriers(
            signal.carrier().subcarrier(lowest) + fromBottom % spacing,
            carrier.length / 2,
            spacing),
        carrier);
    Arrays.setAll(powers, prb -> Iq.energy(carrier, prb * PRB / spacing, PRB / spacing));
    Allocation own = new Allocation(fromBottom / PRB, signal.length() * spacing / PRB);
    double ownMatch = match(own, own, slot);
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
                    && match(other, own, slot) > Math.max(LEAST_SHARE * energy(own), ownMatch)
                    && match(other, other, slot) > LEAD * ownMatch
                    && match(other, other, slot) > LEAST_SHARE * energy(other))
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
    return Iq.energy(carrier, edge, EDGE) / Iq.energy(carrier, edge - EDGE, EDGE);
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
  private double match(Allocation candidate, Allocation within, int slot) {
    int from = Math.max(candidate.start(), within.start()) * PRB / spacing;
    int count =
        Math.min(candidate.start() + candidate.length(), within.start() + within.length())
                * PRB
                / spacing
            - from;
    if (count <= 0) {
      return 0;
    }
    float[] sequence =
        sequences
            .computeIfAbsent(
                candidate.length(),
                prbs -> bases.bySlot(prbs * PRB / spacing, signal instanceof Dmrs))[slot];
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
