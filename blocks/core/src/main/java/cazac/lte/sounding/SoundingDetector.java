package cazac.lte.sounding;

import cazac.block.Listener;
import cazac.block.Synchronisation;
import cazac.dsp.Iq;
import cazac.dsp.PathFit;
import cazac.dsp.Thresholds;
import cazac.lte.Numerology;
import cazac.lte.uplink.ScFdmaReader;
import cazac.lte.uplink.Subcarriers;
import cazac.lte.uplink.SubframeDetector;
import cazac.sync.internal.Observations;
import cazac.sync.internal.SignalModel;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Finds users of a reference signal, and estimates their channels. A cyclic shift is a delay, so
 * the paths of all users are fitted together, and each belongs to the shift in whose zone it lies.
 */
public final class SoundingDetector extends SubframeDetector<SoundingEvent> {
  // These commands check the judgements below:
  // cazac simulate lte-dmrs --snr 0,30 --channel etu70 --noise-trials 10000

  /** The names of the curves that follow each event: the channel, and its gain in decibels. */
  public static final String CHANNEL = "channel";

  public static final String GAIN = "gain";

  // The part of a zone that lies before zero delay. A judgement: of the DMRS's 5.6 us it leaves 1.1
  // us for an early user and 4.4 us for echoes.
  private static final double EARLY = 0.2;

  // Under the strongest path, a user cannot be told from what its subtraction leaves. A judgement
  // of weak users against false ones.
  private static final double DYNAMIC_RANGE = Iq.powerRatio(-25);

  // A path counts for the timing if it has this share of the strongest one's power. A judgement
  // between a sidelobe, at 0.05, and a first path that has faded.
  private static final double TIMING_SHARE = 0.25;

  // A single path with this share leaves too little for another allocation to explain, so the check
  // is spared.
  private static final double SINGLE_PATH = 0.91;
  // Longer sequences than this correlate too little by chance, so the check waits for a strong
  // signal.
  private static final int SHORT = 72;
  // Two symbols 0.5 ms apart measure a frequency as well as a signal that lasts this long.
  private static final double PAIR_DURATION_S = 0.5e-3 * Math.sqrt(3);

  private final Sounding signal;
  private final List<Integer> symbols;
  private final List<Integer> shifts;
  private final int length;
  private final double zone;
  private final double[] hints;
  private final ScFdmaReader reader;
  private final float[][] sequences;
  private final PathFit fit;
  private final double threshold;
  private final double falseAlarm;
  private final CombLeakage leakage;
  private final Optional<AllocationCheck> allocationCheck;
  private boolean warnedOfAllocation;
  private final float[][] rendered;
  private final float[] gainsDb;
  private final float[] dot = new float[2];

  /** Watches some shifts, each with a probability of a false alarm in a subframe. */
  public SoundingDetector(
      Sounding signal,
      List<Integer> shifts,
      int antennas,
      double falseAlarm,
      long firstSample,
      Listener<SoundingEvent> listener) {
    this(signal, shifts, antennas, falseAlarm, Synchronisation.NONE, firstSample, listener);
  }

  /** The same on a radio. */
  public SoundingDetector(
      Sounding signal,
      List<Integer> shifts,
      int antennas,
      double falseAlarm,
      Synchronisation sync,
      long firstSample,
      Listener<SoundingEvent> listener) {
    super(signal.carrier(), antennas, sync, firstSample, listener);
    this.falseAlarm = falseAlarm;
    this.signal = signal;
    this.shifts = shifts.stream().distinct().toList();
    symbols = signal.symbols();
    length = signal.length();
    zone = (double) length / signal.shifts();
    hints = this.shifts.stream().mapToDouble(shift -> -shift * zone).toArray();
    reader = newReader(signal.cp());
    allocationCheck = AllocationCheck.of(signal);
    leakage = new CombLeakage(length, antennas);
    sequences = signal.sequences();
    int branches = antennas * symbols.size();
    // A user can pass in the fit over all delays or in its own zone, so the two share the stated
    // rate.
    fit = new PathFit(length, branches, falseAlarm / 4);
    threshold = Thresholds.forSearch(branches, 1, zone, falseAlarm / 2);
    rendered = new float[symbols.size()][2 * length];
    gainsDb = new float[antennas * length];
  }

  @Override
  protected int reach(int cycle) {
    return signal.sendsIn(cycle)
        ? ScFdmaReader.reach(signal.cp(), symbols.get(symbols.size() - 1))
        : 0;
  }

  @Override
  protected Optional<SignalModel> model() {
    return Optional.of(SoundingModel.of(signal, shifts, EARLY, falseAlarm, frontEnd));
  }

  @Override
  protected void examine(long subframe, int cycle) {
    Subcarriers where = signal.subcarriers(cycle);
    estimateChannels(subframe, cycle, where);
    fit.fit(hints);

    double floor = fit.count() == 0 ? 0 : DYNAMIC_RANGE * fit.share(0);
    List<SoundingEvent> events =
        shifts.stream().flatMap(shift -> detect(subframe, where, shift, floor).stream()).toList();
    if (!events.isEmpty() && !isAnotherAllocation(cycle, where)) {
      for (SoundingEvent event : events) {
        report(event);
        observe(event, cycle, where);
      }
    }
  }

  // The least-squares estimate of each symbol and antenna, which holds the channels of all users.
  private void estimateChannels(long subframe, int cycle, Subcarriers where) {
    for (int branch = 0; branch < history.antennas() * symbols.size(); branch++) {
      int symbol = symbols.get(branch % symbols.size());
      reader.transform(branch / symbols.size(), start(subframe), symbol);
      reader.pick(where, fit.input(branch));
      if (symbols.size() == 1) {
        leakage.read(reader, where, branch);
      }
      Iq.multiplyConjugate(
          fit.input(branch), sequences[signal.cp().slot(cycle, symbol)], fit.input(branch), length);
    }
  }

  // It looks at the last symbol that was transformed.
  private boolean isAnotherAllocation(int cycle, Subcarriers where) {
    boolean onePath = fit.count() == 1 && fit.share(0) > SINGLE_PATH;
    if (onePath || (fit.noiseShare() > 0.5 && length > SHORT)) {
      return false;
    }
    int slot = signal.cp().slot(cycle, symbols.get(symbols.size() - 1));
    Optional<AllocationCheck.Allocation> other =
        allocationCheck.flatMap(check -> check.betterOne(reader, where, slot));
    if (other.isPresent() && !warnedOfAllocation) {
      warnedOfAllocation = true;
      listener.notice(
          "A reference signal on %d resource blocks from %d on overlaps the configured one. It is not reported, and hides any user under it."
              .formatted(other.get().length(), other.get().start()));
    }
    return other.isPresent();
  }

  private Optional<SoundingEvent> detect(
      long subframe, Subcarriers where, int shift, double floor) {
    // A user too weak to stand out among all delays may still do so in its own zone.
    boolean tried = paths(shift).length == 0;
    if (tried) {
      fit.add(zoneStart(shift) + 1e-6, zoneStart(shift) + zone - 1e-6);
    }
    int[] paths = paths(shift);
    boolean present =
        IntStream.of(paths)
            .anyMatch(path -> fit.evidence(path) > threshold && fit.share(path) > floor);
    Optional<SoundingEvent> event =
        present ? Optional.of(describe(subframe, where, shift, paths)) : Optional.empty();
    if (tried) {
      fit.dropLast();
    }
    return event;
  }

  private double zoneStart(int shift) {
    return -(shift + EARLY) * zone;
  }

  private double intoZone(int path, int shift) {
    double into = fit.delay(path) - zoneStart(shift);
    return into - length * Math.floor(into / length);
  }

  private int[] paths(int shift) {
    return IntStream.range(0, fit.count()).filter(path -> intoZone(path, shift) < zone).toArray();
  }

  private SoundingEvent describe(long subframe, Subcarriers where, int shift, int[] paths) {
    double strongest = IntStream.of(paths).mapToDouble(fit::share).max().orElseThrow();
    double first =
        IntStream.of(paths)
            .filter(path -> fit.share(path) > TIMING_SHARE * strongest)
            .mapToDouble(path -> intoZone(path, shift))
            .min()
            .orElseThrow();
    double delayS = (first - EARLY * zone) / (length * where.spacing() * Numerology.SUBCARRIER_HZ);
    double snr =
        IntStream.of(paths).mapToDouble(fit::share).sum() / Math.max(1e-8, fit.noiseShare());
    float[] channel = new float[2 * length * history.antennas()];
    double cycles = estimate(shift, paths, channel);
    int symbol = symbols.get(0);
    double offsetHz = cycles * Numerology.BASE_RATE_HZ / Numerology.SLOT;

    double startS =
        (signal.cp().bodyStart(symbol) - signal.cp().length(symbol)) / Numerology.BASE_RATE_HZ;
    return new SoundingEvent(
        sampleAt(subframe, startS + delayS),
        subframe,
        shift,
        (where.first() - carrier.subcarrier(0)) / Numerology.PRB_SUBCARRIERS,
        1e6 * delayS,
        Iq.decibels(snr),
        Iq.decibels(Iq.energy(channel, channel.length / 2) / (channel.length / 2.0)),
        symbols.size() == 1
            ? OptionalDouble.empty()
            : OptionalDouble.of(foundOffsetHz() + offsetHz),
        channel);
  }

  // Writes the mean of the symbols, in the phase of the first. Returns the phase change from it to
  // the
  // last.
  private double estimate(int shift, int[] paths, float[] channel) {
    float[] last = rendered[rendered.length - 1];
    double re = 0;
    double im = 0;
    for (int antenna = 0; antenna < history.antennas(); antenna++) {
      for (int s = 0; s < rendered.length; s++) {
        Arrays.fill(rendered[s], 0);
        for (int path : paths) {
          fit.render(path, antenna * rendered.length + s, -shift * zone, rendered[s]);
        }
      }
      Iq.dot(last, rendered[0], length, dot);
      re += dot[0];
      im += dot[1];
      if (rendered.length > 1) {
        double angle = Math.atan2(dot[1], dot[0]);
        Iq.addScaled(last, (float) Math.cos(angle), (float) -Math.sin(angle), rendered[0], length);
      }
      Iq.scale(rendered[0], (float) Math.sqrt(length) / rendered.length, length);
      System.arraycopy(rendered[0], 0, channel, 2 * length * antenna, 2 * length);
    }
    return Math.atan2(im, re) / (2 * Math.PI);
  }

  private void report(SoundingEvent event) {
    listener.event(event);
    if (listener.wantsPlots()) {
      for (int n = 0; n < gainsDb.length; n++) {
        gainsDb[n] = (float) Iq.decibels(Iq.power(event.channel(), n) + 1e-20);
      }
      listener.plot(CHANNEL, event.channel());
      listener.plot(GAIN, gainsDb);
    }
  }

  private void observe(SoundingEvent event, int cycle, Subcarriers where) {
    if (observations().detected()) {
      boolean single = event.cfoHz().isEmpty();
      double offsetHz =
          single
              ? leakage.offsetHz(
                  where,
                  sequences[signal.cp().slot(cycle, symbols.get(0))],
                  (double) event.shift() / signal.shifts(),
                  event.channel())
              : event.cfoHz().getAsDouble() - foundOffsetHz();
      observations()
          .add(
              new Observations.User(
                  event.shift(),
                  Iq.powerRatio(event.snrDb()) * length * symbols.size() * history.antennas(),
                  1e-6 * event.delayUs(),
                  where.width() * Numerology.SUBCARRIER_HZ,
                  offsetHz,
                  single ? 1 / Numerology.SUBCARRIER_HZ : PAIR_DURATION_S));
    }
  }
}
