package cazac.lte.search;

import cazac.lte.Duplex;
import cazac.lte.TddPattern;
import cazac.lte.coding.internal.TurboCode;
import cazac.lte.downlink.internal.Carrier;
import cazac.lte.downlink.internal.Dci;
import cazac.lte.downlink.internal.DciCode;
import cazac.lte.downlink.internal.DciFormat;
import cazac.lte.rrc.internal.SiSchedule.Occasion;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Decodes the system information in one subframe of a cell: PCFICH, the PDCCH's common search space
 * and PDSCH. It keeps what failed, to combine it with the next redundancy versions. Not
 * thread-safe.
 */
final class SiDecoder {
  // The aggregation levels of the common search space, and its size (TS 36.213 table 9.1.1-1).
  private static final int[] LEVELS = {8, 4};
  private static final int COMMON_CCES = 16;

  // The values of m_i in TS 36.211 table 6.9-1.
  private static final int[] PHICH_FACTORS = {0, 1, 2};

  // Every redundancy version twice. After that it starts anew, since the message may have changed.
  private static final int MAX_COMBINED = 8;

  private final Carrier carrier;
  private final CarrierReader reader;
  private final List<DciCode> dciCodes;
  private final Map<Integer, SoftBuffer> buffers = new HashMap<>();

  /** The transmissions of one message so far. */
  private static final class SoftBuffer {
    final int transportBits;
    final TurboCode code;
    final float[] sum;
    int count;

    SoftBuffer(int transportBits) {
      this.transportBits = transportBits;
      code = new TurboCode(transportBits);
      sum = new float[code.length()];
    }
  }

  SiDecoder(Carrier carrier, CarrierReader reader) {
    this.carrier = carrier;
    this.reader = reader;
    dciCodes =
        Arrays.stream(DciFormat.values())
            .map(format -> new DciCode(format, carrier.prbs(), carrier.cell().duplex()))
            .toList();
  }

  Carrier carrier() {
    return carrier;
  }

  /**
   * The transport block of the subframe, 0 to 9, that starts at the timing's time 0.
   *
   * @param tdd the cell's pattern, once SIB1 has told it
   */
  Optional<byte[]> decode(
      Timing timing, int subframe, Occasion occasion, Optional<TddPattern> tdd) {
    int symbols = downlinkSymbols(subframe, tdd);
    if (symbols == 0) {
      return Optional.empty();
    }
    reader.read(carrier, timing, subframe, symbols);
    int cfi = readCfi(subframe);
    for (int factor : phichFactors(subframe, tdd)) {
      Optional<Dci> dci = searchPdcch(subframe, cfi, factor, occasion.redundancyVersion());
      if (dci.isPresent()) {
        int[] elements = carrier.pdsch(dci.get(), subframe, cfi, symbols);
        float[] soft =
            reader.softBits(elements, elements.length, carrier.pdschScrambling(subframe));
        return decodePdsch(soft, dci.get(), occasion.message());
      }
    }
    return Optional.empty();
  }

  // Zero where there can be no PDSCH, as in a DwPTS of three symbols (TS 36.213 7.1.7). With no
  // pattern, subframe 1 has an unknown length and subframe 2 is always uplink.
  private int downlinkSymbols(int subframe, Optional<TddPattern> tdd) {
    int all = carrier.cell().cp().symbolsPerSubframe();
    if (carrier.cell().duplex() == Duplex.FDD) {
      return all;
    }
    int symbols =
        tdd.map(pattern -> pattern.downlinkSymbols(subframe, carrier.cell().cp()))
            .orElse(subframe == 1 || subframe == 2 ? 0 : all);
    return symbols > 3 ? symbols : 0;
  }

  private int[] phichFactors(int subframe, Optional<TddPattern> tdd) {
    if (carrier.cell().duplex() == Duplex.FDD) {
      return new int[] {1};
    }
    return tdd.map(pattern -> new int[] {Carrier.phichFactor(pattern.config(), subframe)})
        .orElse(PHICH_FACTORS);
  }

  private int readCfi(int subframe) {
    int[] elements = carrier.pcfich();
    float[] soft = reader.softBits(elements, elements.length, carrier.pcfichScrambling(subframe));
    int best = carrier.minCfi(subframe);
    double bestMatch = Double.NEGATIVE_INFINITY;
    for (int cfi = best; cfi <= carrier.maxCfi(subframe); cfi++) {
      double match = 0;
      for (int n = 0; n < soft.length; n++) {
        match += soft[n] * (1 - 2 * Carrier.cfiBit(cfi, n));
      }
      if (match > bestMatch) {
        best = cfi;
        bestMatch = match;
      }
    }
    return best;
  }

  private Optional<Dci> searchPdcch(int subframe, int cfi, int phichFactor, int version) {
    int[] elements = carrier.pdcch(subframe, cfi, phichFactor);
    int cces = Math.min(COMMON_CCES, 2 * elements.length / DciCode.CCE_BITS);
    float[] soft =
        reader.softBits(elements, cces * DciCode.CCE_BITS / 2, carrier.pdcchScrambling(subframe));
    for (int level : LEVELS) {
      for (int first = 0; first + level <= cces; first += level) {
        for (DciCode code : dciCodes) {
          Optional<Dci> dci = code.decode(soft, first, level, version);
          if (dci.isPresent()) {
            return dci;
          }
        }
      }
    }
    return Optional.empty();
  }

  // It is tried alone too, in case the earlier transmissions were of another message.
  private Optional<byte[]> decodePdsch(float[] soft, Dci dci, int message) {
    SoftBuffer buffer = buffers.get(message);
    if (buffer == null || buffer.transportBits != dci.transportBits()) {
      buffer = new SoftBuffer(dci.transportBits());
      buffers.put(message, buffer);
    }
    float[] alone = new float[buffer.sum.length];
    int[] sent = buffer.code.rateMatching(dci.redundancyVersion(), soft.length);
    for (int n = 0; n < soft.length; n++) {
      alone[sent[n]] += soft[n];
      buffer.sum[sent[n]] += soft[n];
    }
    buffer.count++;
    Optional<byte[]> block = buffer.code.decode(alone);
    if (block.isEmpty() && buffer.count > 1) {
      block = buffer.code.decode(buffer.sum);
    }
    if (block.isPresent() || buffer.count == MAX_COMBINED) {
      Arrays.fill(buffer.sum, 0);
      buffer.count = 0;
    }
    return block;
  }
}
