package cazac.lte.monitor;

import cazac.dsp.Iq;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the allocations that best explain a carrier's reference symbols without overlapping.
 *
 * <p>Each resource block is scaled to unit power, so that a strong user hides no weak one. The
 * log-likelihoods of allocations then add up, and dynamic programming finds the best set. Measuring
 * one takes transforms, so each starts with a cheap and generous estimate, from the products of
 * neighbouring subcarriers, and is measured only once it is part of the best set. Not thread-safe.
 */
final class AllocationSearch {
  // UplinkMonitorTest checks the judgements below.
  // Beyond 10 dB, what a fit leaves is mostly its own error, which must not decide between sets. A
  // judgement.
  private static final double TRUST = 0.9;
  // A piece of a long Zadoff-Chu sequence is much like a shorter one, so each allocation pays the
  // evidence of this many resource blocks. A judgement of split users against merged ones.
  private static final double PRICE_PRBS = 0.4;
  // The estimate is raised by this many of its deviations. A judgement of time against sensitivity.
  private static final double GENEROSITY = 1.5;
  // Under the strongest resource block lies what a frequency offset leaks from it. A judgement of
  // weak users against false ones.
  private static final double DYNAMIC_RANGE = Iq.powerRatio(-35);

  // Above any score, and small enough to leave the sums of scores exact.
  private static final double UNMEASURED = 1e9;

  private final int prbs;
  private final int perPrb;
  private final int shifts;
  private final boolean shared;
  private final List<Allocation> candidates;
  private final double threshold;
  private final float[][] received;
  private final float[][] scaled;
  private final float[][] products;
  private final Map<Integer, DelayWindow> windows = new HashMap<>();
  private final float[][][] sequenceProducts;
  private final int[] slots;
  private final BitSet unusable = new BitSet();
  private final double[] energies;
  private final double[] scores;
  private final BitSet measured = new BitSet();
  private final double[] best;
  private final int[] last;
  private final float[] dot = new float[2];

  /**
   * Searches among some allocations.
   *
   * @param perPrb the signal's subcarriers in a resource block
   * @param branches antennas times symbols
   * @param shared whether several users may have the same allocation, whose products would cancel
   * @param falseAlarm the probability that one search of noise finds any
   */
  AllocationSearch(
      List<Allocation> allocations,
      int prbs,
      int perPrb,
      int shifts,
      int branches,
      boolean shared,
      double falseAlarm) {
    this.prbs = prbs;
    this.perPrb = perPrb;
    this.shifts = shifts;
    this.shared = shared;
    candidates = allocations.stream().sorted(Comparator.comparingInt(Allocation::endPrb)).toList();
    threshold = Math.log(candidates.size() * shifts / falseAlarm);
    received = new float[branches][2 * prbs * perPrb];
    scaled = new float[branches][2 * prbs * perPrb];
    products = new float[branches][2 * prbs * perPrb];
    sequenceProducts = new float[prbs + 1][][];
    for (Allocation allocation : candidates) {
      if (!shared && sequenceProducts[allocation.lengthPrbs()] == null) {
        sequenceProducts[allocation.lengthPrbs()] =
            allocation.bySlot().stream()
                .map(sequence -> multiplyNeighbours(sequence, new float[sequence.length]))
                .toArray(float[][]::new);
      }
    }
    slots = new int[branches];
    energies = new double[prbs];
    scores = new double[candidates.size()];
    best = new double[prbs + 1];
    last = new int[prbs + 1];
  }

  /**
   * The array for a branch's subcarriers over the whole carrier, which lie in a slot of the frame.
   */
  float[] input(int branch, int slot) {
    slots[branch] = slot;
    return received[branch];
  }

  /** Searches the resource blocks that are not taken, and that are not far under a given energy. */
  List<Allocation> find(BitSet taken, double strongestEnergy) {
    scale(taken, strongestEnergy);
    measured.clear();
    for (int n = 0; n < scores.length; n++) {
      Allocation allocation = candidates.get(n);
      int next = unusable.nextSetBit(allocation.startPrb());
      scores[n] =
          next >= 0 && next < allocation.endPrb() ? 0 : shared ? UNMEASURED : estimate(allocation);
    }
    while (true) {
      List<Integer> set = bestSet();
      if (set.stream().allMatch(measured::get)) {
        return set.stream().map(candidates::get).toList();
      }
      for (int n : set) {
        if (!measured.get(n)) {
          measured.set(n);
          DelayWindow window = measure(scaled, candidates.get(n));
          scores[n] = score(candidates.get(n), window.evidence(1), window.evidence(TRUST));
        }
      }
    }
  }

  /** The measurements of an allocation, valid until the next call of any method. */
  DelayWindow measure(Allocation allocation) {
    return measure(received, allocation);
  }

  /** Writes the channel estimate of an allocation at one branch. */
  void estimateChannel(Allocation allocation, int branch, float[] out) {
    Iq.multiplyConjugate(
        received[branch],
        allocation.startPrb() * perPrb,
        allocation.bySlot().get(slots[branch]),
        out,
        allocation.lengthPrbs() * perPrb);
  }

  private DelayWindow measure(float[][] subcarriers, Allocation allocation) {
    DelayWindow window =
        windows.computeIfAbsent(
            allocation.lengthPrbs(), length -> new DelayWindow(length * perPrb, shifts));
    window.measure(
        subcarriers,
        allocation.startPrb() * perPrb,
        branch -> allocation.bySlot().get(slots[branch]));
    return window;
  }

  private void scale(BitSet taken, double strongestEnergy) {
    Arrays.fill(energies, 0);
    for (int branch = 0; branch < received.length; branch++) {
      for (int prb = 0; prb < prbs; prb++) {
        double energy = Iq.energy(received[branch], prb * perPrb, perPrb);
        energies[prb] += energy;
        float gain = energy > 1e-30 ? (float) Math.sqrt(perPrb / energy) : 0;
        for (int n = 2 * prb * perPrb; n < 2 * (prb + 1) * perPrb; n++) {
          scaled[branch][n] = gain * received[branch][n];
        }
      }
      multiplyNeighbours(scaled[branch], products[branch]);
    }
    for (int prb = 0; prb < prbs; prb++) {
      unusable.set(prb, taken.get(prb) || energies[prb] <= DYNAMIC_RANGE * strongestEnergy);
    }
  }

  // A delay turns all products by the same angle, so their sum tells the signal's share of the
  // power.
  private double estimate(Allocation allocation) {
    int count = allocation.lengthPrbs() * perPrb - 1;
    double re = 0;
    double im = 0;
    for (int branch = 0; branch < products.length; branch++) {
      Iq.dot(
          products[branch],
          allocation.startPrb() * perPrb,
          sequenceProducts[allocation.lengthPrbs()][slots[branch]],
          count,
          dot);
      re += dot[0];
      im += dot[1];
    }
    int terms = count * products.length;
    double mean = Math.min(1, Math.sqrt(re * re + im * im) / terms);
    double share =
        Math.min(1, mean + GENEROSITY * Math.sqrt((1 - mean * mean) / (2 * terms)) + 1.0 / count);
    int dimensions = terms + products.length;
    double part = 1.0 / (count + 1);
    // Noise gives a mean of about one over the root of the terms, whatever the length.
    return mean * mean * terms < 4
        ? 0
        : score(
            allocation,
            DelayWindow.evidence(dimensions, share, part),
            DelayWindow.evidence(dimensions, TRUST * share, part));
  }

  private double score(Allocation allocation, double evidence, double trusted) {
    return evidence <= threshold
        ? 0
        : Math.max(1e-3, trusted * (1 - PRICE_PRBS / allocation.lengthPrbs()) - threshold);
  }

  // From the lowest resource block up.
  private List<Integer> bestSet() {
    int n = 0;
    for (int end = 1; end <= prbs; end++) {
      best[end] = best[end - 1];
      last[end] = -1;
      for (; n < scores.length && candidates.get(n).endPrb() == end; n++) {
        if (scores[n] > 0 && best[candidates.get(n).startPrb()] + scores[n] > best[end]) {
          best[end] = best[candidates.get(n).startPrb()] + scores[n];
          last[end] = n;
        }
      }
    }
    List<Integer> set = new ArrayList<>();
    for (int end = prbs;
        end > 0;
        end = last[end] < 0 ? end - 1 : candidates.get(last[end]).startPrb()) {
      if (last[end] >= 0) {
        set.add(0, last[end]);
      }
    }
    return set;
  }

  private static float[] multiplyNeighbours(float[] values, float[] out) {
    Iq.multiplyConjugate(values, 1, values, out, values.length / 2 - 1);
    return out;
  }
}
