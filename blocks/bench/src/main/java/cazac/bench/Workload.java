package cazac.bench;

import cazac.block.Detector;
import cazac.block.Feed;
import cazac.block.Listener;
import cazac.block.Source;
import cazac.channel.ChannelModel;
import cazac.lte.CyclicPrefix;
import cazac.lte.Duplex;
import cazac.lte.cell.CellSource;
import cazac.lte.cell.CellSourceConfig;
import cazac.lte.control.ControlCell;
import cazac.lte.control.ControlDetector;
import cazac.lte.control.ControlWriter;
import cazac.lte.control.Pucch;
import cazac.lte.control.PucchFormat;
import cazac.lte.downlink.CellIdentity;
import cazac.lte.downlink.Mib;
import cazac.lte.prach.PrachCell;
import cazac.lte.prach.PrachDetector;
import cazac.lte.prach.PrachWriter;
import cazac.lte.search.CellDetector;
import cazac.lte.search.CellSearchConfig;
import cazac.lte.uplink.BurstSource;
import cazac.lte.uplink.Carrier;
import cazac.nr.search.SsbDetector;
import cazac.nr.search.SsbSearchConfig;
import cazac.nr.ssb.BurstPattern;
import cazac.nr.ssb.NrMib;
import cazac.nr.ssb.SsbSource;
import cazac.search.ReportTiming;
import cazac.survey.CellSurvey;
import cazac.survey.SurveyConfig;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * A piece of signal in noise that can be played in a loop, and the detector for it.
 *
 * @param units the occasions, subframes or windows in it
 */
@SuppressWarnings("ArrayRecordComponent")
record Workload(float[] samples, int units, Function<Listener<Object>, Detector> detector) {
  private static final double LEVEL_DB = -20;
  private static final int SUBFRAMES = 40;
  private static final Source SILENCE = (streams, count) -> {};
  private static final int WINDOW = 153_600;
  private static final Map<String, Integer> ZONE_BY_ROOTS = Map.of("1", 1, "10", 12, "64", 0);

  /** docs/performance.md says what each name stands for. */
  static Workload named(String name) {
    String[] words = name.split("-", -1);
    return switch (words[0]) {
      case "prach" ->
          prach(
              ZONE_BY_ROOTS.get(words[1]),
              Carrier.standard(Integer.parseInt(words[3])),
              name.endsWith("empty"));
      case "nrprach" -> NrPrachWorkloads.named(name);
      case "nrsrs" -> NrSrsWorkloads.named(name);
      case "nrpucch" -> NrPucchWorkloads.named(name);
      case "pucch" ->
          pucch(
              words[1].equals("2") ? PucchFormat.F2 : PucchFormat.F1A,
              Carrier.standard(Integer.parseInt(words[2])));
      case "cell" -> cell(name.equals("cell-search") ? 7500 : 100e3, words[1].equals("locked"));
      case "ssb" -> ssb(Double.parseDouble(words[1]) * 1e6);
      case "raster" -> raster(words[1].equals("n3") ? 1842.5e6 : 3600e6);
      case "survey" -> survey(Double.parseDouble(words[1]) * 1e6, name.endsWith("again"));
      default -> throw new IllegalArgumentException("there is no workload " + name);
    };
  }

  private static Workload prach(int zone, Carrier carrier, boolean empty) {
    PrachCell cell = PrachCell.of(carrier, 14, 22, zone, false);
    Source source =
        new BurstSource<>(
            carrier,
            new PrachWriter(cell, 0),
            sample ->
                Optional.of(
                    new PrachWriter.Preamble(
                        13 * (int) (sample * 1000 / carrier.rateHz()) % 64, 3, LEVEL_DB)),
            0);
    return new Workload(
        received(empty ? SILENCE : source, carrier.rateHz(), SUBFRAMES, -5, 1.08e6),
        SUBFRAMES,
        listener -> new PrachDetector(cell, 1, 1e-3, 0, listener::event));
  }

  private static Workload pucch(PucchFormat format, Carrier carrier) {
    Pucch pucch = new Pucch(carrier, CyclicPrefix.NORMAL, 150, false, 2, 0, 1, Set.of());
    List<ControlCell.User> users = List.of(pucch.user(format, 0, 70, 4));
    Source source =
        new BurstSource<>(
            carrier,
            new ControlWriter(pucch.cell()),
            Feed.always(new ControlWriter.Word(users.get(0), 1, LEVEL_DB)),
            0);
    ControlDetector.Watch watch =
        new ControlDetector.Watch(
            users, pucch.interferers(format, users), 1, 4.8, 0.01, pucch.otherFormats(users));
    return new Workload(
        received(source, carrier.rateHz(), SUBFRAMES, 5, 180e3),
        SUBFRAMES,
        listener -> new ControlDetector(pucch.cell(), watch, 0, listener::event));
  }

  private static Workload cell(double maxCfoHz, boolean present) {
    CellIdentity cell = new CellIdentity(1, Duplex.FDD, CyclicPrefix.NORMAL);
    Source source =
        present
            ? new CellSource(CellSourceConfig.of(cell, new Mib(6, 1, 0, false, 2, 0), 1, 1), 0)
            : SILENCE;
    return new Workload(
        received(source, 1.92e6, WINDOW / 1920, 0, 1.08e6),
        1,
        listener -> new CellDetector(CellSearchConfig.of(1.92e6, maxCfoHz), 0, listener::event));
  }

  private static Workload ssb(double rateHz) {
    boolean wide = rateHz > 10e6;
    BurstPattern pattern = wide ? BurstPattern.C : BurstPattern.A;
    double ssbHz = wide ? 3497.12e6 : 3500e6;
    NrMib mib = new NrMib(0, 0, 30, 0, 2, 0, 0, false, true);
    Source source =
        SsbSource.open(
            new SsbSource.Burst(500, pattern, "10000000", List.of(), 20, mib),
            new SsbSource.Radio(rateHz, 3500e6, ssbHz, true, LEVEL_DB),
            0);
    SsbSearchConfig config =
        new SsbSearchConfig(
            rateHz,
            Optional.of(3500e6),
            Optional.of(ssbHz),
            List.of(pattern.scsKhz()),
            Optional.empty(),
            Optional.of(500.0 * pattern.scsKhz()),
            1e-5,
            0);
    return new Workload(
        received(source, rateHz, 20, 5, 240e3 * pattern.scsKhz()),
        1,
        listener -> new SsbDetector(config, new ReportTiming(2, rateHz), 0, listener::event));
  }

  // A search without a cell repeats its pattern of offsets every 185 ms.
  private static Workload raster(double centreHz) {
    double rateHz = 30.72e6;
    SsbSearchConfig config =
        new SsbSearchConfig(
            rateHz,
            Optional.of(centreHz),
            Optional.empty(),
            List.of(15, 30),
            Optional.empty(),
            Optional.empty(),
            1e-5,
            0);
    return new Workload(
        received(SILENCE, rateHz, 185, 0, rateHz),
        185,
        listener -> new SsbDetector(config, new ReportTiming(2, rateHz), 0, listener::event));
  }

  // Again, a survey has the same samples as another tuning, and so knows the crystal.
  private static Workload survey(double rateHz, boolean again) {
    CellIdentity cell = new CellIdentity(1, Duplex.FDD, CyclicPrefix.NORMAL);
    CellSourceConfig config =
        CellSourceConfig.of(cell, new Mib(50, 1, 0, false, 2, 0), 1, 1).withRate(rateHz);
    return new Workload(
        received(new CellSource(config, 0), rateHz, 80, 5, 9e6),
        1,
        listener ->
            new Detector() {
              private CellSurvey survey;

              @Override
              public void accept(float[][] streams, int count) {
                if (survey == null || !again) {
                  survey = new CellSurvey(SurveyConfig.of(rateHz), 0, listener::event);
                }
                survey.accept(streams, count);
                survey.resume(survey.settled() + count, OptionalDouble.empty());
              }

              @Override
              public void finish() {
                survey.finish();
              }

              @Override
              public long settled() {
                return survey.settled();
              }
            });
  }

  static float[] received(
      Source source, double rateHz, int subframes, double snrDb, double bandwidthHz) {
    int length = (int) (rateHz / 1000 * subframes);
    float[][] sent = new float[1][2 * length];
    source.fill(sent, length);
    return new ChannelModel(rateHz, length, 1, new SplittableRandom(1))
        .add(sent[0], 0, 0, 0)
        .noise(LEVEL_DB - snrDb, bandwidthHz)
        .streams()[0];
  }
}
