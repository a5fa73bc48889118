package cazac.bench;

import cazac.block.Feed;
import cazac.block.Synchronisation;
import cazac.nr.prach.NrPrachCell;
import cazac.nr.prach.NrPrachOccasions;
import cazac.nr.prach.PreambleDetector;
import cazac.nr.prach.PreambleSource;
import cazac.nr.uplink.NrCarrier;
import cazac.sequence.RestrictedSet;

/** NR's random access on 106 resource blocks of 30 kHz, with a preamble in every subframe. */
final class NrPrachWorkloads {
  private static final int SUBFRAMES = 10;
  private static final double LEVEL_DB = -20;

  private NrPrachWorkloads() {}

  static Workload named(String name) {
    Synchronisation aligned = Synchronisation.NONE;
    return switch (name) {
      case "nrprach-0" -> of(27, 12, 1, aligned);
      case "nrprach-a1" -> of(106, 8, 1, aligned);
      case "nrprach-a1-fdm-8" -> of(106, 8, 8, aligned);
      case "nrprach-b4" -> of(217, 14, 1, aligned);
      // These errors need the whole correction, but keep the preamble in its zone for hours.
      case "nrprach-b4-told" -> of(217, 14, 1, Synchronisation.told(0.5, 100, 1e-4));
      default -> throw new IllegalArgumentException("there is no workload " + name);
    };
  }

  private static Workload of(int configIndex, int zone, int fdm, Synchronisation sync) {
    NrPrachCell cell =
        new NrPrachCell(
            NrCarrier.standard(106, 30),
            new NrPrachOccasions(true, configIndex, 30),
            0,
            zone,
            RestrictedSet.NONE,
            0,
            fdm);
    PreambleSource source =
        new PreambleSource(
            cell, Feed.always(new PreambleSource.Preamble(32, 0, 0, 1, LEVEL_DB)), 0);
    return new Workload(
        Workload.received(source, cell.carrier().rateHz(), SUBFRAMES, 0, cell.bandwidthHz()),
        SUBFRAMES,
        listener -> PreambleDetector.inStep(cell, 1, 1e-3, sync, 0, listener::event));
  }
}
