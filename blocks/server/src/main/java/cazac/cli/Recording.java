package cazac.cli;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.io.Inputs;
import cazac.io.Numbers;
import cazac.io.SampleFiles;
import cazac.io.SampleInput;
import cazac.io.StockZmq;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The inputs of one detector, read side by side. The first says where the breaks are. A downlink is
 * the last stream.
 */
final class Recording implements Closeable {
  private static final int CHUNK = 1 << 14;

  final float[][] streams;

  private final List<SampleInput> inputs = new ArrayList<>();
  private final Consumer<String> warn;
  private final float[][] scratch;
  private final Optional<SampleInput> downlink;
  // The stream that the downlink is a copy of, or -1.
  private final int sharedStream;
  private final double startS;
  private long firstSample;
  private boolean ended;
  private double takenHz = Double.NaN;
  private OptionalDouble statedHz = OptionalDouble.empty();

  Recording(List<String> antennas, Optional<String> downlinkName, Inputs opener) {
    int shared = downlinkName.map(antennas::indexOf).orElse(-1);
    List<String> names =
        Stream.concat(antennas.stream(), downlinkName.filter(name -> shared < 0).stream()).toList();
    warn = opener.warn();
    startS = opener.selection().startS();
    if (names.size() > 1
        && (names.indexOf("-") != names.lastIndexOf("-")
            || names.stream().anyMatch(StockZmq::names))) {
      throw new BadInputException(
          "standard input can feed one antenna, and a socket must be the only input; got "
              + String.join(" ", names));
    }
    names.forEach(name -> inputs.add(opener.open(name)));
    downlink = downlinkName.map(name -> inputs.get(names.indexOf(name)));
    if (shared < 0 && downlink.isPresent() && downlink.get().channels() > 1) {
      throw new BadInputException(
          "downlink takes one channel, got "
              + downlink.get().channels()
              + " in "
              + downlinkName.get()
              + ": give a file with one");
    }
    sharedStream = shared < 0 ? -1 : channels(inputs.subList(0, shared));
    streams = new float[channels(inputs) + (shared < 0 ? 0 : 1)][2 * CHUNK];
    scratch = new float[inputs.size() > 1 ? streams.length : 0][2 * CHUNK];
  }

  SampleInput first() {
    return inputs.get(0);
  }

  int antennas() {
    return streams.length - (downlink.isPresent() ? 1 : 0);
  }

  /** The downlink's centre, if its recording states that. */
  OptionalDouble downlinkHz() {
    return downlink.map(SampleInput::frequencyHz).orElse(OptionalDouble.empty());
  }

  /** The index of the first sample that is read, once {@link #rate} has been called. */
  long firstSample() {
    return firstSample;
  }

  /**
   * The rate as text: the given one, or else the one that the inputs state. With that known, it
   * moves to {@code --start}.
   */
  String rate(Optional<String> given) {
    List<Double> stated =
        inputs.stream().flatMap(input -> input.rateHz().stream().boxed()).distinct().toList();
    if (given.isEmpty() && stated.size() != 1) {
      throw new BadInputException(
          (stated.isEmpty()
                  ? "the sample rate of " + first().name() + " is unknown"
                  : "the inputs have different rates")
              + ": give it with --rate");
    }
    if (given.isPresent()
        && stated.stream()
            .anyMatch(rateHz -> rateHz != Numbers.named("rate", given.get()).doubleValue())) {
      warn.accept(
          "the recording states %s S/s, and is taken at --rate %s"
              .formatted(Checks.plain(stated.get(0)), given.get()));
    }
    String rate = given.orElseGet(() -> Checks.plain(stated.get(0)));
    takenHz = Numbers.named("rate", rate).doubleValue();
    statedHz = first().rateHz();
    moveToStart();
    return rate;
  }

  private void moveToStart() {
    long count = Math.round(startS * takenHz) - firstSample;
    if (count <= 0) {
      return;
    }
    for (SampleInput input : inputs) {
      try {
        long skipped = input.skip(count);
        if (skipped < count || input.samples().equals(OptionalLong.of(count))) {
          throw new BadInputException(
              "start must be less than the %s s of %s, got %s"
                  .formatted(Checks.plain(skipped / takenHz), input.name(), Checks.plain(startS)));
        }
      } catch (IOException error) {
        throw new BadInputException(
            "cannot read " + input.name() + ": " + SampleFiles.reason(error), error);
      }
    }
    firstSample += count;
  }

  // A socket states its rate only with its samples.
  private void checkRate() {
    if (!first().rateHz().equals(statedHz)) {
      statedHz = first().rateHz();
      if (Math.abs(statedHz.orElse(takenHz) - takenHz) >= 1) {
        warn.accept(
            "the radio reports %s S/s: unless a resampler follows it, give that as --rate, not %s"
                .formatted(Checks.plain(statedHz.orElseThrow()), Checks.plain(takenHz)));
      }
    }
  }

  /** Fills the streams with at most this many samples. */
  Optional<SampleInput.Piece> read(long most) throws IOException {
    if (startS > 0 && Double.isNaN(takenHz)) {
      rate(Optional.empty());
    }
    Optional<SampleInput.Piece> piece =
        ended ? Optional.empty() : first().read(streams, 0, (int) Math.min(CHUNK, most));
    checkRate();
    int count = piece.map(SampleInput.Piece::count).orElse(0);
    int stream = first().channels();
    for (SampleInput other : inputs.subList(1, inputs.size())) {
      int got = ended && count == 0 ? 0 : fill(other, stream, Math.max(1, count));
      if (got != count) {
        ended = true;
        warn.accept(
            (got < count ? other : first()).name()
                + " ends first; the rest of the longer files is left out");
        count = Math.min(count, got);
      }
      stream += other.channels();
    }
    if (sharedStream >= 0) {
      System.arraycopy(streams[sharedStream], 0, streams[streams.length - 1], 0, 2 * count);
    }
    int common = count;
    return piece.map(
        whole ->
            new SampleInput.Piece(
                whole.firstSample(), common, whole.restart(), whole.frequencyHz()));
  }

  @Override
  public void close() throws IOException {
    for (SampleInput input : inputs) {
      input.close();
    }
  }

  private static int channels(List<SampleInput> inputs) {
    return inputs.stream().mapToInt(SampleInput::channels).sum();
  }

  private int fill(SampleInput input, int firstStream, int count) throws IOException {
    int done = 0;
    while (done < count) {
      int got =
          input.read(scratch, firstStream, count - done).map(SampleInput.Piece::count).orElse(0);
      if (got == 0) {
        break;
      }
      for (int s = firstStream; s < firstStream + input.channels(); s++) {
        System.arraycopy(scratch[s], 0, streams[s], 2 * done, 2 * got);
      }
      done += got;
    }
    return done;
  }
}
