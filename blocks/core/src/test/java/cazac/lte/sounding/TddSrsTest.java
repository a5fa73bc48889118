package cazac.lte.sounding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cazac.block.Feed;
import cazac.block.Synchronisation;
import cazac.channel.ChannelModel;
import cazac.dsp.BadInputException;
import cazac.dsp.Iq;
import cazac.lte.CyclicPrefix;
import cazac.lte.TddPattern;
import cazac.lte.uplink.BaseSequences;
import cazac.lte.uplink.BurstSource;
import cazac.lte.uplink.Carrier;
import cazac.testing.Rig;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TddSrsTest {
  private static final Carrier CARRIER = Carrier.standard(25);
  private static final BaseSequences BASES = BaseSequences.of(101, true);
  // 16 resource blocks: from 4 on in an uplink subframe, and from 9 or 0 on in UpPTS.
  private static final Srs.Tree WHOLE = Srs.Tree.of(25, 4, 0, 3, 0);
  // The same in four hops. F_1 is 0, 2, 1, 3 for n_SRS 0 to 3, so they lie 0, 8, 4 and 12 up.
  private static final Srs.Tree HOPPING = Srs.Tree.of(25, 4, 1, 0, 0);

  private static List<Srs> parts(int tdd, int special, int index, Srs.Tree tree, int prach) {
    return new TddSrs(
            new TddPattern(tdd, special),
            index,
            prach < 0 ? OptionalInt.empty() : OptionalInt.of(prach))
        .parts(CARRIER, CyclicPrefix.NORMAL, BASES, tree, 1);
  }

  // Each transmission as subframe/symbol:first+width, in resource blocks.
  private static String layout(List<Srs> parts, int from, int subframes) {
    List<String> sent = new ArrayList<>();
    for (int cycle = from; cycle < from + subframes; cycle++) {
      for (Srs part : parts) {
        if (part.sendsIn(cycle)) {
          int subcarrier = part.subcarriers(cycle).first() + 150;
          assertThat(subcarrier % 12).isEqualTo(1);
          sent.add(
              "%d/%d:%d+%d"
                  .formatted(cycle, part.symbols().get(0), subcarrier / 12, part.length() / 6));
        }
      }
    }
    return String.join(" ", sent);
  }

  private static float[] send(List<Srs> parts, int subframes) {
    return Rig.take(
        new BurstSource<>(
            CARRIER,
            new SplitSoundingWriter(parts),
            Feed.always(new SoundingWriter.User(3, -15)),
            0),
        7680 * subframes);
  }

  @ParameterizedTest
  @CsvSource({
    // Offset 2 of 5 ms is in the middle of the carrier.
    "1, 7, 12, 2/13:4+16 7/13:4+16 12/13:4+16 17/13:4+16",
    // Offsets 0 and 1 are UpPTS, at the top in the first half frame.
    "1, 7, 10, 1/12:9+16 6/12:0+16 11/12:9+16 16/12:0+16",
    "1, 7, 11, 1/13:9+16 6/13:0+16 11/13:9+16 16/13:0+16",
    "1, 4, 11, 1/13:9+16 6/13:0+16 11/13:9+16 16/13:0+16",
    // With one switch point, the side changes from frame to frame.
    "3, 7, 11, 1/13:9+16 11/13:0+16",
    // Offset 5 of 10 ms, and 18 of 20 ms.
    "2, 7, 20, 6/12:0+16 16/12:0+16",
    "0, 0, 43, 18/13:4+16",
    // Subframe 4 is uplink, and 9 is not.
    "6, 7, 14, 4/13:4+16 14/13:4+16",
    // The offsets 0 and 2 of 2 ms.
    "5, 7, 1, 1/12:9+16 2/13:4+16 11/12:0+16 12/13:4+16"
  })
  void soundsWhenAndWhereTheStandardSays(int tdd, int special, int index, String expected) {
    assertThat(layout(parts(tdd, special, index, WHOLE, -1), 0, 20)).isEqualTo(expected);
  }

  @Test
  void theLastIndexIsTheLastOffsetOf320Ms() {
    assertThat(layout(parts(0, 0, 644, WHOLE, -1), 0, 640)).isEqualTo("319/13:4+16 639/13:4+16");
  }

  @ParameterizedTest
  @CsvSource({
    // At 5 ms, n_SRS is the half frame.
    "1, 12, 2/13:4+4 7/13:12+4 12/13:8+4 17/13:16+4",
    "1, 10, 1/12:9+4 6/12:8+4 11/12:13+4 16/12:12+4",
    // At 2 ms it is 4 n_f + 2 n_hf, and one more at the second offset.
    "1, 0, 1/12:9+4 1/13:17+4 6/12:4+4 6/13:12+4 11/12:9+4 11/13:17+4 16/12:4+4 16/13:12+4",
    "1, 7, 2/13:4+4 3/13:12+4 7/13:8+4 8/13:16+4 12/13:4+4 13/13:12+4 17/13:8+4 18/13:16+4",
    // With one switch point it is 2 n_f, and one more.
    "3, 9, 3/13:4+4 4/13:12+4 13/13:8+4 14/13:16+4"
  })
  void hopsByTheCountOfTheStandard(int tdd, int index, String expected) {
    assertThat(layout(parts(tdd, 7, index, HOPPING, -1), 0, 20)).isEqualTo(expected);
  }

  @Test
  void hopsOnInLateFrames() {
    // Three hops, with F_1 = n_SRS, which is 4 * 1022 = 2 mod 3 at first. The band starts at 6.
    assertThat(layout(parts(1, 7, 7, Srs.Tree.of(25, 5, 1, 0, 0), -1), 10220, 10))
        .isEqualTo("10222/13:14+4 10223/13:6+4 10227/13:10+4 10228/13:14+4");
  }

  @Test
  void maxUpPtsTakesTheWidestBandBesideThePreambles() {
    assertThat(layout(parts(1, 7, 2, WHOLE, 3), 0, 10))
        .isEqualTo("1/13:1+24 2/13:4+16 6/13:0+24 7/13:4+16");
    // Index 48 has one preamble, in the first half of even frames: 16 fit into the other 19 blocks.
    assertThat(layout(parts(1, 7, 11, WHOLE, 48), 0, 20))
        .isEqualTo("1/13:9+16 6/13:0+24 11/13:1+24 16/13:0+24");
    // A narrower level keeps its width, and moves with the band's start.
    assertThat(layout(parts(1, 7, 11, HOPPING, 3), 0, 15)).isEqualTo("1/13:1+4 6/13:8+4 11/13:5+4");
  }

  @Test
  void theExtendedPrefixHasItsOwnUpPts() {
    List<Srs> parts =
        new TddSrs(new TddPattern(1, 4), 0, OptionalInt.empty())
            .parts(CARRIER, CyclicPrefix.EXTENDED, BASES, WHOLE, 1);
    assertThat(layout(parts, 0, 5)).isEqualTo("1/10:9+16 1/11:9+16");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1|7|14|-1|config_index 14 sounds in subframe 4, which is downlink with tdd_config 1",
        "2|7|7|-1|config_index 7 sounds in subframe 3",
        "3|7|20|-1|subframe 6, which is downlink with tdd_config 3",
        "2|0|23|-1|offset ends in one of [1, 2, 6, 7]",
        "1|4|0|-1|special_subframe 4 has only one",
        "1|7|645|-1|config_index must be 0 to 644, got 645",
        "1|7|11|58|prach_config_index 58 has no occasions"
      })
  void refusesWhatCannotBeSent(int tdd, int special, int index, int prach, String message) {
    assertThatThrownBy(() -> parts(tdd, special, index, WHOLE, prach))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesAnUpPtsThatThePreamblesFill() {
    TddSrs srs = new TddSrs(new TddPattern(1, 7), 11, OptionalInt.of(48));
    assertThatThrownBy(
            () ->
                srs.parts(
                    Carrier.standard(6), CyclicPrefix.NORMAL, BASES, Srs.Tree.of(6, 7, 0, 3, 0), 0))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("prach_config_index 48 leave 0 resource blocks");
  }

  @Test
  void bothSymbolsOfUpPtsHoldTheSequenceOfTheirSlot() {
    float[] sent = send(parts(1, 7, 0, WHOLE, -1), 2);
    // FDD's index 1 sounds in subframe 1 too, five blocks lower.
    float[] fdd =
        Rig.slice(
            send(List.of(new Srs(CARRIER, CyclicPrefix.NORMAL, BASES, WHOLE, 1, 1)), 2),
            15360 - 548,
            548);
    Iq.rotate(fdd, 548, 0, 60.0 / 512);
    assertThat(Rig.likeness(Rig.slice(sent, 15360 - 548, 548), fdd)).isGreaterThan(0.9999);
    assertThat(Rig.likeness(Rig.slice(sent, 15360 - 2 * 548, 548), fdd)).isGreaterThan(0.9999);
    assertThat(Iq.energy(sent, 15360 - 2 * 548)).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {333, 100_000})
  void theDetectorReportsEachSymbolInOrder(int buffer) {
    List<Srs> parts = parts(1, 7, 0, HOPPING, -1);
    ChannelModel channelModel =
        new ChannelModel(7.68e6, 76800, 1, new SplittableRandom(1))
            .add(send(parts, 10), 0, 0, 100)
            .noise(-35, 720e3);
    Rig<SoundingEvent> rig =
        Rig.run(
            listener ->
                new SplitSoundingDetector(
                    parts, List.of(0, 3, 6), 1, 1e-5, Synchronisation.NONE, 0, listener),
            buffer,
            channelModel.streams());
    // A symbol with its prefix has 548 samples.
    assertThat(rig.events)
        .extracting(
            event ->
                "%d/%d:%d shift %d"
                    .formatted(
                        event.subframe(),
                        14 - Math.round((7680 * (event.subframe() + 1) - event.sample()) / 548.0),
                        event.startPrb(),
                        event.shift()))
        .containsExactly("1/12:9 shift 3", "1/13:17 shift 3", "6/12:4 shift 3", "6/13:12 shift 3");
    assertThat(rig.notices).isEmpty();
  }
}
