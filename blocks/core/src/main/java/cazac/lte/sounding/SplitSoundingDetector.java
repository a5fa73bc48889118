package cazac.lte.sounding;

import cazac.block.Alignment;
import cazac.block.Listener;
import cazac.block.PlotMetadata;
import cazac.block.SteerableDetector;
import cazac.block.Synchronisation;
import cazac.dsp.BadInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the users of a signal of several parts, such as those of a {@link TddSrs}, with a {@link
 * SoundingDetector} for each. One part passes for another at another timing, so it neither searches
 * nor warns of a wrong alignment. Not thread-safe.
 */
public final class SplitSoundingDetector implements SteerableDetector {
  /** An event, or a plot that follows one. */
  private record Held(long subframe, Runnable delivery) {}

  private static final Comparator<Held> BY_SUBFRAME = Comparator.comparingLong(Held::subframe);

  private final Listener<SoundingEvent> listener;
  private final SoundingDetector[] detectors;
  private final List<Held> held = new ArrayList<>();
  private final Set<String> notices = new LinkedHashSet<>();

  /** Takes the parts in the order of their symbols, and the rest as a {@link SoundingDetector}. */
  public SplitSoundingDetector(
      List<? extends Sounding> parts,
      List<Integer> shifts,
      int antennas,
      double falseAlarm,
      Synchronisation sync,
      long firstSample,
      Listener<SoundingEvent> listener) {
    if (sync.mode() == Synchronisation.Mode.SEARCH) {
      throw cannotSearch();
    }
    this.listener = listener;
    Holder holder = new Holder();
    detectors =
        parts.stream()
            .map(
                part ->
                    new SoundingDetector(
                        part, shifts, antennas, falseAlarm, sync, firstSample, holder))
            .toArray(SoundingDetector[]::new);
  }

  /** The refusal of a search, for whoever checks a config before making the detector. */
  public static BadInputException cannotSearch() {
    return new BadInputException(
        "search needs an SRS that keeps to one symbol of the subframe and to one width: give start_sample or a downlink instead, or take a config_index other than 0, 1, 3 and 5 without max_up_pts");
  }

  @Override
  public void accept(float[][] streams, int count) {
    for (SoundingDetector detector : detectors) {
      detector.accept(streams, count);
    }
    deliver();
  }

  @Override
  public boolean steer(Alignment alignment) {
    boolean all = true;
    for (SoundingDetector detector : detectors) {
      all &= detector.steer(alignment);
    }
    return all;
  }

  @Override
  public void finish() {
    for (SoundingDetector detector : detectors) {
      detector.finish();
    }
    deliver();
  }

  @Override
  public long settled() {
    long settled = Long.MAX_VALUE;
    for (SoundingDetector detector : detectors) {
      settled = Math.min(settled, detector.settled());
    }
    return settled;
  }

  // The sort is stable, so within a subframe the earlier symbol stays first.
  private void deliver() {
    held.sort(BY_SUBFRAME);
    held.forEach(result -> result.delivery().run());
    held.clear();
    if (!notices.isEmpty()) {
      notices.forEach(listener::notice);
      notices.clear();
    }
  }

  private final class Holder implements Listener<SoundingEvent> {
    private long subframe;

    @Override
    public void event(SoundingEvent event) {
      subframe = event.subframe();
      held.add(new Held(subframe, () -> listener.event(event)));
    }

    @Override
    public void plot(String name, float[] values, PlotMetadata metadata) {
      float[] copy = values.clone();
      held.add(new Held(subframe, () -> listener.plot(name, copy, metadata)));
    }

    @Override
    public boolean wantsPlot(String name) {
      return listener.wantsPlot(name);
    }

    @Override
    public void notice(String text) {
      notices.add(text);
    }

    @Override
    public boolean wantsPlots() {
      return listener.wantsPlots();
    }

    @Override
    public boolean wantsDiagnosis() {
      return false;
    }
  }
}
