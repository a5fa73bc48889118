package cazac.signals;

import cazac.block.Detector;
import cazac.block.Listener;
import cazac.catalogue.DetectorType;
import cazac.catalogue.Shape;
import cazac.lte.downlink.Mib;
import cazac.lte.search.CellDetector;
import cazac.lte.search.CellEvent;
import cazac.lte.search.CellSearchConfig;
import cazac.v1.CellState;
import cazac.v1.DuplexMode;
import cazac.v1.LteCellDetector;
import cazac.v1.LteCellEvent;
import cazac.v1.LteMib;
import cazac.v1.PhichDuration;
import cazac.v1.Prefix;
import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import java.util.OptionalInt;

final class LteCellDetectorType extends DetectorType<LteCellDetector> {
  LteCellDetectorType() {
    super(LteCellDetector.getDefaultInstance());
  }

  @Override
  protected Shape check(LteCellDetector config) {
    CellSearchConfig core = convert(config);
    return new Shape(core.rateHz(), core.antennas());
  }

  @Override
  protected Detector create(LteCellDetector config, long firstSample, Listener<Message> listener) {
    return new CellDetector(
        convert(config),
        firstSample,
        listener.converting(event -> message(event, config.getSib())));
  }

  @Override
  protected boolean adjust(Detector detector, LteCellDetector config) {
    return ((CellDetector) detector).reconfigure(convert(config));
  }

  private static CellSearchConfig convert(LteCellDetector config) {
    return new CellSearchConfig(
        config.getRate(),
        config.getAntennas(),
        config.getMaxCfo(),
        config.getPfa(),
        config.getSearchInterval(),
        config.getReportInterval(),
        config.getLostAfter(),
        config.getSib(),
        config.getOffset(),
        config.hasPci() ? OptionalInt.of(config.getPci()) : OptionalInt.empty(),
        config.getIntegration());
  }

  private static Message message(CellEvent event, boolean sib) {
    LteCellEvent.Builder message =
        LteCellEvent.newBuilder()
            .setSample(event.sample())
            .setState(Enums.toProto(event.state(), CellState::forNumber))
            .setPci(event.cell().pci())
            .setDuplex(Enums.toProto(event.cell().duplex(), DuplexMode::forNumber))
            .setCp(Enums.toProto(event.cell().cp(), Prefix::forNumber))
            .setFrameStart(event.frameStart())
            .setCfoHz(event.cfoHz())
            .setPowerDb(event.powerDb())
            .setSnrDb(event.snrDb());
    event.clockPpm().ifPresent(message::setClockPpm);
    event.mib().ifPresent(mib -> message.setMib(mibMessage(mib, sib)));
    event.sib1().map(LteSibMessages::message).ifPresent(message::setSib1);
    event.sib2().map(LteSibMessages::message).ifPresent(message::setSib2);
    event.siMessages().forEach(si -> message.addSiMessages(LteSibMessages.message(si)));
    return message.build();
  }

  private static LteMib mibMessage(Mib mib, boolean withBytes) {
    LteMib.Builder message =
        LteMib.newBuilder()
            .setPrbs(mib.prbs())
            .setPorts(mib.ports())
            .setSfn(mib.sfn())
            .setPhichDuration(
                mib.extendedPhich()
                    ? PhichDuration.PHICH_DURATION_EXTENDED
                    : PhichDuration.PHICH_DURATION_NORMAL)
            .setPhichResources(LteCellSourceType.PHICH_RESOURCES.get(mib.phichResources()));
    if (withBytes) {
      message.setBytes(ByteString.fromHex("%06x".formatted(mib.pack())));
    }
    return message.build();
  }
}
