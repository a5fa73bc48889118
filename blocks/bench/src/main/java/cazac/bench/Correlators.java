package cazac.bench;

import cazac.channel.ChannelModel;
import cazac.design.sync.GolayCorrelator;
import cazac.dsp.Fft;
import cazac.dsp.Iq;
import cazac.sequence.GolayPair;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/**
 * One block of samples against both sequences of a Golay pair: by fig. 3 of ES 2 384 657, and by
 * FFT.
 */
public class Correlators extends Standard {
  private static final int SIZE = 2048;

  private final GolayPair pair = new GolayPair(GolayPair.halving(32), 0);
  private final GolayCorrelator golay = new GolayCorrelator(pair, 2, SIZE);
  private final float[] block =
      new ChannelModel(1e6, SIZE, 1, new SplittableRandom(1)).noise(0, 1e6).streams()[0];
  private final float[] spectrum = new float[2 * SIZE];
  private final float[][] replicas = new float[2][2 * SIZE];
  private final float[] result = new float[2 * SIZE];
  private final Fft fft = Fft.of(SIZE);

  @Setup
  public void prepare() {
    for (int n = 0; n < 2; n++) {
      float[] sequence = pair.samples(n == 0);
      for (int k = 0; k < pair.length(); k++) {
        replicas[n][4 * k] = sequence[2 * k];
      }
      fft.forward(replicas[n], replicas[n]);
    }
  }

  @Benchmark
  public float[] byAdditions() {
    golay.correlate(block, SIZE);
    return golay.result(true);
  }

  @Benchmark
  public float[] byTransform() {
    fft.forward(block, spectrum);
    for (float[] replica : replicas) {
      Iq.multiplyConjugate(spectrum, replica, result, SIZE);
      fft.inverse(result, result);
    }
    return result;
  }
}
