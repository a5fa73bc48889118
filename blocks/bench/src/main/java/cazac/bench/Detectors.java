package cazac.bench;

import cazac.block.Detector;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/** The time that a streaming detector takes for one pass through a {@link Workload}. */
public class Detectors extends Standard {
  @Param({
    "prach-1-roots-6-prb-empty",
    "prach-1-roots-6-prb",
    "prach-10-roots-6-prb",
    "prach-64-roots-6-prb",
    "prach-1-roots-100-prb",
    "prach-10-roots-100-prb",
    "prach-64-roots-100-prb",
    "nrprach-0",
    "nrprach-a1",
    "nrprach-a1-fdm-8",
    "nrprach-b4",
    "nrprach-b4-told",
    "nrsrs-1",
    "nrsrs-4",
    "nrsrs-4-told",
    "nrsrs-4-fading",
    "nrsrs-1-fading-4-users",
    "pucch-1a-6-prb",
    "pucch-2-6-prb",
    "pucch-1a-100-prb",
    "pucch-2-100-prb",
    "nrpucch-0",
    "nrpucch-1",
    "nrpucch-1-told",
    "cell-search",
    "cell-search-wide",
    "cell-locked",
    "ssb-7.68",
    "ssb-30.72",
    "raster-n78",
    "raster-n3",
    "survey-19.2",
    "survey-19.2-again"
  })
  public String work = "";

  private float[][] streams;
  private Detector detector;

  @Setup
  public void prepare(Blackhole sink) {
    Workload workload = Workload.named(work);
    streams = new float[][] {workload.samples()};
    detector = workload.detector().apply(sink::consume);
  }

  @Benchmark
  public void detect() {
    detector.accept(streams, streams[0].length / 2);
  }
}
