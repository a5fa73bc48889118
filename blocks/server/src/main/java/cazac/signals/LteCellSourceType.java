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
import cazac.lte.downlink.CellIdentity;
import cazac.lte.downlink.Mib;
import cazac.v1.LteCellSource;
import cazac.v1.PhichDuration;
import cazac.v1.PhichResources;
import java.util.List;

final class LteCellSourceType extends SourceType<LteCellSource> {
  /** In the order of the MIB's field (TS 36.331, PHICH-Config). */
  static final List<PhichResources> PHICH_RESOURCES =
      List.of(
          PhichResources.PHICH_RESOURCES_ONE_SIXTH,
          PhichResources.PHICH_RESOURCES_HALF,
          PhichResources.PHICH_RESOURCES_ONE,
          PhichResources.PHICH_RESOURCES_TWO);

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
        config.hasRate() ? config.getRate() : Numerology.standardRateHz(config.getPrbs()));
  }
}
