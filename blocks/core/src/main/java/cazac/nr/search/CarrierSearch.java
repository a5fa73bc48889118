package cazac.nr.search;

import cazac.dsp.Checks;
import cazac.dsp.FrontEnd;
import cazac.dsp.Iq;
import cazac.dsp.SampleHistory;
import cazac.dsp.ToneRemover;
import cazac.nr.ssb.Bch;
import cazac.nr.ssb.Ssb;
import cazac.search.internal.Parallel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;

/**
 * Finds the SSBs anywhere in a block of wideband samples, on the raster or off it, at both spacings
 * and on several cores. An {@link SsbDetector} at a carrier's offset then follows its cells.
 */
public final class CarrierSearch {
  /** The period of bursts that a terminal assumes at first (TS 38.213 4.1). */
  public static final double USUAL_PERIOD_S = 0.02;

  private static final List<Integer> SPACINGS_KHZ = List.of(15, 30);

  // Half a subcarrier apart. So few of them seldom hold more peaks than the receiver tries.
  private static final int OFFSETS = 32;

  // A judgement of speed: beyond this, peaks of noise would cost much time at the PBCH.
  private static final double MAX_FALSE_SSS = 1e-3;

  // The blocks of the PSS search that one thread takes at a time.
  private static final int BLOCKS_PER_PART = 4;

  // In cycles a sample: spurs are judged against nearly the whole stream.
  private static final double SPUR_HALF_BAND = 0.45;

  // Over a shorter time, a timing error of 20 ns would pass for more than 4 ppm.
  private static final double MIN_CLOCK_S = 0.0049;

  /**
   * The frequency of an SSB, with its strongest cell.
   *
   * @param offsetHz the SSB's centre less the stream's
   * @param clockPpm positive if the sample clock is fast; unknown from a single burst
   * @param clockSpanS the time over which that was measured
   */
  public record Carrier(
      double offsetHz, int scsKhz, int pci, OptionalDouble clockPpm, double clockSpanS) {}

  private final double rateHz;
  private final double workingRateHz;
  private final double falseAlarm;

  /** Takes the probability that one search of noise gives a carrier. */
  public CarrierSearch(double rateHz, double falseAlarm) {
    Checks.inRange("rate", rateHz, 1e6, 250e6);
    Checks.inRange("pfa", falseAlarm, 1e-15, 1);
    this.rateHz = rateHz;
    this.falseAlarm = falseAlarm;
    workingRateHz = Ssb.workingRateHz(rateHz);
  }

  /** The spacings whose SSB fits the rate. */
  public List<Integer> spacingsKhz() {
    return SPACINGS_KHZ.stream().filter(khz -> Ssb.roomHz(rateHz, khz) >= 0).toList();
  }

  /** The carriers with an SSB in the first 20 ms of so many finite samples. */
  public List<Carrier> search(float[] iq, int count) {
    return search(iq, count, USUAL_PERIOD_S);
  }

  /** The same for another period of bursts. The samples after it serve to measure the clock. */
  public List<Carrier> search(float[] iq, int count, double periodS) {
    if (spacingsKhz().isEmpty() || count == 0) {
      return List.of();
    }
    float[] samples = clean(iq, count);
    List<Carrier> carriers = new ArrayList<>();
    for (int khz : spacingsKhz()) {
      carriers.addAll(new Sweep(samples, khz, periodS).carriers());
    }
    return carriers;
  }

  // At the working rate, and without spurs. They are removed from pieces of 5 ms, as one long
  // transform would take much memory.
  private float[] clean(float[] iq, int count) {
    FrontEnd frontEnd =
        new FrontEnd(1, rateHz, new FrontEnd.Band(0, rateHz, workingRateHz), 0, warning -> {});
    int size = (int) Math.round(0.005 * workingRateHz);
    ToneRemover toneRemover = new ToneRemover(size, SPUR_HALF_BAND);
    float[] piece = new float[2 * size];
    float[] samples = new float[2 * (int) (count * workingRateHz / rateHz)];
    SampleHistory history = frontEnd.history();
    int[] done = {0};
    IntConsumer take =
        least -> {
          while (Math.min(history.end(), samples.length / 2) - done[0] >= least) {
            int taken = Math.min(size, samples.length / 2 - done[0]);
            history.read(0, done[0], taken, piece);
            Iq.scale(piece, (float) Math.sqrt(toneRemover.clean(piece, taken)), taken);
            System.arraycopy(piece, 0, samples, 2 * done[0], 2 * taken);
            done[0] += taken;
            history.release(done[0]);
          }
        };
    frontEnd.accept(new float[][] {iq}, count, () -> take.accept(size));
    frontEnd.finish();
    take.accept(1);
    return samples;
  }

  /** The search at one spacing. */
  private final class Sweep {
    private final float[] samples;
    private final int khz;
    private final int symbol;
    private final int partLength;
    private final int searched;
    private final int offsets;
    private final double falseSss;

    Sweep(float[] samples, int khz, double periodS) {
      this.samples = samples;
      this.khz = khz;
      symbol = (int) Math.round(workingRateHz / (1e3 * khz));
      partLength = BLOCKS_PER_PART * PssFinder.HOP * symbol;
      searched = Math.min(samples.length / 2, (int) (periodS * workingRateHz) + symbol);
      offsets = 1 + (int) Math.ceil(4 * Ssb.roomHz(rateHz, khz) / (1e3 * khz));
      double peaks =
          3.0
              * offsets
              * PssFinder.POINTS_PER_SYMBOL
              * searched
              / symbol
              * Math.exp(-PssFinder.THRESHOLD);
      falseSss =
          Math.min(
              MAX_FALSE_SSS,
              falseAlarm / SPACINGS_KHZ.size() / (peaks * SsbDecoder.TRIES * Bch.FALSE_PASS));
    }

    List<Carrier> carriers() {
      List<SsbDecoder.Reception> strongest = new ArrayList<>();
      receive(searched, 0, offsets).stream()
          .sorted(Comparator.comparingDouble(ssb -> -ssb.power()))
          .forEachOrdered(
              ssb -> {
                if (strongest.stream().noneMatch(other -> isNear(other, ssb))) {
                  strongest.add(ssb);
                }
              });
      return strongest.stream().map(this::measure).toList();
    }

    private boolean isNear(SsbDecoder.Reception one, SsbDecoder.Reception other) {
      return Math.abs(one.position().frequency() - other.position().frequency()) * symbol < 0.5;
    }

    // The same beam comes again after a whole number of half frames, which gives the clock.
    private Carrier measure(SsbDecoder.Reception first) {
      double[] times =
          DoubleStream.concat(
                  DoubleStream.of(first.position().time()),
                  receive(samples.length / 2, first.position().frequency(), 1).stream()
                      .filter(ssb -> ssb.pci() == first.pci() && ssb.index() == first.index())
                      .mapToDouble(ssb -> ssb.position().time()))
              .sorted()
              .toArray();
      double spanS = (times[times.length - 1] - times[0]) / workingRateHz;
      return new Carrier(
          first.position().frequency() * workingRateHz,
          khz,
          first.pci(),
          spanS < MIN_CLOCK_S
              ? OptionalDouble.empty()
              : OptionalDouble.of(1e6 * (spanS / (0.005 * Math.rint(spanS / 0.005)) - 1)),
          spanS);
    }

    // The SSBs that start before a sample, at so many offsets around a frequency.
    private List<SsbDecoder.Reception> receive(int end, double frequency, int count) {
      return Parallel.flatMap(
          (end + partLength - 1) / partLength, () -> new Worker(end, frequency, count)::search);
    }

    private final class Worker {
      private final int end;
      private final double frequency;
      private final int count;
      private final FrontEnd frontEnd =
          new FrontEnd(1, workingRateHz, FrontEnd.Band.whole(workingRateHz), 0, warning -> {});
      private final SsbReceiver receiver = new SsbReceiver(frontEnd.history(), symbol, falseSss);
      private final float[][] slice = new float[1][2 * symbol];

      Worker(int end, double frequency, int count) {
        this.end = end;
        this.frequency = frequency;
        this.count = count;
      }

      List<SsbDecoder.Reception> search(int part) {
        List<SsbDecoder.Reception> found = new ArrayList<>();
        int first = part * partLength;
        for (int from = first; from < Math.min(end, first + partLength); from += receiver.hop()) {
          hold(from);
          receiver.load(from);
          for (int n = 0; n < count; n += OFFSETS) {
            int taken = Math.min(OFFSETS, count - n);
            double middle = n + (taken - count) / 2.0;
            receiver.search(frequency + middle / 2 / symbol, taken, found::add);
          }
        }
        return found;
      }

      // An SSB that starts in a block ends within five symbols after it.
      private void hold(int from) {
        SampleHistory history = frontEnd.history();
        int until =
            Math.min(samples.length / 2, from + receiver.hop() + (Ssb.SYMBOLS + 2) * symbol);
        while (history.end() < until) {
          int first = (int) history.end();
          int taken = Math.min(symbol, until - first);
          System.arraycopy(samples, 2 * first, slice[0], 0, 2 * taken);
          frontEnd.accept(slice, taken, () -> {});
          history.release(Math.min(history.end(), from - symbol));
        }
      }
    }
  }
}
