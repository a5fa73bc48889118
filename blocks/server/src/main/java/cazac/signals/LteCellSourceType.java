package cazac.signals;

import cazac.block.Feed;
import cazac.block.Source;
import cazac.catalogue.Shape;
import cazac.catalogue.SourceType;
import cazac.lte.CyclicPrefix;
import cazac.lte.Duplex;
import cazac.lte.Numerology;
import cazac.lte.TddPattern;
import cazac.lte.cell.CellSource;
import cazac.lte.cell.CellSourceConfig;
import cazac.lte.cell.SiConfig;
import cazac.lte.downlink.CellIdentity;
import cazac.lte.downlink.Mib;
import cazac.lte.rrc.Sib1;
import cazac.lte.rrc.Sib2;
import cazac.v1.DuplexMode;
import cazac.v1.LteBroadcast;
import cazac.v1.LteCellSource;
import cazac.v1.PhichDuration;
import cazac.v1.PhichResources;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

final class LteCellSourceType extends SourceType<LteCellSource> {
  /** In the order of the MIB's field (TS 36.331, PHICH-Config). */
  static final List<PhichResources> PHICH_RESOURCES =
      List.of(
          PhichResources.PHICH_RESOURCES_ONE_SIXTH,
          PhichResources.PHICH_RESOURCES_HALF,
          PhichResources.PHICH_RESOURCES_ONE,
          PhichResources.PHICH_RESOURCES_TWO);

  // The two bands at 2.6 GHz (TS 36.101 table 5.5-1).
  private static final int FDD_BAND = 7;
  private static final int TDD_BAND = 38;

  LteCellSourceType() {
    super(LteCellSource.getDefaultInstance());
  }

  @Override
  protected Shape check(LteCellSource config) {
    CellSourceConfig core = convert(config);
    return new Shape(core.rateHz(), core.streams());
  }

  @Override
  protected Source create(LteCellSource config, long firstSample, Feed<LteCellSource> feed) {
    return new CellSource(convert(config), firstSample);
  }

  private static CellSourceConfig convert(LteCellSource config) {
    return new CellSourceConfig(
        new CellIdentity(
            config.getPci(),
            Enums.toCore(config.getDuplex(), Duplex.class),
            Enums.toCore(config.getCp(), CyclicPrefix.class)),
        new Mib(
            config.getPrbs(),
            config.getPorts(),
            config.getSfn(),
            config.getPhichDuration() == PhichDuration.PHICH_DURATION_EXTENDED,
            PHICH_RESOURCES.indexOf(config.getPhichResources()),
            0),
        new TddPattern(config.getTddConfig(), config.getSpecialSubframe()),
        config.getLoad(),
        config.getSeed(),
        config.getLevel(),
        config.getSplitPorts(),
        config.hasRate() ? config.getRate() : Numerology.standardRateHz(config.getPrbs()),
        config.getSib()
            ? Optional.of(SiConfig.of(sib1(config), sib2(config.getBroadcast())))
            : Optional.empty());
  }

  private static Sib1 sib1(LteCellSource config) {
    LteBroadcast given = config.getBroadcast();
    boolean tdd = config.getDuplex() == DuplexMode.DUPLEX_MODE_TDD;
    return new Sib1(
        Stream.of(given.getPlmns().split(",", -1)).map(String::strip).toList(),
        given.getTac(),
        given.getCellIdentity(),
        given.getBarred(),
        given.hasBand() ? given.getBand() : tdd ? TDD_BAND : FDD_BAND,
        tdd
            ? Optional.of(new TddPattern(config.getTddConfig(), config.getSpecialSubframe()))
            : Optional.empty());
  }

  private static Sib2 sib2(LteBroadcast given) {
    return new Sib2(
        new Sib2.Prach(
            given.getConfigIndex(),
            given.getRootSequenceIndex(),
            given.getZeroCorrelationZone(),
            given.getHighSpeed(),
            given.getFreqOffset()),
        new Sib2.Dmrs(
            given.getGroupHopping(),
            given.getSequenceHopping(),
            given.getGroupAssignment(),
            given.getCyclicShift()),
        new Sib2.Pucch(
            given.getDeltaShift(), given.getNRbCqi(), given.getNCsAn(), given.getN1PucchAn()),
        given.hasBandwidthConfig()
            ? Optional.of(
                new Sib2.Srs(
                    given.getBandwidthConfig(),
                    given.getSrsSubframeConfig(),
                    given.getSimultaneousAck(),
                    given.getMaxUpPts()))
            : Optional.empty(),
        Enums.toCore(given.getUplinkCp(), CyclicPrefix.class),
        given.hasUplinkEarfcn() ? OptionalInt.of(given.getUplinkEarfcn()) : OptionalInt.empty(),
        given.hasUplinkPrbs() ? OptionalInt.of(given.getUplinkPrbs()) : OptionalInt.empty());
  }
}
