package cazac.design.sync;

import cazac.dsp.DelayFit;
import cazac.dsp.Iq;
import cazac.dsp.OfdmModulator;
import cazac.ofdm.internal.OfdmModem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The bursts of one candidate in a window: their timing, frequency offset, subcarriers and paths.
 */
final class SyncBursts {
  // Check the judgements below with
  //   cazac simulate psc-ssc --snr 0,30 --channel etu70 --trials 50

  static final int BINS = Psc.LENGTH;

  private static final int SYMBOL = SyncFormat.SYMBOL;

  // The usual prefix of four chips resolves about as many.
  private static final int MAX_PATHS = 4;

  // In samples either way. A judgement: it must span the broad peak of the halves, and more lets
  // noise capture the timing.
  private static final int MAX_COARSE_SHIFT = 6;

  // An echo counts from this many times what noise gives, and this share of the first path.
  // Judgements of lost echoes against false ones, from noise or from the first path's misfit.
  private static final double ECHO_OVER_NOISE = 4;
  private static final double ECHO_SHARE = 0.003;

  // The second round measures the offset again at the corrected timing.
  private static final int ROUNDS = 2;

  final PscSearch.Candidate candidate;

  /** Each burst's number from the candidate's first; odd ones are second in their frame. */
  final int[] numbers;

  /** The subcarriers of each burst's SSC and PSC. */
  final float[][] secondary;

  final float[][] primary;

  /** Each path's phase ramp over the subcarriers. */
  final List<float[]> ramps = new ArrayList<>();

  double start;
  double period;

  /** In cycles a sample. */
  double offset;

  private final SyncFormat format;
  private final float[] code;
  private final float[] iq;
  private final int count;
  private final OfdmModem modem;
  private final OfdmModulator modulator;
  private final float[] samples = new float[4 * SYMBOL];
  private final float[] replica = new float[2 * SYMBOL];
  private final float[] dot = new float[2];

  SyncBursts(
      SyncFormat format,
      Codes codes,
      PscSearch.Candidate candidate,
      float[] iq,
      int count,
      OfdmModem modem,
      OfdmModulator modulator) {
    this.format = format;
    this.candidate = candidate;
    this.iq = iq;
    this.count = count;
    this.modem = modem;
    this.modulator = modulator;
    code = codes.primary(candidate.group(), candidate.bit());
    start = candidate.start();
    period = candidate.period();
    numbers =
        IntStream.rangeClosed(-1, 2 * (count / SyncFormat.FRAME + 1))
            .filter(
                n ->
                    position(n) + format.prefix() > -2
                        && position(n) + 2 * format.symbolPeriod() < count + 2)
            .toArray();
    secondary = new float[numbers.length][2 * BINS];
    primary = new float[numbers.length][2 * BINS];
  }

  /** The window starts a quarter into the prefix, which leaves most of it for echoes. */
  static OfdmModem modem(SyncFormat format) {
    return new OfdmModem(SYMBOL, Math.floorDiv(format.prefix(), 4), false);
  }

  /** Fits offset and timing to the PSC alternately, and finds its paths. */
  void synchronise() {
    ramps.add(Iq.tone(BINS, 0, 0));
    for (int round = 0; round < ROUNDS; round++) {
      double[] correlation = new double[2];
      IntStream.range(0, numbers.length).forEach(n -> compareHalves(n, 1, code, correlation));
      correctOffset(correlation);
      if (round == 0) {
        alignCoarsely();
      }
      fitTiming();
    }
    read();
    findEchoes();
  }

  /**
   * Adds the correlation between the halves of a burst's SSC (0) or PSC (1), against what they
   * should be.
   */
  void compareHalves(int burst, int symbol, float[] expected, double[] correlation) {
    double at = position(numbers[burst]) + symbol * format.symbolPeriod() + format.prefix();
    int first = (int) Math.round(at);
    System.arraycopy(expected, 0, samples, 0, 2 * BINS);
    delay(samples, at - first);
    SyncFormat.modulate(modulator, samples, 0, replica, 0);
    readSymbol(first);
    Iq.multiplyConjugate(samples, replica, samples, SYMBOL);
    double[] sums = new double[4];
    for (int n = 0; n < 2 * SYMBOL; n++) {
      sums[2 * (n / SYMBOL) + n % 2] += samples[n];
    }
    correlation[0] += sums[2] * sums[0] + sums[3] * sums[1];
    correlation[1] += sums[3] * sums[0] - sums[2] * sums[1];
  }

  /** Corrects the offset by the phase of such a correlation, and reads the subcarriers again. */
  void correctOffset(double[] correlation) {
    offset += Math.atan2(correlation[1], correlation[0]) / (Math.PI * SYMBOL);
    read();
  }

  /**
   * Writes the channel, on the paths, that takes a code to what was received; and takes that out if
   * asked.
   */
  void estimate(float[] received, float[] sent, float[] channel, boolean remove) {
    float[] rest = remove ? received : received.clone();
    Arrays.fill(channel, 0);
    for (int round = 0; round < ramps.size(); round++) {
      for (float[] ramp : ramps) {
        Iq.multiply(sent, ramp, samples, BINS);
        Iq.dot(rest, samples, BINS, dot);
        Iq.addScaled(samples, -dot[0] / BINS, -dot[1] / BINS, rest, BINS);
        Iq.addScaled(ramp, dot[0] / BINS, dot[1] / BINS, channel, BINS);
      }
    }
  }

  /** Subtracts a burst's SSC (0) or PSC (1), with these subcarriers, from the window. */
  void subtract(int burst, int symbol, float[] bins) {
    double at = position(numbers[burst]) + symbol * format.symbolPeriod() + format.prefix();
    modem.subtract(iq, count, at, offset, 0, format.prefix(), bins);
  }

  private double position(int number) {
    return start
        + period
            * (Math.floorDiv(number, 2) + (double) format.start(number & 1) / SyncFormat.FRAME);
  }

  private void read() {
    for (int n = 0; n < numbers.length; n++) {
      demodulate(position(numbers[n]) + format.prefix(), secondary[n]);
      demodulate(position(numbers[n]) + format.symbolPeriod() + format.prefix(), primary[n]);
    }
  }

  private void demodulate(double at, float[] out) {
    modem.demodulate(iq, count, at, offset, 0, out);
  }

  private void readSymbol(int first) {
    Arrays.fill(samples, 0);
    int from = Math.max(0, first);
    System.arraycopy(
        iq,
        2 * from,
        samples,
        2 * (from - first),
        2 * Math.max(0, Math.min(count, first + SYMBOL) - from));
    Iq.rotate(samples, SYMBOL, -offset * first, -offset);
  }

  private static void delay(float[] bins, double delaySamples) {
    Iq.rotate(bins, BINS, delaySamples * BINS / 2 / SYMBOL, -delaySamples / SYMBOL);
  }

  // The halves' peak may be broad, where the whole code's is sharp.
  private void alignCoarsely() {
    float[][] matched = matched(primary);
    int best =
        IntStream.rangeClosed(-MAX_COARSE_SHIFT, MAX_COARSE_SHIFT)
            .boxed()
            .max(Comparator.comparingDouble(delay -> energyOn(matched, ramp(delay))))
            .orElseThrow();
    if (best != 0) {
      start += best;
      read();
    }
  }

  // The early and the late bursts each give a delay, and the two a clock error.
  private void fitTiming() {
    float[][] matched = matched(primary);
    DelayFit fit = new DelayFit(BINS);
    int half = numbers.length / 2;
    if (half < 2) {
      start += 2 * fit.refinePeak(matched, 0);
      return;
    }
    double early = 2 * fit.refinePeak(Arrays.copyOf(matched, half), 0);
    double late =
        2 * fit.refinePeak(Arrays.copyOfRange(matched, numbers.length - half, numbers.length), 0);
    double drift = (late - early) / ((numbers.length - half) / 2.0);
    start += early - drift * (numbers[0] + numbers[half - 1]) / 4;
    period += drift;
  }

  private float[][] matched(float[][] received) {
    float[][] matched = new float[numbers.length][2 * BINS];
    IntStream.range(0, numbers.length)
        .forEach(n -> Iq.multiplyConjugate(received[n], code, matched[n], BINS));
    return matched;
  }

  private void findEchoes() {
    float[] channel = new float[2 * BINS];
    double first = energyOn(matched(primary), ramps.get(0));
    while (ramps.size() < MAX_PATHS && format.prefixChips() > 0) {
      float[][] rest = Stream.of(primary).map(float[]::clone).toArray(float[][]::new);
      Stream.of(rest).forEach(bins -> estimate(bins, code, channel, true));
      double noise = Stream.of(rest).mapToDouble(bins -> Iq.energy(bins, BINS)).sum() / BINS;
      float[][] matched = matched(rest);
      float[] best =
          IntStream.rangeClosed(-format.prefix(), format.prefix())
              .mapToObj(SyncBursts::ramp)
              .max(Comparator.comparingDouble(ramp -> energyOn(matched, ramp)))
              .orElseThrow();
      // Few bursts average the noise less, so they are asked for more.
      if (energyOn(matched, best)
          < Math.max(ECHO_OVER_NOISE * noise * (1 + 2.0 / numbers.length), ECHO_SHARE * first)) {
        return;
      }
      ramps.add(best);
    }
  }

  private static float[] ramp(int delaySamples) {
    return Iq.tone(BINS, 0, -(double) delaySamples / SYMBOL);
  }

  private double energyOn(float[][] matched, float[] ramp) {
    double energy = 0;
    for (float[] bins : matched) {
      Iq.dot(bins, ramp, BINS, dot);
      energy += Iq.power(dot, 0) / BINS;
    }
    return energy;
  }
}
