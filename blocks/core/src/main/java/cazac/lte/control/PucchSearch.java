package cazac.lte.control;

import cazac.control.internal.BlockDecoder;
import cazac.control.internal.BlockFormat;
import cazac.control.internal.Grid;
import cazac.dsp.Iq;
import cazac.lte.Numerology;
import cazac.lte.uplink.ResourceGrid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the users of all of a cell's PUCCH resources. Format 2 is scrambled by an RNTI, so only its
 * presence is found. Not thread-safe.
 */
public final class PucchSearch {
  // Users whose timing advance is right lie around zero, so the 5.4 us that are searched end here.
  private static final double MAX_DELAY_US = 3;

  /**
   * One user.
   *
   * @param format 1 or 2
   * @param ack in format 1: one bit where the symbol is one of format 1a's, else two
   * @param firstPrb its resource block in the first slot; that of the second lies at the other edge
   */
  public record User(
      int format, int resource, Optional<String> ack, int firstPrb, double delayUs, double snrDb) {}

  private record Block(int index, BlockDecoder decoder) {}

  private final ControlCell cell;
  private final ResourceGrid grid;
  private final int symbols;
  private final float[][] bases = new float[10][];
  private final float[] values = new float[2 * ControlCell.SHIFTS];
  private final List<Block> blocks;

  /**
   * Watches every resource of format 2, and those of format 1 below a number.
   *
   * @param falseAlarm the probability that one silent resource is reported in one subframe
   */
  public PucchSearch(Pucch pucch, int ackResources, ResourceGrid grid, double falseAlarm) {
    this.grid = grid;
    cell = pucch.cell();
    symbols = cell.cp().symbolsPerSubframe();
    Arrays.setAll(bases, subframe -> Grid.of(symbols, symbol -> cell.base(subframe, symbol)));
    // Both formats count their resources from 0, so the lowest bit of an ID tells them apart.
    Stream<ControlCell.User> acks =
        IntStream.range(0, ackResources)
            .filter(n -> pucch.block(PucchFormat.F1B, n) < cell.carrier().prbs())
            .mapToObj(n -> withId(pucch.user(PucchFormat.F1B, n, 0, 0), 2 * n));
    Stream<ControlCell.User> cqis =
        IntStream.range(
                0, Math.min(pucch.cqiResources(), ControlCell.SHIFTS * cell.carrier().prbs()))
            .mapToObj(n -> withId(pucch.unknownCqi(n, pucch.block(PucchFormat.F2, n)), 2 * n + 1));
    blocks =
        Stream.concat(acks, cqis)
            .collect(
                Collectors.groupingBy(ControlCell.User::block, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(users -> block(users, falseAlarm))
            .toList();
  }

  /**
   * The users in the grid's subframe, but for those in resource blocks that another channel has
   * taken.
   */
  public List<User> find(int cycle, BitSet taken) {
    List<User> users = new ArrayList<>();
    for (Block block : blocks) {
      int prb = prb(block, 0);
      if (taken.get(prb) || taken.get(prb(block, symbols - 1))) {
        continue;
      }
      load(block, cycle);
      block
          .decoder()
          .decodeSparse(cycle, energyBeside(block))
          .forEach(user -> users.add(describe(user, prb)));
    }
    return users;
  }

  private static ControlCell.User withId(ControlCell.User user, int id) {
    return new ControlCell.User(id, user.block(), user.codebook(), user.bySubframe());
  }

  private Block block(List<ControlCell.User> users, double falseAlarm) {
    BlockDecoder decoder =
        new BlockDecoder(
            users.stream().map(ControlCell.User::inBlock).toList(),
            List.of(),
            List.of(),
            grid.antennas(),
            BlockFormat.ofSubframe(symbols),
            MAX_DELAY_US / ControlDetector.SHIFT_US,
            falseAlarm);
    return new Block(users.get(0).block(), decoder);
  }

  private int prb(Block block, int symbol) {
    return (cell.subcarriers(block.index(), symbol).first() - cell.carrier().subcarrier(0))
        / Numerology.PRB_SUBCARRIERS;
  }

  private void load(Block block, int cycle) {
    for (int antenna = 0; antenna < grid.antennas(); antenna++) {
      float[] target = block.decoder().block[antenna];
      for (int symbol = 0; symbol < symbols; symbol++) {
        grid.pick(antenna, symbol, cell.subcarriers(block.index(), symbol), values);
        Grid.put(values, symbol, target);
      }
      Iq.multiplyConjugate(target, bases[cycle % 10], target, Grid.SIZE);
    }
  }

  private double energyBeside(Block block) {
    double sum = 0;
    for (int symbol = 0; symbol < symbols; symbol++) {
      int prb = prb(block, symbol);
      sum +=
          grid.energy(symbol, prb - 1, prb + 2)
              + BlockDecoder.FAR_LEAK
                  * grid.energy(
                      symbol, prb - BlockDecoder.FAR_PRBS, prb + 1 + BlockDecoder.FAR_PRBS);
    }
    return sum;
  }

  private static User describe(BlockDecoder.Decoded user, int prb) {
    boolean cqi = user.id() % 2 == 1;
    String bits = Bits.text(user.payload(), 2);
    return new User(
        cqi ? 2 : 1,
        user.id() / 2,
        cqi
            ? Optional.empty()
            : Optional.of(bits.charAt(0) == bits.charAt(1) ? bits.substring(1) : bits),
        prb,
        user.delay() * ControlDetector.SHIFT_US,
        Iq.decibels(user.snr()));
  }
}
