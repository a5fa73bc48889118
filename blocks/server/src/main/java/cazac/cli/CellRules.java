package cazac.cli;

import cazac.lte.plan.Site;
import cazac.lte.plan.ZoneConfig;
import java.util.List;
import java.util.Map;

/** How {@code cazac plan prach} sets up the cells of one standard, and reads them back. */
interface CellRules {
  /** A cell's zone, with the columns that give a block its set and format. */
  record Setup(ZoneConfig zoneConfig, Map<String, Object> columns) {}

  Setup choose(Site site, CellSheet.Cell cell, double carrierHz);

  /** The zone of a cell in an existing plan. */
  ZoneConfig stored(int zone, CellSheet.Cell cell);

  /** The columns of a file that a setup takes the place of. */
  List<List<String>> rewritten();

  /** What to do about a cell that is too fast. */
  String speedRemedy(ZoneConfig zoneConfig);
}
