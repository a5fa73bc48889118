package cazac.cli;

import cazac.dsp.Checks;
import cazac.io.Inputs;
import cazac.io.SampleType;
import java.time.Duration;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The options that say how a command reads its recordings. */
final class InputOptions {
  /** What a command takes in place of a file. */
  static final String KINDS =
      "raw, SigMF or WAV; - for standard input; or zmq+pull://, zmq+sub:// or zmq+req://HOST:PORT. Raw samples need --rate.";

  @Option(
      names = "--sample-type",
      paramLabel = "TYPE",
      description = "cf32, cs16, cs8, cu8 or another, if the file does not say.")
  private SampleType sampleType;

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
    return sampleType != null || swap || Double.isFinite(seconds) || idleS != null;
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
    return new Inputs(Optional.ofNullable(sampleType), console.in(), idle, console::warn);
  }
}
