package cazac.io;

import cazac.dsp.BadInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A vector or matrix of NumPy or MATLAB, and what its shape means.
 *
 * @param im empty if the numbers are real
 * @param type tells the full scale of integers
 */
record NumberArray(
    String name, int rows, int columns, Cells re, Optional<Cells> im, SampleType type) {
  static final int MAX_CHANNELS = 16;

  /** One part of each element. */
  interface Cells {
    double at(int row, int column);
  }

  /** Time runs along the longer side. The other holds I and Q, or complex channels. */
  StreamInput recording(OptionalDouble rateHz, OptionalDouble frequencyHz, Consumer<String> warn) {
    NumberArray array = (rows < columns ? transposed() : this).paired();
    if (array.im.isEmpty() || array.columns > MAX_CHANNELS) {
      throw new BadInputException(
          "%s holds %d by %d %s numbers: save a complex vector, or I and Q as two columns"
              .formatted(name, rows, columns, im.isEmpty() ? "real" : "complex"));
    }
    DecodedSamples samples =
        new DecodedSamples(array.columns) {
          private int row;

          @Override
          void next(ByteBuffer target) {
            if (row < array.rows) {
              for (int column = 0; column < array.columns; column++) {
                target.putFloat(type.scaled(array.re.at(row, column)));
                target.putFloat(type.scaled(array.im.orElseThrow().at(row, column)));
              }
              row++;
            }
          }
        };
    Layout layout =
        new Layout(
            SampleType.CF32,
            ByteOrder.LITTLE_ENDIAN,
            array.columns,
            rateHz,
            List.of(new Layout.Capture(0, 0, false, frequencyHz)),
            OptionalLong.of((long) array.rows * array.columns * SampleType.CF32.bytes()));
    return new StreamInput(name, samples, layout, warn);
  }

  /** A vector, or two real vectors as I and Q, is one sequence; otherwise each row is one. */
  List<float[]> sequences() {
    SequenceFile.checkElements(name, (long) rows * columns);
    NumberArray tall = (rows < columns ? transposed() : this).paired();
    NumberArray array = tall.columns == 1 ? tall.transposed() : this;
    return IntStream.range(0, array.rows).mapToObj(array::row).toList();
  }

  private float[] row(int row) {
    float[] iq = new float[2 * columns];
    for (int n = 0; n < columns; n++) {
      iq[2 * n] = im.isEmpty() ? (float) re.at(row, n) : type.scaled(re.at(row, n));
      iq[2 * n + 1] = im.isEmpty() ? 0 : type.scaled(im.get().at(row, n));
    }
    return iq;
  }

  NumberArray transposed() {
    return new NumberArray(name, columns, rows, flipped(re), im.map(NumberArray::flipped), type);
  }

  private NumberArray paired() {
    return im.isEmpty() && columns == 2
        ? new NumberArray(name, rows, 1, re, Optional.of((row, column) -> re.at(row, 1)), type)
        : this;
  }

  private static Cells flipped(Cells cells) {
    return (row, column) -> cells.at(/* row= */ column, /* column= */ row);
  }
}
