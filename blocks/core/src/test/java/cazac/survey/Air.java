package cazac.survey;

import cazac.block.Source;
import cazac.channel.ChannelModel;
import cazac.lte.CyclicPrefix;
import cazac.lte.Duplex;
import cazac.lte.cell.CellSource;
import cazac.lte.cell.CellSourceConfig;
import cazac.lte.cell.SiConfig;
import cazac.lte.downlink.CellIdentity;
import cazac.lte.downlink.Mib;
import cazac.lte.rrc.Sib1;
import cazac.lte.rrc.Sib2;
import cazac.nr.ssb.BurstPattern;
import cazac.nr.ssb.NrMib;
import cazac.nr.ssb.SsbSource;
import cazac.testing.Rig;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;

/** Cells on their true frequencies, as a radio with a crystal error receives them. */
final class Air {
  // The sources' own level.
  private static final double LEVEL_DB = -15;

  private record Cell(double hz, double gainDb, double widthHz, DoubleFunction<Source> source) {}

  private final double rateHz;
  private final double crystal;
  private final List<Cell> cells = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(1);

  Air(double rateHz, double ppm) {
    this.rateHz = rateHz;
    crystal = 1 + 1e-6 * ppm;
  }

  static CellSourceConfig cell(int pci, Duplex duplex, int prbs) {
    return CellSourceConfig.of(
        new CellIdentity(pci, duplex, CyclicPrefix.NORMAL),
        new Mib(prbs, 1, 0, false, 2, 0),
        1,
        pci);
  }

  static CellSourceConfig withSib1(CellSourceConfig cell, int band) {
    Sib2 sib2 =
        new Sib2(
            new Sib2.Prach(6, 22, 11, false, 0),
            new Sib2.Dmrs(false, false, 0, 0),
            new Sib2.Pucch(1, 1, 0, 0),
            Optional.empty(),
            CyclicPrefix.NORMAL,
            OptionalInt.empty(),
            OptionalInt.empty());
    return cell.withSi(
        SiConfig.of(new Sib1(List.of("001-01"), 513, 7, true, band, Optional.empty()), sib2));
  }

  /** The SNR is that of a resource element. */
  Air lte(CellSourceConfig config, double hz, double snrDb) {
    return add(
        hz, snrDb, config.mib().prbs() * 180e3, rate -> new CellSource(config.withRate(rate), 0));
  }

  Air lte(int pci, double hz, double snrDb) {
    return lte(cell(pci, Duplex.FDD, 6), hz, snrDb);
  }

  Air nr(int pci, BurstPattern pattern, int periodMs, double hz, double snrDb) {
    NrMib mib = new NrMib(0, 0, 30, 5, 2, 0, 0, false, true);
    SsbSource.Burst burst = new SsbSource.Burst(pci, pattern, "1000", List.of(), periodMs, mib);
    return add(
        hz,
        snrDb,
        240e3 * pattern.scsKhz(),
        rate -> SsbSource.open(burst, new SsbSource.Radio(rate, hz, hz, true, LEVEL_DB), 0));
  }

  /**
   * What the radio gives at a frequency. Its filter passes all within 0.55 of the rate, takes 20 dB
   * from what lies up to 0.9 away, and so leaves aliases.
   */
  float[] receive(double centreHz, double seconds, double delayS) {
    int count = (int) Math.round(seconds * rateHz);
    ChannelModel model = new ChannelModel(rateHz, count, 1, random);
    for (Cell cell : cells) {
      double offsetHz = cell.hz() / crystal - centreHz;
      if (Math.abs(offsetHz) < 0.9 * rateHz) {
        double lossDb = Math.abs(offsetHz) > 0.55 * rateHz ? 20 : 0;
        double widthDb = 10 * Math.log10(cell.widthHz() / 1e6);
        float[] sent = Rig.take(cell.source().apply(rateHz * crystal), count);
        model.add(sent, cell.gainDb() + widthDb - lossDb, delayS * rateHz, offsetHz);
      }
    }
    return model.noise(LEVEL_DB, 1e6).streams()[0];
  }

  float[] receive(double centreHz) {
    return receive(centreHz, 0.08, 0.0012);
  }

  private Air add(double hz, double snrDb, double widthHz, DoubleFunction<Source> source) {
    cells.add(new Cell(hz, snrDb, widthHz, source));
    return this;
  }
}
