package cazac.lte.rrc.internal;

import cazac.lte.CyclicPrefix;
import cazac.lte.Numerology;
import cazac.lte.TddPattern;
import cazac.lte.rrc.Sib1;
import cazac.lte.rrc.Sib2;
import cazac.lte.rrc.internal.PerReader.MalformedException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Reads SIB1 and SIB2 from a BCCH-DL-SCH-Message (TS 36.331 6.2, 6.3). Any bytes may be given: what
 * is another message, or is malformed, reads as nothing. Comments name the fields that are skipped.
 */
public final class SibReader {
  // maxFBI and maxEARFCN. Each of them also says that the true value is in an extension.
  static final int MAX_BAND = 64;
  static final int MAX_EARFCN = 65535;

  // maxFBI2 and maxEARFCN2.
  static final int MAX_LATER_BAND = 256;
  static final int MAX_LATER_EARFCN = 262143;

  // Far more than any release has. It bounds what is kept of a cell, whatever that sends.
  private static final int MAX_LATER_BLOCKS = 63;

  private SibReader() {}

  /** The number of the first block in a message, which tells a cell's messages apart; or 0. */
  public static int firstBlock(byte[] message) {
    try {
      return header(new PerReader(message));
    } catch (MalformedException malformed) {
      return 0;
    }
  }

  public static Optional<Sib1> sib1(byte[] message) {
    try {
      PerReader in = new PerReader(message);
      return header(in) == 1 ? Optional.of(readSib1(in, hex(message))) : Optional.empty();
    } catch (MalformedException malformed) {
      return Optional.empty();
    }
  }

  /** The SIB2 with which an SI message starts. */
  public static Optional<Sib2> sib2(byte[] message) {
    try {
      PerReader in = new PerReader(message);
      return header(in) == 2 ? Optional.of(readSib2(in, hex(message))) : Optional.empty();
    } catch (MalformedException malformed) {
      return Optional.empty();
    }
  }

  private static String hex(byte[] message) {
    return HexFormat.of().formatHex(message);
  }

  private static int header(PerReader in) throws MalformedException {
    if (in.flag()) { // messageClassExtension
      return 0;
    }
    if (in.flag()) { // systemInformationBlockType1
      return 1;
    }
    if (in.flag()) { // criticalExtensionsFuture
      return 0;
    }
    in.skip(1 + 5); // nonCriticalExtension's presence, and the number of blocks
    return in.flag() ? 12 + Math.min(in.smallNumber(), MAX_LATER_BLOCKS) : in.integer(2, 11);
  }

  private static Sib1 readSib1(PerReader in, String hex) throws MalformedException {
    boolean hasMaxPower = in.flag();
    boolean hasTdd = in.flag();
    boolean hasV890 = in.flag();
    boolean hasCsg = in.flag();
    List<String> plmns = plmns(in);
    int tac = in.bits(16);
    int cellIdentity = in.bits(28);
    boolean barred = !in.flag();
    in.skip(1 + 1 + (hasCsg ? 27 : 0)); // intraFreqReselection, csg-Indication, csg-Identity
    in.skip(in.flag() ? 6 + 3 : 6); // cellSelectionInfo
    in.skip(hasMaxPower ? 6 : 0); // p-Max
    int band = in.integer(1, MAX_BAND);
    List<Integer> periods = periods(in);
    Optional<TddPattern> tdd =
        hasTdd ? Optional.of(new TddPattern(in.integer(0, 6), in.integer(0, 8))) : Optional.empty();
    Sib1.Schedule schedule =
        new Sib1.Schedule(in.enumerated(SiSchedule.WINDOWS_MS), periods, in.bits(5));
    boolean hasV8h0 = hasV890 && in.flag();
    boolean hasV920 = hasV890 && in.flag();
    if (hasV8h0) {
      PerReader late = in.octets();
      band = band == MAX_BAND ? laterBand(late) : band;
    }
    if (hasV920 && tdd.isPresent()) {
      tdd = Optional.of(laterPattern(in, tdd.get()));
    }
    return new Sib1(plmns, tac, cellIdentity, barred, band, tdd, schedule, hex);
  }

  // A network without an MCC has that of the one before it.
  private static List<String> plmns(PerReader in) throws MalformedException {
    List<String> plmns = new ArrayList<>();
    String mcc = "";
    for (int n = in.integer(1, 6); n > 0; n--) {
      mcc = in.flag() ? digits(in, 3) : mcc;
      if (mcc.isEmpty()) {
        throw new MalformedException();
      }
      plmns.add(mcc + "-" + digits(in, in.integer(2, 3)));
      in.skip(1); // cellReservedForOperatorUse
    }
    return plmns;
  }

  private static String digits(PerReader in, int count) throws MalformedException {
    StringBuilder digits = new StringBuilder();
    for (int n = 0; n < count; n++) {
      digits.append(in.integer(0, 9));
    }
    return digits.toString();
  }

  private static List<Integer> periods(PerReader in) throws MalformedException {
    List<Integer> periods = new ArrayList<>();
    for (int n = in.integer(1, 32); n > 0; n--) {
      periods.add(in.enumerated(SiSchedule.PERIODS_FRAMES));
      for (int blocks = in.integer(0, 31); blocks > 0; blocks--) {
        if (in.flag()) { // SIB-Type, of a later release or of the first
          in.smallNumber();
        } else {
          in.skip(4);
        }
      }
    }
    return periods;
  }

  private static int laterBand(PerReader in) throws MalformedException {
    return reachV9e0(in, 6, 3) ? in.integer(MAX_BAND + 1, MAX_LATER_BAND) : MAX_BAND;
  }

  // Goes from a block's v8h0-IEs to the first field of its v9e0-IEs, if that is there.
  private static boolean reachV9e0(PerReader in, int multiBandBits, int optionalFields)
      throws MalformedException {
    boolean hasMultiBand = in.flag();
    boolean hasV9e0 = in.flag();
    in.skip(hasMultiBand ? multiBandBits * in.integer(1, 8) : 0); // multiBandInfoList
    return hasV9e0 && in.bits(optionalFields) >> (optionalFields - 1) == 1;
  }

  // Goes from v920-IEs to tdd-Config-v1130.
  private static TddPattern laterPattern(PerReader in, TddPattern first) throws MalformedException {
    in.skip(1); // ims-EmergencySupport-r9
    boolean hasSelection = in.flag();
    boolean hasV1130 = in.flag();
    if (hasSelection) {
      in.skip(in.flag() ? 5 + 3 : 5); // cellSelectionInfo-v920
    }
    boolean hasPattern = hasV1130 && in.bits(3) >> 2 == 1;
    return hasPattern ? new TddPattern(first.config(), in.flag() ? 9 : 7) : first;
  }

  private static Sib2 readSib2(PerReader in, String hex) throws MalformedException {
    boolean extended = in.flag();
    boolean hasBarring = in.flag();
    boolean hasMbsfn = in.flag();
    if (hasBarring) {
      in.skip(1 + 12 * Integer.bitCount(in.bits(2))); // ac-BarringInfo
    }
    boolean commonExtended = in.flag();
    skipRach(in);
    in.skip(2 + 5); // bcch-Config, pcch-Config
    Sib2.Prach prach = prach(in);
    in.skip(9 + 11); // pdsch-ConfigCommon, pusch-ConfigBasic
    Sib2.Dmrs dmrs = dmrs(in);
    Sib2.Pucch pucch =
        new Sib2.Pucch(in.integer(1, 3), in.integer(0, 98), in.integer(0, 7), in.integer(0, 2047));
    Optional<Sib2.Srs> srs = in.flag() ? Optional.of(srs(in)) : Optional.empty();
    in.skip(8 + 3 + 5 + 10 + 3); // uplinkPowerControlCommon
    CyclicPrefix cp = in.flag() ? CyclicPrefix.EXTENDED : CyclicPrefix.NORMAL;
    in.skipExtensions(commonExtended);
    skipSequence(in, 18); // ue-TimersAndConstants
    boolean hasEarfcn = in.flag();
    boolean hasPrbs = in.flag();
    OptionalInt earfcn = hasEarfcn ? OptionalInt.of(in.bits(16)) : OptionalInt.empty();
    OptionalInt prbs =
        hasPrbs ? OptionalInt.of(in.enumerated(Numerology.BANDWIDTHS)) : OptionalInt.empty();
    in.skip(5); // additionalSpectrumEmission
    for (int n = hasMbsfn ? in.integer(1, 8) : 0; n > 0; n--) {
      in.skip(3 + 3); // radioframeAllocationPeriod, radioframeAllocationOffset
      in.skip(in.flag() ? 24 : 6); // subframeAllocation
    }
    in.skip(3); // timeAlignmentTimerCommon
    if (extended && earfcn.equals(OptionalInt.of(MAX_EARFCN))) {
      earfcn = OptionalInt.of(laterEarfcn(in));
    }
    return new Sib2(prach, dmrs, pucch, srs, cp, earfcn, prbs, hex);
  }

  private static void skipRach(PerReader in) throws MalformedException {
    boolean extended = in.flag();
    boolean hasGroupA = in.flag();
    in.skip(4); // numberOfRA-Preambles
    if (hasGroupA) {
      skipSequence(in, 9); // preamblesGroupAConfig
    }
    in.skip(6 + 10 + 3); // powerRampingParameters, ra-SupervisionInfo, maxHARQ-Msg3Tx
    in.skipExtensions(extended);
  }

  // An extensible SEQUENCE whose first fields have a fixed size.
  private static void skipSequence(PerReader in, int bits) throws MalformedException {
    boolean extended = in.flag();
    in.skip(bits);
    in.skipExtensions(extended);
  }

  private static Sib2.Prach prach(PerReader in) throws MalformedException {
    int root = in.integer(0, 837);
    int configIndex = in.integer(0, 63);
    boolean highSpeed = in.flag();
    return new Sib2.Prach(configIndex, root, in.integer(0, 15), highSpeed, in.integer(0, 94));
  }

  private static Sib2.Dmrs dmrs(PerReader in) throws MalformedException {
    boolean groupHopping = in.flag();
    int groupAssignment = in.integer(0, 29);
    return new Sib2.Dmrs(groupHopping, in.flag(), groupAssignment, in.integer(0, 7));
  }

  private static Sib2.Srs srs(PerReader in) throws MalformedException {
    boolean maxUpPts = in.flag();
    return new Sib2.Srs(in.integer(0, 7), in.integer(0, 15), in.flag(), maxUpPts);
  }

  // lateNonCriticalExtension is SIB2's first addition: an OCTET STRING within an open type.
  private static int laterEarfcn(PerReader in) throws MalformedException {
    int others = in.smallNumber();
    if (!in.flag()) {
      return MAX_EARFCN;
    }
    in.skip(others);
    PerReader late = in.octets().octets();
    return reachV9e0(late, 5, 2) ? late.integer(MAX_EARFCN + 1, MAX_LATER_EARFCN) : MAX_EARFCN;
  }
}
