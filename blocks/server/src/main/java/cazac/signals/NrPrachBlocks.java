package cazac.signals;

import cazac.block.Detector;
import cazac.block.Feed;
import cazac.block.Listener;
import cazac.block.Source;
import cazac.block.Synchronisation;
import cazac.catalogue.Shape;
import cazac.catalogue.SourceType;
import cazac.nr.prach.NrPrachCell;
import cazac.nr.prach.NrPrachOccasions;
import cazac.nr.prach.PreambleDetector;
import cazac.nr.prach.PreambleEvent;
import cazac.nr.prach.PreambleSource;
import cazac.sequence.RestrictedSet;
import cazac.v1.DuplexMode;
import cazac.v1.NrPrachChannel;
import cazac.v1.NrPrachDetector;
import cazac.v1.NrPrachEvent;
import cazac.v1.NrPrachSource;
import cazac.v1.NrUplinkCarrier;
import com.google.protobuf.Message;

/** The catalogue's types for {@code nr-prach}. */
final class NrPrachBlocks {
  private NrPrachBlocks() {}

  static final class Sender extends SourceType<NrPrachSource> {
    Sender() {
      super(NrPrachSource.getDefaultInstance());
    }

    @Override
    protected Shape check(NrPrachSource config) {
      NrPrachCell cell = cell(config.getCarrier(), config.getChannel());
      cell.checkOccasion(config.getTimeIndex(), config.getFreqIndex());
      return new Shape(cell.carrier().rateHz(), 1);
    }

    @Override
    protected Source create(NrPrachSource config, long firstSample, Feed<NrPrachSource> feed) {
      return new PreambleSource(
          cell(config.getCarrier(), config.getChannel()),
          feed.converting(
              next ->
                  new PreambleSource.Preamble(
                      next.getPreamble(),
                      next.getTimeIndex(),
                      next.getFreqIndex(),
                      next.getDelayUs(),
                      next.getSending().getLevel())),
          firstSample);
    }
  }

  static final class Receiver extends NrUplinkDetectorType<NrPrachDetector> {
    Receiver() {
      super(NrPrachDetector.getDefaultInstance());
    }

    @Override
    void checkSignal(NrPrachDetector config) {
      cell(config.getCarrier(), config.getChannel());
    }

    @Override
    Detector create(
        NrPrachDetector config,
        Synchronisation sync,
        long firstSample,
        Listener<Message> listener) {
      NrPrachCell cell = cell(config.getCarrier(), config.getChannel());
      Listener<PreambleEvent> events =
          listener.converting(event -> message(event, cell.carrier().scsKhz()));
      return config.getSearch()
          ? PreambleDetector.search(
              cell, config.getAntennas(), config.getPfa(), sync, firstSample, events)
          : PreambleDetector.inStep(
              cell, config.getAntennas(), config.getPfa(), sync, firstSample, events);
    }
  }

  static NrPrachCell cell(NrUplinkCarrier carrier, NrPrachChannel channel) {
    return new NrPrachCell(
        Uplinks.carrier(carrier),
        new NrPrachOccasions(
            channel.getDuplex() == DuplexMode.DUPLEX_MODE_FDD,
            channel.getConfigIndex(),
            channel.hasPrachScs() ? channel.getPrachScs() : carrier.getScs()),
        channel.getRootSequenceIndex(),
        channel.getZeroCorrelationZone(),
        Enums.toCore(channel.getRestrictedSet(), RestrictedSet.class),
        channel.getFreqOffset(),
        channel.getFdm());
  }

  private static Message message(PreambleEvent event, int scsKhz) {
    NrPrachEvent.Builder message =
        NrPrachEvent.newBuilder()
            .setSample(event.sample())
            .setFreqIndex(event.freqIndex())
            .setPreamble(event.preamble())
            .setRoot(event.root())
            .setSnrDb(event.snrDb())
            .setCfoHz(event.cfoHz());
    event
        .timing()
        .ifPresentOrElse(
            timing ->
                message
                    .setSubframe(timing.subframe())
                    .setTimeIndex(timing.timeIndex())
                    .setDelayUs(timing.delayUs())
                    .setTimingAdvance(timing.advance(scsKhz)),
            () -> message.setAmbiguous(event.ambiguous()));
    return message.build();
  }
}
