package cazac.nr.pucch;

import cazac.control.internal.Grid;
import cazac.dsp.FrontEnd;
import cazac.nr.uplink.internal.SlotLayout;
import cazac.sync.internal.KnownSignal;
import cazac.sync.internal.KnownSymbol;
import cazac.sync.internal.SignalModel;
import cazac.sync.internal.SymbolAcquisition;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Describes a PUCCH block to the synchronisation. */
final class PucchModel {
  // Over one hop of format 1, this many cycles cost 1.3 dB.
  private static final double MAX_CYCLES_PER_HOP = 0.3;
  // In subcarriers: format 0 then leaks 15 dB under its own power.
  private static final double MAX_FORMAT_0_OFFSET = 0.1;
  // In cyclic shifts, which are the resolution of one resource block.
  private static final double TIMING_SLACK = 0.1;

  private PucchModel() {}

  static SignalModel of(
      NrPucch pucch,
      PucchSequences sequences,
      PucchWatch watch,
      SlotLayout layout,
      FrontEnd frontEnd) {
    double shiftS = 1e-6 * pucch.shiftUs();
    double late = watch.maxDelay(pucch);
    double maxOffsetHz =
        pucch.carrier().subcarrierHz()
            * (pucch.format() == 0 ? MAX_FORMAT_0_OFFSET : maxCyclesPerSymbol(pucch));
    SymbolAcquisition.Tolerance tolerance =
        new SymbolAcquisition.Tolerance(
            (Math.max(0, 1 - late) + TIMING_SLACK) * shiftS,
            (late + TIMING_SLACK) * shiftS,
            maxOffsetHz);
    List<Integer> watched = watch.users().stream().flatMapToInt(sequences::shifts).boxed().toList();
    return new SignalModel(
        "PUCCH",
        watch.falseAlarm() * watch.users().size() * pucch.carrier().slots(),
        maxOffsetHz,
        rangeHz ->
            new SymbolAcquisition(
                frontEnd, signals(pucch, sequences, watched, layout), tolerance, rangeHz));
  }

  /** The rotation from one symbol to the next that format 1 bears. */
  static double maxCyclesPerSymbol(NrPucch pucch) {
    // However short the hop, its data must not turn far against its DMRS.
    return MAX_CYCLES_PER_HOP / Math.max(7, pucch.firstHop());
  }

  // Cover, phase term and format 1's payload only change each symbol's gain, so there is one signal
  // for each cyclic shift.
  private static List<KnownSignal> signals(
      NrPucch pucch, PucchSequences sequences, List<Integer> watched, SlotLayout layout) {
    return IntStream.range(0, Grid.SHIFTS)
        .mapToObj(
            shift ->
                KnownSignal.of(
                    10,
                    cycle -> symbols(pucch, sequences, shift, cycle, layout),
                    layout.symbolFormat(),
                    watched.contains(shift)))
        .toList();
  }

  private static List<KnownSymbol> symbols(
      NrPucch pucch, PucchSequences sequences, int shift, int cycle, SlotLayout layout) {
    List<KnownSymbol> symbols = new ArrayList<>();
    for (int slot = 0; slot < pucch.carrier().slots(); slot++) {
      for (int symbol = 0; symbol < pucch.symbols(); symbol++) {
        float[] base = sequences.base(pucch.slotInFrame(cycle, slot), symbol);
        symbols.add(
            layout.known(
                pucch.inSubframe(slot, symbol),
                pucch.subcarrier(symbol),
                1,
                PucchSequences.shifted(base, shift)));
      }
    }
    return symbols;
  }
}
