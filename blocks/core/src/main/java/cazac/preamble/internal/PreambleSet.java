package cazac.preamble.internal;

import cazac.dsp.Fft;
import cazac.dsp.Kernels;
import cazac.sequence.RestrictedSet;
import java.util.List;

/**
 * The preambles that a detector looks for.
 *
 * @param length of each sequence
 * @param zone the delays that tell one preamble, in samples of the sequence
 * @param restrictedSet says which false peaks belong to a preamble too
 */
public record PreambleSet(int length, int zone, RestrictedSet restrictedSet, List<Root> roots) {
  /** The preambles of a cell (TS 36.211 5.7.2, TS 38.211 6.3.3.1). */
  public static final int COUNT = 64;

  // A zone starts this many samples before zero delay: the timing tolerance of 1.04 us (TS 36.104
  // 8.4) is 1.09 samples, and the rest is room for noise.
  private static final double EARLY = 1.3;
  // A narrow zone gives at most this share to early preambles.
  private static final double EARLY_SHARE = 0.3;

  /**
   * A root sequence, whose cyclic shifts are the preambles from {@code firstPreamble} on.
   *
   * @param spectrum its DFT at unit mean power
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Root(int root, int firstPreamble, List<Integer> shifts, float[] spectrum) {}

  /** Turns the samples of a root into its DFT at unit mean power, in place. */
  public static float[] spectrum(float[] samples) {
    int length = samples.length / 2;
    Fft.of(length).forward(samples, samples);
    Kernels.scale(samples, (float) (1 / Math.sqrt(length)), samples.length);
    return samples;
  }

  /** The samples by which a zone starts before zero delay. */
  public double early() {
    return Math.min(EARLY, EARLY_SHARE * zone);
  }

  /** The same roots with one zone each, which holds every delay. */
  public PreambleSet withAnyDelay() {
    return new PreambleSet(
        length,
        length,
        RestrictedSet.NONE,
        roots.stream()
            .map(root -> new Root(root.root(), root.firstPreamble(), List.of(0), root.spectrum()))
            .toList());
  }

  /** The root that a preamble belongs to. */
  public Root rootOf(int preamble) {
    return roots.stream()
        .filter(root -> preamble < root.firstPreamble() + root.shifts().size())
        .findFirst()
        .orElseThrow();
  }
}
