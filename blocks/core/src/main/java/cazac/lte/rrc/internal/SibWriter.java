package cazac.lte.rrc.internal;

import static cazac.lte.rrc.internal.SibReader.MAX_BAND;
import static cazac.lte.rrc.internal.SibReader.MAX_EARFCN;
import static cazac.lte.rrc.internal.SibReader.MAX_LATER_BAND;
import static cazac.lte.rrc.internal.SibReader.MAX_LATER_EARFCN;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.lte.CyclicPrefix;
import cazac.lte.Numerology;
import cazac.lte.rrc.Sib1;
import cazac.lte.rrc.Sib2;

/**
 * Writes SIB1 and SIB2 as a BCCH-DL-SCH-Message each (TS 36.331 6.2, 6.3). The fields that the
 * records lack get ordinary values, which the comments give.
 */
public final class SibWriter {
  private SibWriter() {}

  public static byte[] sib1(Sib1 sib) {
    Checks.inRange("band", sib.band(), 1, MAX_LATER_BAND);
    boolean laterBand = sib.band() > MAX_BAND;
    boolean laterPattern = sib.tdd().filter(tdd -> tdd.specialSubframe() == 9).isPresent();
    PerWriter out = new PerWriter();
    out.bits(0b010, 3); // c1, systemInformationBlockType1, no p-Max
    out.flag(sib.tdd().isPresent());
    out.flag(laterBand || laterPattern);
    out.flag(false); // no csg-Identity
    out.integer("the number of plmns", sib.plmns().size(), 1, 6);
    sib.plmns().forEach(plmn -> plmn(plmn, out));
    out.integer("tac", sib.tac(), 0, (1 << 16) - 1);
    out.integer("cell_identity", sib.cellIdentity(), 0, (1 << 28) - 1);
    out.flag(!sib.barred());
    out.bits(0, 3); // intraFreqReselection allowed, no csg-Indication, no q-RxLevMinOffset
    out.integer("q-RxLevMin", -70, -70, -22);
    out.integer("band", Math.min(sib.band(), MAX_BAND), 1, MAX_BAND);
    out.integer("the number of SI messages", sib.schedule().periodFrames().size(), 1, 32);
    for (int period : sib.schedule().periodFrames()) {
      out.enumerated("si-Periodicity", period, SiSchedule.PERIODS_FRAMES);
      out.bits(0, 5); // an empty sib-MappingInfo
    }
    sib.tdd()
        .ifPresent(
            tdd -> {
              out.integer("tdd_config", tdd.config(), 0, 6);
              // Terminals before release 11 are told 5 in place of 9 (TS 36.331, TDD-Config).
              out.integer("special_subframe", laterPattern ? 5 : tdd.specialSubframe(), 0, 8);
            });
    out.enumerated("si-WindowLength", sib.schedule().windowMs(), SiSchedule.WINDOWS_MS);
    out.integer("systemInfoValueTag", sib.schedule().valueTag(), 0, 31);
    if (laterBand || laterPattern) {
      out.flag(laterBand);
      out.flag(laterPattern);
    }
    if (laterBand) {
      PerWriter late = new PerWriter();
      late.bits(0b01_100, 5); // v9e0-IEs, with freqBandIndicator-v9e0 alone
      late.integer("band", sib.band(), MAX_BAND + 1, MAX_LATER_BAND);
      out.octets(late);
    }
    if (laterPattern) {
      out.bits(0b001_100_1, 7); // v1130-IEs, with tdd-Config-v1130 alone: ssp9
    }
    return out.bytes();
  }

  public static byte[] sib2(Sib2 sib) {
    int earfcn = sib.uplinkEarfcn().orElse(0);
    Checks.inRange("uplink_earfcn", earfcn, 0, MAX_LATER_EARFCN);
    PerWriter out = new PerWriter();
    out.bits(0, 14); // c1, systemInformation-r8 with one block, sib2
    out.flag(earfcn > MAX_EARFCN);
    out.bits(0, 2); // no ac-BarringInfo, no mbsfn-SubframeConfigList
    radioResources(sib, out);
    out.bits(0b0_101_101_101_000_000_000, 19); // T300, T301, T310, T311 of 1 s; N310, N311 of 1
    out.flag(sib.uplinkEarfcn().isPresent());
    out.flag(sib.uplinkPrbs().isPresent());
    sib.uplinkEarfcn().ifPresent(value -> out.bits(Math.min(value, MAX_EARFCN), 16));
    sib.uplinkPrbs().ifPresent(prbs -> out.enumerated("uplink_prbs", prbs, Numerology.BANDWIDTHS));
    out.integer("additionalSpectrumEmission", 1, 1, 32);
    out.bits(7, 3); // timeAlignmentTimerCommon infinity
    if (earfcn > MAX_EARFCN) {
      PerWriter late = new PerWriter();
      late.bits(0b01_10, 4); // v9e0-IEs, with ul-CarrierFreq-v9e0 alone
      late.integer("uplink_earfcn", earfcn, MAX_EARFCN + 1, MAX_LATER_EARFCN);
      PerWriter addition = new PerWriter();
      addition.octets(late);
      out.bits(1, 8); // one addition, which is there: lateNonCriticalExtension
      out.octets(addition);
    }
    return out.bytes();
  }

  private static void plmn(String plmn, PerWriter out) {
    if (!plmn.matches("[0-9]{3}-[0-9]{2,3}")) {
      throw new BadInputException(
          "each of plmns must be three digits, a hyphen and two or three digits, such as 001-01, got "
              + (plmn.isEmpty() ? "nothing" : plmn));
    }
    out.flag(true); // mcc
    plmn.substring(0, 3).chars().forEach(digit -> out.bits(digit - '0', 4));
    out.flag(plmn.substring(4).length() == 3);
    plmn.substring(4).chars().forEach(digit -> out.bits(digit - '0', 4));
    out.flag(true); // notReserved
  }

  private static void radioResources(Sib2 sib, PerWriter out) {
    out.bits(0, 3); // no extensions of it or of rach-ConfigCommon, no preamblesGroupAConfig
    out.bits(12, 4); // 52 preambles
    out.bits(0b01_1000, 6); // steps of 2 dB from -104 dBm
    out.bits(0b0110_111_101, 10); // 10 tries, a response within 10 ms, resolution within 48 ms
    out.integer("maxHARQ-Msg3Tx", 4, 1, 8);
    out.bits(0b00_10_010, 7); // modificationPeriodCoeff n2, defaultPagingCycle rf128, nB oneT
    out.integer("root_sequence_index", sib.prach().rootSequenceIndex(), 0, 837);
    out.integer("config_index", sib.prach().configIndex(), 0, 63);
    out.flag(sib.prach().highSpeed());
    out.integer("zero_correlation_zone", sib.prach().zeroCorrelationZone(), 0, 15);
    out.integer("freq_offset", sib.prach().freqOffset(), 0, 94);
    out.integer("referenceSignalPower", 0, -60, 50);
    out.bits(0, 2 + 11); // p-b 0; one subband, no hopping offset, no 64QAM
    out.flag(sib.dmrs().groupHopping());
    out.integer("group_assignment", sib.dmrs().groupAssignment(), 0, 29);
    out.flag(sib.dmrs().sequenceHopping());
    out.integer("cyclic_shift", sib.dmrs().cyclicShift(), 0, 7);
    out.integer("delta_shift", sib.pucch().deltaShift(), 1, 3);
    out.integer("n_rb_cqi", sib.pucch().nRbCqi(), 0, 98);
    out.integer("n_cs_an", sib.pucch().nCsAn(), 0, 7);
    out.integer("n1_pucch_an", sib.pucch().n1PucchAn(), 0, 2047);
    out.flag(sib.srs().isPresent());
    sib.srs()
        .ifPresent(
            srs -> {
              out.flag(srs.maxUpPts());
              out.integer("bandwidth_config", srs.bandwidthConfig(), 0, 7);
              out.integer("srs_subframe_config", srs.subframeConfig(), 0, 15);
              out.flag(srs.simultaneousAck());
            });
    out.integer("p0-NominalPUSCH", -85, -126, 24);
    out.bits(5, 3); // alpha 0.8
    out.integer("p0-NominalPUCCH", -117, -127, -96);
    out.bits(0b01_01_01_01_01, 10); // deltaF of 3 dB for format 1b, and 0 dB for the others
    out.integer("deltaPreambleMsg3", 4, -1, 6);
    out.flag(sib.uplinkCp() == CyclicPrefix.EXTENDED);
  }
}
