package cazac.signals;

import cazac.simulate.TrialBatch;
import java.util.List;
import java.util.Optional;

/** Counts a trial of random access: the preamble must come alone, and at the right delay. */
record PreambleJudge(TrialBatch batch, int preamble, double toleranceS) {
  /** A preamble that was reported in the trial's occasion. */
  record Reported(int preamble, double delayS) {}

  void judge(List<Reported> reports, double delayS) {
    Optional<Reported> right =
        reports.stream()
            .filter(report -> batch.hasSignal() && report.preamble() == preamble)
            .findAny();
    boolean others = reports.size() > right.stream().count();
    double errorS = right.map(report -> report.delayS() - delayS).orElse(Double.NaN);
    batch.tally().trial(!others && Math.abs(errorS) <= toleranceS, others);
    right.ifPresent(report -> batch.tally().timingError(errorS));
  }
}
