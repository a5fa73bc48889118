package cazac.cli;

import cazac.dsp.Checks;
import cazac.io.Inputs;
import cazac.io.SampleType;
import cazac.io.Selection;
import java.time.Duration;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The options that say how a command reads its recordings. */
final class InputOptions {
  /** What a command takes in place of a file. */
  static final String KINDS =
      "raw, SigMF, WAV, NumPy, MATLAB, text, SDRangel or File Meta Sink; - for standard input; or zmq+pull://, zmq+sub:// or zmq+req://HOST:PORT. Raw samples need --rate.";

  @Option(
      names = "--sample-type",
      paramLabel = "TYPE",
      description = "cf32, cs16, cs8, cu8 or another, for raw samples. It wins over the extension.")
  private SampleType sampleType;

  @Option(
      names = "--skip-bytes",
      paramLabel = "N",
      description = "Pass over a header of this many bytes, and read the rest as raw samples.")
  private long skipBytes;

  @Option(
      names = "--variable",
      paramLabel = "NAME",
      description =
          "The variable of a MAT-file that holds the samples. Two names, as in I,Q, choose two variables, or two columns of a text.")
  private String variable;

  @Option(
      names = "--start",
      paramLabel = "S",
      description =
          "Begin this many seconds into the recording. Sample indices still count from its first sample.")
  private double startS;

  @Option(names = "--swap-iq", description = "Exchange I and Q.")
  private boolean swap;

  @Option(names = "--seconds", paramLabel = "S", description = "Stop after this much signal.")
  private double seconds = Double.POSITIVE_INFINITY;

  @Option(
      names = "--idle",
      paramLabel = "S",
      description = "Stop when a socket has fallen silent for this long.")
  private Double idleS;

  void check() {
    Checks.inRange("seconds", seconds, 1e-6, Double.POSITIVE_INFINITY);
    Checks.inRange("idle", idleS == null ? 1 : idleS, 0, 1e6);
  }

  /** Whether any of them is given. */
  boolean isWanted() {
    return sampleType != null
        || swap
        || Double.isFinite(seconds)
        || idleS != null
        || !selection().equals(Selection.ALL);
  }

  boolean swap() {
    return swap;
  }

  double seconds() {
    return seconds;
  }

  Inputs opener(Console console) {
    Optional<Duration> idle =
        Optional.ofNullable(idleS).map(limit -> Duration.ofMillis((long) (1000 * limit)));
    return new Inputs(
        Optional.ofNullable(sampleType), console.in(), idle, console::warn, selection());
  }

  private Selection selection() {
    return new Selection(skipBytes, startS, Optional.ofNullable(variable));
  }
}
