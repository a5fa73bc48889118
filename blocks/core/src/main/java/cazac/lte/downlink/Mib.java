package cazac.lte.downlink;

import cazac.dsp.Checks;
import cazac.lte.Numerology;
import java.util.List;
import java.util.Optional;

/**
 * The master information block of one frame (TS 36.331), with what its coding implies: the number
 * of ports and the frame number's two low bits.
 *
 * @param phichResources index into Ng = 1/6, 1/2, 1, 2
 * @param spare the last ten bits, which later releases use
 */
public record Mib(
    int prbs, int ports, int sfn, boolean extendedPhich, int phichResources, int spare) {
  public static final List<Integer> PORT_COUNTS = List.of(1, 2, 4);

  static final int BITS = 24;

  public Mib {
    Checks.oneOf("prbs", prbs, Numerology.BANDWIDTHS);
    Checks.oneOf("ports", ports, PORT_COUNTS);
    Checks.inRange("sfn", sfn, 0, Numerology.FRAME_NUMBERS - 1);
    Checks.inRange("phich_resources", phichResources, 0, 3);
    Checks.inRange("spare", spare, 0, 1023);
  }

  /** The block that is sent this many frames later, or earlier if negative. */
  public Mib after(long frames) {
    int number = Math.floorMod(sfn + frames, Numerology.FRAME_NUMBERS);
    return new Mib(prbs, ports, number, extendedPhich, phichResources, spare);
  }

  /** The 24 bits of the BCCH-BCH-Message, of which the first is the most significant. */
  public int pack() {
    return (Numerology.BANDWIDTHS.indexOf(prbs) << 21)
        | (extendedPhich ? 1 << 20 : 0)
        | (phichResources << 18)
        | ((sfn / 4) << 10)
        | spare;
  }

  /** Reads the first frame's block out of 24 bits, unless they name no bandwidth. */
  static Optional<Mib> unpack(int bits, int ports) {
    if ((bits >> 21) >= Numerology.BANDWIDTHS.size()) {
      return Optional.empty();
    }
    int prbs = Numerology.BANDWIDTHS.get(bits >> 21);
    int sfn = 4 * ((bits >> 10) & 255);
    return Optional.of(
        new Mib(prbs, ports, sfn, ((bits >> 20) & 1) == 1, (bits >> 18) & 3, bits & 1023));
  }
}
