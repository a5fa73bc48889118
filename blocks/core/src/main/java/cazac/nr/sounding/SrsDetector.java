package cazac.nr.sounding;

import cazac.block.Alignment;
import cazac.block.Listener;
import cazac.block.SteerableDetector;
import cazac.block.Synchronisation;
import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.dsp.Iq;
import cazac.nr.uplink.NrCarrier;
import cazac.nr.uplink.internal.SlotLayout;
import cazac.ofdm.internal.SubcarrierReader;
import cazac.sounding.internal.AllocationCheck;
import cazac.sounding.internal.ChannelEstimate;
import cazac.sounding.internal.ChannelEstimator;
import cazac.sounding.internal.ChannelPlots;
import cazac.sounding.internal.CombLeakage;
import cazac.sounding.internal.ShiftZones;
import cazac.sounding.internal.Spectrum;
import cazac.sync.internal.Observations;
import cazac.sync.internal.Receiver;
import cazac.sync.internal.SignalModel;
import cazac.sync.internal.SubframeChain;
import cazac.sync.internal.SubframeFeeder;
import java.util.List;
import java.util.Optional;

/**
 * Finds the users of an SRS resource, and estimates their channels. Only the common phase of an
 * estimate depends on the carrier frequency. Not thread-safe.
 */
public final class SrsDetector implements SteerableDetector {
  // Every width in table 6.4.1.4.3-1 is a multiple of this many resource blocks.
  private static final int PRB_STEP = 4;
  // Neither fading nor noise takes so much from one symbol of a slot, so many times in a row.
  private static final double EMPTY_SYMBOL = Iq.powerRatio(-6);
  private static final int UNEQUAL_HOPS = 4;

  /**
   * Whom to look for.
   *
   * @param shifts the users' cyclic shifts
   * @param zoneShifts how many cyclic shifts the delays of one user may span
   * @param falseAlarm the probability that a silent user is reported in one slot or hop
   */
  public record Watch(List<Integer> shifts, int zoneShifts, int antennas, double falseAlarm) {
    public Watch {
      shifts = shifts.stream().distinct().toList();
      if (shifts.isEmpty()) {
        throw new BadInputException("users must hold at least one cyclic shift, got none");
      }
    }

    /** Refuses users that a comb does not have, or whose zones overlap. */
    public void check(SrsResource.Comb comb) {
      Checks.inRange(
          "with comb_size " + comb.size() + ", zone_shifts", zoneShifts, 1, comb.shifts() / 2.0);
      shifts.forEach(shift -> comb.checkShift("each of users", shift));
      for (int shift : shifts) {
        Optional<Integer> other = neighbour(shift, comb);
        if (other.isPresent()) {
          throw new BadInputException(
              "users %d and %d lie less than zone_shifts %d apart: lower that, or leave one out"
                  .formatted(shift, other.get(), zoneShifts));
        }
      }
    }

    /** Another watched user whose zone overlaps that of a shift. */
    Optional<Integer> neighbour(int shift, SrsResource.Comb comb) {
      return shifts.stream()
          .filter(other -> other != shift)
          .filter(other -> Math.abs(Math.IEEEremainder(other - shift, comb.shifts())) < zoneShifts)
          .findFirst();
    }
  }

  private final SrsResource resource;
  private final Watch watch;
  private final SlotLayout layout;
  private final ShiftZones zones;
  private final SubframeChain<SrsEvent> chain;
  private final SubframeFeeder feeder;
  private final Listener<SrsEvent> listener;
  private final SubcarrierReader reader;
  private final Spectrum spectrum;
  private final SrsSequences sequences;
  private final ChannelEstimator estimator;
  private final ChannelPlots plots;
  private final AllocationCheck allocationCheck;
  private final EchoCheck echoCheck;
  private final CombLeakage leakage;
  private final PhaseTermCheck phaseTermCheck;
  // What each symbol of a hop holds of a user without a shift, with the phase term.
  private final float[][] expected;
  private Optional<String> pendingDoubt;
  private int unequalHops;
  private boolean warnedOfSymbols;

  public SrsDetector(
      SrsResource resource,
      Watch watch,
      Synchronisation sync,
      long firstSample,
      Listener<SrsEvent> listener) {
    SrsResource.Comb comb = resource.comb();
    watch.check(comb);
    this.resource = resource;
    this.watch = watch;
    NrCarrier carrier = resource.carrier();
    layout = new SlotLayout(carrier);
    zones =
        new ShiftZones(
            resource.length(),
            comb.size(),
            carrier.subcarrierHz(),
            comb.shifts(),
            watch.zoneShifts());
    chain =
        new SubframeChain<>(
            layout.format(), watch.antennas(), sync, new Stages(), firstSample, listener);
    feeder = chain.feeder();
    this.listener = chain.listener();
    reader = layout.newReader(feeder);
    spectrum = reader::pick;
    sequences = new SrsSequences(resource);
    estimator =
        new ChannelEstimator(
            zones, watch.shifts(), resource.hopSymbols(), watch.antennas(), watch.falseAlarm());
    plots = new ChannelPlots(zones, watch.antennas());
    allocationCheck =
        new AllocationCheck(
            zones, carrier.prbs(), layout.size(), PRB_STEP, sequences::base, this.listener::notice);
    echoCheck = new EchoCheck(estimator, zones, this.listener::notice);
    leakage = new CombLeakage(zones, watch.antennas());
    phaseTermCheck =
        new PhaseTermCheck(resource, layout.startS(2) - layout.startS(1), this.listener::notice);
    expected = new float[resource.hopSymbols()][2 * resource.length()];
    pendingDoubt = SrsModel.doubt(resource, zones, sync);
  }

  @Override
  public void accept(float[][] streams, int count) {
    pendingDoubt.ifPresent(listener::notice);
    pendingDoubt = Optional.empty();
    chain.accept(streams, count);
  }

  @Override
  public boolean steer(Alignment alignment) {
    return chain.steer(alignment);
  }

  @Override
  public void finish() {
    chain.finish();
  }

  @Override
  public long settled() {
    return chain.settled();
  }

  private void examine(long subframe, int cycle, SrsResource.Hop hop) {
    int first = resource.subcarrier(hop);
    for (int s = 0; s < expected.length; s++) {
      int symbol = hop.symbol() + s;
      sequences.write(
          cycle, symbol, 0, layout.phaseCycles(symbol, resource.centreHz()), expected[s]);
      for (int antenna = 0; antenna < watch.antennas(); antenna++) {
        reader.transform(antenna, feeder.start(subframe) + layout.bodyStart(symbol));
        estimator.read(antenna, s, spectrum, first, expected[s]);
        if (s == 0) {
          leakage.read(antenna, spectrum, first);
        }
      }
    }
    List<ChannelEstimate> users = estimator.users();
    int last = sequences.place(cycle, hop.symbol() + expected.length - 1);
    if (users.isEmpty()
        || (estimator.mayBeAnotherAllocation()
            && allocationCheck.findsAnother(spectrum, first, last))) {
      return;
    }
    checkSymbols();
    echoCheck.add(users);
    for (ChannelEstimate user : users) {
      listener.event(describe(subframe, hop, user));
      plots.send(user, first, listener);
      if (feeder.observations().detected()) {
        observe(user);
      }
    }
  }

  private void checkSymbols() {
    unequalHops = estimator.weakestSymbol() < EMPTY_SYMBOL ? unequalHops + 1 : 0;
    if (unequalHops == UNEQUAL_HOPS && !warnedOfSymbols) {
      warnedOfSymbols = true;
      listener.notice(
          "The SRS fills only some of the %d symbols that are averaged, so its power and channel come out too low. Check symbols, start_symbol and the hopping."
              .formatted(expected.length));
    }
  }

  private SrsEvent describe(long subframe, SrsResource.Hop hop, ChannelEstimate user) {
    return new SrsEvent(
        feeder.sampleAt(subframe, layout.startS(hop.symbol()) + user.delayS()),
        subframe,
        subframe * resource.carrier().slots() + hop.symbol() / NrCarrier.SLOT_SYMBOLS,
        hop.symbol() % NrCarrier.SLOT_SYMBOLS,
        user.shift(),
        hop.startPrb(),
        1e6 * user.delayS(),
        Iq.decibels(user.snr()),
        user.powerDb(),
        user.channel());
  }

  // The offset comes from the leakage even with several symbols, whose phases a wrong carrier
  // frequency would falsify.
  private void observe(ChannelEstimate user) {
    CombLeakage.Offset offset = leakage.measure(user, expected[0]);
    if (expected.length > 1) {
      phaseTermCheck.add(user.stepCycles(), offset);
    }
    double energyRatio = estimator.energyRatio(user);
    feeder
        .observations()
        .add(
            new Observations.User(
                user.shift(),
                energyRatio,
                user.delayS(),
                zones.length() * zones.spacing() * zones.subcarrierHz(),
                offset.symmetric() ? offset.hz() : Double.NaN,
                Observations.durationS(energyRatio, offset.deviationHz())));
  }

  private final class Stages implements Receiver {
    @Override
    public int reach(int cycle) {
      SrsResource.Timing timing = resource.timing();
      for (int slot = resource.carrier().slots() - 1; slot >= 0; slot--) {
        if (resource.sendsIn(cycle, slot)) {
          return layout.reach(
              NrCarrier.SLOT_SYMBOLS * slot + timing.startSymbol() + timing.symbols() - 1);
        }
      }
      return 0;
    }

    // The radio's DC offset is the mean of what is read. Over a few symbols alone, that would be
    // the signal's own central subcarrier.
    @Override
    public int unread() {
      return 0;
    }

    @Override
    public boolean reads(int cycle, int from, int to) {
      int oversampling = layout.format().oversampling();
      for (int slot = 0; slot < resource.carrier().slots(); slot++) {
        int first = NrCarrier.SLOT_SYMBOLS * slot + resource.timing().startSymbol();
        if (resource.sendsIn(cycle, slot)
            && from < layout.reach(first + resource.timing().symbols() - 1)
            && to * oversampling > layout.bodyStart(first - 1) + layout.size()) {
          return true;
        }
      }
      return false;
    }

    @Override
    public void examine(long subframe, int cycle) {
      for (SrsResource.Hop hop : resource.hopsIn(cycle)) {
        SrsDetector.this.examine(subframe, cycle, hop);
      }
    }

    @Override
    public Optional<SignalModel> model() {
      return Optional.of(SrsModel.of(resource, watch, zones, layout, feeder.frontEnd()));
    }
  }
}
