package cazac.block;

import java.util.OptionalDouble;

/**
 * A detector that keeps what it knows across the retunes and gaps of its input. It may steer the
 * radio, through {@link Listener#tune}.
 */
public interface ScanningDetector extends Detector {
  /**
   * Says that the next samples do not continue the last ones.
   *
   * @param sample the index of the next sample
   * @param centreHz the frequency that they are centred on, if that is known
   */
  void resume(long sample, OptionalDouble centreHz);

  /** Says that the radio cannot be tuned to a frequency that the detector has asked for. */
  void unreachable(double centreHz);
}
