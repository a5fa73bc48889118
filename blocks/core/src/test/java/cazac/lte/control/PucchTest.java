package cazac.lte.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.channel.ChannelModel;
import cazac.lte.CyclicPrefix;
import cazac.lte.control.ControlDetector.Reception;
import cazac.lte.uplink.Carrier;
import cazac.testing.Control;
import cazac.testing.Rig;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PucchTest {
  private static Pucch pucch(CyclicPrefix cp, int delta, int mixedShifts, boolean shortened) {
    return new Pucch(
        Carrier.standard(6),
        cp,
        150,
        true,
        delta,
        mixedShifts,
        1,
        shortened ? Pucch.srsSubframes(0) : Set.of());
  }

  private static List<Reception> detect(
      Pucch pucch,
      PucchFormat format,
      int cqiBits,
      IntStream resources,
      double falseAlarm,
      ChannelModel channelModel) {
    List<ControlCell.User> users =
        resources.mapToObj(n -> pucch.user(format, n, 70 + n, cqiBits)).toList();
    return Control.detect(
        pucch.cell(), users, pucch.interferers(format, users), 4.8, falseAlarm, channelModel);
  }

  // Each symbol's shift and phase in twelfths of a cycle, for the payload 0.
  private static String layout(ControlCell.User user) {
    return user.block()
        + ":"
        + IntStream.range(0, user.bySubframe().get(0).symbols.length())
            .mapToObj(n -> layout(user.bySubframe().get(0), n))
            .collect(Collectors.joining());
  }

  private static String layout(Spreading spreading, int symbol) {
    float[] factor = new float[2];
    spreading.symbols.factor(symbol, 1, 0, factor, 0);
    long twelfths = Math.round(6 / Math.PI * Math.atan2(factor[1], factor[0]));
    return spreading.symbols.sendsIn(symbol)
        ? " " + spreading.shift(symbol) + "/" + Math.floorMod(twelfths, 12)
        : " -";
  }

  @Test
  void whatNoReferenceCoversFollowsTheFormulasOfTheStandard() {
    // n' is 7 and then 3 * 8 mod 19 - 1 = 4: cover 1 and shift 3, then cover 0 and shift 8.
    assertThat(layout(pucch(CyclicPrefix.NORMAL, 2, 0, false).user(PucchFormat.F1A, 7, 0, 0)))
        .isEqualTo("1: 3/3 3/9 3/0 3/4 3/8 3/3 3/9 8/0 8/0 8/0 8/0 8/0 8/0 8/0");
    // Shortened: n' is 4 and then 14, whose cover 2 has three elements.
    assertThat(layout(pucch(CyclicPrefix.NORMAL, 2, 0, true).user(PucchFormat.F1A, 4, 0, 0)))
        .isEqualTo("1: 8/0 8/0 8/0 8/0 8/0 8/0 8/0 4/0 4/8 4/0 4/8 4/4 4/4 -");
    // Extended: n' is 7 and then 2 * 8 mod 13 - 1 = 2. Its data cover is 2, and its shift 14 + 1.
    assertThat(layout(pucch(CyclicPrefix.EXTENDED, 2, 0, false).user(PucchFormat.F1A, 7, 0, 0)))
        .isEqualTo("1: 3/3 3/9 3/0 3/6 3/9 3/3 4/0 4/0 4/0 4/0 4/0 4/0");
    // Mixed, with N' = 6: n' is 2, then h = 4 gives 1 + 1 * 3 = 4, with cover 1 and shift (8 + 1)
    // mod 6.
    assertThat(layout(pucch(CyclicPrefix.NORMAL, 2, 6, false).user(PucchFormat.F1A, 2, 0, 0)))
        .isEqualTo("1: 4/0 4/0 4/0 4/0 4/0 4/0 4/0 3/0 3/6 3/0 3/4 3/8 3/0 3/6");
  }

  @Property(tries = 60, seed = "1")
  void allResourcesOfACellAreOrthogonal(
      @ForAll CyclicPrefix cp,
      @ForAll @IntRange(min = 1, max = 3) int delta,
      @ForAll @IntRange(max = 2) int mixed,
      @ForAll boolean shortened) {
    Pucch pucch = pucch(cp, delta, mixed * delta, shortened);
    List<float[]> sent =
        Stream.concat(
                IntStream.range(0, 24 / delta + 2 * mixed)
                    .mapToObj(n -> pucch.user(PucchFormat.F1B, n, 0, 0)),
                IntStream.range(0, mixed == 0 ? 12 : 22 - mixed * delta)
                    .mapToObj(n -> pucch.user(PucchFormat.F2, n, n, 4)))
            .map(user -> Control.send(pucch.cell(), user, user.id() % 4, 1))
            .map(
                iq -> {
                  IntStream.range(0, cp.symbolsPerSubframe())
                      .forEach(
                          n ->
                              Arrays.fill(
                                  iq,
                                  2 * (cp.bodyStart(n) - cp.length(n)),
                                  2 * cp.bodyStart(n),
                                  0));
                  return iq;
                })
            .toList();
    IntStream.range(0, sent.size())
        .forEach(
            a ->
                IntStream.range(0, a)
                    .forEach(
                        b -> assertThat(Rig.likeness(sent.get(a), sent.get(b))).isLessThan(1e-3)));
  }

  @Property(tries = 200, seed = "1")
  void oneUserGivesOneReceptionAtAnySnrAndDelay(
      @ForAll PucchFormat format,
      @ForAll boolean extended,
      @ForAll boolean shortened,
      @ForAll @IntRange(min = 1, max = 3) int delta,
      @ForAll @IntRange(max = 15) int resource,
      @ForAll @IntRange(min = 1, max = 11) int cqiBits,
      @ForAll @IntRange(min = 5, max = 90) int snrDb,
      @ForAll @DoubleRange(max = 4.6) double delayUs) {
    Pucch pucch =
        pucch(
            extended && format.compareTo(PucchFormat.F2) <= 0
                ? CyclicPrefix.EXTENDED
                : CyclicPrefix.NORMAL,
            delta,
            6,
            shortened);
    int payload =
        new SplittableRandom(snrDb)
            .nextInt(1 << (format.ackBits() + (format.hasCqi() ? cqiBits : 0)));
    ChannelModel channelModel =
        Control.channelModel(2, 2, snrDb)
            .add(
                Control.send(
                    pucch.cell(), pucch.user(format, resource, 70 + resource, cqiBits), payload, 2),
                0,
                1.92 * delayUs,
                50);
    assertThat(
            detect(
                pucch,
                format,
                cqiBits,
                IntStream.range(0, 16),
                1e-6,
                channelModel.noise(-15 - snrDb, 180e3)))
        .hasSize(2)
        .allSatisfy(
            heard -> {
              assertThat(List.of(heard.id(), heard.payload())).containsExactly(resource, payload);
              assertThat(heard.delayUs()).isCloseTo(delayUs, within(0.35));
              assertThat(heard.snrDb()).isBetween(Math.min(20.0, snrDb - 1.5), snrDb + 1.5);
            });
  }

  @ParameterizedTest
  @CsvSource({"F1B,1,36", "F1B,2,18", "F1A,3,12", "F2,1,12", "F2B,1,12"})
  void aFullBlockDecodesWhetherAllAreWatchedOrOne(PucchFormat format, int delta, int users) {
    Pucch pucch = pucch(CyclicPrefix.NORMAL, delta, 0, false);
    ChannelModel channelModel = Control.channelModel(5, 1, 1);
    int payloads = format.hasCqi() ? 16 : 2;
    IntStream.range(0, users)
        .forEach(
            n ->
                channelModel.add(
                    Control.send(pucch.cell(), pucch.user(format, n, 70 + n, 4), n % payloads, 5),
                    0,
                    0,
                    0));
    channelModel.noise(-25, 180e3);
    assertThat(detect(pucch, format, 4, IntStream.range(0, users), 0.01, channelModel))
        .hasSize(5 * users)
        .allMatch(heard -> heard.payload() == heard.id() % payloads);
    assertThat(detect(pucch, format, 4, IntStream.of(5), 0.01, channelModel))
        .hasSize(5)
        .allMatch(heard -> heard.payload() == 5 % payloads && heard.snrDb() > 7);
  }

  @ParameterizedTest
  @CsvSource({
    "F1A,1,1,0",
    "F1A,8,1,0",
    "F2,2,1,0",
    "F1B,2,1,10",
    "F1A,2,2,40",
    "F2,1,1,10",
    "F2,2,1,40"
  })
  void silenceBesideUnwatchedUsersIsTakenForAUserNoMoreOftenThanStated(
      PucchFormat format, int antennas, int delta, int othersSnrDb) {
    Pucch pucch = pucch(CyclicPrefix.NORMAL, delta, 0, false);
    ChannelModel channelModel = Control.channelModel(othersSnrDb == 0 ? 2000 : 300, antennas, 1);
    for (int other : othersSnrDb == 0 ? new int[0] : new int[] {3, 5}) {
      channelModel.add(
          Control.send(pucch.cell(), pucch.user(format, other, 70 + other, 4), 1, 300),
          0,
          other - 2,
          0);
    }
    assertThat(
            detect(
                        pucch,
                        format,
                        4,
                        IntStream.of(4),
                        0.1,
                        channelModel.noise(-15 - othersSnrDb, 180e3))
                    .size()
                * 1920.0
                / channelModel.length())
        .isBetween(othersSnrDb == 0 ? 0.03 : 0, 0.1);
  }
}
