package cazac.simulate;

import cazac.channel.ChannelModel;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/**
 * Runs one trial of a cell search: an excerpt from anywhere in a cell's signal, into a new
 * detector.
 */
public final class CellSearchTrial {
  private CellSearchTrial() {}

  /**
   * The usual length of a trial, how late in the signal it may start, and the power and bandwidth
   * that the SNR refers to.
   */
  public record Plan(int subframes, double latestStartS, double levelDb, double bandwidthHz) {}

  /** The cells that were reported, where in the signal the excerpt starts, and its offset. */
  public record Trial<E>(
      TrialBatch batch, List<E> cells, double rateHz, double skipped, double cfoHz) {
    /** Counts the trial. */
    public void judge(Predicate<E> isRight, ToLongFunction<E> frameStart, double frameS) {
      Optional<E> right =
          cells.stream().filter(cell -> batch.hasSignal() && isRight.test(cell)).findAny();
      batch.tally().trial(right.isPresent(), cells.size() > right.stream().count());
      right.ifPresent(
          cell ->
              batch
                  .tally()
                  .timingError(
                      Math.IEEEremainder(
                          ((double) frameStart.applyAsLong(cell) + skipped) / rateHz, frameS)));
    }
  }

  // The option pci is the source's here. A detector that knew it would report no false alarms.
  private static Message blind(Message detector) {
    FieldDescriptor pci = detector.getDescriptorForType().findFieldByName("pci");
    return pci == null ? detector : detector.toBuilder().clearField(pci).build();
  }

  public static <E> Trial<E> run(
      TrialBatch batch,
      Message source,
      Map<String, ?> detectorFallbacks,
      Plan plan,
      Class<E> type,
      Predicate<E> isSummary) {
    Message detector = blind(batch.detectorConfig(source, detectorFallbacks));
    double rateHz = batch.rateHz(source);
    ChannelModel channelModel =
        batch.channelModel(
            detector, (int) (rateHz * batch.setup().subframes().orElse(plan.subframes()) / 1000));
    double skipped = batch.random().nextDouble(plan.latestStartS() * rateHz);
    double cfoHz = batch.nextCfoHz();
    if (batch.hasSignal()) {
      batch.transmit(
          channelModel,
          batch.reader(source).read((long) skipped, channelModel.length() + 1),
          0,
          Math.floor(skipped) - skipped,
          cfoHz);
    }
    for (Message other : batch.interferers(Map.of())) {
      batch.transmit(
          channelModel,
          batch.reader(other).read((long) batch.random().nextDouble(rateHz), channelModel.length()),
          0,
          0,
          batch.nextCfoHz());
    }
    batch.addNoise(channelModel, plan.levelDb(), plan.bandwidthHz());
    return new Trial<>(
        batch,
        batch.harness(detector, type).feed(channelModel, 0).finish().stream()
            .filter(isSummary)
            .toList(),
        rateHz,
        skipped,
        cfoHz);
  }
}
