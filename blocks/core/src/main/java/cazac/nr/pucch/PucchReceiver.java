package cazac.nr.pucch;

import cazac.block.Listener;
import cazac.block.Synchronisation;
import cazac.control.internal.BlockDecoder;
import cazac.control.internal.BlockUser;
import cazac.control.internal.Grid;
import cazac.dsp.Iq;
import cazac.nr.pucch.PucchDetector.Reception;
import cazac.nr.uplink.internal.PhaseTermWarning;
import cazac.nr.uplink.internal.SlotLayout;
import cazac.ofdm.internal.ConstellationPlot;
import cazac.sync.internal.Observations;
import cazac.sync.internal.Receiver;
import cazac.sync.internal.SignalModel;
import cazac.sync.internal.SubframeChain;
import cazac.sync.internal.SubframeFeeder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads, decodes and reports the slots of one aligned subframe after another. Not thread-safe. */
final class PucchReceiver implements Receiver {
  private final NrPucch pucch;
  private final PucchWatch watch;
  private final PucchSequences sequences;
  private final SlotLayout layout;
  private final SubframeChain<Reception> chain;
  private final SubframeFeeder feeder;
  private final PucchReader reader;
  private final BlockDecoder decoder;
  private final ConstellationPlot constellation;
  // Null in format 0, which bears any phase term, and if nobody listens.
  private final RotationCheck rotationCheck;
  private final PhaseTermWarning warning;
  private Optional<String> pendingDoubt;
  private int checkedUser;

  PucchReceiver(
      NrPucch pucch,
      PucchWatch watch,
      Synchronisation sync,
      long firstSample,
      Listener<Reception> listener) {
    this.pucch = pucch;
    this.watch = watch;
    sequences = new PucchSequences(pucch);
    layout = new SlotLayout(pucch.carrier());
    chain =
        new SubframeChain<>(layout.format(), watch.antennas(), sync, this, firstSample, listener);
    feeder = chain.feeder();
    reader = new PucchReader(pucch, sequences, layout, layout.newReader(feeder));
    decoder =
        new BlockDecoder(
            IntStream.range(0, watch.users().size())
                .mapToObj(id -> sequences.inBlock(id, watch.users().get(id)))
                .toList(),
            interferers(),
            withTwoBits(),
            watch.antennas(),
            sequences.format(),
            watch.maxDelay(pucch),
            watch.falseAlarm());
    constellation = new ConstellationPlot(chain.listener());
    boolean warns = pucch.format() == 1 && listener.wantsDiagnosis();
    rotationCheck = warns ? new RotationCheck(pucch, sequences, watch.antennas()) : null;
    warning = new PhaseTermWarning("PUCCH", pucch.centreHz().orElse(0), chain.listener()::notice);
    int ackBits = watch.users().stream().mapToInt(PucchUser::ackBits).max().orElseThrow();
    pendingDoubt = warns ? PayloadDoubt.of(pucch, ackBits, layout) : Optional.empty();
  }

  SubframeChain<Reception> chain() {
    return chain;
  }

  @Override
  public int reach(int cycle) {
    return layout.reach(pucch.inSubframe(pucch.carrier().slots() - 1, pucch.symbols() - 1));
  }

  @Override
  public int unread() {
    return layout.span(pucch.startSymbol(), pucch.startSymbol()).offset()
        / layout.format().oversampling();
  }

  @Override
  public Optional<SignalModel> model() {
    return Optional.of(PucchModel.of(pucch, sequences, watch, layout, feeder.frontEnd()));
  }

  @Override
  public void examine(long subframe, int cycle) {
    for (int slot = 0; slot < pucch.carrier().slots(); slot++) {
      double beside = reader.read(feeder.start(subframe), cycle, slot, decoder.block);
      for (BlockDecoder.Decoded user : decoder.decode(0, beside)) {
        report(user, subframe, slot);
        constellation.add(points -> decoder.equalise(user.id(), points));
        if (feeder.observations().detected()) {
          feeder.observations().add(observation(user));
        }
      }
      checkPhaseTerm();
    }
    constellation.advance();
  }

  // Whoever could send on a cyclic shift and cover that no watched user has. The symbols of two
  // bits include those of fewer.
  private List<BlockUser> interferers() {
    boolean[][] taken = new boolean[pucch.covers()][Grid.SHIFTS];
    for (PucchUser user : watch.users()) {
      sequences.shifts(user).forEach(shift -> taken[user.occ()][shift] = true);
    }
    List<BlockUser> others = new ArrayList<>();
    for (int occ = 0; occ < taken.length; occ++) {
      for (int shift = 0; shift < Grid.SHIFTS; shift++) {
        if (!taken[occ][shift]) {
          int ackBits = pucch.format() == 0 ? 0 : 2;
          others.add(sequences.inBlock(-1, new PucchUser(shift, occ, ackBits, false)));
        }
      }
    }
    return others;
  }

  // In format 1, half of the symbols of two bits match those of one bit in part.
  private List<BlockUser> withTwoBits() {
    return watch.users().stream()
        .filter(user -> pucch.format() == 1 && user.ackBits() == 1)
        .map(user -> sequences.inBlock(-1, new PucchUser(user.cyclicShift(), user.occ(), 2, false)))
        .toList();
  }

  private void report(BlockDecoder.Decoded decoded, long subframe, int slot) {
    PucchUser user = watch.users().get(decoded.id());
    if (pendingDoubt.isPresent() && user.ackBits() > 0) {
      chain.listener().notice(pendingDoubt.get());
      pendingDoubt = Optional.empty();
    }
    double delayUs = decoded.delay() * pucch.shiftUs();
    chain
        .listener()
        .event(
            new Reception(
                feeder.sampleAt(
                    subframe, layout.startS(pucch.inSubframe(slot, 0)) + 1e-6 * delayUs),
                subframe,
                subframe * pucch.carrier().slots() + slot,
                user,
                user.ack(decoded.payload()),
                user.sr(decoded.payload()),
                delayUs,
                Iq.decibels(decoded.snr())));
  }

  private Observations.User observation(BlockDecoder.Decoded user) {
    double symbolS = layout.startS(2) - layout.startS(1);
    return new Observations.User(
        user.id(),
        user.snr() * pucch.symbols() * Grid.SHIFTS * watch.antennas(),
        1e-6 * pucch.shiftUs() * user.delay(),
        Grid.SHIFTS * pucch.carrier().subcarrierHz(),
        pucch.format() == 0 ? Double.NaN : decoder.cyclesPerSymbol(user.id()) / symbolS,
        pucch.firstHop() * symbolS);
  }

  // One watched user in each slot.
  private void checkPhaseTerm() {
    if (rotationCheck == null || warning.isGiven()) {
      return;
    }
    checkedUser = (checkedUser + 1) % watch.users().size();
    rotationCheck.add(decoder.symbolsOnShiftOf(checkedUser), watch.users().get(checkedUser));
    if (rotationCheck.findsRotation()) {
      warning.give(
          "from symbol to symbol",
          "Results may be wrong or missing. A frequency offset, or a wrong ack_bits or occ, can look the same.");
    }
  }
}
