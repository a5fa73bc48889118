package cazac.search;

import cazac.dsp.Checks;

/** The clock errors that a search has to try. They are positive if the sample clock is fast. */
public record ClockRange(double centrePpm, double spreadPpm) {
  /** That of any radio: one that is 100 kHz off at 800 MHz has a clock error of 125 ppm. */
  public static final ClockRange ANY = new ClockRange(0, 130);

  public ClockRange {
    Checks.inRange("the clock error", centrePpm, -1000, 1000);
    Checks.inRange("the spread of the clock error", spreadPpm, 0, 130);
  }
}
