package cazac.block;

import cazac.dsp.BadInputException;
import java.util.OptionalDouble;

/**
 * How an uplink detector gets in step with its signal. The numbers are those of an {@link
 * Alignment}. A search starts from them, and counts subframes from {@code startSample}.
 *
 * @param maxCfoHz how far from {@code cfoHz} a search looks
 */
public record Synchronisation(
    Mode mode, double startSample, double cfoHz, double clockPpm, OptionalDouble maxCfoHz) {
  /** 30 ppm at 1 GHz. */
  public static final double USUAL_MAX_CFO_HZ = 30e3;

  /** Sample 0 starts a subframe, and the oscillators are perfect. */
  public static final Synchronisation NONE =
      new Synchronisation(Mode.NONE, 0, 0, 0, OptionalDouble.empty());

  public enum Mode {
    /** The samples are taken as they are, which is the fastest. */
    NONE,
    /** The numbers are given, and may change while the detector runs. */
    TOLD,
    /** The detector acquires and tracks its own signal. */
    SEARCH
  }

  public Synchronisation {
    if (mode == Mode.NONE && (startSample != 0 || cfoHz != 0 || clockPpm != 0)) {
      throw new BadInputException(
          "start_sample, cfo and clock_ppm need the mode TOLD or SEARCH, got NONE");
    }
  }

  public static Synchronisation told(double startSample, double cfoHz, double clockPpm) {
    return new Synchronisation(Mode.TOLD, startSample, cfoHz, clockPpm, OptionalDouble.empty());
  }

  public static Synchronisation search(double maxCfoHz) {
    return new Synchronisation(Mode.SEARCH, 0, 0, 0, OptionalDouble.of(maxCfoHz));
  }

  public double searchRangeHz() {
    return maxCfoHz.orElse(USUAL_MAX_CFO_HZ);
  }

  public Alignment alignment(int firstSubframe) {
    return new Alignment(startSample, firstSubframe, cfoHz, clockPpm);
  }
}
