package cazac.nr.sounding;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.nr.uplink.NrCarrier;
import cazac.sequence.Tables;
import cazac.sounding.internal.BandwidthTree;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * A periodic sounding reference signal of one antenna port (TS 38.211 6.4.1.4). Its users differ by
 * a cyclic shift.
 *
 * @param centreHz the carrier frequency in the phase term of TS 38.211 5.4, or 0 for none
 */
public record SrsResource(
    NrCarrier carrier, Sequence sequence, Band band, Comb comb, Timing timing, double centreHz) {

  /**
   * The choice of base sequences.
   *
   * @param id sequenceId
   */
  public record Sequence(int id, boolean groupHopping, boolean sequenceHopping) {
    public Sequence {
      Checks.inRange("sequence_id", id, 0, 1023);
      if (groupHopping && sequenceHopping) {
        throw new BadInputException(
            "group_hopping and sequence_hopping are both set, but groupOrSequenceHopping allows one: leave out the other");
      }
    }
  }

  /**
   * The resource blocks that it sounds.
   *
   * @param config c-SRS
   * @param level b-SRS
   * @param hoppingLevel b-hop
   * @param position freqDomainPosition
   * @param shift freqDomainShift, from the carrier's lower edge
   */
  public record Band(int config, int level, int hoppingLevel, int position, int shift) {
    private static final List<List<Integer>> WIDTHS = columns(1);
    private static final List<List<Integer>> BRANCHES = columns(2);

    public Band {
      Checks.inRange("bandwidth_config", config, 0, 63);
      Checks.inRange("srs_bandwidth", level, 0, 3);
      Checks.inRange("hopping_bandwidth", hoppingLevel, 0, 3);
      Checks.inRange("freq_position", position, 0, 67);
      Checks.inRange("freq_shift", shift, 0, 268);
    }

    /** The resource blocks of one symbol. */
    public int prbs() {
      return WIDTHS.get(config).get(level);
    }

    /** Whether it hops in frequency. */
    public boolean hops() {
      return hoppingLevel < level;
    }

    private BandwidthTree tree() {
      return new BandwidthTree(
          WIDTHS.get(config), BRANCHES.get(config), level, hoppingLevel, position);
    }

    // Of the first resource blocks of its hops, from the shift on.
    private IntSummaryStatistics offsets() {
      return IntStream.range(0, tree().hops()).map(tree()::offset).summaryStatistics();
    }

    // Table 6.4.1.4.3-1 has a width and a count for each level.
    private static List<List<Integer>> columns(int first) {
      return Tables.rows("nr-srs-bandwidth").stream()
          .map(row -> Stream.of(0, 2, 4, 6).map(n -> Integer.valueOf(row.get(first + n))).toList())
          .toList();
    }
  }

  /** Every {@code size}-th subcarrier, from {@code offset} on. */
  public record Comb(int size, int offset) {
    public Comb {
      Checks.oneOf("comb_size", size, List.of(2, 4));
      Checks.inRange("with comb_size " + size + ", comb", offset, 0, size - 1);
    }

    /** The number of its cyclic shifts. */
    public int shifts() {
      return size == 2 ? 8 : 12;
    }

    /** Refuses a cyclic shift that it does not have, under the name of its parameter. */
    public void checkShift(String name, int shift) {
      Checks.inRange("with comb_size " + size + ", " + name, shift, 0, shifts() - 1);
    }
  }

  /**
   * The symbols and slots that it takes.
   *
   * @param repetition the symbols that pass before each hop
   */
  public record Timing(
      int startSymbol, int symbols, int repetition, int periodSlots, int offsetSlots) {
    // SRS-PeriodicityAndOffset of TS 38.331.
    private static final List<Integer> PERIODS =
        List.of(1, 2, 4, 5, 8, 10, 16, 20, 32, 40, 64, 80, 160, 320, 640, 1280, 2560);
    // Release 15 keeps it to the last six symbols of a slot.
    private static final int FIRST_SYMBOL = 8;

    public Timing {
      List<Integer> counts = List.of(1, 2, 4);
      Checks.oneOf("symbols", symbols, counts);
      String with = "with symbols " + symbols + ", ";
      Checks.inRange(
          with + "start_symbol", startSymbol, FIRST_SYMBOL, NrCarrier.SLOT_SYMBOLS - symbols);
      Checks.oneOf(with + "repetition", repetition, counts.subList(0, counts.indexOf(symbols) + 1));
      Checks.oneOf("period_slots", periodSlots, PERIODS);
      Checks.inRange(
          "with period_slots " + periodSlots + ", offset_slots", offsetSlots, 0, periodSlots - 1);
    }
  }

  /**
   * The symbols of one slot that lie on the same subcarriers.
   *
   * @param symbol the first, from the start of the subframe
   */
  record Hop(int symbol, int startPrb) {}

  public SrsResource {
    Checks.inRange("center_freq", centreHz, 0, 1e12);
    IntSummaryStatistics offsets = band.offsets();
    int first = band.shift() + offsets.getMin();
    int end = band.shift() + offsets.getMax() + band.prbs();
    if (end > carrier.prbs()) {
      int room = carrier.prbs() - (end - band.shift());
      throw new BadInputException(
          "bandwidth_config %d with freq_shift %d sounds resource blocks %d to %d, beyond prbs %d: %s"
              .formatted(
                  band.config(),
                  band.shift(),
                  first,
                  end - 1,
                  carrier.prbs(),
                  room >= 0
                      ? "lower freq_shift to " + room + " or less"
                      : "lower bandwidth_config, or raise prbs"));
    }
    carrier.checkCovers(first, end - first);
  }

  /** The number of subcarriers in one symbol. */
  public int length() {
    return band.prbs() * NrCarrier.PRB_SUBCARRIERS / comb.size();
  }

  /** Whether it takes a slot, 0 or 1, of a subframe of the cycle. */
  public boolean sendsIn(int cycle, int slot) {
    return (cycle * carrier.slots() + slot) % timing.periodSlots() == timing.offsetSlots();
  }

  /** How often a user is reported in a subframe of the cycle: once a slot, or once a hop. */
  public int reportsIn(int cycle) {
    return hopsIn(cycle).size();
  }

  int hopSymbols() {
    return band.hops() ? timing.repetition() : timing.symbols();
  }

  int hopsPerSlot() {
    return timing.symbols() / hopSymbols();
  }

  List<Hop> hopsIn(int cycle) {
    List<Hop> hops = new ArrayList<>();
    for (int slot = 0; slot < carrier.slots(); slot++) {
      hops.addAll(sendsIn(cycle, slot) ? hopsIn(cycle, slot) : List.of());
    }
    return hops;
  }

  /** Those of a slot that it takes. */
  List<Hop> hopsIn(int cycle, int slot) {
    int before = (cycle * carrier.slots() + slot) / timing.periodSlots() * hopsPerSlot();
    int symbol = NrCarrier.SLOT_SYMBOLS * slot + timing.startSymbol();
    return IntStream.range(0, hopsPerSlot())
        .mapToObj(
            n -> new Hop(symbol + n * hopSymbols(), band.shift() + band.tree().offset(before + n)))
        .toList();
  }

  /** A hop's lowest subcarrier, from the centre. */
  int subcarrier(Hop hop) {
    return carrier.subcarrier(hop.startPrb()) + comb.offset();
  }

  /** The subframes after which it repeats, but for the wrap of the frame number. */
  int repeatsAfter() {
    int hops = band.tree().hops();
    int slots = timing.periodSlots() * hops / ArithmeticUtils.gcd(hops, hopsPerSlot());
    int subframes = ArithmeticUtils.lcm(slots, carrier.slots()) / carrier.slots();
    boolean byFrame = sequence.groupHopping() || sequence.sequenceHopping();
    return Math.min(NrCarrier.CYCLE, ArithmeticUtils.lcm(subframes, byFrame ? 10 : 1));
  }
}
