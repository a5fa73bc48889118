package cazac.lte.rrc;

import cazac.lte.CyclicPrefix;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What SystemInformationBlockType2 (TS 36.331 6.3.1) says about the uplink's sequences.
 *
 * @param srs absent if the cell has no sounding
 * @param uplinkEarfcn absent if the uplink lies at the band's usual distance from the downlink
 * @param uplinkPrbs absent if the uplink is as wide as the downlink
 * @param hex the SI message that held it, in hexadecimal; empty if it was not received
 */
public record Sib2(
    Prach prach,
    Dmrs dmrs,
    Pucch pucch,
    Optional<Srs> srs,
    CyclicPrefix uplinkCp,
    OptionalInt uplinkEarfcn,
    OptionalInt uplinkPrbs,
    String hex) {
  /** PRACH-ConfigSIB. */
  public record Prach(
      int configIndex,
      int rootSequenceIndex,
      int zeroCorrelationZone,
      boolean highSpeed,
      int freqOffset) {}

  /** UL-ReferenceSignalsPUSCH. */
  public record Dmrs(
      boolean groupHopping, boolean sequenceHopping, int groupAssignment, int cyclicShift) {}

  /** PUCCH-ConfigCommon. */
  public record Pucch(int deltaShift, int nRbCqi, int nCsAn, int n1PucchAn) {}

  /** SoundingRS-UL-ConfigCommon. */
  public record Srs(
      int bandwidthConfig, int subframeConfig, boolean simultaneousAck, boolean maxUpPts) {}

  /** One to send. */
  public Sib2(
      Prach prach,
      Dmrs dmrs,
      Pucch pucch,
      Optional<Srs> srs,
      CyclicPrefix uplinkCp,
      OptionalInt uplinkEarfcn,
      OptionalInt uplinkPrbs) {
    this(prach, dmrs, pucch, srs, uplinkCp, uplinkEarfcn, uplinkPrbs, "");
  }
}
