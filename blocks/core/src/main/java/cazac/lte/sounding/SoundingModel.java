package cazac.lte.sounding;

import cazac.dsp.FrontEnd;
import cazac.dsp.Iq;
import cazac.lte.uplink.Subcarriers;
import cazac.sounding.internal.ShiftZones;
import cazac.sync.internal.KnownSignal;
import cazac.sync.internal.KnownSymbol;
import cazac.sync.internal.SignalModel;
import cazac.sync.internal.SymbolAcquisition;
import cazac.sync.internal.SymbolFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Describes a reference signal to the synchronisation. */
final class SoundingModel {
  // A fifth of a subcarrier costs 0.6 dB, and puts a false peak 12 dB down into another user's
  // zone.
  private static final double MAX_OFFSET_HZ = 3000;

  private SoundingModel() {}

  /** Takes the watched shifts. */
  static SignalModel of(
      Sounding signal,
      List<Integer> shifts,
      ShiftZones zones,
      double falseAlarm,
      FrontEnd frontEnd) {
    SymbolAcquisition.Tolerance tolerance = zones.tolerance(MAX_OFFSET_HZ);
    return new SignalModel(
        signal instanceof Srs ? "SRS" : "DMRS",
        falseAlarm * shifts.size(),
        MAX_OFFSET_HZ,
        rangeHz -> new SymbolAcquisition(frontEnd, users(signal, shifts), tolerance, rangeHz));
  }

  private static List<KnownSignal> users(Sounding signal, List<Integer> watched) {
    float[][] sequences = signal.sequences();
    int period = signal instanceof Srs srs ? srs.repeatsAfter() : 10;
    return IntStream.range(0, signal.shifts())
        .mapToObj(
            shift ->
                KnownSignal.of(
                    period,
                    cycle -> symbols(signal, sequences, shift, cycle),
                    SymbolFormat.scFdma(signal.cp().length(1)),
                    watched.contains(shift)))
        .toList();
  }

  private static List<KnownSymbol> symbols(
      Sounding signal, float[][] sequences, int shift, int cycle) {
    List<KnownSymbol> symbols = new ArrayList<>();
    for (int symbol : signal.sendsIn(cycle) ? signal.symbols() : List.<Integer>of()) {
      float[] values = sequences[signal.cp().slot(cycle, symbol)].clone();
      Iq.rotate(values, signal.length(), 0, (double) shift / signal.shifts());
      Subcarriers where = signal.subcarriers(cycle);
      symbols.add(
          KnownSymbol.of(signal.cp().bodyStart(symbol), where.first(), where.spacing(), values));
    }
    return symbols;
  }
}
