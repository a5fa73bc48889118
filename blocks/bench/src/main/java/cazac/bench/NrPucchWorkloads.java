package cazac.bench;

import cazac.block.Feed;
import cazac.block.Synchronisation;
import cazac.nr.pucch.NrPucch;
import cazac.nr.pucch.PucchDetector;
import cazac.nr.pucch.PucchSource;
import cazac.nr.pucch.PucchUser;
import cazac.nr.pucch.PucchWatch;
import cazac.nr.uplink.NrCarrier;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** NR's PUCCH in every slot, hopping between the edges of 106 resource blocks of 30 kHz. */
final class NrPucchWorkloads {
  private static final int SUBFRAMES = 10;
  private static final double LEVEL_DB = -20;
  private static final double SNR_DB = 10;

  private NrPucchWorkloads() {}

  static Workload named(String name) {
    return switch (name) {
      case "nrpucch-0" -> of(0, 2, Synchronisation.NONE);
      case "nrpucch-1" -> of(1, 14, Synchronisation.NONE);
      // These errors need the whole correction, but keep the user on its shift for hours.
      case "nrpucch-1-told" -> of(1, 14, Synchronisation.told(0.5, 100, 1e-4));
      default -> throw new IllegalArgumentException("there is no workload " + name);
    };
  }

  private static Workload of(int format, int symbols, Synchronisation sync) {
    NrCarrier carrier = NrCarrier.standard(106, 30);
    NrPucch pucch =
        new NrPucch(
            carrier,
            format,
            150,
            false,
            0,
            OptionalInt.of(carrier.prbs() - 1),
            NrCarrier.SLOT_SYMBOLS - symbols,
            symbols,
            OptionalDouble.of(3.6e9));
    PucchUser user = new PucchUser(0, 0, 2, false);
    PucchSource source =
        new PucchSource(
            pucch, Feed.always(new PucchSource.Transmission(user, 1, false, LEVEL_DB)), 0);
    PucchWatch watch = new PucchWatch(List.of(user), 1, OptionalDouble.empty(), 0.01);
    double bandwidthHz = NrCarrier.PRB_SUBCARRIERS * carrier.subcarrierHz();
    return new Workload(
        Workload.received(source, carrier.rateHz(), SUBFRAMES, SNR_DB, bandwidthHz),
        SUBFRAMES,
        listener -> new PucchDetector(pucch, watch, sync, 0, listener::event));
  }
}
