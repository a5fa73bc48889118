package cazac.lte.monitor;

import cazac.block.Listener;
import cazac.block.Synchronisation;
import cazac.dsp.BadInputException;
import cazac.lte.Numerology;
import cazac.lte.control.ControlCell;
import cazac.lte.control.PucchSearch;
import cazac.lte.prach.Occasions;
import cazac.lte.prach.PrachCell;
import cazac.lte.prach.PrachFormat;
import cazac.lte.prach.PrachReceiver;
import cazac.lte.uplink.ResourceGrid;
import cazac.lte.uplink.ScFdmaReader;
import cazac.lte.uplink.SrsSubframes;
import cazac.lte.uplink.SubframeDetector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Reports every preamble, PUCCH and reference signal of a cell's uplink. The channels are searched
 * in that order, each in the resource blocks that those before it have left. A {@link
 * cazac.lte.uplink.DownlinkSynchroniser} gives it the cell's settings and timing.
 */
public final class UplinkMonitor extends SubframeDetector<UplinkEvent> {
  /**
   * The name of the picture of 100 subframes by 300 columns: 1 is PRACH, 2 DMRS, 3 PUCCH and 4 SRS.
   */
  public static final String GRID = "grid";

  /**
   * The name of the picture of one frame in dBFS: all subcarriers of each symbol, over the resource
   * blocks and the time in milliseconds.
   */
  public static final String RESOURCE_GRID = "resource_grid";

  private static final int CHANNELS = 4;
  // Just under half of the 5.6 us between two cyclic shifts, from where the neighbour is nearer.
  private static final double MAX_DELAY_S = 2.5e-6;

  private record Prach(PrachCell cell, PrachReceiver receiver) {}

  private record Sounding(SrsSubframes subframes, SrsSearch normal, SrsSearch special) {}

  private final UplinkSettings cell;
  private final ResourceGrid grid;
  private final Optional<Prach> prach;
  private final Optional<PucchSearch> pucch;
  private final Optional<DmrsSearch> dmrs;
  private final Optional<Sounding> srs;
  private final GridPlot plot;
  private final PowerPlot powerPlot;
  private final PrefixTiming timing;
  private boolean warnedOfTiming;
  // For each resource block, the first subframe after its last preamble.
  private final long[] freeFrom;
  private final BitSet taken = new BitSet();
  private final List<Found> found = new ArrayList<>();

  /**
   * A channel whose settings are not valid is left out, with a notice.
   *
   * @param falseAlarm the probability that one subframe of noise gives any event
   */
  public UplinkMonitor(
      UplinkSettings cell,
      int antennas,
      double falseAlarm,
      Synchronisation sync,
      long firstSample,
      Listener<UplinkEvent> listener) {
    super(cell.carrier(), antennas, sync, firstSample, listener);
    if (sync.mode() == Synchronisation.Mode.SEARCH) {
      throw new BadInputException(
          "an UplinkMonitor cannot take the mode SEARCH: tell it the alignment");
    }
    carrier.checkCovers(0, carrier.prbs());
    this.cell = cell;
    ScFdmaReader reader = newReader(cell.cp());
    grid = new ResourceGrid(reader, carrier, cell.cp(), antennas);
    double share = falseAlarm / CHANNELS;
    prach =
        watch(
            "PRACH",
            () ->
                new Prach(cell.prach(), new PrachReceiver(cell.prach(), history, skewS(), share)));
    int resources = cell.ackResources() + ControlCell.SHIFTS * (cell.sib2().pucch().nRbCqi() + 1);
    pucch =
        watch(
            "PUCCH",
            () -> new PucchSearch(cell.pucch(), cell.ackResources(), grid, share / resources));
    dmrs = watch("DMRS", () -> new DmrsSearch(cell, grid, share));
    srs =
        cell.sib2()
            .srs()
            .flatMap(
                config ->
                    watch(
                        "SRS",
                        () ->
                            new Sounding(
                                cell.subframes(config),
                                new SrsSearch(cell, config, false, grid, share),
                                new SrsSearch(cell, config, true, grid, share))));
    plot = new GridPlot(carrier.prbs());
    powerPlot =
        new PowerPlot(new ResourceGrid(reader, carrier, cell.cp(), antennas), carrier, cell.cp());
    timing = new PrefixTiming(history, cell.cp(), oversampling);
    freeFrom = new long[carrier.prbs()];
    Arrays.fill(freeFrom, Long.MIN_VALUE);
  }

  @Override
  protected int reach(int cycle) {
    return Math.max(
        ScFdmaReader.reach(cell.cp(), cell.cp().symbolsPerSubframe() - 1),
        prach.isPresent() ? prach.get().receiver().reach(cycle) : 0);
  }

  @Override
  protected void examine(long subframe, int cycle) {
    found.clear();
    prach.ifPresent(channel -> findPreambles(channel, subframe, cycle));
    for (int prb = 0; prb < freeFrom.length; prb++) {
      taken.set(prb, subframe < freeFrom[prb]);
    }
    boolean uplink = cell.tdd().isEmpty() || cell.tdd().get().isUplink(cycle % 10);
    List<Integer> sounded =
        srs.isPresent() ? srs.get().subframes().symbols(cycle % 10, cell.cp()) : List.of();
    if (uplink || !sounded.isEmpty()) {
      grid.load(start(subframe), uplink ? 0 : sounded.get(0));
    }
    if (uplink) {
      pucch.ifPresent(search -> findControl(search, cycle));
      dmrs.ifPresent(search -> found.addAll(search.find(cycle, taken)));
    }
    for (int symbol : sounded) {
      found.addAll(
          (uplink ? srs.orElseThrow().normal() : srs.orElseThrow().special())
              .find(cycle, symbol, taken));
    }
    report(subframe, cycle);
    if (uplink
        && !warnedOfTiming
        && found.stream().anyMatch(one -> !(one.transmission() instanceof UplinkEvent.Prach))) {
      timing.add(start(subframe)).ifPresent(this::checkTiming);
    }
  }

  private void checkTiming(double delayS) {
    if (Math.abs(delayS) > MAX_DELAY_S) {
      warnedOfTiming = true;
      listener.notice(
          String.format(
              Locale.ROOT,
              "The strongest terminals arrive %.1f us %s the downlink's timing, so dci_shift, resource and user may be wrong. Add %.0f to start_sample.",
              1e6 * Math.abs(delayS),
              delayS < 0 ? "before" : "after",
              delayS * carrier.rateHz()));
    }
  }

  private <T> Optional<T> watch(String channel, Supplier<T> make) {
    try {
      return Optional.of(make.get());
    } catch (BadInputException invalid) {
      listener.notice(
          "The "
              + channel
              + " is not watched, as its settings are not valid: "
              + invalid.getMessage());
      return Optional.empty();
    }
  }

  private void findPreambles(Prach channel, long subframe, int cycle) {
    PrachFormat format = channel.cell().format();
    for (Occasions.Occasion occasion : channel.cell().occasions().in(cycle)) {
      for (PrachReceiver.Preamble preamble :
          channel.receiver().receive(start(subframe), occasion, removedOffsetHz())) {
        found.add(
            new Found(
                new UplinkEvent.Prach(preamble.index(), occasion.firstPrb()),
                format.start() / Numerology.BASE_RATE_HZ,
                1e6 * preamble.delayS(),
                preamble.snrDb()));
        int subframes = 1 + (format.start() + format.duration() - 1) / Numerology.SUBFRAME;
        Arrays.fill(
            freeFrom,
            occasion.firstPrb(),
            occasion.firstPrb() + Occasions.PRBS,
            subframe + subframes);
      }
    }
  }

  private void findControl(PucchSearch search, int cycle) {
    for (PucchSearch.User user : search.find(cycle, taken)) {
      found.add(
          new Found(
              new UplinkEvent.Pucch(user.format(), user.resource(), user.ack(), user.firstPrb()),
              0,
              user.delayUs(),
              user.snrDb()));
      taken.set(user.firstPrb());
      taken.set(carrier.prbs() - 1 - user.firstPrb());
    }
  }

  private void report(long subframe, int cycle) {
    for (Found one : found) {
      listener.event(
          new UplinkEvent(
              sampleAt(subframe, one.startS() + 1e-6 * one.delayUs()),
              cycle / 10,
              cycle % 10,
              one.delayUs(),
              one.snrDb(),
              one.transmission()));
    }
    if (listener.wantsPlots()) {
      found.forEach(one -> plot.draw(one.transmission()));
      plot.advance(picture -> listener.plot(GRID, picture, plot.metadata()));
    }
    if (listener.wantsPlot(RESOURCE_GRID)) {
      powerPlot.add(start(subframe), cycle, listener);
    }
  }
}
