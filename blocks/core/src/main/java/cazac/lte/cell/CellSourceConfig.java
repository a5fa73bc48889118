package cazac.lte.cell;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.lte.Duplex;
import cazac.lte.Numerology;
import cazac.lte.TddPattern;
import cazac.lte.downlink.CellIdentity;
import cazac.lte.downlink.Mib;
import cazac.lte.downlink.internal.DciFormat;
import java.util.Optional;

/**
 * What a {@link CellSource} sends.
 *
 * @param mib that of the frame that starts at sample 0
 * @param tdd ignored in FDD
 * @param load the share of resource blocks that carry random QPSK
 * @param levelDb the power of the fully loaded carrier, against full scale
 * @param splitPorts one stream for each port instead of their sum
 * @param si the system information, if it is sent
 */
public record CellSourceConfig(
    CellIdentity cell,
    Mib mib,
    TddPattern tdd,
    double load,
    long seed,
    double levelDb,
    boolean splitPorts,
    double rateHz,
    Optional<SiConfig> si) {
  /** At this level, noise-like samples reach full scale with the probability exp(-15.8) = 1e-7. */
  public static final double MAX_LEVEL_DB = -12;

  public CellSourceConfig {
    if (cell.duplex() == Duplex.TDD) {
      tdd.check(cell.cp());
    }
    Checks.inRange("load", load, 0, 1);
    Checks.inRange("level", levelDb, -120, MAX_LEVEL_DB);
    Checks.inRange("rate", rateHz, Numerology.MIN_RATE_HZ, Numerology.MAX_RATE_HZ);
    if (si.isPresent()
        && SiTransmitter.gap(si.get().assignment()) == 2
        && mib.prbs() < DciFormat.MIN_WIDE_PRBS) {
      throw new BadInputException(
          "the second gap needs prbs of 50 or more, got " + mib.prbs() + ": use the first gap");
    }
  }

  /** A cell without system information. */
  public CellSourceConfig(
      CellIdentity cell,
      Mib mib,
      TddPattern tdd,
      double load,
      long seed,
      double levelDb,
      boolean splitPorts,
      double rateHz) {
    this(cell, mib, tdd, load, seed, levelDb, splitPorts, rateHz, Optional.empty());
  }

  /** A cell at its standard rate, with its ports summed. */
  public static CellSourceConfig of(CellIdentity cell, Mib mib, double load, long seed) {
    return new CellSourceConfig(
        cell,
        mib,
        new TddPattern(1, 7),
        load,
        seed,
        -15,
        false,
        Numerology.standardRateHz(mib.prbs()));
  }

  public CellSourceConfig withRate(double newRateHz) {
    return new CellSourceConfig(cell, mib, tdd, load, seed, levelDb, splitPorts, newRateHz, si);
  }

  public CellSourceConfig withSi(SiConfig newSi) {
    return new CellSourceConfig(
        cell, mib, tdd, load, seed, levelDb, splitPorts, rateHz, Optional.of(newSi));
  }

  public int streams() {
    return splitPorts ? mib.ports() : 1;
  }
}
