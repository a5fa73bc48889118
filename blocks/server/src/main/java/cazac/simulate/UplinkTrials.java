package cazac.simulate;

import cazac.block.Alignment;
import cazac.channel.ChannelModel;
import cazac.lte.uplink.Carrier;
import com.google.protobuf.Message;
import java.util.ArrayList;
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
  private UplinkTrials() {}

  /**
   * How the trials go.
   *
   * @param span the subframes of one transmission
   * @param maxDelayS each trial comes up to this much late
   */
  public record Plan(
      double rateHz,
      int firstSubframe,
      IntPredicate sendsIn,
      int span,
      double levelDb,
      double bandwidthHz,
      double maxDelayS) {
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
    ChannelModel channelModel = batch.channelModel(config, (int) (plan.span() * rateHz / 1000));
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
              readers.get(n).read(first, channelModel.length()),
              0,
              delayS * rateHz,
              batch.nextCfoHz());
        }
        if (locks) {
          channelModel.noise(plan.levelDb() - RadioSetup.LOCKING_SNR_DB, plan.bandwidthHz());
        } else {
          batch.addNoise(channelModel, plan.levelDb(), plan.bandwidthHz());
        }
        harness.feed(channelModel, first);
        // An event may lie a little before its subframe.
        trials.put(first - (long) (rateHz / 1e4), new Trial<>(subframe, delayS, new ArrayList<>()));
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
