package cazac.simulate;

/** How one signal is measured. */
public interface Experiment {
  /** What a trial is, what counts as a detection, and how the SNR is meant. */
  String help();

  /** How many trials share the making of a detector. */
  default int batchSize() {
    return 1;
  }

  /** Runs trials, and tells the batch's tally of each. */
  void run(TrialBatch batch, int trials);
}
