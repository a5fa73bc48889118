package cazac.io;

import cazac.dsp.Checks;
import java.util.Optional;

/**
 * The part of a file that a user wants.
 *
 * @param skipBytes a header of an unknown format, after which raw samples follow
 * @param startS the signal to pass over; whoever knows the rate gives it to {@link
 *     SampleInput#skip}
 * @param variable the variable of a MAT-file, or the two columns of a text, with a comma between
 *     the names of I and Q
 */
public record Selection(long skipBytes, double startS, Optional<String> variable) {
  public static final Selection ALL = new Selection(0, 0, Optional.empty());

  public Selection {
    Checks.inRange("skip-bytes", (double) skipBytes, 0, 1e15);
    Checks.inRange("start", startS, 0, 1e7);
  }
}
