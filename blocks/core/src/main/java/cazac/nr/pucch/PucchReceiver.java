package cazac.nr.pucch;

import cazac.block.Listener;
import cazac.block.Synchronisation;
import cazac.control.internal.BlockDecoder;
import cazac.control.internal.BlockUser;
import cazac.control.internal.Grid;
import cazac.dsp.Checks;
import cazac.dsp.Iq;
import cazac.nr.pucch.PucchDetector.Reception;
import cazac.nr.uplink.internal.SlotLayout;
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
  // Null in format 0, which bears any phase term, and once it has warned.
  private PhaseTermCheck phaseTermCheck;
  private boolean lacksCentre;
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
            List.of(),
            watch.antennas(),
            sequences.format(),
            watch.maxDelay(pucch),
            watch.falseAlarm());
    boolean warns = pucch.format() == 1 && listener.wantsDiagnosis();
    phaseTermCheck = warns ? new PhaseTermCheck(pucch, sequences, watch.antennas()) : null;
    lacksCentre = warns && pucch.centreHz().isEmpty();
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
        if (feeder.observations().detected()) {
          feeder.observations().add(observation(user));
        }
      }
      checkPhaseTerm();
    }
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

  private void report(BlockDecoder.Decoded decoded, long subframe, int slot) {
    PucchUser user = watch.users().get(decoded.id());
    if (lacksCentre && user.ackBits() > 0) {
      lacksCentre = false;
      chain
          .listener()
          .notice(
              "center_freq is not given, so the ACK bits are right only if the signal has no phase term. A real terminal's always has: give the carrier's frequency, or 0 for a source that was given none.");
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
    if (phaseTermCheck == null) {
      return;
    }
    checkedUser = (checkedUser + 1) % watch.users().size();
    phaseTermCheck.add(decoder.symbolsOnShiftOf(checkedUser), watch.users().get(checkedUser));
    if (phaseTermCheck.findsRotation()) {
      phaseTermCheck = null;
      chain
          .listener()
          .notice(
              "The PUCCH's phase turns from symbol to symbol, so results may be wrong or missing. Check that center_freq (%s) is exactly the carrier's frequency. A frequency offset, or a wrong ack_bits or occ, can look the same."
                  .formatted(
                      pucch.centreHz().isPresent()
                          ? Checks.plain(pucch.centreHz().getAsDouble()) + " Hz"
                          : "not given"));
    }
  }
}
