package cazac.lte.control;

import cazac.block.Listener;
import cazac.block.Synchronisation;
import cazac.control.internal.BlockDecoder;
import cazac.control.internal.BlockFormat;
import cazac.control.internal.BlockUser;
import cazac.control.internal.Grid;
import cazac.dsp.Iq;
import cazac.lte.Numerology;
import cazac.lte.uplink.ScFdmaReader;
import cazac.lte.uplink.Subcarriers;
import cazac.lte.uplink.SubframeDetector;
import cazac.ofdm.internal.ConstellationPlot;
import cazac.sync.internal.Observations;
import cazac.sync.internal.SignalModel;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Decodes the users of some control blocks in every subframe. */
public final class ControlDetector extends SubframeDetector<ControlDetector.Reception> {
  /** The name of the equalised data symbols of all decoded users. */
  public static final String CONSTELLATION = ConstellationPlot.NAME;

  static final double SHIFT_US = 1e6 / Numerology.SUBCARRIER_HZ / ControlCell.SHIFTS;

  /**
   * What to look for.
   *
   * @param interferers other possible users, which are subtracted where they share a block with a
   *     watched one
   * @param falseAlarm the probability that one silent user is reported in one subframe
   * @param otherFormats users of other formats in the same blocks, whose signals must not pass for
   *     a watched one
   */
  public record Watch(
      List<ControlCell.User> users,
      List<ControlCell.User> interferers,
      int antennas,
      double maxDelayUs,
      double falseAlarm,
      List<ControlCell.User> otherFormats) {
    public Watch(
        List<ControlCell.User> users,
        List<ControlCell.User> interferers,
        int antennas,
        double maxDelayUs,
        double falseAlarm) {
      this(users, interferers, antennas, maxDelayUs, falseAlarm, List.of());
    }

    /**
     * The former name of the other possible users.
     *
     * @deprecated Use {@link #interferers()}.
     */
    @Deprecated
    public List<ControlCell.User> strangers() {
      return interferers;
    }
  }

  /** One user's payload. The SNR is that in its resource block, for each antenna. */
  public record Reception(
      long sample, long subframe, int id, int payload, double delayUs, double snrDb) {}

  private final ControlCell cell;
  private final Watch watch;
  private final float[][] bases = new float[10][];
  private final float[] values = new float[2 * ControlCell.SHIFTS];
  private final int symbols;
  private final ScFdmaReader reader;
  private final int[] blocks;
  private final BlockDecoder[] decoders;
  private final Subcarriers[][] places;
  private final double[] beside;
  private final ConstellationPlot constellation;

  public ControlDetector(
      ControlCell cell, Watch watch, long firstSample, Listener<Reception> listener) {
    this(cell, watch, Synchronisation.NONE, firstSample, listener);
  }

  /** The same on a radio. */
  public ControlDetector(
      ControlCell cell,
      Watch watch,
      Synchronisation sync,
      long firstSample,
      Listener<Reception> listener) {
    super(cell.carrier(), watch.antennas(), sync, firstSample, listener);
    this.watch = watch;
    this.cell = cell;
    symbols = cell.cp().symbolsPerSubframe();
    Arrays.setAll(bases, subframe -> Grid.of(symbols, symbol -> cell.base(subframe, symbol)));
    reader = newReader(cell.cp());
    blocks = watch.users().stream().mapToInt(ControlCell.User::block).distinct().toArray();
    constellation = new ConstellationPlot(this.listener);
    beside = new double[blocks.length];
    decoders =
        IntStream.of(blocks)
            .mapToObj(
                block ->
                    new BlockDecoder(
                        in(watch.users(), block),
                        in(watch.interferers(), block),
                        in(watch.otherFormats(), block),
                        watch.antennas(),
                        BlockFormat.ofSubframe(symbols),
                        watch.maxDelayUs() / SHIFT_US,
                        watch.falseAlarm()))
            .toArray(BlockDecoder[]::new);
    places =
        IntStream.of(blocks)
            .mapToObj(
                block ->
                    IntStream.range(0, symbols)
                        .mapToObj(symbol -> cell.subcarriers(block, symbol))
                        .toArray(Subcarriers[]::new))
            .toArray(Subcarriers[][]::new);
  }

  @Override
  protected int reach(int cycle) {
    return cell.sendsIn(cycle) ? ScFdmaReader.reach(cell.cp(), symbols - 1) : 0;
  }

  @Override
  protected Optional<SignalModel> model() {
    return Optional.of(ControlModel.of(cell, watch, frontEnd));
  }

  @Override
  protected void examine(long subframe, int cycle) {
    demodulate(subframe);
    for (int n = 0; n < blocks.length; n++) {
      removeBaseSequences(decoders[n].block, cycle);
      for (BlockDecoder.Decoded user : decoders[n].decode(cycle, beside[n])) {
        report(user, subframe);
        BlockDecoder decoder = decoders[n];
        constellation.add(points -> decoder.equalise(user.id(), points));
        if (observations().detected()) {
          observations().add(observation(user, decoders[n]));
        }
      }
    }
    constellation.advance();
  }

  private void demodulate(long subframe) {
    Arrays.fill(beside, 0);
    for (int antenna = 0; antenna < history.antennas(); antenna++) {
      for (int symbol = 0; symbol < symbols; symbol++) {
        read(antenna, subframe, symbol);
      }
    }
  }

  private void removeBaseSequences(float[][] grids, int cycle) {
    for (float[] grid : grids) {
      Iq.multiplyConjugate(grid, bases[cycle % 10], grid, Grid.SIZE);
    }
  }

  private void report(BlockDecoder.Decoded user, long subframe) {
    double delayUs = user.delay() * SHIFT_US;
    listener.event(
        new Reception(
            sampleAt(subframe, 1e-6 * delayUs),
            subframe,
            user.id(),
            user.payload(),
            delayUs,
            Iq.decibels(user.snr())));
  }

  private Observations.User observation(BlockDecoder.Decoded user, BlockDecoder decoder) {
    double slotS = Numerology.SLOT / Numerology.BASE_RATE_HZ;
    return new Observations.User(
        user.id(),
        user.snr() * symbols * ControlCell.SHIFTS * history.antennas(),
        1e-6 * SHIFT_US * user.delay(),
        Numerology.PRB_HZ,
        decoder.cyclesPerSymbol(user.id()) * cell.cp().symbolsPerSlot() / slotS,
        slotS);
  }

  private static List<BlockUser> in(List<ControlCell.User> users, int block) {
    return users.stream()
        .filter(user -> user.block() == block)
        .map(ControlCell.User::inBlock)
        .toList();
  }

  private void read(int antenna, long subframe, int symbol) {
    boolean looksAround = symbol % cell.cp().symbolsPerSlot() == 0;
    if (blocks.length == 1 && !looksAround) {
      reader.read(antenna, start(subframe), symbol, places[0][symbol], values);
      Grid.put(values, symbol, decoders[0].block[antenna]);
      return;
    }
    reader.transform(antenna, start(subframe), symbol);
    for (int n = 0; n < blocks.length; n++) {
      if (looksAround) {
        beside[n] +=
            cell.cp().symbolsPerSlot()
                * (reader.energyAround(places[n][symbol], 1)
                    + BlockDecoder.FAR_LEAK
                        * reader.energyAround(places[n][symbol], BlockDecoder.FAR_PRBS));
      }
      reader.pick(places[n][symbol], values);
      Grid.put(values, symbol, decoders[n].block[antenna]);
    }
  }
}
