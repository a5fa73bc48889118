package cazac.survey;

import cazac.block.Listener;
import cazac.block.PlotMetadata;
import cazac.block.PlotMetadata.Axis;
import cazac.dsp.Iq;
import cazac.dsp.LevelMeter;
import cazac.lte.search.CarrierSearch;
import cazac.search.ClockRange;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * Surveys the samples of one tuning after another. Now and then it searches a window for carriers,
 * and it gives each carrier a receiver, which starts with that window. Not thread-safe.
 */
final class StreamSearch {
  // The receivers get whole slices, so that the events do not depend on the caller's buffers.
  private static final int SLICE = 1 << 15;

  // A judgement that bounds time and memory: no radio's stream holds so many.
  private static final int MAX_RECEIVERS = 32;

  // A carrier's receiver decides anew, so the search for carriers may err this much more often.
  private static final double LENIENCE = 100;

  // The steps of a scan overlap by this much, since a tuner may miss its frequency by as much.
  private static final double OVERLAP_HZ = 20e3;

  private final SurveyConfig config;
  private final CellTable table;
  private final Listener<SurveyEvent> listener;
  private final CarrierSearch lteSearch;
  private final cazac.nr.search.CarrierSearch nrSearch;
  private final double halfWidthHz;
  private final Spectrum spectrum = new Spectrum();
  private final LevelMeter level = new LevelMeter();
  private final float[] window;
  private final float[][] slice = new float[1][2 * SLICE];
  private final List<CarrierReceiver> receivers = new ArrayList<>();
  private final Set<String> warned = new HashSet<>();
  private OptionalDouble centreHz = OptionalDouble.empty();

  // The index of the slice's first sample, and of the next window's.
  private long position;
  private long windowStart;
  private int inSlice;
  private int inWindow;
  private boolean searched;
  private long searchedSamples;

  /** Takes how far from the centre a carrier has to be found, and the spectrum is plotted. */
  StreamSearch(
      SurveyConfig config, double halfWidthHz, CellTable table, Listener<SurveyEvent> listener) {
    this.config = config;
    this.halfWidthHz = halfWidthHz;
    this.table = table;
    this.listener = listener;
    lteSearch = new CarrierSearch(config.rateHz(), Math.min(1, LENIENCE * config.falseAlarm()));
    nrSearch = new cazac.nr.search.CarrierSearch(config.rateHz(), config.falseAlarm() / 2);
    window = new float[2 * config.windowSamples()];
  }

  /** Begins with a tuning, and drops what is left of one that has not been ended. */
  void start(long sample, OptionalDouble newCentreHz) {
    receivers.clear();
    centreHz = newCentreHz;
    position = sample;
    windowStart = sample;
    inSlice = 0;
    inWindow = 0;
    searched = false;
  }

  void accept(float[] iq, int count) {
    for (int done = 0; done < count; ) {
      int taken = Math.min(count - done, SLICE - inSlice);
      System.arraycopy(iq, 2 * done, slice[0], 2 * inSlice, 2 * taken);
      done += taken;
      inSlice += taken;
      if (inSlice == SLICE) {
        takeSlice();
      }
    }
  }

  /** Ends a tuning. A part of a window is searched if there has been no whole one. */
  void end() {
    takeSlice();
    if (!searched && inWindow > 0) {
      search();
    }
    receivers.parallelStream().forEach(CarrierReceiver::finish);
    drain();
    start(position, centreHz);
  }

  /** The level of all that has been searched. */
  LevelMeter level() {
    return level;
  }

  double searchedS() {
    return searchedSamples / config.rateHz();
  }

  /** Its events lie on the last sample that it has taken in. */
  long lastSample() {
    return position - 1;
  }

  private void takeSlice() {
    int count = inSlice;
    inSlice = 0;
    if (Iq.repair(slice[0], count) > 0 && warned.add("damage")) {
      listener.notice(
          "The input holds NaN or infinite values between samples %d and %d, and perhaps later; they count as silence."
              .formatted(position, position + count));
    }
    for (int done = 0; done < count; ) {
      // Up to the start of a window, or its end.
      boolean filling = position >= windowStart;
      long room = filling ? window.length / 2 - inWindow : windowStart - position;
      int taken = (int) Math.min(count - done, room);
      System.arraycopy(slice[0], 2 * done, slice[0], 0, 2 * taken);
      if (filling) {
        System.arraycopy(slice[0], 0, window, 2 * inWindow, 2 * taken);
        inWindow += taken;
      }
      receivers.parallelStream().forEach(receiver -> receiver.accept(slice, taken));
      position += taken;
      done += taken;
      if (2 * inWindow == window.length) {
        search();
      }
    }
    receivers.stream().filter(CarrierReceiver::isIdle).toList().forEach(this::close);
    drain();
  }

  private void search() {
    level.accept(window, inWindow);
    plot();
    int known = receivers.size();
    if (config.searches(Technology.LTE)) {
      ClockRange clock = table.crystal().map(Crystal::clockRange).orElse(ClockRange.ANY);
      double falseAlarm = Math.max(1e-15, config.falseAlarm() / 2 / lteSearch.channels());
      for (CarrierSearch.Carrier carrier :
          lteSearch.search(window, inWindow, clock, halfWidthHz + OVERLAP_HZ)) {
        if (isNew(Technology.LTE, carrier.offsetHz())) {
          receivers.add(
              CarrierReceiver.lte(
                  config.rateHz(), centreHz, carrier.offsetHz(), falseAlarm, windowStart));
        }
      }
    }
    if (config.searches(Technology.NR)) {
      for (var carrier : nrSearch.search(window, inWindow, config.ssbPeriodS())) {
        if (isNew(Technology.NR, carrier.offsetHz())) {
          receivers.add(
              CarrierReceiver.nr(
                  config.rateHz(), centreHz, carrier, config.falseAlarm(), windowStart));
        }
      }
    }
    receivers.subList(known, receivers.size()).parallelStream()
        .forEach(receiver -> receiver.accept(new float[][] {window}, inWindow));
    searched = true;
    searchedSamples += inWindow;
    windowStart += Math.max(inWindow, Math.round(config.searchIntervalS() * config.rateHz()));
    inWindow = 0;
  }

  private boolean isNew(Technology technology, double offsetHz) {
    if (receivers.stream().anyMatch(receiver -> receiver.covers(technology, offsetHz))) {
      return false;
    }
    if (receivers.size() >= MAX_RECEIVERS) {
      warn(
          "The stream holds more than %d carriers, and the others are left out: survey it in narrower parts."
              .formatted(MAX_RECEIVERS));
    }
    return receivers.size() < MAX_RECEIVERS;
  }

  private void plot() {
    if (listener.wantsPlots()) {
      double rateMhz = config.rateHz() / 1e6;
      Axis axis = new Axis(centreHz.orElse(0) / 1e6 - rateMhz / 2, rateMhz / Spectrum.BINS);
      listener.plot(
          CellSurvey.SPECTRUM,
          spectrum.measure(window, inWindow),
          PlotMetadata.curve(Spectrum.BINS, axis));
      float[] points = spectrum.points(config.rateHz(), centreHz.orElse(0), halfWidthHz);
      listener.plot(CellSurvey.PANORAMA, points, PlotMetadata.points(points.length / 2, ""));
    }
  }

  private void close(CarrierReceiver receiver) {
    receiver.finish();
    drain();
    receivers.remove(receiver);
  }

  private void drain() {
    List<CarrierReceiver.Measurement> measurements = new ArrayList<>();
    receivers.forEach(receiver -> receiver.drain(measurements, listener::notice));
    table.add(measurements, lastSample());
  }

  private void warn(String text) {
    if (warned.add(text)) {
      listener.notice(text);
    }
  }
}
