package cazac.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** All that an input gives, read in small pieces. */
record Reading(
    List<float[]> channels,
    OptionalDouble rateHz,
    OptionalDouble centreHz,
    List<Long> breaks,
    List<String> warnings) {
  /** What the files of {@link Seeds} hold. */
  static final float[] SAMPLES =
      scaled(
          1f / 128, -50, -44, -13, -33, -3, 44, -20, -14, 37, 37, -34, -4, -31, 18, 46, -9, -5, -19,
          18, -35, 14, 9, -17, 1);

  private static final int PIECE = 5;

  static float[] negated() {
    return scaled(-1, SAMPLES);
  }

  static Reading of(Path file) throws IOException {
    return after(file, 0);
  }

  static Reading of(Path file, String variable) throws IOException {
    return read(file.toString(), new byte[0], Optional.of(variable), 0);
  }

  static Reading after(Path file, long skipped) throws IOException {
    return read(file.toString(), new byte[0], Optional.empty(), skipped);
  }

  static Reading ofPipe(byte[] bytes) throws IOException {
    return read("-", bytes, Optional.empty(), 0);
  }

  private static Reading read(String name, byte[] piped, Optional<String> variable, long skipped)
      throws IOException {
    List<String> warnings = new ArrayList<>();
    List<Long> breaks = new ArrayList<>();
    Inputs inputs =
        new Inputs(
            Optional.empty(),
            new ByteArrayInputStream(piped),
            Optional.empty(),
            warnings::add,
            new Selection(0, 0, variable));
    try (SampleInput input = inputs.open(name)) {
      OptionalDouble centreHz = input.frequencyHz();
      input.skip(skipped);
      float[][] piece = new float[input.channels()][2 * PIECE];
      float[][] all = new float[input.channels()][0];
      for (var got = input.read(piece, 0, PIECE);
          got.isPresent();
          got = input.read(piece, 0, PIECE)) {
        if (got.get().restart()) {
          breaks.add(got.get().firstSample());
        }
        for (int c = 0; c < all.length; c++) {
          int length = all[c].length;
          all[c] = Arrays.copyOf(all[c], length + 2 * got.get().count());
          System.arraycopy(piece[c], 0, all[c], length, all[c].length - length);
        }
      }
      return new Reading(List.of(all), input.rateHz(), centreHz, breaks, warnings);
    }
  }

  private static float[] scaled(float gain, float... values) {
    float[] scaled = new float[values.length];
    for (int n = 0; n < values.length; n++) {
      scaled[n] = gain * values[n];
    }
    return scaled;
  }
}
