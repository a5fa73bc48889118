package cazac.signals;

import cazac.channel.Air;
import cazac.dsp.Iq;
import cazac.simulate.Bench;
import cazac.simulate.Experiment;
import cazac.simulate.Stage;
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
  public void run(Bench bench, int trials) {
    SequenceSource source = bench.sourceConfig(SequenceSource.class, Map.of());
    SequenceDetector detector = (SequenceDetector) bench.detectorConfig(source, Map.of());
    float[] burst = Iq.normalised(new SequenceBlocks.Receiver().convert(detector).bank().get(0));
    double rateHz = bench.rateHz(source);
    Air air = bench.air(detector, 2 * burst.length);
    Stage<SequenceEvent> stage = bench.stage(detector, SequenceEvent.class);
    List<Bench.Reel> others = bench.interferers(Map.of()).stream().map(bench::reel).toList();
    double[] starts = bench.random().doubles(trials, burst.length / 2.0, burst.length).toArray();
    for (int n = 0; n < trials; n++) {
      air.clear();
      if (bench.hasSignal()) {
        bench.transmit(air, burst, 0, starts[n], bench.nextCfoHz());
      }
      for (Bench.Reel other : others) {
        bench.transmit(
            air,
            other.read((long) n * air.length(), air.length()),
            -source.getSending().getLevel(),
            0,
            bench.nextCfoHz());
      }
      bench.addNoise(air, 0, rateHz);
      stage.play(air, (long) n * air.length());
    }
    Map<Long, List<SequenceEvent>> byTrial =
        stage.finish().stream()
            .collect(Collectors.groupingBy(event -> event.getSample() / air.length()));
    for (int n = 0; n < trials; n++) {
      double start = (double) n * air.length() + starts[n];
      List<SequenceEvent> events = byTrial.getOrDefault((long) n, List.of());
      OptionalDouble error =
          events.stream()
              .filter(event -> bench.hasSignal() && event.getIndex() == 0)
              .mapToDouble(event -> event.getSample() + event.getFraction() - start)
              .filter(samples -> Math.abs(samples) <= 1)
              .findAny();
      bench.tally().trial(error.isPresent(), events.size() > error.stream().count());
      error.ifPresent(samples -> bench.tally().timingError(samples / rateHz));
    }
  }
}
