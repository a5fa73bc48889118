package cazac.signals;

import cazac.channel.ChannelModel;
import cazac.dsp.Iq;
import cazac.simulate.DetectorHarness;
import cazac.simulate.Experiment;
import cazac.simulate.TrialBatch;
import cazac.v1.SequenceDetector;
import cazac.v1.SequenceEvent;
import cazac.v1.SequenceSource;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

final class SequenceExperiment implements Experiment {
  @Override
  public String help() {
    return "A trial is one burst, in four times its length. It must be found within a sample, as the first of the bank. The SNR is that of a sample.";
  }

  @Override
  public int batchSize() {
    return 100;
  }

  @Override
  public void run(TrialBatch batch, int trials) {
    SequenceSource source = batch.sourceConfig(SequenceSource.class, Map.of());
    SequenceDetector detector = (SequenceDetector) batch.detectorConfig(source, Map.of());
    float[] burst = Iq.normalised(new SequenceBlocks.Receiver().convert(detector).bank().get(0));
    double rateHz = batch.rateHz(source);
    ChannelModel channelModel = batch.channelModel(detector, 2 * burst.length);
    DetectorHarness<SequenceEvent> harness = batch.harness(detector, SequenceEvent.class);
    List<TrialBatch.SourceReader> others =
        batch.interferers(Map.of()).stream().map(batch::reader).toList();
    double[] starts = batch.random().doubles(trials, burst.length / 2.0, burst.length).toArray();
    for (int n = 0; n < trials; n++) {
      channelModel.clear();
      if (batch.hasSignal()) {
        batch.transmit(channelModel, burst, 0, starts[n], batch.nextCfoHz());
      }
      for (TrialBatch.SourceReader other : others) {
        batch.transmit(
            channelModel,
            other.read((long) n * channelModel.length(), channelModel.length()),
            -source.getSending().getLevel(),
            0,
            batch.nextCfoHz());
      }
      batch.addNoise(channelModel, 0, rateHz);
      harness.feed(channelModel, (long) n * channelModel.length());
    }
    Map<Long, List<SequenceEvent>> byTrial =
        harness.finish().stream()
            .collect(Collectors.groupingBy(event -> event.getSample() / channelModel.length()));
    for (int n = 0; n < trials; n++) {
      double start = (double) n * channelModel.length() + starts[n];
      List<SequenceEvent> events = byTrial.getOrDefault((long) n, List.of());
      OptionalDouble error =
          events.stream()
              .filter(event -> batch.hasSignal() && event.getIndex() == 0)
              .mapToDouble(event -> event.getSample() + event.getFraction() - start)
              .filter(samples -> Math.abs(samples) <= 1)
              .findAny();
      batch.tally().trial(error.isPresent(), events.size() > error.stream().count());
      error.ifPresent(samples -> batch.tally().timingError(samples / rateHz));
    }
  }
}
