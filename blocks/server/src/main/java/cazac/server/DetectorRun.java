package cazac.server;

import cazac.block.Detector;
import cazac.block.Listener;
import cazac.block.LockEvent;
import cazac.block.PlotMetadata;
import cazac.block.ScanningDetector;
import cazac.block.Tuning;
import cazac.catalogue.DetectorType;
import cazac.catalogue.EventFormat;
import cazac.catalogue.Locks;
import cazac.catalogue.Shape;
import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.v1.Chunk;
import cazac.v1.Event;
import cazac.v1.Notice;
import cazac.v1.Plot;
import cazac.v1.PlotAxis;
import cazac.v1.Progress;
import cazac.v1.RunReply;
import cazac.v1.RunRequest;
import cazac.v1.Scanned;
import cazac.v1.Tune;
import cazac.v1.Update;
import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import com.google.protobuf.UnsafeByteOperations;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.OptionalDouble;
import java.util.Queue;

/** Runs a detector: feeds it chunks, and sends back its events and the client's next credit. */
final class DetectorRun implements Listener<Message> {
  private static final int MAX_WAITING = 1024;
  private static final double MAX_CENTRE_HZ = 1e12;

  private final DetectorType<?> type;
  private final Link link;
  private final Shape shape;
  private final Pacing pacing;
  private final float[][] streams;

  // Updates and the end can overtake samples that travel over ZeroMQ.
  private final Queue<RunRequest> waiting = new ArrayDeque<>();
  // A detector may speak while it is made, but Ready must come first.
  private final Queue<RunReply.Builder> early = new ArrayDeque<>();
  private boolean ready;
  private Message config;
  private Detector detector;
  private long next;
  private long since;
  private long plotted;
  private boolean fed;
  // Whether the detector steers the radio, and whether the config's centre has changed since the
  // last chunk.
  private boolean tunes;
  private boolean retuned;

  DetectorRun(DetectorType<?> type, Link link) {
    this.type = type;
    this.link = link;
    config = type.unpack(link.open().getConfig());
    shape = type.shape(config);
    pacing = Pacing.forDetector(shape, link.open().getLive(), link.account().memoryLimit());
    streams = new float[shape.streams()][2 * pacing.chunkSamples()];
    next = link.open().getFirstSample();
  }

  void run() throws InterruptedException {
    start();
    link.inbox().allow(link.windowBytes(pacing, shape));
    link.ready(pacing);
    ready = true;
    early.forEach(this::send);
    if (detector instanceof ScanningDetector) {
      progress();
    }
    while (true) {
      handle(link.inbox().take().orElseThrow(this::shutDown));
      while (!waiting.isEmpty() && dueAt(waiting.element()) <= next) {
        RunRequest request = waiting.remove();
        if (request.hasEnd()) {
          detector.finish();
          progress();
          return;
        }
        link.accept(request.getUpdate(), type, shape).ifPresent(this::update);
      }
    }
  }

  private void start() {
    since = next;
    plotted = next;
    fed = false;
    tunes = false;
    retuned = false;
    detector =
        link.account().make(link.windowBytes(pacing, shape), () -> type.open(config, next, this));
  }

  private void finishIfFed() {
    if (fed) {
      detector.finish();
    }
  }

  private RuntimeException shutDown() {
    finishIfFed();
    progress();
    return Inbox.SHUTDOWN.asRuntimeException();
  }

  private void handle(RunRequest request) {
    switch (request.getKindCase()) {
      case CHUNK -> {
        if (request.getChunk().getUnreachable()) {
          unreachable(request.getChunk());
        } else {
          feed(request.getChunk());
        }
      }
      case UPDATE, END -> waiting.add(request);
      // The data port announces a ZeroMQ peer with an empty credit.
      case CREDIT -> {}
      default ->
          throw new BadInputException(
              "a running detector takes CHUNK, UPDATE or END, got " + request.getKindCase());
    }
    if (waiting.size() > MAX_WAITING
        || waiting.stream().mapToLong(RunRequest::getSerializedSize).sum()
            > Inbox.MAX_OTHER_BYTES) {
      throw new BadInputException(
          "more than "
              + MAX_WAITING
              + " updates, or 16 MB, wait for sample "
              + dueAt(waiting.element()));
    }
  }

  private static long dueAt(RunRequest request) {
    return request.hasEnd() ? request.getEnd().getAtSample() : request.getUpdate().getAtSample();
  }

  private void unreachable(Chunk chunk) {
    if (!tunes || !chunk.hasCenterFreq() || samplesIn(chunk) > 0) {
      throw new BadInputException(
          "a chunk that is unreachable must answer a Tune, with its center_freq and no samples");
    }
    ((ScanningDetector) detector).unreachable(chunk.getCenterFreq());
    progress();
  }

  private OptionalDouble centreOf(Message settings) {
    return type.find("center_freq").flatMap(field -> field.in(settings)).stream()
        .mapToDouble(hz -> (Double) hz)
        .findAny();
  }

  private void update(Message newConfig) {
    if (!newConfig.equals(config)) {
      retuned |=
          detector instanceof ScanningDetector
              && !tunes
              && !centreOf(newConfig).equals(centreOf(config));
      config = newConfig;
      if (!type.update(detector, config)) {
        finishIfFed();
        start();
      }
    }
  }

  private void feed(Chunk chunk) {
    int count = samplesIn(chunk);
    if (chunk.getFirstSample() < next || chunk.getFirstSample() > Link.MAX_SAMPLE) {
      throw new BadInputException(
          "the next chunk must start at sample " + next + ", got " + chunk.getFirstSample());
    }
    if (chunk.hasConfig()) {
      link.accept(Update.newBuilder().setConfig(chunk.getConfig()).build(), type, shape)
          .ifPresent(this::update);
    }
    if (chunk.getFirstSample() > next || chunk.getRestart() || retuned) {
      restart(chunk);
    }
    for (int s = 0; s < streams.length; s++) {
      link.format().decode(chunk.getStreams(s).asReadOnlyByteBuffer(), streams[s], count);
    }
    link.work(count, () -> detector.accept(streams, count));
    next += count;
    fed |= count > 0;
    progress();
  }

  private void restart(Chunk chunk) {
    boolean scans = detector instanceof ScanningDetector;
    boolean gap = chunk.getFirstSample() > next;
    if (!scans) {
      finishIfFed();
    }
    if (gap && !chunk.getRestart()) {
      notice(
          "Samples %d to %d are missing; the detector %s."
              .formatted(next, chunk.getFirstSample() - 1, scans ? "goes on" : "starts anew"));
    }
    // A scan leaves out the samples between its steps on purpose.
    link.account().add(Usage.Count.GAPS, gap && !tunes ? 1 : 0);
    next = chunk.getFirstSample();
    if (scans) {
      resume(chunk);
    } else {
      start();
    }
  }

  private void resume(Chunk chunk) {
    OptionalDouble centreHz = centreOf(config);
    if (chunk.hasCenterFreq()) {
      Checks.inRange("a chunk's center_freq", chunk.getCenterFreq(), 0, MAX_CENTRE_HZ);
      centreHz = OptionalDouble.of(chunk.getCenterFreq());
    }
    since = next;
    retuned = false;
    ((ScanningDetector) detector).resume(next, centreHz);
  }

  private int samplesIn(Chunk chunk) {
    if (chunk.getStreamsCount() != streams.length) {
      throw new BadInputException(
          "a chunk must hold " + streams.length + " streams, got " + chunk.getStreamsCount());
    }
    int count = chunk.getStreams(0).size() / link.format().bytes();
    for (ByteString bytes : chunk.getStreamsList()) {
      if (bytes.size() != count * link.format().bytes() || count > pacing.chunkSamples()) {
        throw new BadInputException(
            "each stream of a chunk must hold as many whole %s samples, at most %d; got %d bytes"
                .formatted(link.format(), pacing.chunkSamples(), bytes.size()));
      }
    }
    return count;
  }

  private void progress() {
    Progress.Builder progress =
        Progress.newBuilder().setConsumed(next).setSettled(detector.settled());
    send(RunReply.newBuilder().setProgress(progress));
  }

  @Override
  public void event(Message event) {
    send(RunReply.newBuilder().setEvent(reply(event)));
    link.account().add(Usage.Count.EVENTS, 1);
  }

  @Override
  public void lock(LockEvent event) {
    send(RunReply.newBuilder().setLock(reply(Locks.message(event))));
  }

  private Event.Builder reply(Message event) {
    return Event.newBuilder()
        .setFields(Any.pack(event))
        .setText(EventFormat.line(event))
        .setSince(since);
  }

  @Override
  public void notice(String text) {
    send(RunReply.newBuilder().setNotice(Notice.newBuilder().setText(text)));
  }

  @Override
  public void tune(Tuning tuning) {
    tunes = true;
    Tune.Builder tune = Tune.newBuilder().setCenterFreq(tuning.centreHz());
    send(RunReply.newBuilder().setTune(tune.setSamples(tuning.samples())));
  }

  @Override
  public void scanned(double share) {
    send(RunReply.newBuilder().setScanned(Scanned.newBuilder().setShare(share)));
  }

  private void send(RunReply.Builder reply) {
    if (ready) {
      link.replies().send(reply);
    } else {
      early.add(reply);
    }
  }

  @Override
  public boolean wantsPlots() {
    return link.open().getPlots();
  }

  @Override
  public boolean wantsPlot(String name) {
    return link.open().getRequestedPlotsList().contains(name);
  }

  @Override
  public void plot(String name, float[] values) {
    send(RunReply.newBuilder().setPlot(plotOf(name, values).setFirstSample(plotted)));
    plotted += values.length;
  }

  @Override
  public void plot(String name, float[] values, PlotMetadata metadata) {
    Plot.Builder plot =
        plotOf(name, values)
            .setColumns(metadata.columns())
            .setColumnAxis(axisOf(metadata.columnAxis()))
            .setRowAxis(axisOf(metadata.rowAxis()))
            .setSubject(metadata.subject());
    send(RunReply.newBuilder().setPlot(plot));
  }

  private static Plot.Builder plotOf(String name, float[] values) {
    byte[] bytes = new byte[Float.BYTES * values.length];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().put(values);
    return Plot.newBuilder().setName(name).setValues(UnsafeByteOperations.unsafeWrap(bytes));
  }

  private static PlotAxis.Builder axisOf(PlotMetadata.Axis axis) {
    return PlotAxis.newBuilder().setStart(axis.start()).setStep(axis.step());
  }
}
