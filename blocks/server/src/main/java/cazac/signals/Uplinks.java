package cazac.signals;

import cazac.lte.CyclicPrefix;
import cazac.lte.Numerology;
import cazac.lte.uplink.Carrier;
import cazac.nr.uplink.NrCarrier;
import cazac.search.ReportTiming;
import cazac.sequence.Gcl;
import cazac.v1.GclModulation;
import cazac.v1.NrUplinkCarrier;
import cazac.v1.Reporting;
import cazac.v1.UplinkCarrier;
import cazac.v1.UplinkCell;

/** Converts the groups of parameters that several signals share. */
final class Uplinks {
  private Uplinks() {}

  static Carrier carrier(UplinkCarrier config) {
    double rateHz =
        config.hasRate() ? config.getRate() : Numerology.standardRateHz(config.getPrbs());
    return new Carrier(rateHz, config.getPrbs(), config.getFirstSubframe());
  }

  static NrCarrier carrier(NrUplinkCarrier config) {
    double rateHz =
        config.hasRate()
            ? config.getRate()
            : NrCarrier.standardRateHz(config.getPrbs(), config.getScs());
    return new NrCarrier(rateHz, config.getPrbs(), config.getScs(), config.getFirstSubframe());
  }

  static Gcl gcl(GclModulation config) {
    return new Gcl(
        Enums.toCore(config.getGclMatrix(), Gcl.Matrix.class),
        config.getGclSize(),
        config.getGclRow());
  }

  static CyclicPrefix cp(UplinkCell cell) {
    return Enums.toCore(cell.getCp(), CyclicPrefix.class);
  }

  static ReportTiming reportTiming(Reporting reporting, double frameS, double rateHz) {
    return new ReportTiming(
        Math.max(1, Math.round(reporting.getReportInterval() / frameS)),
        reporting.getLostAfter() * rateHz);
  }
}
