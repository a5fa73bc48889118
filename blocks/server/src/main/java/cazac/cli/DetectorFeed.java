package cazac.cli;

import cazac.block.Detector;
import cazac.block.Listener;
import cazac.block.ScanningDetector;
import cazac.catalogue.DetectorType;
import cazac.client.Connection;
import cazac.client.RemoteDetector;
import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.io.Numbers;
import cazac.io.SampleInput;
import com.google.protobuf.Message;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Plays a recording into a detector, here or on a server. */
final class DetectorFeed {
  static final String CENTRE = "center_freq";

  /** Takes the detector's results. */
  interface Receiver extends Listener<Message> {
    /** Comes before the first piece of the input, and before each that follows a break. */
    default void segment(SampleInput.Piece piece) {}

    boolean heardAny();
  }

  private final Console console;
  private final DetectorType<?> type;
  private final Map<String, String> settings;
  private final Recording recording;
  private final boolean followsCentre;
  private final double rateHz;
  private OptionalDouble firstStatedHz = OptionalDouble.empty();

  /** Completes the settings with what the recording states, and checks them. */
  DetectorFeed(
      Console console, DetectorType<?> type, Map<String, String> settings, Recording recording) {
    this.console = console;
    this.type = type;
    this.settings = settings;
    this.recording = recording;
    followsCentre = followsCentre(type, settings);
    settings.put("rate", recording.rate(Optional.ofNullable(settings.get("rate"))));
    tune(recording.first().frequencyHz());
    recording.downlinkHz().ifPresent(hz -> settings.putIfAbsent("downlink_freq", Checks.plain(hz)));
    if (!type.info().getStreams().isEmpty()) {
      settings.put(type.info().getStreams(), String.valueOf(recording.antennas()));
    } else if (recording.streams.length > 1) {
      throw new BadInputException(
          type.info().getSignal()
              + " takes one antenna, got "
              + recording.streams.length
              + ": give one file with one channel");
    }
    rateHz = type.shape(type.configure(settings)).rateHz();
  }

  /** Whether the detector takes its centre frequency from the input. */
  static boolean followsCentre(DetectorType<?> type, Map<String, String> settings) {
    return type.find(CENTRE).isPresent() && !settings.containsKey(CENTRE);
  }

  double rateHz() {
    return rateHz;
  }

  /** Runs to the end of the input, of {@code --seconds}, or to an interruption. */
  void run(InputOptions input, Remote remote, Receiver receiver, Interruption interruption)
      throws IOException {
    double limit = Math.ceil(input.seconds() * rateHz);
    long first = recording.firstSample();
    double length =
        recording.first().samples().stream()
            .mapToDouble(all -> all - first)
            .findAny()
            .orElse(limit);
    SwapProbe probe = new SwapProbe(recording.streams.length, rateHz);
    Detector detector = null;
    try (ProgressBar progress =
        new ProgressBar(console, Math.min(limit, length) / rateHz, "s of signal")) {
      for (long done = 0; done < limit && !interruption.happened(); ) {
        SampleInput.Piece piece = recording.read((long) (limit - done)).orElse(null);
        if (piece == null) {
          break;
        }
        if (piece.count() > 0) {
          if (detector == null || piece.restart()) {
            detector = startSegment(detector, piece, remote, receiver);
          }
          SwapProbe.swap(recording.streams, input.swap() ? piece.count() : 0);
          probe.keep(recording.streams, piece.count());
          detector.accept(recording.streams, piece.count());
        }
        done = piece.firstSample() + piece.count() - first;
        progress.show(done / rateHz);
      }
      (detector == null ? open(first, remote, receiver) : detector).finish();
    }
    if (!receiver.heardAny() && !interruption.happened() && probe.findsAny(type, settings)) {
      // The mirror image of a base sequence is that of another group.
      boolean grouped = type.find("group_hopping").isPresent();
      console.warn(
          (grouped ? "Either the ID or the hopping is wrong, or " : "")
              + "I and Q are swapped in this input: "
              + (input.swap() ? "leave out" : "add")
              + " --swap-iq");
    }
  }

  /** A detector that scans carries on across a break, and any other is replaced. */
  private Detector startSegment(
      Detector last, SampleInput.Piece piece, Remote remote, Receiver receiver) throws IOException {
    firstStatedHz = firstStatedHz.isPresent() ? firstStatedHz : piece.frequencyHz();
    // A remote detector has that interface whatever its type.
    if (type.info().getTunesIfCount() > 0 && last instanceof ScanningDetector scanning) {
      receiver.segment(piece);
      scanning.resume(piece.firstSample(), centreHz(piece));
      return last;
    }
    Optional.ofNullable(last).ifPresent(Detector::finish);
    receiver.segment(piece);
    tune(piece.frequencyHz());
    return open(piece.firstSample(), remote, receiver);
  }

  /** A given centre is that of the input's start, and moves with its retunes. */
  private OptionalDouble centreHz(SampleInput.Piece piece) {
    if (followsCentre) {
      return piece.frequencyHz();
    }
    double movedHz = piece.frequencyHz().stream().map(hz -> hz - firstStatedHz.orElseThrow()).sum();
    return OptionalDouble.of(Numbers.named(CENTRE, settings.get(CENTRE)).doubleValue() + movedHz);
  }

  private void tune(OptionalDouble centreHz) {
    if (followsCentre) {
      centreHz.ifPresent(hz -> settings.put(CENTRE, Checks.plain(hz)));
    }
  }

  private Detector open(long firstSample, Remote remote, Receiver receiver) throws IOException {
    Message config = type.configure(settings);
    Optional<Connection> connection = remote.connect();
    return connection.isPresent()
        ? new RemoteDetector(connection.get(), type, config, firstSample, receiver)
        : type.open(config, firstSample, receiver);
  }
}
