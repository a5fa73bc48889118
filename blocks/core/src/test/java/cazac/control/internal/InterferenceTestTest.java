package cazac.control.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InterferenceTestTest {
  @Test
  void noisePassesNowAndThenAndHardlyEverStrictly() {
    float[][] block = Blocks.noise(2, 0);
    InterferenceTest test = new InterferenceTest(block, Blocks.FORMAT);
    int passes = 0;
    int strictPasses = 0;
    for (int trial = 0; trial < 4000; trial++) {
      Blocks.fillWithNoise(block, trial);
      passes += test.findsInterference(false) ? 1 : 0;
      strictPasses += test.findsInterference(true) ? 1 : 0;
    }
    assertThat(passes).isBetween(20, 100);
    assertThat(strictPasses).isLessThan(8);
  }

  @Test
  void oneUserUnderTheNoiseMakesTheShiftsUneven() {
    float[][] block = Blocks.noise(2, 1);
    Blocks.add(block, 5, 2, 0.2, 0.5);
    assertThat(new InterferenceTest(block, Blocks.FORMAT).findsInterference(true)).isTrue();
  }

  @Test
  void equalUsersOnAllShiftsShowByTheWalshCoverThatTheyLeaveOut() {
    float[][] block = Blocks.noise(2, 1);
    IntStream.range(0, 12).forEach(shift -> Blocks.add(block, shift, 0, 0, 1));
    assertThat(new InterferenceTest(block, Blocks.FORMAT).findsInterference(true)).isTrue();
  }
}
