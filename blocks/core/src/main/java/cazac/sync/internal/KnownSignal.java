package cazac.sync.internal;

import cazac.ofdm.internal.Frames;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The symbols that one possible user sends.
 *
 * @param bySubframe from the start of the cycle, for as long as it takes to repeat
 * @param watched whether the detector reports this user. Others are searched too, lest one pass for
 *     a watched user at another timing.
 */
public record KnownSignal(
    List<List<KnownSymbol>> bySubframe, SymbolFormat format, boolean watched) {
  /**
   * Takes the symbols of a number of subframes after which they repeat, and finds any shorter
   * period.
   */
  public static KnownSignal of(
      int period, IntFunction<List<KnownSymbol>> symbols, SymbolFormat format, boolean watched) {
    List<List<KnownSymbol>> all = IntStream.range(0, period).mapToObj(symbols).toList();
    int shortest =
        IntStream.rangeClosed(1, period)
            .filter(
                n -> period % n == 0 && all.subList(n, period).equals(all.subList(0, period - n)))
            .findFirst()
            .orElseThrow();
    return new KnownSignal(all.subList(0, shortest), format, watched);
  }

  int period() {
    return bySubframe.size();
  }

  List<KnownSymbol> in(int cycle) {
    return bySubframe.get(Math.floorMod(cycle, period()));
  }

  /** Whether the two halves of its period are alike, as slots of half a subframe can make them. */
  boolean hasEqualHalves() {
    double half = period() * Frames.SUBFRAME / 2.0;
    List<KnownSymbol> all = new ArrayList<>();
    for (int n = 0; n < period(); n++) {
      for (KnownSymbol symbol : in(n)) {
        double start = (n * Frames.SUBFRAME + symbol.bodyStart()) % half;
        all.add(new KnownSymbol(start, symbol.first(), symbol.values()));
      }
    }
    return all.subList(0, all.size() / 2).equals(all.subList(all.size() / 2, all.size()));
  }

  /** The subcarriers that each of its symbols spans. */
  int width() {
    return bySubframe.stream().flatMap(List::stream).findFirst().orElseThrow().width();
  }
}
