package cazac.lte.downlink;

import cazac.lte.coding.internal.ConvolutionalCode;
import cazac.lte.coding.internal.Crc;
import java.util.Optional;

/**
 * The broadcast channel's code (TS 36.212 5.3.1): a CRC masked by the port count, a tail-biting
 * convolutional code and its interleaver. Not thread-safe.
 */
public final class BchCode {
  private static final int BLOCK_BITS = Mib.BITS + 16;

  /** The length of a code word. Rate matching repeats it. */
  public static final int LENGTH = 3 * BLOCK_BITS;

  // Noise passes the CRC once in 65536 tries, but correlates with any of the 2^24 valid words this
  // closely (squared cosine) less than once in 10^7.
  private static final double MIN_CORRELATION = 0.4;

  private static final ConvolutionalCode ENCODER = new ConvolutionalCode(BLOCK_BITS);

  private final ConvolutionalCode decoder = new ConvolutionalCode(BLOCK_BITS);
  private final byte[] word = new byte[LENGTH];

  public static void encode(Mib mib, byte[] word) {
    ENCODER.encode(((long) mib.pack() << 16) | parity(mib.pack(), mib.ports()), word);
  }

  /**
   * Decodes a word, in which a positive value stands for the bit 0.
   *
   * @return the block of the first of its four frames
   */
  public Optional<Mib> decode(float[] soft, int ports) {
    long block = decoder.decode(soft);
    int bits = (int) (block >> 16);
    if ((block & 0xffff) != parity(bits, ports)) {
      return Optional.empty();
    }
    return Mib.unpack(bits, ports).filter(mib -> correlation(mib, soft) >= MIN_CORRELATION);
  }

  private double correlation(Mib mib, float[] soft) {
    encode(mib, word);
    double sum = 0;
    double energy = 0;
    for (int n = 0; n < LENGTH; n++) {
      sum += soft[n] * (1 - 2 * word[n]);
      energy += (double) soft[n] * soft[n];
    }
    return sum > 0 ? sum * sum / (energy * LENGTH) : 0;
  }

  private static int parity(int bits, int ports) {
    return Crc.crc16(bits, Mib.BITS) ^ (ports == 1 ? 0 : ports == 2 ? 0xffff : 0x5555);
  }
}
