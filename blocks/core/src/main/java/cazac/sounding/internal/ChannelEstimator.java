package cazac.sounding.internal;

import cazac.dsp.Iq;
import cazac.dsp.PathFit;
import cazac.dsp.Thresholds;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the users of a comb, and estimates their channels. The paths of all users are fitted
 * together, and each belongs to the shift in whose zone it lies. Every symbol has gains of its own,
 * so no decision depends on the phases between symbols. Not thread-safe.
 */
public final class ChannelEstimator {
  // These commands check the judgements below:
  // cazac simulate lte-dmrs --snr 0,30 --channel etu70 --noise-trials 10000

  // Under the strongest path, a user cannot be told from what its subtraction leaves. A judgement
  // of weak users against false ones.
  private static final double DYNAMIC_RANGE = Iq.powerRatio(-25);

  // A path counts for the timing if it has this share of the strongest one's power. A judgement
  // between a sidelobe, at 0.05, and a first path that has faded.
  private static final double TIMING_SHARE = 0.25;

  // In zones from the start of a user's own. Echoes after the first count as reaching its end, and
  // those before the second as following it.
  private static final double ZONE_END = 0.7;
  private static final double ECHO_ZONES = 2;
  // Echoes get weaker with their delay, but fading may lift a later one by this much.
  private static final double ECHO_RISE = 2;

  // A single path with this share leaves too little for another allocation to explain, so the check
  // is spared.
  private static final double SINGLE_PATH = 0.91;
  // Longer sequences than this correlate too little by chance, so the check waits for a strong
  // signal.
  private static final int SHORT = 72;

  private final ShiftZones zones;
  private final List<Integer> shifts;
  private final int length;
  private final int antennas;
  private final double[] hints;
  private final PathFit fit;
  private final double threshold;
  private final float[][] rendered;
  private final double[][] energies;
  private final float[] dot = new float[2];

  /** Watches some distinct shifts in some symbols, each with a probability of a false alarm. */
  public ChannelEstimator(
      ShiftZones zones, List<Integer> shifts, int symbols, int antennas, double falseAlarm) {
    this.zones = zones;
    this.shifts = shifts;
    this.antennas = antennas;
    length = zones.length();
    hints = shifts.stream().mapToDouble(zones::origin).toArray();
    int branches = antennas * symbols;
    // A user can pass in the fit over all delays or in its own zone, so the two share the stated
    // rate.
    fit = new PathFit(length, branches, falseAlarm / 4);
    threshold = Thresholds.forSearch(branches, 1, zones.zone(), falseAlarm / 2);
    rendered = new float[symbols][2 * length];
    energies = new double[symbols][antennas];
  }

  /**
   * Takes one symbol at one antenna. Its least-squares estimate holds the channels of all users.
   *
   * @param first the comb's lowest subcarrier
   * @param sequence what a user without a shift of its own sends
   */
  public void read(int antenna, int symbol, Spectrum spectrum, int first, float[] sequence) {
    float[] input = fit.input(antenna * rendered.length + symbol);
    spectrum.pick(first, length, zones.spacing(), input);
    Iq.multiplyConjugate(input, sequence, input, length);
    energies[symbol][antenna] = Iq.energy(input, length);
  }

  /** The watched users in the symbols, which must all have been read anew. */
  public List<ChannelEstimate> users() {
    fit.fit(hints);
    double floor = fit.count() == 0 ? 0 : DYNAMIC_RANGE * fit.share(0);
    return shifts.stream().flatMap(shift -> detect(shift, floor).stream()).toList();
  }

  /** Whether those users are worth an {@link AllocationCheck}. */
  public boolean mayBeAnotherAllocation() {
    boolean onePath = fit.count() == 1 && fit.share(0) > SINGLE_PATH;
    return !(onePath || (fit.noiseShare() > 0.5 && length > SHORT));
  }

  /** A user's energy in all symbols and antennas, over the density of the noise. */
  public double energyRatio(ChannelEstimate user) {
    return user.snr() * length * rendered.length * antennas;
  }

  /**
   * Whether paths follow a user's zone that may be its own echoes: all lie under its strongest one.
   * If their zone is watched, a weaker user is expected there, so they must also go on from like
   * echoes at the end of the user's own zone.
   */
  public boolean mayHaveLateEchoes(ChannelEstimate user) {
    double strongest = 0;
    double atEnd = 0;
    double after = 0;
    boolean watched = false;
    for (int path = 0; path < fit.count(); path++) {
      double delay = fit.delay(path);
      double zonesIn = zones.into(user.shift(), delay) / zones.zone();
      if (zonesIn < 1) {
        strongest = Math.max(strongest, fit.share(path));
        atEnd = zonesIn > ZONE_END ? Math.max(atEnd, fit.share(path)) : atEnd;
      } else if (zonesIn < ECHO_ZONES && fit.share(path) > after) {
        after = fit.share(path);
        watched = shifts.stream().anyMatch(shift -> zones.into(shift, delay) < zones.zone());
      }
    }
    double floor = fit.count() == 0 ? 0 : DYNAMIC_RANGE * fit.share(0);
    return after > floor
        && after < strongest
        && (!watched || (atEnd < strongest && after < ECHO_RISE * atEnd));
  }

  /** The energy on the comb in its weakest symbol, over that in its strongest. */
  public double weakestSymbol() {
    double least = Double.MAX_VALUE;
    double most = 0;
    for (double[] byAntenna : energies) {
      double energy = Arrays.stream(byAntenna).sum();
      least = Math.min(least, energy);
      most = Math.max(most, energy);
    }
    return least / most;
  }

  private Optional<ChannelEstimate> detect(int shift, double floor) {
    // A user too weak to stand out among all delays may still do so in its own zone.
    boolean tried = paths(shift).length == 0;
    if (tried) {
      fit.add(zones.start(shift) + 1e-6, zones.start(shift) + zones.zone() - 1e-6);
    }
    int[] paths = paths(shift);
    boolean present =
        IntStream.of(paths)
            .anyMatch(path -> fit.evidence(path) > threshold && fit.share(path) > floor);
    Optional<ChannelEstimate> user =
        present ? Optional.of(describe(shift, paths)) : Optional.empty();
    if (tried) {
      fit.dropLast();
    }
    return user;
  }

  private int[] paths(int shift) {
    return IntStream.range(0, fit.count())
        .filter(path -> zones.into(shift, fit.delay(path)) < zones.zone())
        .toArray();
  }

  private ChannelEstimate describe(int shift, int[] paths) {
    double strongest = IntStream.of(paths).mapToDouble(fit::share).max().orElseThrow();
    double first =
        IntStream.of(paths)
            .filter(path -> fit.share(path) > TIMING_SHARE * strongest)
            .mapToDouble(path -> zones.into(shift, fit.delay(path)))
            .min()
            .orElseThrow();
    double snr =
        IntStream.of(paths).mapToDouble(fit::share).sum() / Math.max(1e-8, fit.noiseShare());
    float[] channel = new float[2 * length * antennas];
    double stepCycles = average(shift, paths, channel);
    return new ChannelEstimate(shift, zones.delayS(first), snr, stepCycles, channel);
  }

  // Writes the mean of the symbols, in the phase of the first. Returns the phase change from one to
  // the next.
  private double average(int shift, int[] paths, float[] channel) {
    double re = 0;
    double im = 0;
    for (int antenna = 0; antenna < antennas; antenna++) {
      for (float[] symbol : rendered) {
        Arrays.fill(symbol, 0);
      }
      for (int path : paths) {
        for (int s = 0; s < rendered.length; s++) {
          fit.render(path, antenna * rendered.length + s, zones.origin(shift), rendered[s]);
        }
      }
      for (int s = 1; s < rendered.length; s++) {
        Iq.dot(rendered[s], rendered[s - 1], length, dot);
        re += dot[0];
        im += dot[1];
      }
      for (int s = 1; s < rendered.length; s++) {
        Iq.dot(rendered[s], rendered[0], length, dot);
        double angle = Math.atan2(dot[1], dot[0]);
        Iq.addScaled(
            rendered[s], (float) Math.cos(angle), (float) -Math.sin(angle), rendered[0], length);
      }
      Iq.scale(rendered[0], (float) Math.sqrt(length) / rendered.length, length);
      System.arraycopy(rendered[0], 0, channel, 2 * length * antenna, 2 * length);
    }
    return Math.atan2(im, re) / (2 * Math.PI);
  }
}
