package cazac.nr.pucch;

import cazac.dsp.Checks;
import cazac.nr.uplink.NrCarrier;

/**
 * One user of a PUCCH block.
 *
 * @param cyclicShift initialCyclicShift
 * @param occ timeDomainOCC, which is 0 in format 0
 * @param ackBits with none, a transmission is a scheduling request
 * @param srOccasion whether a scheduling request may come with the bits
 */
public record PucchUser(int cyclicShift, int occ, int ackBits, boolean srOccasion) {
  public PucchUser {
    Checks.inRange("cyclic_shift", cyclicShift, 0, NrCarrier.PRB_SUBCARRIERS - 1);
    Checks.inRange("occ", occ, 0, 6);
    Checks.inRange("ack_bits", ackBits, 0, 2);
  }

  /** Its payloads are its ACK bits, and above them one for a request if it may have both. */
  int payloads() {
    return (srOccasion && ackBits > 0 ? 2 : 1) << ackBits;
  }

  int payload(int ack, boolean sr) {
    return ack | (sr && ackBits > 0 ? 1 << ackBits : 0);
  }

  int ack(int payload) {
    return payload & ((1 << ackBits) - 1);
  }

  boolean sr(int payload) {
    return ackBits == 0 || payload >> ackBits > 0;
  }
}
