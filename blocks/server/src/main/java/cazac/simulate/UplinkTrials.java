package cazac.simulate;

import cazac.block.Alignment;
import cazac.channel.ChannelModel;
import cazac.lte.uplink.Carrier;
import com.google.protobuf.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * Runs the trials of an uplink signal: one detector, and a fresh channel for each chance to send.
 */
public final class UplinkTrials {
  // What is simulated on either side of a part of a subframe: twice the longest echo.
  private static final double MARGIN_S = 10e-6;

  private UplinkTrials() {}

  /**
   * How the trials go.
   *
   * @param span the subframes of one transmission
   * @param maxDelayS each trial comes up to this much late
   * @param fromS with {@code toS}: the part of those subframes that holds the transmission. Without
   *     a radio the rest is silent, which saves time.
   */
  public record Plan(
      double rateHz,
      int firstSubframe,
      IntPredicate sendsIn,
      int span,
      double levelDb,
      double bandwidthHz,
      double maxDelayS,
      double fromS,
      double toS) {
    /** With whole subframes. */
    public Plan(
        double rateHz,
        int firstSubframe,
        IntPredicate sendsIn,
        int span,
        double levelDb,
        double bandwidthHz,
        double maxDelayS) {
      this(rateHz, firstSubframe, sendsIn, span, levelDb, bandwidthHz, maxDelayS, 0, span / 1000.0);
    }

    /** On an LTE carrier. */
    public Plan(
        Carrier carrier,
        IntPredicate sendsIn,
        int span,
        double levelDb,
        double bandwidthHz,
        double maxDelayS) {
      this(
          carrier.rateHz(),
          carrier.firstSubframe(),
          sendsIn,
          span,
          levelDb,
          bandwidthHz,
          maxDelayS);
    }

    /** The same with a part of the subframes. */
    public Plan within(double newFromS, double newToS) {
      return new Plan(
          rateHz, firstSubframe, sendsIn, span, levelDb, bandwidthHz, maxDelayS, newFromS, newToS);
    }
  }

  /** One chance to send, with the delay that was added and the events that belong to it. */
  public record Trial<E>(long subframe, double delayS, List<E> events) {}

  /** Interferers send in every trial, also in those without the signal. */
  public static <E> List<Trial<E>> run(
      TrialBatch batch,
      Message source,
      Map<String, ?> interfererFallbacks,
      Map<String, ?> detectorFallbacks,
      Plan plan,
      int count,
      Class<E> type,
      ToLongFunction<E> sample) {
    Message config = batch.detectorConfig(source, detectorFallbacks);
    int locking =
        batch.setup().radio().filter(radio -> radio.way() == RadioSetup.Way.SEARCH).isPresent()
            ? RadioSetup.LOCKING_TRANSMISSIONS
            : 0;
    double rateHz = plan.rateHz();
    int length = (int) (plan.span() * rateHz / 1000);
    boolean whole = batch.setup().radio().isPresent();
    int from = whole ? 0 : (int) Math.max(0, (plan.fromS() - MARGIN_S) * rateHz);
    int to = whole ? length : (int) Math.min(length, (plan.toS() + MARGIN_S) * rateHz);
    ChannelModel channelModel = batch.channelModel(config, to - from);
    DetectorHarness<E> harness = batch.harness(config, type);
    List<TrialBatch.SourceReader> readers =
        Stream.concat(Stream.of(source), batch.interferers(interfererFallbacks).stream())
            .map(batch::reader)
            .toList();
    TreeMap<Long, Trial<E>> trials = new TreeMap<>();
    for (long subframe = 0; trials.size() < locking + count; subframe++) {
      if (plan.sendsIn().test(Math.floorMod(plan.firstSubframe() + subframe, Alignment.CYCLE))) {
        long first = (long) Math.ceil(subframe * rateHz / 1000);
        double delayS = plan.maxDelayS() * batch.random().nextDouble();
        boolean locks = trials.size() < locking;
        channelModel.clear();
        for (int n = locks || batch.hasSignal() ? 0 : 1; n < readers.size(); n++) {
          batch.transmit(
              channelModel,
              Arrays.copyOfRange(readers.get(n).read(first, length), 2 * from, 2 * to),
              0,
              delayS * rateHz,
              batch.nextCfoHz());
        }
        if (locks) {
          channelModel.noise(plan.levelDb() - RadioSetup.LOCKING_SNR_DB, plan.bandwidthHz());
        } else {
          batch.addNoise(channelModel, plan.levelDb(), plan.bandwidthHz());
        }
        harness.feed(channelModel, first + from);
        // A detector waits for the rest of the subframe, also after the last trial.
        harness.silenceUntil(first + length);
        // An event may lie a little before its transmission.
        trials.put(
            first + (long) (plan.fromS() * rateHz) - (long) (rateHz / 1e4),
            new Trial<>(subframe, delayS, new ArrayList<>()));
      }
    }
    harness
        .finish()
        .forEach(
            event ->
                trials
                    .floorEntry(Math.max(trials.firstKey(), sample.applyAsLong(event)))
                    .getValue()
                    .events()
                    .add(event));
    return trials.values().stream().skip(locking).toList();
  }
}
