package cazac.cli;

import cazac.plot.Panorama;
import cazac.v1.CellState;
import cazac.v1.CellSurveyEvent;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Collects the cells and the spectrum of a scan, and shows its progress and its notices. Another
 * thread may read it while it holds its monitor.
 */
final class ScanResults implements DetectorFeed.Receiver {
  private final Console console;
  private final boolean wantsPlots;
  private final List<CellSurveyEvent> found = new ArrayList<>();
  private final List<CellSurveyEvent> summaries = new ArrayList<>();
  private final Panorama panorama = new Panorama();
  private ProgressBar steps;

  ScanResults(Console console, boolean wantsPlots) {
    this.console = console;
    this.wantsPlots = wantsPlots;
  }

  /** The summaries; or, if the scan broke off before them, the cells as they were found. */
  List<CellSurveyEvent> cells() {
    return summaries.isEmpty() ? found : summaries;
  }

  Panorama panorama() {
    return panorama;
  }

  /** Whether a radio was stepped, so that the cells' offsets count from different centres. */
  boolean stepped() {
    return steps != null;
  }

  @Override
  public boolean heardAny() {
    return !cells().isEmpty();
  }

  @Override
  public synchronized void event(Message event) {
    try {
      // A server's events come as dynamic messages.
      CellSurveyEvent cell = CellSurveyEvent.parseFrom(event.toByteString());
      if (cell.getState() == CellState.CELL_STATE_SUMMARY) {
        summaries.add(cell);
      } else if (cell.getState() == CellState.CELL_STATE_FOUND) {
        found.add(cell);
      }
    } catch (InvalidProtocolBufferException damaged) {
      throw new UncheckedIOException(damaged);
    }
  }

  @Override
  public void notice(String text) {
    console.warn(text);
  }

  @Override
  public synchronized void scanned(double share) {
    if (steps == null) {
      steps = new ProgressBar(console, 1, "");
    }
    steps.show(share, found.size() + (found.size() == 1 ? " cell" : " cells"));
  }

  @Override
  public boolean wantsPlots() {
    return wantsPlots;
  }

  @Override
  public synchronized void plot(String name, float[] values) {
    if (name.equals("panorama")) {
      panorama.add(values);
    }
  }
}
