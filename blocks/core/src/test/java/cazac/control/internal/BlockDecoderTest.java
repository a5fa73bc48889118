package cazac.control.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlockDecoderTest {
  private static BlockDecoder decoder(
      List<Integer> watched, List<Integer> interferers, double falseAlarm) {
    BlockDecoder decoder =
        new BlockDecoder(
            watched.stream().map(shift -> Blocks.user(shift, true)).toList(),
            interferers.stream().map(shift -> Blocks.user(shift, false)).toList(),
            List.of(),
            2,
            Blocks.FORMAT,
            0.8,
            falseAlarm);
    Blocks.fillWithNoise(decoder.block, 1);
    return decoder;
  }

  @Test
  void itDecodesThoseWhoSendWithTheirDelaysAndSnrs() {
    BlockDecoder decoder = decoder(List.of(2, 4, 6, 9), List.of(), 1e-4);
    Blocks.add(decoder.block, 2, 3, 0.1, 1);
    Blocks.add(decoder.block, 4, 1, 0.6, 4);
    List<BlockDecoder.Decoded> users = decoder.decode(0, 0);
    assertThat(users)
        .extracting(BlockDecoder.Decoded::id, BlockDecoder.Decoded::payload)
        .containsExactly(tuple(2, 3), tuple(4, 1));
    assertThat(users.get(0).delay()).isCloseTo(0.1, within(0.08));
    assertThat(users.get(1).delay()).isCloseTo(0.6, within(0.03));
    assertThat(users.get(0).snr()).isCloseTo(1, withinPercentage(25));
    assertThat(users.get(1).snr()).isCloseTo(16, withinPercentage(25));
  }

  @Test
  void aBlockWithAUserOnEveryShiftIsDecoded() {
    BlockDecoder decoder = decoder(IntStream.range(0, 12).boxed().toList(), List.of(), 1e-4);
    IntStream.range(0, 12).forEach(shift -> Blocks.add(decoder.block, shift, shift % 4, 0, 2));
    assertThat(decoder.decode(0, 0)).hasSize(12).allMatch(user -> user.payload() == user.id() % 4);
  }

  @Test
  void aLateInterfererIsNeitherReportedNorTakenForItsNeighbour() {
    BlockDecoder decoder = decoder(List.of(3, 8), List.of(4), 1e-4);
    Blocks.add(decoder.block, 4, 2, 0.5, 4);
    Blocks.add(decoder.block, 8, 1, 0.2, 1);
    assertThat(decoder.decode(0, 0))
        .extracting(BlockDecoder.Decoded::id, BlockDecoder.Decoded::payload)
        .containsExactly(tuple(8, 1));
  }

  @ParameterizedTest
  @CsvSource({"30,1", "50,0"})
  void aUserFarUnderTheNeighbouringBlocksIsTakenForLeakage(double besideDb, int reported) {
    BlockDecoder decoder = decoder(List.of(3), List.of(), 1e-4);
    Blocks.add(decoder.block, 3, 1, 0, 2);
    assertThat(decoder.decode(0, 2 * 12 * 14 * 4 * Math.pow(10, besideDb / 10))).hasSize(reported);
  }

  @Test
  void noiseGivesSomewhatFewerFalseAlarmsThanAllowed() {
    BlockDecoder decoder = decoder(List.of(3), List.of(), 0.05);
    int alarms = 0;
    for (int trial = 0; trial < 2000; trial++) {
      Blocks.fillWithNoise(decoder.block, trial);
      alarms += decoder.decode(trial, 0).size();
    }
    assertThat(alarms).isBetween(30, 100);
  }
}
