package cazac.dsp;

import java.math.BigInteger;

/**
 * Resamples by a ratio of whole numbers, without delay: output n lies on input {@code n down / up}.
 * Time is kept exactly; only the filter's phase is rounded, if the ratio has very many.
 */
final class Polyphase {
  // Rounding leaves a timing error of 1 / (2048 sqrt(12)) samples RMS, which is -68 dB at 0.46
  // cycles a sample.
  private static final int MAX_PHASES = 2048;

  // 8 kB of samples, which stay in the first-level cache.
  private static final int SLICE = 1024;

  private final long up;
  private final long down;
  private final int reach;
  private final int phases;
  private final float[][] taps;
  private final float[] input;
  private final float[] output = new float[2 * Fir.BATCH];
  private final Fir fir = new Fir();
  private final SampleSink sink;
  private int held;
  private int position;
  private long remainder;

  Polyphase(long up, long down, LowPass filter, SampleSink sink) {
    this.up = up;
    this.down = down;
    this.sink = sink;
    reach = filter.reach();
    phases = (int) Math.min(up, MAX_PHASES);
    taps = filter.polyphaseTaps(phases);
    input = new float[2 * (SLICE + Fir.span(2 * reach))];
    held = reach - 1;
  }

  /** Makes {@code outputIndex} the first output; returns the index of the input to give first. */
  long startAt(long outputIndex) {
    BigInteger[] time =
        BigInteger.valueOf(outputIndex)
            .multiply(BigInteger.valueOf(down))
            .divideAndRemainder(BigInteger.valueOf(up));
    remainder = time[1].longValueExact();
    long first = time[0].longValueExact() - (reach - 1);
    held = (int) Math.max(0, -first);
    return Math.max(0, first);
  }

  void accept(float[] iq, int count) {
    for (int done = 0; done < count; ) {
      int taken = Math.min(count - done, input.length / 2 - held);
      System.arraycopy(iq, 2 * done, input, 2 * held, 2 * taken);
      held += taken;
      done += taken;
      filterHeld();
    }
  }

  private void filterHeld() {
    int wholeStep = (int) (down / up);
    long partStep = down % up;
    double phasesPerRemainder = (double) phases / up;
    int made = 0;
    while (position + Fir.span(2 * reach) <= held) {
      fir.place(made, position, taps[(int) (remainder * phasesPerRemainder + 0.5)]);
      position += wholeStep;
      remainder += partStep;
      if (remainder >= up) {
        remainder -= up;
        position++;
      }
      if (++made == Fir.BATCH) {
        emit(made);
        made = 0;
      }
    }
    if (made > 0) {
      emit(made);
    }
    System.arraycopy(input, 2 * position, input, 0, 2 * (held - position));
    held -= position;
    position = 0;
  }

  private void emit(int count) {
    fir.run(input, count, output);
    sink.accept(output, count);
  }
}
