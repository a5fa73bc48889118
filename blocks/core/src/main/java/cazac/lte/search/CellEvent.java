package cazac.lte.search;

import cazac.lte.downlink.CellIdentity;
import cazac.lte.downlink.Mib;
import cazac.search.CellState;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A report about one cell. Sample indices are at the input's rate.
 *
 * @param sample where in the input the report belongs
 * @param frameStart a frame boundary, on the strongest path
 * @param cfoHz the received frequency minus the expected one
 * @param clockPpm positive if the sample clock is fast; unknown from a single half frame
 * @param powerDb of 72 subcarriers at the level of the SSS, against full scale
 * @param snrDb on the SSS, with all known cells subtracted from the noise
 * @param mib that of the frame at {@code frameStart}
 * @param fraction how much later than {@code frameStart} that frame starts, within half a sample
 */
public record CellEvent(
    CellState state,
    long sample,
    CellIdentity cell,
    long frameStart,
    double cfoHz,
    OptionalDouble clockPpm,
    double powerDb,
    double snrDb,
    Optional<Mib> mib,
    double fraction) {
  public CellEvent(
      CellState state,
      long sample,
      CellIdentity cell,
      long frameStart,
      double cfoHz,
      OptionalDouble clockPpm,
      double powerDb,
      double snrDb,
      Optional<Mib> mib) {
    this(state, sample, cell, frameStart, cfoHz, clockPpm, powerDb, snrDb, mib, 0);
  }
}
