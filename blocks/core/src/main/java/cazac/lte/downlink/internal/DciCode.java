package cazac.lte.downlink.internal;

import cazac.lte.Duplex;
import cazac.lte.coding.internal.ConvolutionalCode;
import cazac.lte.coding.internal.Crc;
import java.util.Arrays;
import java.util.Optional;

/**
 * The code of one DCI format on one carrier (TS 36.212 5.3.3.2 to 5.3.3.4). It knows the SI-RNTI
 * and no other. Not thread-safe.
 */
public final class DciCode {
  /** The bits of a control channel element (TS 36.211 table 6.8.1-1). */
  public static final int CCE_BITS = 72;

  private static final int CRC_BITS = 16;

  private final DciFormat format;
  private final int prbs;
  private final Duplex duplex;
  private final int bits;
  private final ConvolutionalCode code;
  private final float[] softWord;

  public DciCode(DciFormat format, int prbs, Duplex duplex) {
    this.format = format;
    this.prbs = prbs;
    this.duplex = duplex;
    bits = format.bits(prbs, duplex);
    code = new ConvolutionalCode(bits + CRC_BITS);
    softWord = new float[code.length()];
  }

  /** The code word, which a PDCCH repeats to fill its CCEs. */
  public byte[] encode(Dci dci) {
    long payload = format.pack(dci, prbs, duplex);
    byte[] word = new byte[code.length()];
    code.encode((payload << CRC_BITS) | parity(payload), word);
    return word;
  }

  /**
   * Decodes one candidate among the descrambled soft bits of all CCEs.
   *
   * @param scheduledVersion the redundancy version, if the format names none
   */
  public Optional<Dci> decode(float[] soft, int firstCce, int cces, int scheduledVersion) {
    Arrays.fill(softWord, 0);
    for (int n = 0; n < cces * CCE_BITS; n++) {
      softWord[n % softWord.length] += soft[firstCce * CCE_BITS + n];
    }
    long block = code.decode(softWord);
    long payload = block >> CRC_BITS;
    return block == ((payload << CRC_BITS) | parity(payload))
        ? format.unpack(payload, prbs, duplex, scheduledVersion)
        : Optional.empty();
  }

  private int parity(long payload) {
    return Crc.crc16(payload, bits) ^ Carrier.SI_RNTI;
  }
}
