package cazac.preamble.internal;

import cazac.dsp.Iq;
import cazac.dsp.Kernels;
import cazac.dsp.Peaks;
import cazac.dsp.Thresholds;
import cazac.sequence.RootPairCorrelator;
import cazac.sequence.ZadoffChu;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Finds every preamble in one occasion. It takes the strongest peak of all roots, subtracts that
 * path, and goes on with what is left. Not thread-safe.
 */
public final class PreambleFinder {
  // These commands check the judgements below:
  // cazac simulate lte-prach --snr -14 --trials 1000 --noise-trials 40000
  // cazac simulate lte-prach --snr 0,30 --channel etu70 --cfo 270
  // cazac simulate lte-prach --snr 0,30 --high-speed --root-sequence-index 384 --cfo 625

  public static final int PLOT_POINTS_PER_ZONE = 16;

  /** The most that an image has of its cause. The worst radios reject theirs by 20 dB. */
  public static final double IMAGE_SHARE = Iq.powerRatio(-17);

  // Under the strongest path. A judgement of weak preambles against a radio's images and a fading
  // channel's false peaks.
  private static final double DYNAMIC_RANGE = Iq.powerRatio(-27);

  // What subtraction may leave of a path's first false peaks when the channel changes fast. A
  // judgement: more hides a weak user on such a peak, and less reports the peak as one.
  private static final double ALIAS_REMAINS = Iq.powerRatio(-15);

  // A false peak may be this much higher than the others of its path predict: half a subcarrier of
  // offset makes one side 4 times higher, and the false peaks of two paths may add up.
  private static final double ALIAS_SPREAD = 8;

  // The last tap of ETU, at 5 us (TS 36.104 B.2), and half a sample.
  private static final double ECHO_S = 5.5e-6;

  // A path counts for the timing if it has this share of the strongest one's power. A judgement
  // between a sidelobe, at 0.05, and a first path that has faded.
  private static final double TIMING_SHARE = 0.25;

  // Just under the sinc^2(1/3) = 0.68 that a peak keeps between the points of a profile.
  private static final double GRID_LOSS = 0.63;

  // At half a subcarrier of offset, the strongest of the three Doppler peaks holds 0.47 of them;
  // this leaves room for noise.
  private static final double ALIAS_SHARE = 0.4;

  // Keeps false alarms under the stated rate. For a stated 0.1 %, the first command measures 0.06 %
  // with this and 0.11 % with 1, at the same detection.
  private static final double MARGIN = 0.6;

  // A peak with this share of the energy is subtracted at once. Another root's path puts only
  // 1 / length of its energy into a peak.
  private static final double DOMINANT_SHARE = 0.1;

  // A signal in one of six resource blocks keeps a sixth at most, and a weak preamble nearly all.
  private static final double WHITENED_SHARE = 0.5;

  // Bounds the time: four paths for each of the 64 preambles.
  private static final int MAX_PATHS = 256;
  // A smaller fall of the energy raises the peaks by under 0.5 dB.
  private static final double WORTH_A_SEARCH = 0.9;
  // The main lobe, and half a sample.
  private static final double LEAST_ECHO = 1.5;
  // Caps the SNR of a perfect signal at 80 dB.
  private static final double LEAST_NOISE = 1e-8;

  // In a crowd, a peak is subtracted on trial if noise gives one as high in this share of
  // occasions.
  private static final double TRIAL_PROBABILITY = 0.5;
  // It then needs this many times the threshold against what is left at the end, for which noise
  // would have to lose half of its energy,
  private static final double TRIAL_MARGIN = 2;
  // and this share of the strongest path, which the remains of a wrong trial do not reach.
  private static final double TRIAL_RANGE = Iq.powerRatio(-18);

  // Delays and positions are in samples of the sequence.
  private record Peak(int root, double position, float power) {}

  /** A preamble, or -1 between the zones, with a delay and the Doppler peak that was seen. */
  private record ZonePosition(int preamble, double delay, int alias) {}

  private record Path(
      int root,
      double position,
      ZonePosition zonePosition,
      double energy,
      double offset,
      double remains) {}

  private final PreambleSet preambles;
  private final Residual residual;
  private final float[][] spectra;
  private final int[] dopplerShifts;
  private final RootCorrelator profiles;
  private final int aliases;
  // The Doppler peaks on either side whose powers add up. An offset fills two neighbours, so of set
  // B's five peaks only three are summed at a time.
  private final int summed;
  private final double lead;
  private final double early;
  private final double echo;
  private final double threshold;
  // A lower peak of a profile is not worth measuring.
  private final double gate;
  private final double trialThreshold;
  private final List<Peak> peaks = new ArrayList<>();
  private final List<Path> paths = new ArrayList<>();
  private double strongest;
  private boolean thorough;
  private double highestRejected;
  // Null unless peaks are being subtracted on trial.
  private PathSums trials;
  private double firstSubcarrier;

  /** Takes a window that starts {@code lead} samples before the undelayed sequence. */
  public PreambleFinder(
      PreambleSet preambles, Residual residual, double sampleS, double lead, double falseAlarm) {
    this(preambles, residual, sampleS, lead, falseAlarm, Optional.empty());
  }

  /** The same with correlators of plain Zadoff-Chu roots in place of FFTs, if they are given. */
  public PreambleFinder(
      PreambleSet preambles,
      Residual residual,
      double sampleS,
      double lead,
      double falseAlarm,
      Optional<RootPairCorrelator.Factory> paired) {
    this.preambles = preambles;
    this.residual = residual;
    this.lead = lead;
    spectra = preambles.roots().stream().map(PreambleSet.Root::spectrum).toArray(float[][]::new);
    dopplerShifts =
        preambles.roots().stream()
            .mapToInt(root -> ZadoffChu.dopplerShift(root.root(), preambles.length()))
            .toArray();
    profiles =
        paired.isPresent()
            ? new PairedProfiles(
                residual,
                preambles.roots().stream().map(PreambleSet.Root::root).toList(),
                paired.get())
            : new DelayProfiles(residual, spectra);
    aliases = preambles.restrictedSet().aliases();
    summed = Math.min(1, aliases);
    early = preambles.early();
    echo = Math.min(Math.max(LEAST_ECHO, ECHO_S / sampleS), preambles.zone() / 2.0);
    int zones = preambles.roots().stream().mapToInt(root -> root.shifts().size()).sum();
    int windows = zones * (2 * (aliases - summed) + 1);
    int powers = residual.branches * (2 * summed + 1);
    threshold = threshold(windows, MARGIN * falseAlarm);
    trialThreshold = Math.min(threshold, threshold(windows, TRIAL_PROBABILITY));
    // The profiles add all repeats in power. Where the test does not, the gate lets noise pass
    // about
    // once in an occasion.
    gate =
        Math.max(
            threshold * GRID_LOSS,
            residual.coherentRepeats == 1
                ? 0
                : Thresholds.forSearch(powers, windows, preambles.zone(), 1));
  }

  private double threshold(int windows, double probability) {
    int repeats = residual.coherentRepeats;
    int terms = residual.branches / repeats * (2 * summed + 1);
    double atOneOffset = Thresholds.forSearch(terms, windows, preambles.zone(), probability);
    // Coherent repeats are searched in frequency too, and Rice's formula counts the peaks along
    // that.
    double offsets = Math.sqrt(Math.PI / 3 * (repeats * repeats - 1) * atOneOffset);
    return repeats == 1
        ? atOneOffset
        : Thresholds.forSearch(terms, windows * offsets, preambles.zone(), probability);
  }

  /**
   * The preambles in the residual, by their number.
   *
   * @param firstSubcarrier the frequency of the sequence's first element from the radio's centre,
   *     which mirrors it
   */
  public List<Detection> find(double firstSubcarrier) {
    return find(firstSubcarrier, false);
  }

  private List<Detection> find(double firstSubcarrier, boolean thorough) {
    this.thorough = thorough;
    this.firstSubcarrier = firstSubcarrier;
    paths.clear();
    strongest = 0;
    subtractAll();
    return paths.isEmpty() ? List.of() : summarise(residual.energy());
  }

  /**
   * The same with two more steps. It measures what a fading channel leaves of each path's false
   * peaks, and does not report those. And as many preambles may each hide in the others, it
   * subtracts peaks under the threshold on trial; they count if they stand out from what is left at
   * the end.
   */
  public List<Detection> findThoroughly(double firstSubcarrier) {
    List<Detection> sure = find(firstSubcarrier, true);
    if (highestRejected <= trialThreshold || exhausted()) {
      return sure;
    }
    int firstTrial = paths.size();
    double before = residual.energy();
    PathSums sums = new PathSums(residual);
    trials = sums;
    decideOnPeaks();
    if (residual.energy() < WORTH_A_SEARCH * before) {
      subtractAll();
    }
    trials = null;
    double left = residual.energy();
    int terms = residual.branches / residual.coherentRepeats;
    double least =
        Math.max(
            TRIAL_RANGE * strongest,
            left * Math.expm1(TRIAL_MARGIN * threshold / terms / preambles.length()));
    List<Path> tried = paths.subList(firstTrial, paths.size());
    tried.removeIf(path -> sums.energy(path.zonePosition().preamble()) < least);
    return tried.isEmpty() ? sure : summarise(left);
  }

  private void subtractAll() {
    boolean stopsEarly = true;
    boolean again = true;
    while (again && !exhausted() && paths.size() < MAX_PATHS) {
      double before = residual.energy();
      boolean sawAllRoots = correlateRoots(stopsEarly);
      decideOnPeaks();
      // The peaks were gathered with room for a small rise.
      stopsEarly = residual.energy() < WORTH_A_SEARCH * before;
      again = stopsEarly || !sawAllRoots;
    }
  }

  private void decideOnPeaks() {
    highestRejected = 0;
    for (int n = 0; n < peaks.size() && paths.size() < MAX_PATHS; n++) {
      decideAndSubtract(peaks.get(n));
    }
  }

  /**
   * Writes the preambles' zones one after another, in decibels over noise, before anything is
   * subtracted.
   */
  public void plot(float[] curve) {
    profiles.prepare();
    double step = (double) preambles.zone() / PLOT_POINTS_PER_ZONE;
    for (int r = 0; r < spectra.length; r++) {
      float[] profile = profiles.of(r);
      PreambleSet.Root root = preambles.roots().get(r);
      for (int point = 0; point < PLOT_POINTS_PER_ZONE * root.shifts().size(); point++) {
        double from =
            lead
                - early
                - root.shifts().get(point / PLOT_POINTS_PER_ZONE)
                + point % PLOT_POINTS_PER_ZONE * step;
        double top = 1e-3;
        for (double at = from; at < from + step; at += 0.5) {
          for (int m = summed - aliases; m <= aliases - summed; m++) {
            top =
                Math.max(
                    top,
                    dopplerCombined(profile, r, at + m * dopplerShifts[r])
                        / residual.branches
                        / (2 * summed + 1));
          }
        }
        curve[PLOT_POINTS_PER_ZONE * root.firstPreamble() + point] = (float) Iq.decibels(top);
      }
    }
  }

  private boolean exhausted() {
    return residual.energy() < DYNAMIC_RANGE * strongest;
  }

  // It may stop early, at a root with a dominant peak. Returns whether it has seen all roots.
  private boolean correlateRoots(boolean stopsEarly) {
    profiles.prepare();
    peaks.clear();
    int root = 0;
    for (boolean dominant = false; root < spectra.length && !dominant; root++) {
      int earlier = peaks.size();
      dominant =
          collectPeaks(root)
                  > Math.max(DOMINANT_SHARE * preambles.length() * residual.branches, 2 * threshold)
              && stopsEarly
              && root + 1 < spectra.length;
      peaks.subList(0, dominant ? earlier : 0).clear();
    }
    peaks.sort(Comparator.comparingDouble(peak -> -peak.power()));
    return root == spectra.length;
  }

  // Returns the power of the root's highest peak.
  private float collectPeaks(int root) {
    float least = (float) (gate * (aliases > 0 ? ALIAS_SHARE : 1));
    float[] profile = profiles.of(root);
    int size = profile.length;
    float highest = 0;
    for (int n = Kernels.nextAbove(profile, 0, least);
        n < size;
        n = Kernels.nextAbove(profile, n + 1, least)) {
      float below = profile[(n + size - 1) % size];
      float above = profile[(n + 1) % size];
      if (profile[n] >= below && profile[n] > above) {
        double top = n + Peaks.vertex(Math.sqrt(below), Math.sqrt(profile[n]), Math.sqrt(above));
        double position = top * preambles.length() / size;
        double centre =
            aliases > 0
                ? position - fromMiddle(zonePosition(root, position)) * dopplerShifts[root]
                : position;
        if (dopplerCombined(profile, root, centre) > gate) {
          peaks.add(new Peak(root, position, profile[n]));
          highest = Math.max(highest, profile[n]);
        }
      }
    }
    return highest;
  }

  // How far a Doppler peak lies from the middle of those that it is summed with.
  private int fromMiddle(ZonePosition peak) {
    return Math.abs(peak.alias()) == aliases ? Integer.signum(peak.alias()) : 0;
  }

  private double dopplerCombined(float[] profile, int root, double position) {
    double sum = 0;
    for (int m = -summed; m <= summed; m++) {
      long point =
          Math.round((position + m * dopplerShifts[root]) * profile.length / preambles.length());
      sum += profile[Math.floorMod(point, profile.length)];
    }
    return sum;
  }

  private void decideAndSubtract(Peak peak) {
    if (exhausted()) {
      return;
    }
    double position = residual.refinePeak(spectra[peak.root()], peak.position());
    ZonePosition zonePosition = zonePosition(peak.root(), position);
    double evidence = 0;
    for (int m = -summed; m <= summed; m++) {
      evidence += residual.evidenceAt(m - fromMiddle(zonePosition));
    }
    double energy = residual.energyAt(0);
    if (evidence <= (trials == null ? threshold : trialThreshold)) {
      highestRejected = Math.max(highestRejected, evidence);
    } else if (energy > DYNAMIC_RANGE * strongest && fillsTheBand(energy)) {
      double offset = residual.offset(aliases > 0);
      paths.add(
          new Path(
              peak.root(),
              position,
              attribute(peak.root(), position, zonePosition, energy),
              residual.subtract(offset),
              offset,
              thorough ? residual.aliasRemains() : 0));
      Path path = paths.get(paths.size() - 1);
      strongest = Math.max(strongest, path.energy());
      if (trials != null) {
        trials.add(path.zonePosition().preamble());
      }
    }
  }

  private ZonePosition zonePosition(int root, double position) {
    PreambleSet.Root own = preambles.roots().get(root);
    for (int m = -aliases; m <= aliases; m++) {
      for (int v = 0; v < own.shifts().size(); v++) {
        double delay = position - m * dopplerShifts[root] - lead + own.shifts().get(v) + early;
        delay -= preambles.length() * Math.floor(delay / preambles.length());
        if (delay < preambles.zone()) {
          return new ZonePosition(own.firstPreamble() + v, delay - early, m);
        }
      }
    }
    return new ZonePosition(-1, 0, 0);
  }

  // A peak with half of the energy is too wide for anything else, which saves the test.
  private boolean fillsTheBand(double energy) {
    return energy > residual.energy() / 2
        || residual.whitenedEvidence()
            > Math.min(2 * threshold, WHITENED_SHARE * residual.evidenceAt(0));
  }

  // An I/Q imbalance mirrors a root into its conjugate, at the same delay and the opposite
  // frequency.
  private boolean isImage(int root, double position, double energy, Path earlier) {
    int length = preambles.length();
    double mirrored = -2 * firstSubcarrier - (earlier.offset() + earlier.zonePosition().alias());
    if (preambles.roots().get(root).root() + preambles.roots().get(earlier.root()).root() != length
        || energy > IMAGE_SHARE * earlier.energy()
        || Math.abs(mirrored - length) > length / 2.0) {
      return false;
    }
    double delay =
        earlier.position() - earlier.zonePosition().alias() * dopplerShifts[earlier.root()];
    for (long m = Math.round(mirrored) - Residual.ALIASES;
        m <= Math.round(mirrored) + Residual.ALIASES;
        m++) {
      if (Math.abs(Math.IEEEremainder(position - delay - (double) m * dopplerShifts[root], length))
          < 1) {
        return true;
      }
    }
    return false;
  }

  // An echo, or what is left of a false peak, may lie in another preamble's zone.
  private ZonePosition attribute(
      int root, double position, ZonePosition zonePosition, double energy) {
    for (Path earlier : paths) {
      if (isImage(root, position, energy, earlier)) {
        return new ZonePosition(-1, 0, 0);
      }
      ZonePosition origin = earlier.zonePosition();
      ZonePosition best = null;
      double nearest = echo;
      int reach = thorough ? Residual.GUARD : 2;
      for (int m = -reach; m <= reach && earlier.root() == root; m++) {
        double apart =
            Math.IEEEremainder(
                position - earlier.position() - m * dopplerShifts[root], preambles.length());
        if (Math.abs(apart) < nearest && (m == 0 || isFalsePeak(energy, earlier, m))) {
          best = new ZonePosition(origin.preamble(), origin.delay() + apart, origin.alias() + m);
          // Some roots have false peaks among their echoes, where they would spoil the timing.
          nearest = thorough ? Math.abs(apart) : 0;
        }
      }
      if (best != null) {
        return best;
      }
    }
    return zonePosition;
  }

  private boolean isFalsePeak(double energy, Path path, int alias) {
    return energy < Math.min(path.energy(), ALIAS_SPREAD * path.remains() / (alias * alias))
        || (Math.abs(alias) <= 2 && energy < aliasRemains(path, alias) * path.energy());
  }

  // Among echoes, the offset of some paths goes unmeasured. Their false peaks then stay whole, and
  // two may add up.
  private double aliasRemains(Path path, int alias) {
    boolean echoes =
        paths.stream()
                .filter(other -> other.zonePosition().preamble() == path.zonePosition().preamble())
                .count()
            > 1;
    return ALIAS_REMAINS
        + (echoes && Math.abs(path.offset()) < Residual.ONE_SIDED_OFFSET
            ? 2 * Math.pow(path.offset() / (path.offset() - alias), 2)
            : 0);
  }

  private List<Detection> summarise(double noise) {
    Map<Integer, List<Path>> byPreamble = new TreeMap<>();
    paths.forEach(
        path ->
            byPreamble
                .computeIfAbsent(path.zonePosition().preamble(), key -> new ArrayList<>())
                .add(path));
    byPreamble.remove(-1);
    List<Detection> found = new ArrayList<>();
    byPreamble.forEach(
        (preamble, own) -> {
          Path strongest = Collections.max(own, Comparator.comparingDouble(Path::energy));
          double delay = strongest.zonePosition().delay();
          double energy = 0;
          for (Path path : own) {
            energy += path.energy();
            delay =
                path.energy() > TIMING_SHARE * strongest.energy()
                    ? Math.min(delay, path.zonePosition().delay())
                    : delay;
          }
          double snr = energy / Math.max(noise, LEAST_NOISE * energy);
          found.add(
              new Detection(
                  preambles.roots().get(strongest.root()).root(),
                  preamble,
                  delay,
                  snr,
                  strongest.zonePosition().alias() + strongest.offset(),
                  energy * residual.level()));
        });
    return found;
  }
}
