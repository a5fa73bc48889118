package cazac.lte.search;

import static cazac.lte.Numerology.BASE_RATE_HZ;
import static cazac.lte.Numerology.SUBCARRIER_HZ;
import static cazac.lte.Numerology.SUBFRAME;
import static cazac.lte.Numerology.SYMBOL;

import cazac.dsp.FrontEnd;
import cazac.dsp.Iq;
import cazac.lte.CyclicPrefix;
import cazac.lte.Numerology;
import cazac.ofdm.internal.OfdmModem;

/**
 * The input in its whole width, beside the {@link Window} that holds its middle. Positions are
 * those of a {@link Track}: at the base rate, from the detector's first sample. Not thread-safe.
 */
final class WidebandInput {
  // The standard rate of the widest carrier.
  private static final double MAX_RATE_HZ = Numerology.standardRateHz(100);

  // Half of that carrier, and the greatest max_cfo.
  private static final double MAX_EDGE_HZ = 9e6 + 400e3;

  // A rate that is a multiple of this has symbols whose transform is quick, and is not resampled.
  private static final double RATE_STEP_HZ = 16 * SUBCARRIER_HZ;

  // Room beyond a subframe for the clock error and for rounding, at the base rate.
  private static final int MARGIN = 4;

  private final FrontEnd frontEnd;
  private final long firstSample;
  private final double inputsPerSample;
  private final double rateHz;
  private final OfdmModem modem;
  private final float[] samples;
  private final float[] dc;
  private final float[] dot = new float[2];

  WidebandInput(CellSearchConfig config, long firstSample, long firstInput) {
    this.firstSample = firstSample;
    inputsPerSample = config.inputsPerSample();
    rateHz =
        Math.min(
            MAX_RATE_HZ,
            config.rateHz() % RATE_STEP_HZ == 0
                ? config.rateHz()
                : Math.ceil(inputsPerSample) * BASE_RATE_HZ);
    // The window's front end warns of damaged samples.
    frontEnd =
        new FrontEnd(
            config.antennas(),
            config.rateHz(),
            new FrontEnd.Band(config.offsetHz(), MAX_EDGE_HZ, rateHz),
            firstInput,
            warning -> {});
    int size = (int) Math.round(rateHz / SUBCARRIER_HZ);
    modem = new OfdmModem(size, (double) Window.ADVANCE * size / SYMBOL, true);
    samples = new float[2 * ((SUBFRAME + MARGIN) * size / SYMBOL)];
    dc = Iq.tone(samples.length / 2, 0, -config.offsetHz() / rateHz);
  }

  int antennas() {
    return frontEnd.history().antennas();
  }

  void accept(float[][] streams, int count) {
    frontEnd.accept(streams, count, () -> {});
  }

  void finish() {
    frontEnd.finish();
  }

  /** Whether it has the whole of a subframe that starts at a position. */
  boolean holdsSubframe(long position) {
    return index((double) position + SUBFRAME + 2 * MARGIN) <= (double) frontEnd.history().end();
  }

  /** Lets go of what lies before a position. */
  void release(long position) {
    frontEnd.history().release((long) index((double) position));
  }

  /** The input sample at a position. */
  long inputAt(double position) {
    return Math.max(firstSample, firstSample + Math.round(position * inputsPerSample));
  }

  /** Demodulates the first symbols of the subframe at the timing's time 0, at unit power. */
  void demodulate(int antenna, Timing timing, CyclicPrefix cp, int symbols, float[][] out) {
    long first = (long) Math.floor(index(timing.start()));
    int count = samples.length / 2;
    frontEnd.history().readFinite(antenna, first, count, samples);
    removeDc(count);
    float gain = (float) Math.sqrt(count / Iq.energy(samples, count));
    Iq.scale(samples, Float.isFinite(gain) ? gain : 0, count);
    for (int symbol = 0; symbol < symbols; symbol++) {
      double time = index(timing.symbol(cp, symbol)) - (double) first;
      modem.demodulate(samples, count, time, timing.cfoHz() / rateHz, 0, out[symbol]);
    }
  }

  // With a carrier offset, a receiver's DC lies among the subcarriers.
  private void removeDc(int count) {
    Iq.dot(samples, dc, count, dot);
    Iq.addScaled(dc, -dot[0] / count, -dot[1] / count, samples, count);
  }

  private double index(double position) {
    return frontEnd.indexAt((double) firstSample + position * inputsPerSample);
  }
}
