package cazac.lte.sounding;

import cazac.dsp.Fft;
import cazac.dsp.Iq;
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
  // One more resource block in four loses a quarter of the match, so the right one leads by 4/3.
  private static final double LEAD = 1.2;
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
  private final Fft fft;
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
    // Four points to a resolution lose 0.2 dB at most.
    int points = Fft.fastSize(4 * signal.length());
    fft = Fft.of(points);
    product = new float[2 * points];
    profile = new float[2 * points];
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
    double least =
        Math.max(
            LEAD * match(own, own, slot),
            LEAST_SHARE * Iq.energy(carrier, own.start() * PRB / spacing, signal.length()));
    int[] ends = edges(own.start() + own.length(), powers.length, -1);
    return IntStream.of(edges(own.start(), 0, 1))
        .boxed()
        .flatMap(start -> IntStream.of(ends).mapToObj(end -> new Allocation(start, end - start)))
        .filter(
            other ->
                other.length() > 0
                    && other.length() % prbStep == 0
                    && !other.equals(own)
                    && match(other, own, slot) > least)
        .findFirst()
        .map(other -> new Allocation(lowest + other.start(), other.length()));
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

  // The energy that one path of an allocation's sequence explains within the configured one.
  private double match(Allocation candidate, Allocation own, int slot) {
    int from = Math.max(candidate.start(), own.start()) * PRB / spacing;
    int count =
        Math.min(candidate.start() + candidate.length(), own.start() + own.length()) * PRB / spacing
            - from;
    if (count <= 0) {
      return 0;
    }
    float[] sequence =
        sequences
            .computeIfAbsent(
                candidate.length(),
                prbs -> bases.bySlot(prbs * PRB / spacing, signal instanceof Dmrs))[slot];
    Arrays.fill(product, 0);
    System.arraycopy(
        sequence, 2 * (from - candidate.start() * PRB / spacing), product, 0, 2 * count);
    Iq.multiplyConjugate(carrier, from, product, product, count);
    fft.inverse(product, profile);
    return Iq.peakPower(profile, profile.length / 2) / count;
  }
}
