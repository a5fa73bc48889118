package cazac.signals;

import cazac.catalogue.DetectorType;
import cazac.catalogue.SourceType;
import cazac.simulate.Experiment;

/** One line of the catalogue: a signal's two blocks, and how to measure one with the other. */
public record Signal(SourceType<?> source, DetectorType<?> detector, Experiment experiment) {
  public String name() {
    return detector.info().getSignal();
  }
}
