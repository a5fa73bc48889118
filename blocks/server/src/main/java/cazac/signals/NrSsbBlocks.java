package cazac.signals;

import cazac.block.Detector;
import cazac.block.Feed;
import cazac.block.Listener;
import cazac.block.Source;
import cazac.catalogue.DetectorType;
import cazac.catalogue.Shape;
import cazac.catalogue.SourceType;
import cazac.dsp.Checks;
import cazac.dsp.Iq;
import cazac.nr.search.SsbDetector;
import cazac.nr.search.SsbEvent;
import cazac.nr.search.SsbSearchConfig;
import cazac.nr.ssb.BurstPattern;
import cazac.nr.ssb.NrMib;
import cazac.nr.ssb.Raster;
import cazac.nr.ssb.SsbSource;
import cazac.v1.CellState;
import cazac.v1.NrMasterInformation;
import cazac.v1.NrSsbDetector;
import cazac.v1.NrSsbEvent;
import cazac.v1.NrSsbSource;
import cazac.v1.SsbPattern;
import com.google.protobuf.Message;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The catalogue's types for {@code nr-ssb}. */
final class NrSsbBlocks {
  // GSCN 7929, in band n78.
  private static final double USUAL_SSB_HZ = 3619.2e6;

  // More than the raster's widest step.
  private static final double RASTER_REACH_HZ = 2e6;

  private NrSsbBlocks() {}

  static int scsKhz(NrSsbSource config) {
    return config.hasScs()
        ? config.getScs()
        : config.getPattern() == SsbPattern.SSB_PATTERN_A ? 15 : 30;
  }

  static final class Sender extends SourceType<NrSsbSource> {
    Sender() {
      super(NrSsbSource.getDefaultInstance());
    }

    @Override
    protected Shape check(NrSsbSource config) {
      create(config, 0, Feed.always(config));
      return new Shape(config.getRate(), 1);
    }

    @Override
    protected Source create(NrSsbSource config, long firstSample, Feed<NrSsbSource> feed) {
      double ssbHz =
          config.hasSsbFreq()
              ? config.getSsbFreq()
              : config.hasCenterFreq() ? nearestPoint(config.getCenterFreq()) : USUAL_SSB_HZ;
      int scsKhz = scsKhz(config);
      BurstPattern pattern =
          config.hasPattern()
              ? Enums.toCore(config.getPattern(), BurstPattern.class)
              : BurstPattern.usual(scsKhz, ssbHz);
      Checks.oneOf("with this pattern, scs", scsKhz, List.of(pattern.scsKhz()));
      NrMib mib =
          new NrMib(
              config.getSfn(),
              config.getHalfFrame(),
              config.hasScsCommon() ? config.getScsCommon() : scsKhz,
              config.getKSsb(),
              config.getDmrsPosition(),
              config.getCoreset0(),
              config.getSearchSpace0(),
              config.getBarred(),
              config.getReselection());
      return SsbSource.open(
          new SsbSource.Burst(
              config.getPci(),
              pattern,
              config.getBitmap(),
              config.getBeamGainsList(),
              config.getPeriod(),
              mib),
          new SsbSource.Radio(
              config.getRate(),
              config.hasCenterFreq() ? config.getCenterFreq() : ssbHz,
              ssbHz,
              config.getPhaseTerm(),
              config.getLevel()),
          firstSample);
    }

    private static double nearestPoint(double centreHz) {
      return Raster.near(centreHz, RASTER_REACH_HZ)
          .mapToObj(Raster::frequencyHz)
          .min(Comparator.comparingDouble(hz -> Math.abs(hz - centreHz)))
          .orElseThrow();
    }
  }

  static final class Receiver extends DetectorType<NrSsbDetector> {
    Receiver() {
      super(NrSsbDetector.getDefaultInstance());
    }

    @Override
    protected Shape check(NrSsbDetector config) {
      search(config).places();
      return new Shape(config.getRate(), config.getAntennas());
    }

    @Override
    protected Detector create(NrSsbDetector config, long firstSample, Listener<Message> listener) {
      return new SsbDetector(
          search(config),
          Uplinks.reportTiming(config.getReporting(), 0.01, config.getRate()),
          firstSample,
          listener.converting(NrSsbBlocks::message));
    }
  }

  private static SsbSearchConfig search(NrSsbDetector config) {
    return new SsbSearchConfig(
        config.getRate(),
        given(config.hasCenterFreq(), config.getCenterFreq()),
        given(config.hasSsbFreq(), config.getSsbFreq()),
        config.hasScs() ? List.of(config.getScs()) : List.of(15, 30),
        given(config.hasPattern(), config.getPattern())
            .map(pattern -> Enums.toCore(pattern, BurstPattern.class)),
        given(config.hasMaxCfo(), config.getMaxCfo()),
        config.getPfa(),
        config.getSearchInterval(),
        given(config.hasOffset(), config.getOffset()),
        config.hasPci() ? OptionalInt.of(config.getPci()) : OptionalInt.empty(),
        config.getAntennas(),
        config.getIntegration());
  }

  private static <T> Optional<T> given(boolean present, T value) {
    return present ? Optional.of(value) : Optional.empty();
  }

  private static Message message(SsbEvent event) {
    NrMib mib = event.mib();
    NrSsbEvent.Builder message =
        NrSsbEvent.newBuilder()
            .setSample(event.sample())
            .setState(Enums.toProto(event.state(), CellState::forNumber))
            .setPci(event.pci())
            .setScs(event.place().pattern().scsKhz())
            .setPattern(Enums.toProto(event.place().pattern(), SsbPattern::forNumber))
            .setSsbIndex(event.strongest().index())
            .setFrameStart(event.frameStart())
            .setCfoHz(event.cfoHz())
            .setSnrDb(Iq.decibels(event.strongest().snr()))
            .setMib(
                NrMasterInformation.newBuilder()
                    .setSfn(mib.sfn())
                    .setHalfFrame(mib.halfFrame())
                    .setScsCommon(mib.scsCommonKhz())
                    .setKSsb(mib.kSsb())
                    .setDmrsPosition(mib.dmrsPosition())
                    .setCoreset0(mib.coreset0())
                    .setSearchSpace0(mib.searchSpace0())
                    .setBarred(mib.barred())
                    .setReselection(mib.reselection()));
    event.place().frequencyHz().ifPresent(message::setSsbFreqHz);
    event.place().gscn().ifPresent(message::setGscn);
    event
        .beams()
        .forEach(beam -> message.addBeams(beam.index()).addBeamPowerDb(Iq.decibels(beam.power())));
    return message.build();
  }
}
