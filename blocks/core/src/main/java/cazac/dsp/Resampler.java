package cazac.dsp;

import java.math.BigInteger;

/**
 * Converts between any two sample rates, taken to the microhertz, without delay: output n lies at
 * the time of input {@code n inputRate / outputRate}.
 *
 * <p>The passband is flat and free of aliases to 65 dB. Aliases may fall outside it, which keeps
 * the filters short. Not thread-safe.
 */
public final class Resampler {
  /**
   * The widest passband edge, as a share of the lower rate. It leaves a transition of 0.08, for
   * which Kaiser's formula asks 54 taps.
   */
  public static final double MAX_PASSBAND = 0.46;

  private static final double STEPS_PER_HZ = 1e6;

  // Keeps a product that rounds just above a whole number from giving one more output.
  private static final double ROUNDING_SAMPLES = 1e-6;

  private static final float[] SILENCE = new float[2 * 256];

  private final double outputsPerInput;
  private final SampleSink sink;
  private final SampleSink entry;
  private final Polyphase polyphase;
  private final int factor;
  private long taken;
  private long made;
  private long limit = Long.MAX_VALUE;

  /** Keeps the band from {@code -passbandHz} to {@code passbandHz}, or as much of it as fits. */
  public Resampler(double inputRateHz, double outputRateHz, double passbandHz, SampleSink sink) {
    Checks.inRange("the input rate", inputRateHz, 1, 1e9);
    Checks.inRange("the output rate", outputRateHz, 1, 1e9);
    Checks.inRange("the passband", passbandHz, 0, 1e9);
    this.sink = sink;
    outputsPerInput = outputRateHz / inputRateHz;
    double lowerHz = Math.min(inputRateHz, outputRateHz);
    double passHz = Math.min(passbandHz, MAX_PASSBAND * lowerHz);
    long down = Math.round(inputRateHz * STEPS_PER_HZ);
    long outputSteps = Math.round(outputRateHz * STEPS_PER_HZ);
    factor = (int) Math.max(1, down / outputSteps);
    long up = outputSteps * factor;
    long common = BigInteger.valueOf(up).gcd(BigInteger.valueOf(down)).longValueExact();
    double middleHz = inputRateHz / factor;

    LowPass fine = new LowPass(passHz / middleHz, (lowerHz - passHz) / middleHz);
    polyphase = up == down ? null : new Polyphase(up / common, down / common, fine, this::emit);
    SampleSink second = polyphase == null ? this::emit : polyphase::accept;
    LowPass coarse = new LowPass(passHz / inputRateHz, (middleHz - passHz) / inputRateHz);
    entry = factor == 1 ? second : new Decimator(factor, coarse, second)::accept;
  }

  /**
   * Before any input, skips to an output index. The input rate must be under twice the output rate.
   *
   * @return the index of the input sample to give first
   */
  public long startAt(long outputIndex) {
    if (factor > 1) {
      throw new IllegalStateException("cannot skip while decimating by " + factor);
    }
    made = outputIndex;
    taken = polyphase == null ? outputIndex : polyphase.startAt(outputIndex);
    return taken;
  }

  public void accept(float[] iq, int count) {
    taken += count;
    entry.accept(iq, count);
  }

  /** Ends the input and emits the outputs that lie before its end. */
  public void finish() {
    limit = (long) Math.ceil(taken * outputsPerInput - ROUNDING_SAMPLES);
    while (made < limit) {
      entry.accept(SILENCE, SILENCE.length / 2);
    }
  }

  private void emit(float[] iq, int count) {
    int allowed = (int) Math.min(count, limit - made);
    if (allowed > 0) {
      made += allowed;
      sink.accept(iq, allowed);
    }
  }
}
