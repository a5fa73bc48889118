package cazac.control.internal;

import cazac.dsp.Iq;
import cazac.dsp.Kernels;
import cazac.dsp.Thresholds;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Decodes the users of one block. Delays spoil their orthogonality, so each that stands out is
 * subtracted and all are fitted again, one after another; what is left is the noise. Not
 * thread-safe.
 */
public final class BlockDecoder {
  // These commands check the judgements below:
  // cazac simulate lte-pucch --snr 0,30 --channel etu70 --noise-trials 10000
  // cazac simulate lte-pucch --snr 0 --interferer resource=1 --interferer resource=7

  /** With {@link #FAR_LEAK}: the resource blocks on either side whose energy may leak in. */
  public static final int FAR_PRBS = 6;

  /**
   * What leaks from those, against what leaks from the next block. Leakage falls with the square of
   * the distance, so this is that of 4.5 blocks.
   */
  public static final double FAR_LEAK = 0.05;

  private static final int SHIFTS = Grid.SHIFTS;
  private static final int MAX_SWEEPS = 5;
  // With the last, a judgement of time against convergence: the share of the residual under which
  // another sweep follows.
  private static final double WORTH_A_SWEEP = 0.95;
  // Beside a complex gain for each hop, a fit has a real delay.
  private static final double DELAY_DIMENSIONS = 0.5;
  // A judgement: 9 dB over its threshold, a fit no longer follows the noise.
  private static final double STRONG = 8;
  // A judgement: no fit takes more than this share of its symbols' dimensions.
  private static final double MAX_NOISE_FIT = 0.8;

  // From this many users on, they can mask each other, as each counts as noise to the rest. A
  // judgement: half the shifts.
  private static final int CROWD = 6;

  // Under the strongest user lies what an echo or a moving channel leaks from it. A judgement of
  // weak users against false ones.
  private static final double DYNAMIC_RANGE = Iq.powerRatio(-20);

  // Keeps false alarms under the stated rate. For a stated 1 %, the first command measures 0.92 %
  // with this and 1.05 % with 1.
  private static final double MARGIN = 0.8;

  // Against the power in the resource blocks beside it, of which a frequency offset leaks a little.
  // A judgement of weak users against false ones.
  private static final double BESIDE_RANGE = Iq.powerRatio(-40);

  // Among many users, a few delays could pass for one more, so each has to gain this much
  // log-likelihood. One real parameter does so on noise with the probability erfc(2) = 0.5 %.
  private static final double DELAY_PRICE = 4;

  // A false interferer takes noise and signal from the watched users. With up to 35 in a block,
  // that happens in under 0.4 % of subframes.
  private static final double INTERFERER_FALSE_ALARM = 1e-4;
  // A user that was absent is not tried again while the residual has moved by less than this share.
  // A judgement of time: it is a sixth of one of the 168 dimensions.
  private static final double UNCHANGED = 1e-3;

  // In cyclic shifts. Two fits that are further apart share under a tenth of their energy.
  private static final double OVERLAP = 0.75;

  // A float's precision, which caps the SNR at about 70 dB.
  private static final double FLOOR = 1e-7;

  /** A watched user that is present. Its delay is in cyclic shifts. */
  public record Decoded(int id, int payload, double delay, double snr) {}

  /** A user, what it has to reach, and how much of each antenna's noise its fit takes along. */
  private record Member(Despreader fit, double threshold, double noiseFit) {}

  /** A {@link Grid} for each antenna, without the base sequence. */
  public final float[][] block;

  private final BlockFormat format;
  private final int symbols;
  private final FormatCheck formatCheck;
  private int cycle;
  private final int earliest;
  private final int latest;
  private final List<Member> watched = new ArrayList<>();
  private final List<Member> candidates = new ArrayList<>();
  private final List<Member> present = new ArrayList<>();
  private final double[] rest;
  private final InterferenceTest interferenceTest;
  private final List<Member> order = new ArrayList<>();
  private final List<Decoded> decoded = new ArrayList<>();
  private double restSum;
  private double leak;
  private boolean sparse;

  /**
   * Interferers are subtracted and not reported. Delays reach up to {@code maxDelay} cyclic shifts.
   */
  public BlockDecoder(
      List<BlockUser> users,
      List<BlockUser> interferers,
      List<BlockUser> otherFormats,
      int antennas,
      BlockFormat format,
      double maxDelay,
      double falseAlarm) {
    this.format = format;
    symbols = format.symbols();
    block = new float[antennas][2 * Grid.SIZE];
    rest = new double[antennas];
    latest = (int) Math.round(maxDelay * Despreader.STEPS);
    earliest = Math.min(0, latest - Despreader.STEPS + 2);
    users.forEach(user -> watched.add(member(user, MARGIN * falseAlarm)));
    candidates.addAll(watched);
    interferers.forEach(user -> candidates.add(member(user, INTERFERER_FALSE_ALARM)));
    formatCheck = new FormatCheck(users, otherFormats, antennas, format, earliest, latest);
    interferenceTest = new InterferenceTest(block, format);
  }

  /**
   * Takes the energy that the subcarriers around the block have, over all antennas and symbols. The
   * list is valid until the next call.
   */
  public List<Decoded> decode(int cycle, double besideEnergy) {
    this.cycle = cycle;
    present.clear();
    measure();
    leak = BESIDE_RANGE * besideEnergy * rest.length / restSum;
    for (int a = 0; a < block.length; a++) {
      Kernels.scale(
          block[a], rest[a] > 1e-60 ? (float) (1 / Math.sqrt(rest[a])) : 0, block[a].length);
    }
    for (Member member : candidates) {
      member.fit().start(cycle);
    }
    solve(watched);
    // A faint interferer cannot harm users that are all strong.
    boolean interfered =
        candidates.size() > watched.size() && interferenceTest.findsInterference(allAreStrong());
    if (interfered) {
      solve(candidates);
    }
    double noise = Math.max(FLOOR, restSum) * symbols * SHIFTS / freedom();
    decoded.clear();
    for (Member member : watched) {
      Despreader fit = member.fit();
      if (present.contains(member) && !isAnotherFormat(fit, noise / SHIFTS / symbols, interfered)) {
        decoded.add(
            new Decoded(
                fit.user.id(),
                fit.payload,
                (double) fit.delay / Despreader.STEPS,
                fit.energy() / noise));
      }
    }
    return decoded;
  }

  /**
   * The same for many watched users of which few send: it tries no more of them once only noise is
   * left.
   */
  public List<Decoded> decodeSparse(int cycle, double besideEnergy) {
    if (!interferenceTest.findsInterference(false)) {
      return List.of();
    }
    sparse = true;
    List<Decoded> users = decode(cycle, besideEnergy);
    sparse = false;
    return users;
  }

  /** The frequency offset of a watched user that the last call decoded. */
  public double cyclesPerSymbol(int id) {
    return fitOf(id).cyclesPerSymbol();
  }

  /** Puts the equalised data symbols of a watched user that the last call decoded. */
  public void equalise(int id, FloatBuffer points) {
    fitOf(id).equalise(points);
  }

  /**
   * What each antenna has in each symbol on the cyclic shift of a watched user, present or not,
   * without the users of other shifts. Noise has the power 1 in these values. It may be called once
   * after each decoding, and last.
   */
  public float[][] symbolsOnShiftOf(int id) {
    Despreader fit = fitOf(id);
    for (Member member : present) {
      if (member.fit().sharesShiftWith(fit) || holdsRestOfShift(member, fit)) {
        member.fit().addToBlock(1);
      }
    }
    float[][] values = fit.symbols(earliest, latest);
    for (int a = 0; a < values.length; a++) {
      Iq.scale(values[a], (float) Math.sqrt(freedom() / SHIFTS / (rest[a] + FLOOR)), symbols);
    }
    return values;
  }

  // With a delay, an interferer of the next shift takes up what the users of a shift do not
  // explain.
  private boolean holdsRestOfShift(Member member, Despreader shift) {
    for (Member other : present) {
      if (other.fit().sharesShiftWith(shift)
          && other.fit().energy() > member.fit().energy()
          && other.fit().distanceTo(member.fit()) < OVERLAP) {
        return !watched.contains(member);
      }
    }
    return false;
  }

  private Despreader fitOf(int id) {
    for (Member member : watched) {
      if (member.fit().user.id() == id) {
        return member.fit();
      }
    }
    throw new IllegalArgumentException("no watched user has the ID " + id);
  }

  // The interferers may have taken up what a wrong format leaves, so the check gets them back.
  private boolean isAnotherFormat(Despreader fit, double noise, boolean interfered) {
    if (!formatCheck.isSuspect(fit, noise, interfered)) {
      return false;
    }
    formatCheck.load(block);
    for (Member member : present) {
      if (member.fit().equals(fit) || !watched.contains(member)) {
        member.fit().addTo(formatCheck.block, 1);
      }
    }
    return formatCheck.explainsAway(fit, cycle, noise);
  }

  private Member member(BlockUser user, double falseAlarm) {
    Despreader fit = new Despreader(user, block, format);
    int terms = format.hops() * block.length;
    double width = (double) (latest - earliest) / Despreader.STEPS;
    double typical = Thresholds.forSearch(terms, fit.payloads(), width, 0.5) / block.length;
    return new Member(
        fit,
        Thresholds.forSearch(terms, fit.payloads(), width, falseAlarm),
        Math.min(Math.max(format.hops(), MAX_NOISE_FIT * symbols), typical));
  }

  private void solve(List<Member> members) {
    startEmpty(members);
    if (members.size() >= CROWD && !isExhausted()) {
      double cost = cost();
      startFull(members);
      if (cost() > cost + 1e-3) {
        startEmpty(members);
      }
    }
  }

  private void startEmpty(List<Member> members) {
    clear();
    sweep(members);
  }

  // Takes every user as present and on time, which is right where that alone parts them.
  private void startFull(List<Member> members) {
    clear();
    for (Member member : members) {
      member.fit().fitAt(0);
      member.fit().addToBlock(-1);
      present.add(member);
    }
    measure();
    List<Member> weakestFirst =
        present.stream()
            .sorted(Comparator.comparingDouble(member -> member.fit().energy()))
            .toList();
    for (Member member : weakestFirst) {
      if (!standsOut(member)) {
        drop(member);
      }
    }
    if (!present.isEmpty()) {
      sweep(members);
    }
  }

  private void sweep(List<Member> members) {
    order.clear();
    order.addAll(members);
    if (present.isEmpty() && members.size() > 1) {
      members.forEach(member -> member.fit().fit(earliest, latest));
    }
    order.sort(Comparator.comparingDouble(member -> -member.fit().energy()));
    for (int round = 0; round < MAX_SWEEPS; round++) {
      double before = restSum;
      List<Member> were = List.copyOf(present);
      boolean exhausted = isExhausted();
      for (Member member : order) {
        int count = present.size();
        if (!exhausted || present.contains(member)) {
          refit(member);
        }
        exhausted = present.size() == count ? exhausted : isExhausted();
      }
      if (members.size() == 1
          || (were.size() == present.size()
              && present.containsAll(were)
              && restSum >= WORTH_A_SWEEP * before)) {
        return;
      }
    }
  }

  private boolean isExhausted() {
    return sparse && !present.isEmpty() && !interferenceTest.findsInterference(false);
  }

  private void refit(Member member) {
    if (present.remove(member)) {
      member.fit().addToBlock(1);
    } else if (Math.abs(restSum - member.fit().absentAt) < UNCHANGED * restSum) {
      return;
    }
    double noise = restSum / rest.length / freedom();
    double onTime = present.size() >= CROWD ? member.fit().fitAt(0) : Double.NEGATIVE_INFINITY;
    if (member.fit().fit(earliest, latest) < onTime + DELAY_PRICE * noise) {
      member.fit().fitAt(0);
    }
    member.fit().addToBlock(-1);
    present.add(member);
    measure();
    if (!standsOut(member)) {
      drop(member);
      member.fit().absentAt = restSum;
    }
  }

  private void drop(Member member) {
    member.fit().addToBlock(1);
    present.remove(member);
    measure();
  }

  private void clear() {
    for (Member member : candidates) {
      member.fit().absentAt = Double.NaN;
    }
    present.forEach(member -> member.fit().addToBlock(1));
    present.clear();
    measure();
  }

  private boolean standsOut(Member member) {
    double strongest = 0;
    for (Member other : present) {
      strongest = Math.max(strongest, other.fit().energy());
    }
    // Its own fit counts as any other signal would, by its gains.
    double freedom = freedom() + (isStrong(member) ? 0 : member.noiseFit() - format.hops());
    return member.fit().energy() > DYNAMIC_RANGE * strongest + leak
        && evidence(member, freedom) > member.threshold();
  }

  private double evidence(Member member, double freedom) {
    double sum = 0;
    for (int a = 0; a < rest.length; a++) {
      sum += freedom * Math.log1p(member.fit().energies[a] / (rest[a] + FLOOR));
    }
    return sum;
  }

  // The dimensions of each antenna that still hold noise. A weak user's fit may be all noise.
  private double freedom() {
    double freedom = symbols * SHIFTS;
    for (Member member : present) {
      freedom -= isStrong(member) ? format.hops() + DELAY_DIMENSIONS : member.noiseFit();
    }
    return Math.max(Math.min(SHIFTS, symbols), freedom);
  }

  private boolean allAreStrong() {
    for (Member member : present) {
      if (!isStrong(member)) {
        return false;
      }
    }
    return present.size() == watched.size();
  }

  private boolean isStrong(Member member) {
    return member.fit().energy() * symbols * SHIFTS
        > STRONG * member.threshold() * restSum / rest.length;
  }

  // Minus the log-likelihood, with the price of each user and each delay.
  private double cost() {
    return present.stream()
            .mapToDouble(member -> member.fit().delay == 0 ? DELAY_PRICE : 2 * DELAY_PRICE)
            .sum()
        + symbols * SHIFTS * DoubleStream.of(rest).map(energy -> Math.log(energy + FLOOR)).sum();
  }

  private void measure() {
    restSum = 0;
    for (int a = 0; a < block.length; a++) {
      rest[a] = Iq.energy(block[a], Grid.SIZE);
      restSum += rest[a];
    }
  }
}
