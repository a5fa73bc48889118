package cazac.block;

import java.util.function.Consumer;
import java.util.function.Function;

/** Receives a detector's results, on the thread that feeds the detector. */
public interface Listener<E> {
  void event(E event);

  /** A warning or a hint for the user. */
  default void notice(String text) {}

  /** A notice that only says what was not found, and which setting may help. */
  default void hint(String text) {
    notice(text);
  }

  /** News of the lock of a detector that synchronises itself. */
  default void lock(LockEvent event) {}

  /** A request of a {@link ScanningDetector} for the next step of the radio. */
  default void tune(Tuning tuning) {}

  /** The share of a scan that is done. At 1 it has ended, and the summaries have been given. */
  default void scanned(double share) {}

  /** Whether it is worth the time to look for the cause of poor results, for a notice. */
  default boolean wantsDiagnosis() {
    return true;
  }

  /** Whether curves are worth computing. */
  default boolean wantsPlots() {
    return false;
  }

  /**
   * Whether it asks for a plot that {@link #wantsPlots} does not bring: a constellation, a resource
   * grid or an impulse response.
   */
  default boolean wantsPlot(String name) {
    return false;
  }

  /** A curve to display. The array is valid only during the call. */
  default void plot(String name, float[] values) {}

  /** The same with its axes. */
  default void plot(String name, float[] values, PlotMetadata metadata) {
    plot(name, values);
  }

  /** A listener that wants no notices, and so spares a detector the search for their causes. */
  static <E> Listener<E> eventsOnly(Consumer<E> events) {
    return new Listener<>() {
      @Override
      public void event(E event) {
        events.accept(event);
      }

      @Override
      public boolean wantsDiagnosis() {
        return false;
      }
    };
  }

  /** A listener that converts its events and hands everything on to this one. */
  default <T> Listener<T> converting(Function<T, E> convert) {
    Listener<E> target = this;
    return new Listener<>() {
      @Override
      public void event(T event) {
        target.event(convert.apply(event));
      }

      @Override
      public void notice(String text) {
        target.notice(text);
      }

      @Override
      public void hint(String text) {
        target.hint(text);
      }

      @Override
      public void lock(LockEvent event) {
        target.lock(event);
      }

      @Override
      public void tune(Tuning tuning) {
        target.tune(tuning);
      }

      @Override
      public void scanned(double share) {
        target.scanned(share);
      }

      @Override
      public boolean wantsDiagnosis() {
        return target.wantsDiagnosis();
      }

      @Override
      public boolean wantsPlots() {
        return target.wantsPlots();
      }

      @Override
      public void plot(String name, float[] values) {
        target.plot(name, values);
      }

      @Override
      public void plot(String name, float[] values, PlotMetadata metadata) {
        target.plot(name, values, metadata);
      }

      @Override
      public boolean wantsPlot(String name) {
        return target.wantsPlot(name);
      }
    };
  }
}
