package example;

import cazac.block.Detector;
import cazac.block.Listener;
import cazac.channel.ChannelModel;
import cazac.lte.CyclicPrefix;
import cazac.lte.Duplex;
import cazac.lte.cell.CellSource;
import cazac.lte.cell.CellSourceConfig;
import cazac.lte.downlink.CellIdentity;
import cazac.lte.downlink.Mib;
import cazac.lte.search.CellDetector;
import cazac.lte.search.CellEvent;
import cazac.lte.search.CellSearchConfig;
import cazac.search.CellState;
import java.util.Locale;
import java.util.Random;

/** Sends an LTE cell through a noisy channel, and finds it again. */
public final class FindCell {
  private static final double RATE_HZ = 1.92e6;
  private static final int SAMPLES = 153_600; // 80 ms

  private FindCell() {}

  public static void main(String[] args) {
    // Cell 301 has 6 resource blocks and one port, starts with frame 100, and is half loaded.
    CellIdentity cell = new CellIdentity(301, Duplex.FDD, CyclicPrefix.NORMAL);
    Mib mib = new Mib(6, 1, 100, false, 2, 0);
    CellSourceConfig config = CellSourceConfig.of(cell, mib, /* load= */ 0.5, /* seed= */ 1);
    float[][] sent = new float[1][2 * SAMPLES];
    new CellSource(config, /* firstSample= */ 0).fill(sent, SAMPLES);

    // It arrives 500 samples late and 12 kHz too high, with as much noise as a full cell has power.
    float[][] received =
        new ChannelModel(RATE_HZ, SAMPLES, /* antennas= */ 1, new Random(1))
            .add(sent[0], /* gainDb= */ 0, /* delaySamples= */ 500, /* cfoHz= */ 12e3)
            .noise(config.levelDb(), /* bandwidthHz= */ 1.08e6)
            .streams();

    CellSearchConfig search = CellSearchConfig.of(RATE_HZ, /* maxCfoHz= */ 50e3);
    Detector detector = new CellDetector(search, /* firstSample= */ 0, new Printer());
    detector.accept(received, SAMPLES);
    detector.finish();
  }

  private static final class Printer implements Listener<CellEvent> {
    @Override
    public void event(CellEvent event) {
      if (event.state() == CellState.SUMMARY) {
        System.out.printf(
            Locale.ROOT,
            "Cell %d is %.1f kHz off frequency, and a frame starts at sample %d.%n",
            event.cell().pci(),
            event.cfoHz() / 1e3,
            event.frameStart());
        event.mib().ifPresent(mib -> System.out.println("That is frame " + mib.sfn() + "."));
      }
    }

    @Override
    public void notice(String text) {
      System.err.println(text);
    }
  }
}
