package cazac.dsp;

import java.util.function.ObjIntConsumer;

/**
 * Passes the streams of some antennas through a {@link ToneRemover}, block by block. What is left
 * of a tone lies at the ends of a block, so blocks overlap and their ends are not used. Not
 * thread-safe.
 */
public final class StreamToneRemover {
  // A tone is removed from 1.2 % of the stream's power on. Up to this rate, no bin of a signal of
  // 1.9 MHz comes near that; above it, blocks grow with the rate and that share stays.
  private static final int MIN_SIZE = 16_384;
  private static final double MIN_SIZE_UP_TO_HZ = 30.72e6;

  // A judgement of time against the strongest tone: an eighth of a block is left out at each end.
  private static final int ENDS_PER_BLOCK = 8;

  // While there are no tones, only every so many blocks are examined. A judgement of time.
  private static final int BLOCKS_PER_LOOK = 4;

  // Zeros after the last block spread what is left of a tone by their length. So its transform is
  // cut to fit, in this many steps.
  private static final int LAST_SIZES = 64;

  private final int size;
  private final int margin;
  private final ToneRemover remover;
  private final ObjIntConsumer<float[][]> sink;
  private final float[][] blocks;
  private final float[][] overlaps;
  private final int[] untilLook;
  private int filled;
  private int passed;

  /** The sink gets every sample once, up to a block late. */
  public StreamToneRemover(int antennas, double rateHz, ObjIntConsumer<float[][]> sink) {
    this.sink = sink;
    size = Fft.fastSize((int) Math.ceil(MIN_SIZE * Math.max(1, rateHz / MIN_SIZE_UP_TO_HZ)));
    margin = size / ENDS_PER_BLOCK;
    remover = remover(size);
    blocks = new float[antennas][2 * size];
    overlaps = new float[antennas][4 * margin];
    untilLook = new int[antennas];
  }

  public void accept(float[][] streams, int count) {
    for (int done = 0; done < count; ) {
      int taken = Math.min(size - filled, count - done);
      copy(streams, done, blocks, filled, taken);
      done += taken;
      filled += taken;
      if (filled == size) {
        copy(blocks, size - 2 * margin, overlaps, 0, 2 * margin);
        passOn(remover, size - margin);
        copy(overlaps, 0, blocks, 0, 2 * margin);
        filled = 2 * margin;
        passed = margin;
      }
    }
  }

  /** Ends the input, and passes on the rest of it. */
  public void finish() {
    if (filled > passed) {
      int step = size / LAST_SIZES;
      passOn(remover(step * ((filled + step - 1) / step)), filled);
      passed = filled;
    }
  }

  private static ToneRemover remover(int size) {
    return new ToneRemover(size, 0.5, 0, Math.max(1, (double) size / MIN_SIZE));
  }

  private void passOn(ToneRemover blockRemover, int end) {
    for (int a = 0; a < blocks.length; a++) {
      if (blockRemover.removeMean(blocks[a], filled) && --untilLook[a] <= 0) {
        untilLook[a] = blockRemover.removeSteadyTones(blocks[a], filled) ? 0 : BLOCKS_PER_LOOK;
      }
    }
    copy(blocks, passed, blocks, 0, end - passed);
    sink.accept(blocks, end - passed);
  }

  private void copy(float[][] from, int first, float[][] to, int at, int count) {
    for (int a = 0; a < blocks.length; a++) {
      System.arraycopy(from[a], 2 * first, to[a], 2 * at, 2 * count);
    }
  }
}
