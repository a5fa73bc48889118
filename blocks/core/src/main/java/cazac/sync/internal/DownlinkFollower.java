package cazac.sync.internal;

import cazac.block.Alignment;
import cazac.block.Detector;
import cazac.block.Listener;
import cazac.block.LockEvent;
import cazac.block.SteerableDetector;
import cazac.dsp.Checks;
import cazac.search.CellState;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Keeps an uplink detector in step by the cell's downlink, which is the last of its streams. A cell
 * search of LTE or NR gives each frame's number, timing, clock and offset. The uplink waits for
 * that, and so is examined up to 80 ms late. Not thread-safe.
 */
public final class DownlinkFollower<C> implements Detector {
  // Without a cell, the uplink is held for one more window of the search, in case that gives the
  // MIB.
  private static final double HELD_S = 0.08;
  // Bands part their two directions by 5 % or so, which from here on leaves 100 Hz and more.
  private static final double UNSCALED_HZ = 2000;
  // The same while SIB2 is awaited. Cells send it every 80 to 640 ms.
  private static final double HELD_FOR_SIB_S = 1.5;
  private static final int REPORT_FRAMES = 100;
  private static final int SLICE = 8192;

  /**
   * What to follow.
   *
   * @param antennas of the uplink
   * @param pci without it, the strongest cell
   * @param startSample the uplink's sample at the instant of the downlink's sample 0
   * @param cfoHz is added to the offset that the downlink gives
   * @param frequencyRatio the uplink's carrier over the downlink's, if both are known
   * @param sib whether the uplink waits for SIB1 and SIB2, and gets a new detector when they change
   */
  public record Config(
      double rateHz,
      int antennas,
      OptionalInt pci,
      double startSample,
      double cfoHz,
      OptionalDouble frequencyRatio,
      boolean sib) {
    public Config {
      Checks.inRange("with a downlink, start_sample", startSample, -rateHz, rateHz);
    }
  }

  /** Makes the uplink's detector, whenever a cell is found. */
  @FunctionalInterface
  public interface Factory<C> {
    SteerableDetector create(C cell, Alignment alignment, long firstSample);
  }

  private final Config config;
  private final Factory<C> factory;
  private final Listener<?> listener;
  private final Detector search;
  private final HeldSamples[] uplink;
  private final float[][] slices;
  private final float[][] downlink = new float[1][2 * SLICE];
  private final Deque<DownlinkFrame<C>> frames = new ArrayDeque<>();
  private final Set<Integer> otherCells = new TreeSet<>();
  // Null while no cell is followed.
  private SteerableDetector detector;
  private Alignment alignment;
  // The report that the detector was made from.
  private DownlinkFrame<C> cell;
  private int pci;
  private int framesSinceReport;
  private boolean warnedOfScale;
  // The uplink's next sample, and the first of those before it that no detector has had.
  private long position;
  private long skippedFrom;

  /** Takes what makes the cell search, which has to report at least every 80 ms. */
  public DownlinkFollower(
      Config config,
      Function<Listener<DownlinkFrame<C>>, Detector> cellSearch,
      Factory<C> factory,
      long firstSample,
      Listener<?> listener) {
    this.config = config;
    this.factory = factory;
    this.listener = listener;
    search =
        cellSearch.apply(
            new Listener<>() {
              @Override
              public void event(DownlinkFrame<C> frame) {
                frames.add(frame);
              }

              @Override
              public void notice(String text) {
                listener.notice("On the downlink: " + text);
              }

              @Override
              public boolean wantsDiagnosis() {
                return listener.wantsDiagnosis();
              }
            });
    uplink = Stream.generate(HeldSamples::new).limit(config.antennas()).toArray(HeldSamples[]::new);
    slices = new float[config.antennas()][2 * SLICE];
    position = firstSample;
    skippedFrom = firstSample;
  }

  @Override
  public void accept(float[][] streams, int count) {
    for (int done = 0; done < count; done += SLICE) {
      int size = Math.min(SLICE, count - done);
      for (int antenna = 0; antenna < uplink.length; antenna++) {
        uplink[antenna].add(streams[antenna], done, size);
      }
      System.arraycopy(streams[uplink.length], 2 * done, downlink[0], 0, 2 * size);
      search.accept(downlink, size);
      followFrames(false);
      passOn(
          onUplink(search.settled())
              - (detector == null
                  ? Math.round((config.sib() ? HELD_FOR_SIB_S : HELD_S) * config.rateHz())
                  : 0));
    }
  }

  @Override
  public void finish() {
    search.finish();
    followFrames(true);
    passOn(Long.MAX_VALUE);
    if (detector != null) {
      detector.finish();
    }
    reportSkipped();
  }

  @Override
  public long settled() {
    return detector == null ? position : detector.settled();
  }

  private void followFrames(boolean ended) {
    // A frame that the uplink has not reached waits for it.
    while (!frames.isEmpty()
        && (ended || onUplink(frames.element().sample()) <= position + uplink[0].size())) {
      if (detector == null && isUsable(frames.element())) {
        pci =
            frames.stream()
                .filter(this::isUsable)
                .max(Comparator.comparingDouble(DownlinkFrame::powerDb))
                .orElseThrow()
                .pci();
        if (config.sib() && firstWithSib().isEmpty()) {
          if (onUplink(frames.element().sample()) >= position) {
            return;
          }
          frames.remove();
          continue;
        }
        cell =
            config.sib()
                ? firstWithSib().orElseThrow()
                : frames.stream().filter(this::isFollowed).findFirst().orElseThrow();
      }
      DownlinkFrame<C> frame = frames.remove();
      if (frame.pci() != pci || (detector == null && !isUsable(frame))) {
        noteOther(frame);
      } else if (frame.state() == CellState.LOST) {
        lose(frame);
      } else if (isUsable(frame)) {
        follow(frame);
      }
    }
  }

  private boolean isUsable(DownlinkFrame<C> frame) {
    return (frame.state() == CellState.FOUND || frame.state() == CellState.TRACKED)
        && frame.sfn().isPresent()
        && frame.pci() == config.pci().orElse(frame.pci());
  }

  private boolean isFollowed(DownlinkFrame<C> frame) {
    return isUsable(frame) && frame.pci() == pci;
  }

  private Optional<DownlinkFrame<C>> firstWithSib() {
    return frames.stream().filter(frame -> isFollowed(frame) && hasSib(frame)).findFirst();
  }

  private boolean hasSib(DownlinkFrame<C> frame) {
    return frame.uplinkSettings().isPresent();
  }

  private boolean changesTheUplink(DownlinkFrame<C> frame) {
    return config.sib() && hasSib(frame) && !frame.uplinkSettings().equals(cell.uplinkSettings());
  }

  private void noteOther(DownlinkFrame<C> frame) {
    int other = frame.pci();
    if (detector == null && frames.stream().noneMatch(this::isUsable) && otherCells.add(other)) {
      listener.notice(
          config.pci().orElse(other) == other
              ? "The downlink holds cell "
                  + other
                  + ", whose MIB is not yet decoded. The uplink waits for its frame number."
              : "The downlink holds cell "
                  + other
                  + ", but pci is "
                  + config.pci().getAsInt()
                  + ": change it, or leave it out to follow the strongest cell.");
    }
  }

  private void follow(DownlinkFrame<C> frame) {
    double start = frame.start() + config.startSample();
    boolean first = detector == null;
    long subframe =
        (first ? new Alignment(config.startSample(), 0, 0, 0) : alignment)
            .nearest(start, config.rateHz());
    Alignment next =
        Alignment.through(
            subframe,
            start,
            10 * frame.sfn().orElseThrow(),
            offsetHz(frame),
            frame.clockPpm(),
            config.rateHz());
    if (!first) {
      passOn(Math.round(start));
    }
    alignment = next;
    boolean changed = changesTheUplink(frame);
    if (changed) {
      cell = frame;
      listener.notice(
          "The cell's SIB2 has changed. The new settings hold from sample " + position + ".");
    }
    if (!first && (changed || !detector.steer(alignment))) {
      detector.finish();
      detector = null;
    }
    if (detector == null) {
      reportSkipped();
      detector = factory.create(cell.report(), alignment, position);
    }
    if (first || ++framesSinceReport == REPORT_FRAMES) {
      report(first ? LockEvent.State.LOCKED : LockEvent.State.TRACKED);
    }
  }

  private double offsetHz(DownlinkFrame<C> frame) {
    if (config.frequencyRatio().isEmpty()
        && frame.paired()
        && Math.abs(frame.cfoHz()) > UNSCALED_HZ
        && !warnedOfScale) {
      warnedOfScale = true;
      listener.notice(
          "The downlink is "
              + Math.round(frame.cfoHz())
              + " Hz off, and the uplink is taken to be the same. A crystal's error grows with the frequency, so give center_freq and downlink_freq.");
    }
    return config.cfoHz() + frame.cfoHz() * config.frequencyRatio().orElse(1);
  }

  private void lose(DownlinkFrame<C> frame) {
    passOn(onUplink(frame.sample()));
    detector.finish();
    report(LockEvent.State.LOST);
    detector = null;
    otherCells.clear();
  }

  private void report(LockEvent.State state) {
    framesSinceReport = 0;
    listener.lock(
        new LockEvent(
            state,
            Math.min(detector.settled(), position + uplink[0].size() - 1),
            alignment.cfoHz(),
            Optional.of(alignment),
            OptionalInt.of(pci),
            false));
  }

  // Gives the detector the uplink before a sample, or without one drops it.
  private void passOn(long end) {
    while (position < end && uplink[0].size() > 0) {
      int count = (int) Math.min(Math.min(SLICE, uplink[0].size()), end - position);
      for (int antenna = 0; antenna < uplink.length; antenna++) {
        uplink[antenna].take(slices[antenna], count);
      }
      position += count;
      if (detector != null) {
        detector.accept(slices, count);
        skippedFrom = position;
      }
    }
  }

  private void reportSkipped() {
    if (skippedFrom < position) {
      listener.notice(
          "Samples %d to %d of the uplink are left out, as the downlink gave no %s for them."
              .formatted(skippedFrom, position - 1, config.sib() ? "timing and SIB2" : "timing"));
      skippedFrom = position;
    }
  }

  private long onUplink(long downlinkSample) {
    return downlinkSample + Math.round(config.startSample());
  }
}
