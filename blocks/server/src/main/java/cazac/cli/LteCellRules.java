package cazac.cli;

import cazac.dsp.BadInputException;
import cazac.lte.plan.FormatLimits;
import cazac.lte.plan.Site;
import cazac.lte.plan.ZoneConfig;
import cazac.sequence.RestrictedSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The cells of {@code lte-prach}. */
final class LteCellRules implements CellRules {
  private final boolean namesSets;
  private final FormatLimits limits;

  /** Cells may take set B if {@code setB} says so, or if one in the file has it. */
  LteCellRules(CellSheet sheet, boolean setB) {
    // A column of that name with other values is the user's own.
    Set<String> sets = sheet.values(CellSheet.SET);
    boolean hasB = setB || sets.contains("b");
    namesSets = hasB || (!sets.isEmpty() && Set.of("none", "a").containsAll(sets));
    limits = hasB ? FormatLimits.LTE : FormatLimits.LTE.withoutSetB();
  }

  @Override
  public Setup choose(Site site, CellSheet.Cell cell, double carrierHz) {
    ZoneConfig config = ZoneConfig.of(site, carrierHz, limits);
    // The blocks take high_speed for set A.
    Map<String, Object> columns =
        Results.row(CellSheet.HIGH_SPEED.get(0), config.set() == RestrictedSet.A);
    if (namesSets) {
      columns.put(CellSheet.SET.get(0), Choices.spelling(config.set()));
    }
    columns.put(CellSheet.FORMAT.get(0), ZoneConfig.format(site.radiusKm()));
    return new Setup(config, columns);
  }

  @Override
  public ZoneConfig stored(int zone, CellSheet.Cell cell) {
    boolean highSpeed = cell.flag(CellSheet.HIGH_SPEED);
    if (!namesSets || cell.text(CellSheet.SET).isEmpty()) {
      return new ZoneConfig(zone, RestrictedSet.ofHighSpeed(highSpeed), limits);
    }
    if (highSpeed && cell.set() == RestrictedSet.NONE) {
      throw new BadInputException("high_speed is true, but restricted_set is none: correct one");
    }
    return new ZoneConfig(zone, cell.set(), limits);
  }

  @Override
  public List<List<String>> rewritten() {
    return namesSets ? List.of(CellSheet.SET) : List.of();
  }

  @Override
  public String speedRemedy(ZoneConfig zoneConfig) {
    return zoneConfig.set() == RestrictedSet.A ? "add --set-b" : "no set bears more";
  }
}
