package cazac.nr.search;

import cazac.block.Listener;
import cazac.block.PlotMetadata;
import cazac.block.PlotMetadata.Axis;
import cazac.nr.ssb.Ssb;

/** Keeps the plots of the strongest SSB until they are sent. Not thread-safe. */
final class SsbPlots {
  // As in LTE's search. It holds a burst at every period but the longest.
  private static final double INTERVAL_S = 0.08;

  private final Listener<?> listener;
  private double strongest;
  private String subject = "";
  private float[] constellation = {};
  private float[] grid = {};
  private double nextS;

  SsbPlots(Listener<?> listener) {
    this.listener = listener;
  }

  /** Takes an SSB that has just been decoded. */
  void add(SsbDecoder.Reception ssb) {
    boolean points = listener.wantsPlot(SsbDetector.CONSTELLATION);
    boolean picture = listener.wantsPlot(SsbDetector.RESOURCE_GRID);
    if ((points || picture) && ssb.power() > strongest) {
      strongest = ssb.power();
      subject = "PCI " + ssb.pci() + ", SSB " + ssb.index();
      constellation = points ? ssb.firstBurst().equalisedPbch() : constellation;
      grid = picture ? ssb.firstBurst().powersDb() : grid;
    }
  }

  /** Sends them if they are due at this time of the stream. */
  void sendIfDue(double seconds) {
    if (seconds >= nextS && strongest > 0) {
      nextS = seconds + INTERVAL_S;
      send();
    }
  }

  private void send() {
    strongest = 0;
    if (constellation.length > 0) {
      listener.plot(
          SsbDetector.CONSTELLATION,
          constellation,
          PlotMetadata.points(constellation.length / 2, subject));
    }
    if (grid.length > 0) {
      listener.plot(
          SsbDetector.RESOURCE_GRID,
          grid,
          new PlotMetadata(Ssb.SUBCARRIERS, Axis.INDEX, Axis.INDEX, subject));
    }
  }
}
