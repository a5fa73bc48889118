package cazac.lte.monitor;

import cazac.lte.CyclicPrefix;
import cazac.lte.Duplex;
import cazac.lte.TddPattern;
import cazac.lte.control.Pucch;
import cazac.lte.prach.Occasions;
import cazac.lte.prach.PrachCell;
import cazac.lte.rrc.Sib2;
import cazac.lte.uplink.BaseSequences;
import cazac.lte.uplink.Carrier;
import cazac.lte.uplink.SrsSubframes;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a cell has settled for its uplink.
 *
 * @param downlinkPrbs they bound the resources of acknowledgements
 * @param tdd absent in FDD
 */
public record UplinkSettings(
    Carrier carrier, int pci, int downlinkPrbs, Optional<TddPattern> tdd, Sib2 sib2) {
  // The most downlink subframes that one uplink subframe acknowledges (TS 36.213 table 10.1.3.1-1).
  private static final int[] BUNDLED = {1, 2, 4, 3, 4, 9, 1};

  CyclicPrefix cp() {
    return sib2.uplinkCp();
  }

  BaseSequences bases() {
    Sib2.Dmrs dmrs = sib2.dmrs();
    return new BaseSequences(
        pci, dmrs.groupHopping(), dmrs.sequenceHopping(), dmrs.groupAssignment(), List.of());
  }

  PrachCell prach() {
    Sib2.Prach prach = sib2.prach();
    Occasions occasions =
        new Occasions(
            tdd.isPresent() ? Duplex.TDD : Duplex.FDD,
            tdd.map(TddPattern::config).orElse(0),
            prach.configIndex(),
            carrier.prbs(),
            prach.freqOffset());
    return PrachCell.of(
        carrier,
        occasions,
        prach.rootSequenceIndex(),
        prach.zeroCorrelationZone(),
        prach.highSpeed());
  }

  Pucch pucch() {
    Optional<SrsSubframes> shortened =
        sib2.srs().filter(Sib2.Srs::simultaneousAck).map(this::subframes);
    return new Pucch(
        carrier,
        cp(),
        pci,
        sib2.dmrs().groupHopping(),
        sib2.pucch().deltaShift(),
        sib2.pucch().nCsAn(),
        sib2.pucch().nRbCqi(),
        IntStream.range(0, 10)
            .filter(n -> shortened.isPresent() && shortened.get().contains(n))
            .boxed()
            .collect(Collectors.toUnmodifiableSet()));
  }

  SrsSubframes subframes(Sib2.Srs srs) {
    return new SrsSubframes(srs.subframeConfig(), tdd);
  }

  /**
   * The resources of format 1: the configured ones, and one for each control channel element (TS
   * 36.213 10.1).
   */
  int ackResources() {
    int groupsPerPrb = downlinkPrbs <= 10 ? 11 : 8;
    return sib2.pucch().n1PucchAn()
        + tdd.map(pattern -> BUNDLED[pattern.config()]).orElse(1)
            * (groupsPerPrb * downlinkPrbs / 9);
  }
}
