package cazac.io;

import cazac.dsp.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** Samples from a file or a socket, in pieces without a break in them. */
public interface SampleInput extends Closeable {
  /**
   * What was read.
   *
   * @param restart whether it does not carry on from the last piece, as after a retune
   * @param frequencyHz the centre, if the input tells it
   */
  record Piece(long firstSample, int count, boolean restart, OptionalDouble frequencyHz) {}

  String name();

  int channels();

  OptionalDouble rateHz();

  /** The centre where reading begins, if the input states it beforehand. */
  default OptionalDouble frequencyHz() {
    return OptionalDouble.empty();
  }

  /**
   * Passes over samples, which still count in the indices of later pieces.
   *
   * @return how many there were, which is fewer at the end
   */
  default long skip(long count) throws IOException {
    throw new BadInputException(
        "start needs a recording, and " + name() + " is live: leave it out");
  }

  /** Its length, if that is known. */
  OptionalLong samples();

  /**
   * Fills one array for each channel, from {@code firstStream} on, with at most {@code count}
   * samples. A piece may be empty while a socket is silent; at the end there is none.
   */
  Optional<Piece> read(float[][] streams, int firstStream, int count) throws IOException;
}
