package cazac.survey;

import cazac.lte.Duplex;
import cazac.lte.downlink.Mib;
import cazac.lte.rrc.Sib1;
import cazac.nr.ssb.NrMib;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A cell as one tuning of the radio shows it. It has either {@code lte} or {@code nr}.
 *
 * @param centreHz the stream's, as the radio believes it
 * @param offsetHz the measured centre of the LTE carrier or of the SSB, less the stream's
 */
public record SurveyedCell(
    int pci,
    OptionalDouble centreHz,
    double offsetHz,
    double powerDb,
    double snrDb,
    Optional<Lte> lte,
    Optional<Nr> nr) {
  /** What an LTE cell has told. */
  public record Lte(Duplex duplex, Optional<Mib> mib, Optional<Sib1> sib1) {}

  /** What an NR cell has told. */
  public record Nr(int scsKhz, NrMib mib) {}

  public SurveyedCell {
    if (lte.isPresent() == nr.isPresent()) {
      throw new IllegalArgumentException("a cell is one of LTE or of NR");
    }
  }

  public Technology technology() {
    return lte.isPresent() ? Technology.LTE : Technology.NR;
  }

  /** Its centre by the radio's crystal, which is the same from every tuning. */
  double apparentHz() {
    return centreHz.orElse(0) + offsetHz;
  }

  Optional<Mib> lteMib() {
    return lte.flatMap(Lte::mib);
  }

  Optional<Sib1> sib1() {
    return lte.flatMap(Lte::sib1);
  }

  /** The same, with what another measurement has decoded and this one has not. */
  SurveyedCell completedBy(SurveyedCell other) {
    return new SurveyedCell(
        pci,
        centreHz,
        offsetHz,
        powerDb,
        snrDb,
        lte.map(
            own -> new Lte(own.duplex(), own.mib().or(other::lteMib), own.sib1().or(other::sib1))),
        nr);
  }
}
