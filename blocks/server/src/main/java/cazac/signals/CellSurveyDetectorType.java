package cazac.signals;

import cazac.band.Band;
import cazac.block.Detector;
import cazac.block.Listener;
import cazac.catalogue.DetectorType;
import cazac.catalogue.Shape;
import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.survey.CellSurvey;
import cazac.survey.SurveyConfig;
import cazac.survey.SurveyEvent;
import cazac.survey.SurveyedCell;
import cazac.survey.Technology;
import cazac.v1.CellState;
import cazac.v1.CellSurveyDetector;
import cazac.v1.CellSurveyEvent;
import cazac.v1.DuplexMode;
import com.google.protobuf.Message;
import java.util.Optional;
import java.util.OptionalDouble;

final class CellSurveyDetectorType extends DetectorType<CellSurveyDetector> {
  CellSurveyDetectorType() {
    super(CellSurveyDetector.getDefaultInstance());
  }

  @Override
  protected Shape check(CellSurveyDetector config) {
    return new Shape(convert(config).rateHz(), 1);
  }

  @Override
  protected Detector create(
      CellSurveyDetector config, long firstSample, Listener<Message> listener) {
    return new CellSurvey(
        convert(config), firstSample, listener.converting(CellSurveyDetectorType::message));
  }

  // A new center_freq comes with the next resume.
  @Override
  protected boolean adjust(Detector detector, CellSurveyDetector config) {
    return ((CellSurvey) detector).canContinueWith(convert(config));
  }

  private static SurveyConfig convert(CellSurveyDetector config) {
    return new SurveyConfig(
        config.getRate(),
        config.hasCenterFreq() ? OptionalDouble.of(config.getCenterFreq()) : OptionalDouble.empty(),
        range(config),
        config.hasTechnology()
            ? Optional.of(Enums.toCore(config.getTechnology(), Technology.class))
            : Optional.empty(),
        config.getSsbPeriod() / 1e3,
        config.getSearchInterval(),
        config.getPfa());
  }

  private static Optional<SurveyConfig.Range> range(CellSurveyDetector config) {
    Optional<Band> band =
        Optional.of(config.getBand()).filter(name -> !name.isBlank()).map(Band::named);
    if (band.isEmpty() && config.hasFromFreq() != config.hasToFreq()) {
      throw new BadInputException(
          "from_freq and to_freq go together, unless a band gives the other; got only "
              + (config.hasFromFreq()
                  ? "from_freq " + Checks.plain(config.getFromFreq())
                  : "to_freq " + Checks.plain(config.getToFreq())));
    }
    if (band.isEmpty() && !config.hasFromFreq()) {
      return Optional.empty();
    }
    return Optional.of(
        new SurveyConfig.Range(
            config.hasFromFreq() ? config.getFromFreq() : band.orElseThrow().lowHz(),
            config.hasToFreq() ? config.getToFreq() : band.orElseThrow().highHz(),
            band,
            config.getDwell()));
  }

  private static Message message(SurveyEvent event) {
    SurveyedCell cell = event.cell();
    CellSurveyEvent.Builder message =
        CellSurveyEvent.newBuilder()
            .setSample(event.sample())
            .setState(Enums.toProto(event.state(), CellState::forNumber))
            .setTechnology(Enums.toProto(cell.technology(), cazac.v1.Technology::forNumber))
            .setPci(cell.pci())
            .setOffsetHz(cell.offsetHz())
            .setPowerDb(cell.powerDb())
            .setSnrDb(cell.snrDb())
            .setAlias(event.alias());
    cell.centreHz().ifPresent(message::setCenterFreqHz);
    event.crystalPpm().ifPresent(message::setCrystalPpm);
    event.channel().ifPresent(channel -> addChannel(message, channel, cell.technology()));
    cell.lte().ifPresent(lte -> addLte(message, lte));
    cell.nr().ifPresent(nr -> addNr(message, nr));
    return message.build();
  }

  private static void addChannel(
      CellSurveyEvent.Builder message, SurveyEvent.Channel channel, Technology technology) {
    message.setFreqHz(channel.frequencyHz());
    channel
        .number()
        .ifPresent(technology == Technology.LTE ? message::setEarfcn : message::setGscn);
    channel.bands().stream().limit(1).map(Band::name).forEach(message::setBand);
    channel.bands().stream().skip(1).map(Band::name).forEach(message::addOtherBands);
  }

  private static void addLte(CellSurveyEvent.Builder message, SurveyedCell.Lte lte) {
    message.setDuplex(Enums.toProto(lte.duplex(), DuplexMode::forNumber));
    lte.mib()
        .ifPresent(
            mib ->
                message
                    .getMibBuilder()
                    .setPrbs(mib.prbs())
                    .setPorts(mib.ports())
                    .setSfn(mib.sfn()));
    lte.sib1().map(LteSibMessages::message).ifPresent(message::setSib1);
  }

  private static void addNr(CellSurveyEvent.Builder message, SurveyedCell.Nr nr) {
    message
        .setScs(nr.scsKhz())
        .getMibBuilder()
        .setSfn(nr.mib().sfn())
        .setScsCommon(nr.mib().scsCommonKhz())
        .setKSsb(nr.mib().kSsb())
        .setCoreset0(nr.mib().coreset0())
        .setBarred(nr.mib().barred());
  }
}
