package cazac.nr.ssb;

import cazac.sequence.GoldSequence;
import cazac.sequence.Tables;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The coding of the PBCH's payload (TS 38.212 7.1), and its scrambling (TS 38.211 7.3.3.1). Not
 * thread-safe.
 */
public final class Bch {
  public static final int BITS = Polar.SENT;

  /** The chance that one decoding of noise passes the CRC. */
  public static final double FALSE_PASS = (1.0 + ListDecoder.MAX_PATHS) / (1 << 24);

  private static final int PAYLOAD = 32;
  private static final int CRC_BITS = 24;

  // TS 38.212 5.1.
  private static final int CRC24C = 0x1b2b117;

  // Of the payload's bits: the third and the second lowest of the SFN, and the half frame.
  private static final int SFN_4 = 25;
  private static final int SFN_2 = 26;
  private static final int HALF_FRAME = 28;

  private static final int[] PLACES = places();

  private final ListDecoder decoder = new ListDecoder();
  private final GoldSequence gold = new GoldSequence(0);
  private final float[] descrambled = new float[BITS];

  /** A decoded payload, and the bits that were sent for it. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Decoded(NrMib mib, byte[] bits) {}

  /** The bits for the SSB with this index. */
  public byte[] encode(NrMib mib, int pci, int index) {
    int block = 0;
    for (int n = 0; n < PAYLOAD; n++) {
      block |= bit(mib.payload(), n) << (PAYLOAD - 1 - PLACES[n]);
    }
    long word = Integer.toUnsignedLong(scramble(block, pci)) << CRC_BITS;
    return send(word | remainder(word), pci, index);
  }

  /** Takes soft bits that are positive for 0. */
  public Optional<Decoded> decode(float[] soft, int pci, int index) {
    gold.restart(pci);
    gold.skip(index * BITS);
    for (int n = 0; n < BITS; n++) {
      descrambled[n] = (1 - 2 * gold.next()) * soft[n];
    }
    // Silence decodes as zeros, which pass any CRC.
    LongPredicate check = word -> word != 0 && remainder(word) == 0;
    OptionalLong word = decoder.decode(descrambled, 1, check);
    word = word.isPresent() ? word : decoder.decode(descrambled, ListDecoder.MAX_PATHS, check);
    if (word.isEmpty()) {
      return Optional.empty();
    }
    int block = scramble((int) (word.getAsLong() >> CRC_BITS), pci);
    int payload = 0;
    for (int n = 0; n < PAYLOAD; n++) {
      payload |= bit(block, PLACES[n]) << (PAYLOAD - 1 - n);
    }
    return Optional.of(new Decoded(NrMib.of(payload), send(word.getAsLong(), pci, index)));
  }

  private byte[] send(long word, int pci, int index) {
    byte[] bits = Polar.encode(word);
    gold.restart(pci);
    gold.skip(index * BITS);
    for (int n = 0; n < BITS; n++) {
      bits[n] ^= (byte) gold.next();
    }
    return bits;
  }

  // It leaves alone the bits that choose its sequence, and so is its own inverse.
  private int scramble(int block, int pci) {
    gold.restart(pci);
    gold.skip((PAYLOAD - 3) * (2 * bit(block, PLACES[SFN_4]) + bit(block, PLACES[SFN_2])));
    int mask = 0;
    for (int n = 0; n < PAYLOAD; n++) {
      boolean plain = n == PLACES[SFN_4] || n == PLACES[SFN_2] || n == PLACES[HALF_FRAME];
      mask = (mask << 1) | (plain ? 0 : gold.next());
    }
    return block ^ mask;
  }

  private static long remainder(long word) {
    long rest = word;
    for (int shift = PAYLOAD - 1; shift >= 0; shift--) {
      rest ^= (rest >> (shift + CRC_BITS)) * ((long) CRC24C << shift);
    }
    return rest;
  }

  private static int bit(int word, int n) {
    return (word >>> (PAYLOAD - 1 - n)) & 1;
  }

  // The pattern lists the places of the SFN's ten bits, of the four last bits, and then of all
  // others.
  private static int[] places() {
    List<Integer> pattern = Tables.column("nr-pbch-payload-interleaver", 1);
    int[] order =
        Stream.of(
                IntStream.range(1, 7),
                IntStream.range(24, 32),
                IntStream.of(0),
                IntStream.range(7, 24))
            .flatMapToInt(run -> run)
            .toArray();
    int[] places = new int[PAYLOAD];
    IntStream.range(0, PAYLOAD).forEach(n -> places[order[n]] = pattern.get(n));
    return places;
  }
}
