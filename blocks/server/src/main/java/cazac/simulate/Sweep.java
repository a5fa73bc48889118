package cazac.simulate;

import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Runs an experiment on all cores. The result depends on the seed alone. */
public record Sweep(Setup setup, Experiment experiment) {
  // The batches whose tallies are held at once, so that memory does not grow with the trials.
  private static final int ROUND = 1 << 16;

  /** The outcome at one SNR, which is minus infinity for noise alone. */
  public record Point(double snrDb, Tally tally) {}

  /** Runs trials, and tells {@code progress} of each batch, from any thread. */
  public Point measure(double snrDb, int trials, IntConsumer progress) {
    int size = experiment.batchSize();
    long seed = new SplittableRandom(setup.seed() ^ Double.doubleToLongBits(snrDb)).nextLong();
    // The first batch runs here, so that a bad setting comes back as the exception that it is.
    Tally total = batch(snrDb, seed, Math.min(size, trials), progress);
    int batches = (trials + size - 1) / size;
    for (int first = 1; first < batches; first += ROUND) {
      IntStream.range(first, Math.min(batches, first + ROUND))
          .parallel()
          .mapToObj(n -> batch(snrDb, seed + n, Math.min(size, trials - n * size), progress))
          .toList()
          .forEach(total::add);
    }
    return new Point(snrDb, total);
  }

  private Tally batch(double snrDb, long seed, int trials, IntConsumer progress) {
    TrialBatch batch = new TrialBatch(setup, snrDb, new SplittableRandom(seed).split());
    experiment.run(batch, trials);
    progress.accept(trials);
    return batch.tally();
  }
}
