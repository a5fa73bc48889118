package cazac.lte.control;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.lte.CyclicPrefix;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** The formats of TS 36.211 5.4. A payload holds the CQI bits and then the ACK bits. */
public enum PucchFormat {
  F1(0),
  F1A(1),
  F1B(2),
  F2(0),
  F2A(1),
  F2B(2);

  public static final int MAX_CQI_BITS = 13;

  // Tables 5.4.1-1 and 5.4.2-1, for two bits.
  private static final float[][] ACK_SYMBOLS = {{1, 0}, {0, 1}, {0, -1}, {-1, 0}};

  private static final Map<List<Object>, Codebook> CODEBOOKS = new ConcurrentHashMap<>();

  private final int ackBits;

  PucchFormat(int ackBits) {
    this.ackBits = ackBits;
  }

  public int ackBits() {
    return ackBits;
  }

  public boolean hasCqi() {
    return compareTo(F2) >= 0;
  }

  /** Its reference symbols in a slot (table 5.5.2.2.2-1). */
  List<Integer> references(CyclicPrefix cp) {
    if (hasCqi()) {
      return cp == CyclicPrefix.NORMAL ? List.of(1, 5) : List.of(3);
    }
    return cp == CyclicPrefix.NORMAL ? List.of(2, 3, 4) : List.of(2, 3);
  }

  /** The place of a symbol of the subframe among its data symbols. */
  int dataIndex(CyclicPrefix cp, int symbol) {
    return (int)
        IntStream.range(0, symbol)
            .filter(n -> !references(cp).contains(n % cp.symbolsPerSlot()))
            .count();
  }

  Codebook codebook(CyclicPrefix cp, int cqiBits) {
    if (hasCqi() && ackBits > 0 && cp == CyclicPrefix.EXTENDED) {
      throw new BadInputException(
          "formats 2a and 2b need the normal prefix: with the extended one, send format 2 with the ACK after the CQI");
    }
    int bits = hasCqi() ? cqiBits : 0;
    Checks.inRange("cqi_bits", bits, hasCqi() ? 1 : 0, MAX_CQI_BITS);
    return CODEBOOKS.computeIfAbsent(List.of(this, cp, bits), key -> make(cp, bits));
  }

  private Codebook make(CyclicPrefix cp, int cqiBits) {
    List<Integer> references = references(cp);
    int[] indices =
        IntStream.range(0, cp.symbolsPerSubframe()).map(symbol -> dataIndex(cp, symbol)).toArray();
    return new Codebook(
        cqiBits + ackBits,
        cp.symbolsPerSubframe(),
        (payload, symbol, out) -> {
          int reference = references.indexOf(symbol % cp.symbolsPerSlot());
          int ack = payload >> cqiBits;
          if (hasCqi() && reference < 0) {
            Codebook.coded(payload & ((1 << cqiBits) - 1), indices[symbol], out);
          } else if (reference == (hasCqi() ? 1 : -1)) {
            System.arraycopy(ACK_SYMBOLS[ackBits == 1 ? 3 * ack : ack], 0, out, 0, 2);
          }
        });
  }
}
