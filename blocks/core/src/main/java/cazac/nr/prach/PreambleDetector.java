package cazac.nr.prach;

import cazac.block.Detector;
import cazac.block.Listener;
import cazac.block.SteerableDetector;
import cazac.block.Synchronisation;
import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.prach.internal.PreambleSearch;
import java.util.Optional;

/** Opens the detectors of NR's preambles. They are not thread-safe. */
public final class PreambleDetector {
  /** The name of the curve of all 64 zones. */
  public static final String PROFILE = "profile";

  private PreambleDetector() {}

  /**
   * Reports the preambles of every occasion, in a stream whose frame timing is known.
   *
   * @param falseAlarm the probability that one occasion of noise gives any detection
   */
  public static SteerableDetector inStep(
      NrPrachCell cell,
      int antennas,
      double falseAlarm,
      Synchronisation sync,
      long firstSample,
      Listener<PreambleEvent> listener) {
    if (sync.mode() == Synchronisation.Mode.SEARCH) {
      throw new BadInputException("inStep cannot take the mode SEARCH: call search");
    }
    return new SubframeReceiver(cell, antennas, falseAlarm, sync, firstSample, listener).chain();
  }

  /**
   * Finds preambles anywhere in time, at the frequency of each occasion. With a range of offsets,
   * it locks on to one transmitter in frequency and time, and reports that.
   *
   * @param falseAlarm the probability that one millisecond of noise gives any detection
   */
  public static Detector search(
      NrPrachCell cell,
      int antennas,
      double falseAlarm,
      Synchronisation sync,
      long firstSample,
      Listener<PreambleEvent> listener) {
    Checks.inRange("antennas", antennas, 1, 8);
    return new PreambleSearch(
        cell.layout(),
        new PreambleSearch.Config(
            cell.carrier().rateHz(), antennas, falseAlarm, sync, Optional.empty()),
        firstSample,
        listener.converting(
            burst ->
                cell.event(
                    burst.detection(),
                    burst.sample(),
                    burst.freqIndex(),
                    Optional.empty(),
                    burst.ambiguous())));
  }
}
