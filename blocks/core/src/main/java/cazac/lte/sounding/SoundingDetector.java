package cazac.lte.sounding;

import cazac.block.Listener;
import cazac.block.Synchronisation;
import cazac.dsp.Iq;
import cazac.lte.Numerology;
import cazac.lte.uplink.BaseSequences;
import cazac.lte.uplink.ScFdmaReader;
import cazac.lte.uplink.Subcarriers;
import cazac.lte.uplink.SubframeDetector;
import cazac.sounding.internal.AllocationCheck;
import cazac.sounding.internal.ChannelEstimate;
import cazac.sounding.internal.ChannelEstimator;
import cazac.sounding.internal.ChannelPlots;
import cazac.sounding.internal.CombLeakage;
import cazac.sounding.internal.ShiftZones;
import cazac.sounding.internal.Spectrum;
import cazac.sync.internal.Observations;
import cazac.sync.internal.SignalModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Finds users of a reference signal, and estimates their channels. A cyclic shift is a delay, so
 * the paths of all users are fitted together, and each belongs to the shift in whose zone it lies.
 */
public final class SoundingDetector extends SubframeDetector<SoundingEvent> {
  /** The names of the curves that follow each event: the channel, and its gain in decibels. */
  public static final String CHANNEL = ChannelPlots.CHANNEL;

  public static final String GAIN = ChannelPlots.GAIN;

  /** The name of the same channel's power in dBFS, over the delay in microseconds. */
  public static final String IMPULSE_RESPONSE = ChannelPlots.IMPULSE_RESPONSE;

  // Two symbols 0.5 ms apart measure a frequency as well as a signal that lasts this long.
  private static final double PAIR_DURATION_S = 0.5e-3 * Math.sqrt(3);

  private final Sounding signal;
  private final List<Integer> symbols;
  private final List<Integer> shifts;
  private final double falseAlarm;
  private final ShiftZones zones;
  private final ScFdmaReader reader;
  private final Spectrum spectrum;
  private final float[][] sequences;
  private final ChannelEstimator estimator;
  private final ChannelPlots plots;
  private final CombLeakage leakage;
  private final Optional<AllocationCheck> allocationCheck;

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
    zones =
        new ShiftZones(
            signal.length(),
            signal.subcarriers(0).spacing(),
            Numerology.SUBCARRIER_HZ,
            signal.shifts(),
            1);
    reader = newReader(signal.cp());
    spectrum =
        (first, count, spacing, out) -> reader.pick(new Subcarriers(first, count, spacing), out);
    sequences = signal.sequences();
    estimator = new ChannelEstimator(zones, this.shifts, symbols.size(), antennas, falseAlarm);
    plots = new ChannelPlots(zones, antennas);
    leakage = new CombLeakage(zones, antennas);
    allocationCheck =
        signal instanceof Dmrs dmrs
            ? allocationCheck(dmrs.bases(), 1)
            : signal instanceof Srs srs ? allocationCheck(srs.bases(), 4) : Optional.empty();
  }

  @Override
  protected int reach(int cycle) {
    return signal.sendsIn(cycle)
        ? ScFdmaReader.reach(signal.cp(), symbols.get(symbols.size() - 1))
        : 0;
  }

  @Override
  protected Optional<SignalModel> model() {
    return Optional.of(SoundingModel.of(signal, shifts, zones, falseAlarm, frontEnd));
  }

  @Override
  protected void examine(long subframe, int cycle) {
    Subcarriers where = signal.subcarriers(cycle);
    for (int antenna = 0; antenna < history.antennas(); antenna++) {
      for (int s = 0; s < symbols.size(); s++) {
        reader.transform(antenna, start(subframe), symbols.get(s));
        estimator.read(antenna, s, spectrum, where.first(), sequences[slot(cycle, s)]);
        if (symbols.size() == 1) {
          leakage.read(antenna, spectrum, where.first());
        }
      }
    }
    List<ChannelEstimate> users = estimator.users();
    if (!users.isEmpty() && !isAnotherAllocation(cycle, where)) {
      for (ChannelEstimate user : users) {
        listener.event(describe(subframe, where, user));
        // The uplink lies half a subcarrier higher.
        plots.send(user, where.first() + 0.5, listener);
        observe(user, cycle, where);
      }
    }
  }

  // Empty for sequences that are not the standard's.
  private Optional<AllocationCheck> allocationCheck(BaseSequences bases, int prbStep) {
    Map<Integer, float[][]> byLength = new HashMap<>();
    return !bases.custom().isEmpty()
        ? Optional.empty()
        : Optional.of(
            new AllocationCheck(
                zones,
                carrier.prbs(),
                oversampling * Numerology.SYMBOL,
                prbStep,
                (length, slot) ->
                    byLength
                        .computeIfAbsent(length, n -> bases.bySlot(n, signal instanceof Dmrs))[
                        slot],
                listener::notice));
  }

  private int slot(int cycle, int symbol) {
    return signal.cp().slot(cycle, symbols.get(symbol));
  }

  // It looks at the last symbol that was transformed.
  private boolean isAnotherAllocation(int cycle, Subcarriers where) {
    return estimator.mayBeAnotherAllocation()
        && allocationCheck.isPresent()
        && allocationCheck
            .get()
            .findsAnother(spectrum, where.first(), slot(cycle, symbols.size() - 1));
  }

  private SoundingEvent describe(long subframe, Subcarriers where, ChannelEstimate user) {
    int symbol = symbols.get(0);
    double startS =
        (signal.cp().bodyStart(symbol) - signal.cp().length(symbol)) / Numerology.BASE_RATE_HZ;
    return new SoundingEvent(
        sampleAt(subframe, startS + user.delayS()),
        subframe,
        user.shift(),
        (where.first() - carrier.subcarrier(0)) / Numerology.PRB_SUBCARRIERS,
        1e6 * user.delayS(),
        Iq.decibels(user.snr()),
        user.powerDb(),
        symbols.size() == 1
            ? OptionalDouble.empty()
            : OptionalDouble.of(foundOffsetHz() + offsetBetweenSlotsHz(user)),
        user.channel());
  }

  private static double offsetBetweenSlotsHz(ChannelEstimate user) {
    return user.stepCycles() * Numerology.BASE_RATE_HZ / Numerology.SLOT;
  }

  private void observe(ChannelEstimate user, int cycle, Subcarriers where) {
    if (observations().detected()) {
      boolean single = symbols.size() == 1;
      observations()
          .add(
              new Observations.User(
                  user.shift(),
                  estimator.energyRatio(user),
                  user.delayS(),
                  where.width() * Numerology.SUBCARRIER_HZ,
                  single
                      ? leakage.measure(user, sequences[slot(cycle, 0)]).hz()
                      : offsetBetweenSlotsHz(user),
                  single ? 1 / Numerology.SUBCARRIER_HZ : PAIR_DURATION_S));
    }
  }
}
