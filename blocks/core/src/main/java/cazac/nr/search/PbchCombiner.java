package cazac.nr.search;

import cazac.nr.ssb.Bch;
import cazac.nr.ssb.NrMib;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Decodes the PBCH from the soft bits of bursts that lie 20 ms apart. Their payloads differ in the
 * frame number, which also chooses the scrambling. The coding is linear, so the bits that differ
 * follow from how that number counts on, and there are only a few ways. Not thread-safe.
 */
final class PbchCombiner {
  private static final int HALF_FRAMES_APART = 4;

  // The second and third lowest bits of the frame number (TS 38.212 7.1.2).
  private static final int SCRAMBLING_BITS = 0b110;

  private static final NrMib FRAME_0 = new NrMib(0, 0, 15, 0, 2, 0, 0, false, false);

  private final Bch bch = new Bch();
  private final float[] sum = new float[Bch.BITS];

  // By the number of bursts: one first frame for each way to count on.
  private final Map<Integer, List<NrMib>> firstFrames = new HashMap<>();

  /**
   * What each burst has sent, or nothing. Noise passes no more often than in one decoding, since
   * its frame number must also count on in the way that was tried.
   */
  List<Bch.Decoded> decode(float[][] soft, int bursts, int pci, int index) {
    if (bursts == 1) {
      return bch.decode(soft[0], pci, index).stream().toList();
    }
    for (NrMib tried : firstFrames.computeIfAbsent(bursts, PbchCombiner::firstFrames)) {
      List<Bch.Decoded> pattern = sent(tried, bursts, pci, index);
      System.arraycopy(soft[0], 0, sum, 0, sum.length);
      for (int burst = 1; burst < bursts; burst++) {
        byte[] first = pattern.get(0).bits();
        byte[] later = pattern.get(burst).bits();
        for (int n = 0; n < sum.length; n++) {
          sum[n] += first[n] == later[n] ? soft[burst][n] : -soft[burst][n];
        }
      }
      Optional<NrMib> mib = bch.decode(sum, pci, index).map(Bch.Decoded::mib);
      if (mib.isPresent() && changes(mib.get(), bursts).equals(changes(tried, bursts))) {
        return sent(mib.get(), bursts, pci, index);
      }
    }
    return List.of();
  }

  private List<Bch.Decoded> sent(NrMib first, int bursts, int pci, int index) {
    return IntStream.range(0, bursts)
        .mapToObj(burst -> first.after((long) HALF_FRAMES_APART * burst))
        .map(mib -> new Bch.Decoded(mib, bch.encode(mib, pci, index)))
        .toList();
  }

  // The likelier ways come first, as they are met first.
  private static List<NrMib> firstFrames(int bursts) {
    Map<List<Integer>, NrMib> ways = new LinkedHashMap<>();
    for (int sfn = 0; sfn < 1024; sfn++) {
      NrMib first = FRAME_0.after(2L * sfn);
      ways.putIfAbsent(changes(first, bursts), first);
    }
    return List.copyOf(ways.values());
  }

  // All that decides which bits differ between the bursts.
  private static List<Integer> changes(NrMib first, int bursts) {
    List<Integer> changes = new ArrayList<>(List.of(first.sfn() & SCRAMBLING_BITS));
    for (int burst = 1; burst < bursts; burst++) {
      changes.add(first.sfn() ^ first.after((long) HALF_FRAMES_APART * burst).sfn());
    }
    return changes;
  }
}
