package cazac.lte.search;

import static cazac.lte.Numerology.FRAME;

import cazac.lte.downlink.CellIdentity;
import cazac.lte.downlink.Crs;
import cazac.lte.downlink.Mib;
import cazac.lte.downlink.Pbch;
import cazac.lte.rrc.SiMessage;
import java.util.Optional;

/**
 * A cell that is followed from window to window. It numbers the cell's frames from where it first
 * saw it. Positions are stream indices at the base rate.
 */
final class Track {
  // Further than this from the prediction, it is not the same signal that goes on. It is the
  // extended prefix, the longest echo that LTE allows for.
  private static final double MAX_JUMP_SAMPLES = 32;

  private final CellIdentity cell;
  private final Crs crs;
  private final Pbch pbch;
  private final SyncCanceller canceller;
  private final CellAverages averages = new CellAverages();
  private SyncEstimate sync;
  private long syncFrame;

  private long anchorFrame;
  private double anchor;
  private long measuredUntil;
  private Optional<Mib> mibOfFrameZero = Optional.empty();
  private Broadcast broadcast = Broadcast.UNKNOWN;

  Track(Window window, CellIdentity cell) {
    this.cell = cell;
    crs = crs(cell);
    pbch = new Pbch(cell.pci(), cell.cp());
    canceller = new SyncCanceller(window);
  }

  static Crs crs(CellIdentity cell) {
    return new Crs(cell.pci(), cell.cp(), 6);
  }

  CellIdentity cell() {
    return cell;
  }

  Crs crs() {
    return crs;
  }

  Pbch pbch() {
    return pbch;
  }

  SyncCanceller canceller() {
    return canceller;
  }

  CellAverages averages() {
    return averages;
  }

  SyncEstimate sync() {
    return sync;
  }

  private double position(long frame) {
    return anchor + (frame - anchorFrame) * (FRAME * averages.clockRatio());
  }

  /** The first frame that does not start before a position, to the nearest sample. */
  private long firstFrameFrom(double position) {
    return anchorFrame
        + (long) Math.ceil((position - 0.5 - anchor) / (FRAME * averages.clockRatio()));
  }

  /** Its timing in the stream, from the frame in the middle of the last estimate. */
  Timing timing() {
    return new Timing(anchor, averages.clockRatio(), averages.cfoHz());
  }

  /** The MIB of that frame. */
  Optional<Mib> mib() {
    return mib(anchorFrame);
  }

  /** The MIB of the first frame that it numbered, which changes only if the cell's does. */
  Optional<Mib> firstMib() {
    return mibOfFrameZero;
  }

  private Optional<Mib> mib(long frame) {
    return mibOfFrameZero.map(mib -> mib.after(frame));
  }

  Broadcast broadcast() {
    return broadcast;
  }

  void learn(SiMessage message) {
    broadcast = broadcast.with(message);
  }

  /** Whether the window before this one showed it. */
  boolean continuedUntil(Window window) {
    return measuredUntil == window.start();
  }

  Timing predict(Window window) {
    double start = position(firstFrameFrom((double) window.start())) - window.start();
    return new Timing(start, averages.clockRatio(), averages.cfoHz());
  }

  /** Whether an estimate continues this cell's frames. */
  boolean continuedBy(SyncEstimate other, Window window) {
    double start = window.start() + other.timing().at(middleFrame(other, window) * FRAME);
    return other.cell().equals(cell)
        && Math.abs(position(nearestFrame(start)) - start) < MAX_JUMP_SAMPLES;
  }

  void update(SyncEstimate newSync, Window window) {
    int middle = middleFrame(newSync, window);
    double start = window.start() + newSync.timing().at(middle * FRAME);
    anchorFrame = sync == null ? 0 : nearestFrame(start);
    anchor = start;
    measuredUntil = window.end();
    sync = newSync;
    syncFrame = anchorFrame - middle;
  }

  /** Takes the MIB, if one was decoded, of the estimate's first frame; returns the best known. */
  Optional<Mib> updateMib(Optional<Mib> decoded) {
    if (decoded.isPresent()) {
      mibOfFrameZero = Optional.of(decoded.get().after(-syncFrame));
    }
    return mib(syncFrame);
  }

  /** Takes the measurements of the estimate, once all cells are out of the window. */
  void measure() {
    averages.startWindow();
    averages.add(sync, canceller.power(), canceller.noisePower());
  }

  private long nearestFrame(double position) {
    return firstFrameFrom(position - FRAME / 2.0);
  }

  private static int middleFrame(SyncEstimate sync, Window window) {
    return sync.timing().firstFrom((window.length() - FRAME) / 2.0, FRAME);
  }
}
