package cazac.lte.control;

import cazac.dsp.FrontEnd;
import cazac.dsp.Iq;
import cazac.lte.Numerology;
import cazac.sync.internal.KnownSignal;
import cazac.sync.internal.KnownSymbol;
import cazac.sync.internal.SignalModel;
import cazac.sync.internal.SymbolAcquisition;
import cazac.sync.internal.SymbolFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Describes a control channel to the synchronisation. */
final class ControlModel {
  // It costs 1.3 dB over a slot. From about 1300 Hz on, an ACK reads as a NACK.
  private static final double MAX_OFFSET_HZ = 600;
  private static final double SHIFT_S = 1 / (Numerology.SUBCARRIER_HZ * ControlCell.SHIFTS);
  // A fifth of the resolution of one resource block.
  private static final double TIMING_SLACK_S = SHIFT_S / 5;

  private ControlModel() {}

  static SignalModel of(ControlCell cell, ControlDetector.Watch watch, FrontEnd frontEnd) {
    double lateS = 1e-6 * watch.maxDelayUs();
    SymbolAcquisition.Tolerance tolerance =
        new SymbolAcquisition.Tolerance(
            Math.max(0, SHIFT_S - lateS) + TIMING_SLACK_S, lateS + TIMING_SLACK_S, MAX_OFFSET_HZ);
    return new SignalModel(
        "control signal",
        watch.falseAlarm() * watch.users().size(),
        MAX_OFFSET_HZ,
        rangeHz -> new SymbolAcquisition(frontEnd, users(cell, watch), tolerance, rangeHz));
  }

  private static List<KnownSignal> users(ControlCell cell, ControlDetector.Watch watch) {
    return Stream.concat(
            watch.users().stream().map(user -> known(cell, user, true)),
            watch.interferers().stream().map(user -> known(cell, user, false)))
        .toList();
  }

  // The payload, the cover and the scrambling only change each symbol's gain.
  private static KnownSignal known(ControlCell cell, ControlCell.User user, boolean watched) {
    return KnownSignal.of(
        user.bySubframe().size(),
        subframe -> {
          Spreading spreading = user.bySubframe().get(subframe);
          return IntStream.range(0, cell.cp().symbolsPerSubframe())
              .filter(spreading.symbols::sendsIn)
              .mapToObj(
                  symbol -> {
                    float[] values = cell.base(subframe, symbol).clone();
                    Iq.rotate(
                        values,
                        ControlCell.SHIFTS,
                        0,
                        (double) spreading.shift(symbol) / ControlCell.SHIFTS);
                    return KnownSymbol.of(
                        cell.cp().bodyStart(symbol),
                        cell.subcarriers(user.block(), symbol).first(),
                        1,
                        values);
                  })
              .toList();
        },
        SymbolFormat.scFdma(cell.cp().length(1)),
        watched);
  }
}
