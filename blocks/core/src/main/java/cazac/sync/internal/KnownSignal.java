package cazac.sync.internal;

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

  /** The subcarriers that each of its symbols spans. */
  int width() {
    return bySubframe.stream().flatMap(List::stream).findFirst().orElseThrow().width();
  }
}
