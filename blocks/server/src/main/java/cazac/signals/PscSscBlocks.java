package cazac.signals;

import cazac.block.Detector;
import cazac.block.Feed;
import cazac.block.Listener;
import cazac.block.Source;
import cazac.catalogue.DetectorType;
import cazac.catalogue.Shape;
import cazac.catalogue.SourceType;
import cazac.design.sync.Psc;
import cazac.design.sync.Ssc;
import cazac.design.sync.SyncDetector;
import cazac.design.sync.SyncFormat;
import cazac.design.sync.SyncMeasurement;
import cazac.design.sync.SyncSource;
import cazac.search.CellReport;
import cazac.v1.BurstSpacing;
import cazac.v1.CellState;
import cazac.v1.CodeMapping;
import cazac.v1.PscSscDetector;
import cazac.v1.PscSscEvent;
import cazac.v1.PscSscSource;
import cazac.v1.SscModulation;
import cazac.v1.SyncCodes;
import com.google.protobuf.Message;
import java.util.Map;

/** The catalogue's types for {@code psc-ssc}. */
final class PscSscBlocks {
  static final int FRAME_CHIPS = 9600;

  static final Map<SscModulation, Integer> MODULATION_ORDERS =
      Map.of(
          SscModulation.SSC_MODULATION_BPSK,
          2,
          SscModulation.SSC_MODULATION_QPSK,
          4,
          SscModulation.SSC_MODULATION_8PSK,
          8);

  private PscSscBlocks() {}

  static final class Sender extends SourceType<PscSscSource> {
    Sender() {
      super(PscSscSource.getDefaultInstance());
    }

    @Override
    protected Shape check(PscSscSource config) {
      create(config, 0, Feed.always(config));
      return new Shape(config.getCodes().getRate(), 1);
    }

    @Override
    protected Source create(PscSscSource config, long firstSample, Feed<PscSscSource> feed) {
      return new SyncSource(
          format(config.getCodes()),
          config.getCellId(),
          config.getBit(),
          config.getLevel(),
          firstSample);
    }
  }

  static final class Receiver extends DetectorType<PscSscDetector> {
    Receiver() {
      super(PscSscDetector.getDefaultInstance());
    }

    @Override
    protected Shape check(PscSscDetector config) {
      return new Shape(format(config.getCodes()).rateHz(), 1);
    }

    @Override
    protected Detector create(PscSscDetector config, long firstSample, Listener<Message> listener) {
      SyncFormat format = format(config.getCodes());
      return new SyncDetector(
          format,
          config.getPfa(),
          Uplinks.reportTiming(
              config.getReporting(), FRAME_CHIPS / format.chipRateHz(), format.rateHz()),
          firstSample,
          listener.converting(entry -> message(entry, format)));
    }
  }

  private static SyncFormat format(SyncCodes codes) {
    Psc psc =
        new Psc(
            Enums.toCore(codes.getPsc(), Psc.Design.class),
            Enums.toCore(codes.getRepeated(), Psc.Repeated.class),
            Enums.toCore(codes.getArrangement(), Psc.Arrangement.class),
            codes.getGroups());
    Ssc ssc =
        new Ssc(
            Enums.toCore(codes.getSsc(), Ssc.Base.class),
            MODULATION_ORDERS.get(codes.getModulation()));
    return new SyncFormat(
        psc,
        ssc,
        codes.getMapping() == CodeMapping.CODE_MAPPING_SUBCARRIERS,
        codes.getPrefix(),
        codes.getSpacing() == BurstSpacing.BURST_SPACING_UNEVEN,
        codes.getChipRate(),
        codes.getRate());
  }

  private static Message message(CellReport<SyncMeasurement> entry, SyncFormat format) {
    PscSscEvent.Builder message =
        PscSscEvent.newBuilder()
            .setSample(entry.sample())
            .setState(Enums.toProto(entry.state(), CellState::forNumber))
            .setCellId(entry.measurement().cellId())
            .setFrameStart(entry.frameStart())
            .setCfoHz(entry.cfoHz())
            .setPowerDb(entry.powerDb())
            .setSnrDb(entry.snrDb());
    return format.psc().bitValues() > 1
        ? message.setBit(entry.measurement().bit()).build()
        : message.build();
  }
}
