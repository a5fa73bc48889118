package cazac.nr.search;

import static org.assertj.core.api.Assertions.assertThat;

import cazac.dsp.SampleHistory;
import cazac.nr.search.PssLookahead.Search;
import cazac.testing.Signals;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class PssLookaheadTest {
  private static final int HOP = PssFinder.HOP * Ssbs.SIZE;
  private static final int BLOCKS = 40;

  private static final List<List<Search>> SEARCHES =
      LongStream.range(0, BLOCKS)
          .mapToObj(n -> List.of(new Search(n * HOP, 0, 8), new Search(n * HOP, 0.1, 3)))
          .toList();

  @Test
  void itGivesThePeaksThatOneFinderGives() {
    SampleHistory history = Signals.history(Signals.noise((BLOCKS + 1) * HOP, 1, 1));
    PssLookahead lookahead = new PssLookahead(history, Ssbs.SIZE);
    lookahead.run(SEARCHES);
    PssFinder finder = new PssFinder(history, Ssbs.SIZE);
    int peaks = 0;
    for (Search search : SEARCHES.stream().flatMap(List::stream).toList()) {
      finder.load(search.from());
      List<PssFinder.Peak> wanted = finder.find(search.frequency(), search.offsets());
      assertThat(lookahead.peaks(search)).contains(wanted);
      peaks += wanted.size();
    }
    assertThat(peaks).isPositive();
  }

  @Test
  void itHasNothingForAnotherSearchOrForABlockWithANan() {
    float[] samples = Signals.noise((BLOCKS + 1) * HOP, 1, 1);
    samples[HOP] = Float.NaN;
    PssLookahead lookahead = new PssLookahead(Signals.history(samples), Ssbs.SIZE);
    lookahead.run(SEARCHES);
    assertThat(lookahead.peaks(new Search(0, 0, 8))).isEmpty();
    assertThat(lookahead.peaks(new Search(HOP, 0, 8))).isPresent();
    assertThat(lookahead.peaks(new Search(HOP, 0, 7))).isEmpty();
  }
}
