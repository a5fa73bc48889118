package cazac.lte.cell;

import cazac.lte.Duplex;
import cazac.lte.coding.internal.TurboCode;
import cazac.lte.downlink.TransmitDiversity;
import cazac.lte.downlink.internal.Allocation;
import cazac.lte.downlink.internal.Carrier;
import cazac.lte.downlink.internal.Dci;
import cazac.lte.downlink.internal.DciCode;
import cazac.lte.downlink.internal.DciFormat;
import cazac.lte.rrc.internal.SiSchedule;
import cazac.lte.rrc.internal.SiSchedule.Occasion;
import cazac.lte.rrc.internal.SibWriter;
import cazac.sequence.GoldSequence;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * Writes PCFICH, and the PDCCH and PDSCH of SIB1 and SIB2, over what a subframe holds. It uses the
 * greatest CFI, and sends SIB2 in subframes 0 and 5 of its window, which are downlink in every TDD
 * pattern. Not thread-safe.
 */
final class SiTransmitter {
  // A multiple of both steps of format 1C. It gives SIB1 a code rate of about 0.1.
  private static final int MAX_BLOCKS = 8;

  private static final float AMPLITUDE = (float) Math.sqrt(0.5);

  /** A channel's elements, and what each port sends on them. */
  private static final class Mapped {
    final int[] elements;
    final float[][] ports;

    Mapped(int[] elements, float[][] ports) {
      this.elements = elements;
      this.ports = ports;
    }
  }

  private final CellSourceConfig config;
  private final SiConfig si;
  private final Carrier carrier;
  private final DciFormat format;
  private final Allocation allocation;
  private final Mapped[] pcfich = new Mapped[10];

  // The PDCCH and PDSCH, by message, redundancy version and subframe.
  private final Mapped[][][][] made = new Mapped[2][4][10][];

  SiTransmitter(CellSourceConfig config, SiConfig si) {
    this.config = config;
    this.si = si;
    carrier = new Carrier(config.cell(), config.mib());
    format =
        switch (si.assignment()) {
          case LOCALISED_1A, DISTRIBUTED_1A, SECOND_GAP_1A -> DciFormat.FORMAT_1A;
          case DISTRIBUTED_1C, SECOND_GAP_1C -> DciFormat.FORMAT_1C;
        };
    int gap = gap(si.assignment());
    allocation =
        new Allocation(0, Math.min(MAX_BLOCKS, Allocation.virtualBlocks(carrier.prbs(), gap)), gap);
    Arrays.setAll(pcfich, this::pcfich);
  }

  /** As {@link Allocation} counts it. */
  static int gap(SiConfig.Assignment assignment) {
    return switch (assignment) {
      case LOCALISED_1A -> 0;
      case DISTRIBUTED_1A, DISTRIBUTED_1C -> 1;
      case SECOND_GAP_1A, SECOND_GAP_1C -> 2;
    };
  }

  /** Writes into a downlink subframe, whose grid is by port and symbol. */
  void place(int sfn, int subframe, float[][][] grid) {
    copy(pcfich[subframe], grid);
    Optional<Occasion> occasion = SiSchedule.at(10 * sfn + subframe, si.sib1().schedule());
    if (subframe % 5 != 0 || occasion.isEmpty() || occasion.get().message() > 1) {
      return;
    }
    Mapped[][] bySubframe = made[occasion.get().message()][occasion.get().redundancyVersion()];
    if (bySubframe[subframe] == null) {
      bySubframe[subframe] = transmission(occasion.get(), subframe);
    }
    for (Mapped channel : bySubframe[subframe]) {
      copy(channel, grid);
    }
  }

  private Mapped pcfich(int subframe) {
    int cfi = carrier.maxCfi(subframe);
    return modulate(
        carrier.pcfich(), n -> Carrier.cfiBit(cfi, n), carrier.pcfichScrambling(subframe));
  }

  private Mapped[] transmission(Occasion occasion, int subframe) {
    byte[] message =
        occasion.message() == 0 ? SibWriter.sib1(si.sib1()) : SibWriter.sib2(si.sib2());
    Dci dci =
        new Dci(allocation, format.smallestBlock(8 * message.length), occasion.redundancyVersion());
    return new Mapped[] {pdcch(dci, subframe), pdsch(dci, message, subframe)};
  }

  // The first candidate of the common search space, at the highest level that fits.
  private Mapped pdcch(Dci dci, int subframe) {
    Duplex duplex = config.cell().duplex();
    int factor = duplex == Duplex.FDD ? 1 : Carrier.phichFactor(config.tdd().config(), subframe);
    int[] all = carrier.pdcch(subframe, carrier.maxCfi(subframe), factor);
    int cces = 2 * all.length >= 8 * DciCode.CCE_BITS ? 8 : 4;
    byte[] word = new DciCode(format, carrier.prbs(), duplex).encode(dci);
    return modulate(
        Arrays.copyOf(all, cces * DciCode.CCE_BITS / 2),
        n -> word[n % word.length],
        carrier.pdcchScrambling(subframe));
  }

  private Mapped pdsch(Dci dci, byte[] message, int subframe) {
    int symbols = config.cell().cp().symbolsPerSubframe();
    int[] elements = carrier.pdsch(dci, subframe, carrier.maxCfi(subframe), symbols);
    TurboCode code = new TurboCode(dci.transportBits());
    byte[] word = code.encode(Arrays.copyOf(message, dci.transportBits() / 8));
    int[] sent = code.rateMatching(dci.redundancyVersion(), 2 * elements.length);
    return modulate(elements, n -> word[sent[n]], carrier.pdschScrambling(subframe));
  }

  private Mapped modulate(int[] elements, IntUnaryOperator bits, GoldSequence scrambling) {
    float[] symbols = new float[2 * elements.length];
    for (int n = 0; n < symbols.length; n++) {
      symbols[n] = AMPLITUDE * (1 - 2 * (bits.applyAsInt(n) ^ scrambling.next()));
    }
    float[][] ports = new float[carrier.ports()][symbols.length];
    for (int port = 0; port < ports.length; port++) {
      TransmitDiversity.precode(symbols, elements.length, ports.length, port, ports[port]);
    }
    return new Mapped(elements, ports);
  }

  private void copy(Mapped channel, float[][][] grid) {
    for (int port = 0; port < grid.length; port++) {
      for (int n = 0; n < channel.elements.length; n++) {
        float[] symbol = grid[port][channel.elements[n] / carrier.subcarriers()];
        int k = channel.elements[n] % carrier.subcarriers();
        System.arraycopy(channel.ports[port], 2 * n, symbol, 2 * k, 2);
      }
    }
  }
}
