package cazac.cli;

import cazac.io.SampleOutput;
import cazac.io.SampleType;
import java.io.IOException;
import java.util.List;

/** Encodes streams into one output each, or interleaved into a single one. */
final class SampleWriter {
  private final List<SampleType> types;
  private final List<? extends SampleOutput> outputs;
  private final int channels;
  private final float[] interleaved;
  private final byte[] bytes;

  /** Takes the arrays that will be written, for their number and length. */
  SampleWriter(float[][] streams, List<SampleType> types, List<? extends SampleOutput> outputs) {
    this.types = types;
    this.outputs = outputs;
    channels = streams.length / outputs.size();
    interleaved = new float[streams[0].length * channels];
    bytes = new byte[interleaved.length / 2 * SampleType.CF64.bytes()];
  }

  void write(float[][] streams, int count) throws IOException {
    for (int n = 0; channels > 1 && n < count * channels; n++) {
      System.arraycopy(streams[n % channels], 2 * (n / channels), interleaved, 2 * n, 2);
    }
    for (int s = 0; s < outputs.size(); s++) {
      types.get(s).encode(channels > 1 ? interleaved : streams[s], count * channels, bytes);
      outputs.get(s).write(bytes, count * channels * types.get(s).bytes());
    }
  }
}
