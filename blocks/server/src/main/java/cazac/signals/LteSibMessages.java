package cazac.signals;

import cazac.lte.rrc.SiMessage;
import cazac.lte.rrc.Sib1;
import cazac.lte.rrc.Sib2;
import cazac.v1.LteSiMessage;
import cazac.v1.LteSib1;
import cazac.v1.LteSib2;
import cazac.v1.LteSibDmrs;
import cazac.v1.LteSibPrach;
import cazac.v1.LteSibPucch;
import cazac.v1.LteSibSrs;
import cazac.v1.Prefix;
import com.google.protobuf.ByteString;

/** Converts LTE's system information into the messages of events. */
final class LteSibMessages {
  private LteSibMessages() {}

  static LteSib1 message(Sib1 sib) {
    LteSib1.Builder message =
        LteSib1.newBuilder()
            .addAllPlmns(sib.plmns())
            .setTac(sib.tac())
            .setCellIdentity(sib.cellIdentity())
            .setBarred(sib.barred())
            .setBand(sib.band())
            .setBytes(ByteString.fromHex(sib.hex()));
    sib.tdd()
        .ifPresent(
            tdd -> message.setTddConfig(tdd.config()).setSpecialSubframe(tdd.specialSubframe()));
    return message.build();
  }

  static LteSib2 message(Sib2 sib) {
    LteSib2.Builder message =
        LteSib2.newBuilder()
            .setPrach(
                LteSibPrach.newBuilder()
                    .setConfigIndex(sib.prach().configIndex())
                    .setRootSequenceIndex(sib.prach().rootSequenceIndex())
                    .setZeroCorrelationZone(sib.prach().zeroCorrelationZone())
                    .setHighSpeed(sib.prach().highSpeed())
                    .setFreqOffset(sib.prach().freqOffset()))
            .setDmrs(
                LteSibDmrs.newBuilder()
                    .setGroupHopping(sib.dmrs().groupHopping())
                    .setSequenceHopping(sib.dmrs().sequenceHopping())
                    .setGroupAssignment(sib.dmrs().groupAssignment())
                    .setCyclicShift(sib.dmrs().cyclicShift()))
            .setPucch(
                LteSibPucch.newBuilder()
                    .setDeltaShift(sib.pucch().deltaShift())
                    .setNRbCqi(sib.pucch().nRbCqi())
                    .setNCsAn(sib.pucch().nCsAn())
                    .setN1PucchAn(sib.pucch().n1PucchAn()))
            .setUplinkCp(Enums.toProto(sib.uplinkCp(), Prefix::forNumber))
            .setBytes(ByteString.fromHex(sib.hex()));
    sib.srs().map(LteSibMessages::message).ifPresent(message::setSrs);
    sib.uplinkEarfcn().ifPresent(message::setUplinkEarfcn);
    sib.uplinkPrbs().ifPresent(message::setUplinkPrbs);
    return message.build();
  }

  static LteSiMessage message(SiMessage si) {
    return LteSiMessage.newBuilder()
        .setSample(si.sample())
        .setSfn(si.sfn())
        .setSubframeNumber(si.subframe())
        .setBytes(ByteString.fromHex(si.hex()))
        .build();
  }

  private static LteSibSrs message(Sib2.Srs srs) {
    return LteSibSrs.newBuilder()
        .setBandwidthConfig(srs.bandwidthConfig())
        .setSubframeConfig(srs.subframeConfig())
        .setSimultaneousAck(srs.simultaneousAck())
        .setMaxUpPts(srs.maxUpPts())
        .build();
  }
}
