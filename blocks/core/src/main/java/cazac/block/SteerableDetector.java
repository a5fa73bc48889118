package cazac.block;

/** A detector whose alignment can change while it runs. */
public interface SteerableDetector extends Detector {
  /**
   * Uses another alignment for the subframes that have not yet ended, or returns false if that
   * takes a new detector.
   */
  boolean steer(Alignment alignment);
}
