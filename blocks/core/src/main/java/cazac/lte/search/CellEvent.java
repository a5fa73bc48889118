package cazac.lte.search;

import cazac.lte.downlink.CellIdentity;
import cazac.lte.downlink.Mib;
import cazac.lte.rrc.SiMessage;
import cazac.lte.rrc.Sib1;
import cazac.lte.rrc.Sib2;
import cazac.search.CellState;
import java.util.List;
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
 * @param siMessages the latest of each of the cell's system information messages, SIB1 first
 * @param sib1 the latest that was decoded
 * @param sib2 the latest that was decoded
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
    double fraction,
    List<SiMessage> siMessages,
    Optional<Sib1> sib1,
    Optional<Sib2> sib2) {
  public CellEvent {
    siMessages = List.copyOf(siMessages);
  }

  /** One without system information. */
  public CellEvent(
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
    this(
        state,
        sample,
        cell,
        frameStart,
        cfoHz,
        clockPpm,
        powerDb,
        snrDb,
        mib,
        fraction,
        List.of(),
        Optional.empty(),
        Optional.empty());
  }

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
