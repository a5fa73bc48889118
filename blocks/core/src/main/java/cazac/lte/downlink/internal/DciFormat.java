package cazac.lte.downlink.internal;

import cazac.lte.Duplex;
import cazac.sequence.Tables;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The two formats that schedule system information (TS 36.212 5.3.3.1.3, 5.3.3.1.4), as they are
 * for the SI-RNTI. A payload's first bit is its most significant.
 */
public enum DciFormat {
  FORMAT_1A {
    // It is longer than format 0, unless the uplink is wider than the downlink.
    @Override
    int bits(int prbs, Duplex duplex) {
      int bits = 15 + rivBits(prbs) + (duplex == Duplex.TDD ? 3 : 0);
      return AMBIGUOUS_SIZES.contains(bits) ? bits + 1 : bits;
    }

    @Override
    public int smallestBlock(int bits) {
      return smallest(Stream.concat(SIZES_2_PRBS.stream(), SIZES_3_PRBS.stream()), bits);
    }

    @Override
    long pack(Dci dci, int prbs, Duplex duplex) {
      boolean three = !SIZES_2_PRBS.contains(dci.transportBits());
      Fields fields = new Fields(0, bits(prbs, duplex));
      fields.put(1, 1);
      fields.put(dci.allocation().gap() > 0 ? 1 : 0, 1);
      fields.put(dci.allocation().riv(prbs, 1), rivBits(prbs));
      fields.put((three ? SIZES_3_PRBS : SIZES_2_PRBS).indexOf(dci.transportBits()), 5);
      fields.put(0, harqBits(duplex));
      fields.put(dci.allocation().gap() == 2 ? 1 : 0, 1);
      fields.put(dci.redundancyVersion(), 2);
      fields.put(three ? 1 : 0, 2);
      return fields.payload;
    }

    // The new data indicator holds the gap, and the TPC command's last bit the table's column.
    @Override
    Optional<Dci> unpack(long payload, int prbs, Duplex duplex, int scheduledVersion) {
      Fields fields = new Fields(payload, bits(prbs, duplex));
      boolean format0 = fields.take(1) == 0;
      boolean distributed = fields.take(1) == 1;
      int riv = fields.take(rivBits(prbs));
      int mcs = fields.take(5);
      fields.take(harqBits(duplex));
      boolean secondGap = fields.take(1) == 1 && prbs >= MIN_WIDE_PRBS;
      int version = fields.take(2);
      List<Integer> sizes = fields.take(2) % 2 == 0 ? SIZES_2_PRBS : SIZES_3_PRBS;
      int gap = !distributed ? 0 : secondGap ? 2 : 1;
      if (format0 || mcs >= sizes.size()) {
        return Optional.empty();
      }
      return Allocation.ofRiv(riv, prbs, 1, gap)
          .filter(run -> run.start() + run.length() <= Allocation.virtualBlocks(prbs, gap))
          .map(run -> new Dci(run, sizes.get(mcs), version));
    }
  },

  FORMAT_1C {
    @Override
    int bits(int prbs, Duplex duplex) {
      return gapBits(prbs) + rivBits(units(prbs, 1)) + 5;
    }

    @Override
    public int smallestBlock(int bits) {
      return smallest(SIZES_1C.stream(), bits);
    }

    @Override
    long pack(Dci dci, int prbs, Duplex duplex) {
      int gap = dci.allocation().gap();
      Fields fields = new Fields(0, bits(prbs, duplex));
      fields.put(gap - 1, gapBits(prbs));
      fields.put(dci.allocation().riv(units(prbs, gap), step(prbs)), rivBits(units(prbs, 1)));
      fields.put(SIZES_1C.indexOf(dci.transportBits()), 5);
      return fields.payload;
    }

    @Override
    Optional<Dci> unpack(long payload, int prbs, Duplex duplex, int scheduledVersion) {
      Fields fields = new Fields(payload, bits(prbs, duplex));
      int gap = 1 + fields.take(gapBits(prbs));
      int riv = fields.take(rivBits(units(prbs, 1)));
      int size = SIZES_1C.get(fields.take(5));
      return Allocation.ofRiv(riv, units(prbs, gap), step(prbs), gap)
          .map(run -> new Dci(run, size, scheduledVersion));
    }
  };

  /** From this bandwidth on, there is a second gap (TS 36.211 table 6.2.3.2-1). */
  public static final int MIN_WIDE_PRBS = 50;

  // TS 36.212 table 5.3.3.1.2-1.
  private static final Set<Integer> AMBIGUOUS_SIZES =
      Set.of(12, 14, 16, 20, 24, 26, 32, 40, 44, 56);

  private static final List<Integer> SIZES_2_PRBS = Tables.column("tbs-common", 1);
  private static final List<Integer> SIZES_3_PRBS = Tables.column("tbs-common", 2);
  private static final List<Integer> SIZES_1C = Tables.column("tbs-format-1c", 1);

  /** The smallest transport block that it can announce and that holds so many bits. */
  public abstract int smallestBlock(int bits);

  abstract int bits(int prbs, Duplex duplex);

  abstract long pack(Dci dci, int prbs, Duplex duplex);

  /** Format 1C names no redundancy version, and takes the one that the schedule gives. */
  abstract Optional<Dci> unpack(long payload, int prbs, Duplex duplex, int scheduledVersion);

  private static int smallest(Stream<Integer> sizes, int bits) {
    return sizes.filter(size -> size >= bits).min(Integer::compare).orElseThrow();
  }

  private static int rivBits(int units) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(units * (units + 1) / 2 - 1);
  }

  private static int harqBits(Duplex duplex) {
    return duplex == Duplex.FDD ? 3 : 4;
  }

  private static int gapBits(int prbs) {
    return prbs < MIN_WIDE_PRBS ? 0 : 1;
  }

  // TS 36.213 table 7.1.6.3-1.
  private static int step(int prbs) {
    return prbs < MIN_WIDE_PRBS ? 2 : 4;
  }

  private static int units(int prbs, int gap) {
    return Allocation.virtualBlocks(prbs, gap) / step(prbs);
  }

  /** Walks through a payload from its first bit. */
  private static final class Fields {
    private long payload;
    private int left;

    Fields(long payload, int bits) {
      this.payload = payload;
      left = bits;
    }

    int take(int bits) {
      left -= bits;
      return (int) (payload >> left) & ((1 << bits) - 1);
    }

    void put(int value, int bits) {
      left -= bits;
      payload |= (long) value << left;
    }
  }
}
