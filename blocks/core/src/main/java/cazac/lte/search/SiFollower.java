package cazac.lte.search;

import static cazac.lte.Numerology.SUBFRAME;

import cazac.lte.CyclicPrefix;
import cazac.lte.TddPattern;
import cazac.lte.downlink.Mib;
import cazac.lte.rrc.SiMessage;
import cazac.lte.rrc.Sib1;
import cazac.lte.rrc.internal.SiSchedule;
import cazac.lte.rrc.internal.SiSchedule.Occasion;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;

/**
 * Chooses the subframes in which one cell's system information is decoded. It reads SIB1 once in
 * each window, and each other message until it has it, and again when SIB1 changes or time has
 * passed. Not thread-safe.
 */
final class SiFollower {
  // The shortest modification period, two paging cycles of 32 frames (TS 36.331 6.3.2). Not every
  // change shows in SIB1.
  private static final int REFRESH = 640 * SUBFRAME;

  // For so many windows without SIB1, SIB2 is sought in every subframe. A judgement that bounds the
  // time spent on a cell that is too weak: 32 frames, the longest usual period of SIB2.
  private static final int BLIND_WINDOWS = 4;

  // A subframe whose start is cut off by half a symbol may still be decoded, and one on the border
  // of two windows must not fall between them.
  private static final int EARLY_SAMPLES = 64;

  private final WidebandInput input;
  private final SiDecoder decoder;
  private final Map<Integer, Double> decodedAt = new HashMap<>();
  private double readUntil = Double.NEGATIVE_INFINITY;
  private int windows;

  SiFollower(WidebandInput input, SiDecoder decoder) {
    this.input = input;
    this.decoder = decoder;
  }

  /** Whether it is made for the carrier that a MIB describes. */
  boolean follows(Mib mib) {
    return decoder.carrier().matches(mib);
  }

  /** Reads the subframes that start in a window, and tells the track what they hold. */
  void read(Track track, Mib mib, Window window) {
    Timing timing = track.timing();
    int first =
        timing.firstFrom(Math.max(readUntil, (double) window.start() - EARLY_SAMPLES), SUBFRAME);
    int end = timing.firstFrom((double) window.end(), SUBFRAME);
    readUntil = timing.at((end - 0.5) * SUBFRAME);
    // SIB1 goes first, since it tells where the rest is.
    Optional<Sib1> before = track.broadcast().sib1();
    for (int n = first; n < end; n++) {
      Optional<Occasion> occasion = SiSchedule.sib1(time(mib, n));
      if (occasion.isPresent() && decode(track, n, time(mib, n), occasion.get())) {
        break;
      }
    }
    Optional<Sib1> sib1 = track.broadcast().sib1();
    // The window may start with the old messages, which must not count as the new ones.
    boolean changed = before.isPresent() && !sib1.equals(before);
    boolean blind = sib1.isEmpty() && windows++ < BLIND_WINDOWS;
    for (int n = first; n < end && (blind || sib1.isPresent()); n++) {
      int time = time(mib, n);
      double position = timing.at((double) n * SUBFRAME);
      Optional<Occasion> occasion =
          blind
              ? Optional.of(SiSchedule.presumedSib2(time))
              : SiSchedule.at(time, sib1.get().schedule());
      if (occasion.isEmpty() || SiSchedule.sib1(time).isPresent()) {
        continue;
      }
      Double last = decodedAt.get(occasion.get().message());
      boolean due = changed || last == null || position - last >= REFRESH - SUBFRAME;
      if (due && decode(track, n, time, occasion.get()) && !blind) {
        decodedAt.put(occasion.get().message(), position);
      }
    }
    if (changed) {
      decodedAt.clear();
    }
  }

  private boolean decode(Track track, int index, int time, Occasion occasion) {
    Timing timing = track.timing().from((double) index * SUBFRAME);
    Optional<TddPattern> tdd =
        track.broadcast().sib1().flatMap(Sib1::tdd).filter(pattern -> exists(pattern, track));
    Optional<byte[]> block = decoder.decode(timing, time % 10, occasion, tdd);
    block.ifPresent(
        bytes ->
            track.learn(
                new SiMessage(
                    input.inputAt(timing.start()),
                    time / 10,
                    time % 10,
                    HexFormat.of().formatHex(bytes))));
    return block.isPresent();
  }

  // TS 36.211 table 4.2-1 ends at 7 for the extended prefix, whatever a cell broadcasts.
  private static boolean exists(TddPattern pattern, Track track) {
    return track.cell().cp() == CyclicPrefix.NORMAL || pattern.specialSubframe() <= 7;
  }

  // Of a subframe that is counted from the start of the MIB's frame.
  private static int time(Mib mib, int subframe) {
    return 10 * mib.after(Math.floorDiv(subframe, 10)).sfn() + Math.floorMod(subframe, 10);
  }
}
