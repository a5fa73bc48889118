package cazac.lte.sounding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import cazac.block.Feed;
import cazac.block.Source;
import cazac.channel.ChannelModel;
import cazac.dsp.Iq;
import cazac.dsp.Kernels;
import cazac.lte.CyclicPrefix;
import cazac.lte.uplink.BaseSequences;
import cazac.lte.uplink.BurstSource;
import cazac.lte.uplink.Carrier;
import cazac.sequence.Fit;
import cazac.sequence.GoldSequence;
import cazac.testing.Rig;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SoundingTest {
  private static Dmrs dmrs(int prbs, int lengthPrbs, CyclicPrefix cp) {
    return new Dmrs(
        Carrier.standard(prbs), cp, BaseSequences.of(101, true), prbs - lengthPrbs, lengthPrbs, 3);
  }

  private static float[] send(Sounding signal, int shift, int subframes) {
    Source source =
        new BurstSource<>(
            signal.carrier(),
            new SoundingWriter(signal),
            Feed.always(new SoundingWriter.User(shift, -15)),
            0);
    return Rig.take(source, (int) (subframes * signal.carrier().rateHz() / 1000));
  }

  private static ChannelModel channelModel(Sounding signal, int subframes, int antennas) {
    return new ChannelModel(
        signal.carrier().rateHz(),
        (int) (subframes * signal.carrier().rateHz() / 1000),
        antennas,
        new SplittableRandom(1));
  }

  private static List<SoundingEvent> detect(
      Sounding signal, List<Integer> shifts, double falseAlarm, float[]... streams) {
    return Rig.<SoundingEvent>run(
            listener ->
                new SoundingDetector(signal, shifts, streams.length, falseAlarm, 0, listener),
            1777,
            streams)
        .events;
  }

  private static int byteOf(int init, int from) {
    GoldSequence c = new GoldSequence(init);
    c.skip(from);
    return IntStream.range(0, 8).map(i -> c.next() << i).sum();
  }

  // TS 36.211 5.6, for a Zadoff-Chu base sequence of 31, at 1.92 MS/s.
  private static float[] symbol(
      int group, double alphaCycles, int count, int first, int spacing, int prefix) {
    double root = Math.floor(31.0 * (group + 1) / 31 + 0.5);
    float[] sum = new float[2 * (prefix + 128)];
    for (int n = 0; n < count; n++) {
      double frequency = (first + spacing * n + 0.5) / 128;
      double cycles = alphaCycles * n - root * (n % 31) * (n % 31 + 1) / 62;
      Kernels.addScaled(
          Iq.tone(prefix + 128, cycles - prefix * frequency, frequency), 1, sum, sum.length);
    }
    return sum;
  }

  @Test
  void theExtendedPrefixFollowsTheFormulasOfTheStandard() {
    int slot = 7;
    int group = (byteOf(3, 8 * slot) + 101) % 30;
    int shift = 4 + 6 + byteOf(3 * 32 + 11, 8 * 6 * slot);
    assertThat(
            Rig.likeness(
                Rig.slice(send(dmrs(6, 3, CyclicPrefix.EXTENDED), 6, 4), 960 * slot + 2 * 160, 160),
                symbol(group, shift / 12.0, 36, 0, 1, 32)))
        .isGreaterThan(0.9999);
  }

  @Test
  void srsHopsOverGroupsAndOverItsWholeBand() {
    Srs.Tree tree = new Srs.Tree(List.of(6, 6, 6, 6), List.of(1, 1, 1, 1), 0, 3, 0);
    Srs srs =
        new Srs(
            Carrier.standard(6),
            CyclicPrefix.NORMAL,
            new BaseSequences(101, true, false, 9, List.of()),
            tree,
            5,
            1);
    assertThat(
            Rig.likeness(
                Rig.slice(send(srs, 3, 4), 4 * 1920 - 137, 137),
                symbol((byteOf(3, 8 * 7) + 101) % 30, 3 / 8.0, 36, -35, 2, 9)))
        .isGreaterThan(0.9999);
    for (int config = 0; config < 8; config++) {
      Srs.Tree hopping = Srs.Tree.of(100, config, 3, 0, 5);
      int steps = hopping.widths().get(0) / 4;
      assertThat(IntStream.range(0, steps).map(hopping::offset))
          .containsExactlyInAnyOrderElementsOf(
              IntStream.range(0, steps).mapToObj(n -> 4 * n).toList());
    }
  }

  @Tag("both-ffts")
  @ParameterizedTest
  @CsvSource({"6,1", "6,2", "15,7", "50,48", "100,100"})
  void measuresDelayOffsetSnrAndPower(int prbs, int lengthPrbs) {
    Dmrs signal = dmrs(prbs, lengthPrbs, CyclicPrefix.NORMAL);
    ChannelModel channelModel =
        channelModel(signal, 5, 2)
            .add(send(signal, 4, 5), 0, 2.3e-6 * signal.carrier().rateHz(), -300)
            .noise(-35, lengthPrbs * 180e3);
    assertThat(detect(signal, Dmrs.DCI_SHIFTS, 1e-5, channelModel.streams()))
        .hasSize(5)
        .allSatisfy(
            event -> {
              assertThat(event.shift()).isEqualTo(4);
              assertThat(event.delayUs()).isCloseTo(2.3, within(0.2));
              assertThat(event.cfoHz().orElseThrow()).isCloseTo(-300, within(25.0));
              assertThat(event.snrDb()).isCloseTo(20, within(2.0));
              assertThat(event.powerDb()).isCloseTo(-15, within(0.5));
            });
  }

  @ParameterizedTest
  @CsvSource({"1,8", "2,8", "6,8", "25,8", "1,3", "4,5", "25,2"})
  void usersOnOtherShiftsAreSeparated(int lengthPrbs, int users) {
    Dmrs signal = dmrs(25, lengthPrbs, CyclicPrefix.NORMAL);
    ChannelModel channelModel = channelModel(signal, 5, 2);
    List<Integer> shifts = Dmrs.DCI_SHIFTS.subList(0, users);
    shifts.forEach(
        shift -> channelModel.add(send(signal, shift, 5), -shift, shift % 5 * 1.7, 10.0 * shift));
    List<SoundingEvent> events =
        detect(
            signal, Dmrs.DCI_SHIFTS, 1e-4, channelModel.noise(-45, lengthPrbs * 180e3).streams());
    assertThat(events)
        .extracting(SoundingEvent::shift)
        .isEqualTo(Collections.nCopies(5, shifts).stream().flatMap(List::stream).toList());
    assertThat(events)
        .allSatisfy(
            event -> assertThat(event.powerDb()).isCloseTo(-15 - event.shift(), within(1.0)));
  }

  @Test
  void theEstimateFollowsAnEcho() {
    Srs srs =
        new Srs(
            Carrier.standard(25),
            CyclicPrefix.NORMAL,
            BaseSequences.of(3, false),
            Srs.Tree.of(25, 2, 0, 3, 0),
            0,
            0);
    float[] sent = send(srs, 5, 1);
    float[] iq = Rig.scaled(Rig.noise(7680, 1), -35);
    for (int n = 20; n < iq.length; n++) {
      iq[n] += sent[n] + 0.5f * sent[n - 20];
    }
    float[] channel = detect(srs, List.of(5), 1e-3, iq).get(0).channel();
    for (int k = 0; k < 144; k++) {
      double angle = 2 * Math.PI * (srs.subcarriers(0).first() + 2 * k + 0.5) * 10 / 512;
      assertThat(Rig.scaled(Rig.slice(channel, k, 1), 15))
          .containsExactly(
              new float[] {(float) (1 + 0.5 * Math.cos(angle)), (float) (-0.5 * Math.sin(angle))},
              within(0.03f));
    }
  }

  @ParameterizedTest
  @CsvSource({"1,1,false", "1,4,false", "6,1,false", "6,2,true", "2,1,true"})
  void aSilentUserIsReportedNoMoreOftenThanStated(
      int lengthPrbs, int antennas, boolean besideAnother) {
    Dmrs signal = dmrs(6, lengthPrbs, CyclicPrefix.NORMAL);
    ChannelModel channelModel =
        channelModel(signal, 500, antennas)
            .add(send(signal, 6, 500), besideAnother ? 0 : -200, 2.2, 0)
            .noise(-18, 1.08e6);
    assertThat(detect(signal, List.of(4), 0.1, channelModel.streams()).size()).isBetween(3, 50);
  }

  @Test
  void aCustomSetReplacesTheStandardOne() {
    BaseSequences custom =
        new BaseSequences(
            101,
            true,
            false,
            0,
            List.of(Fit.TRUNCATE.zadoffChu(24, 3), Fit.TRUNCATE.zadoffChu(24, 5)));
    Dmrs signal = new Dmrs(Carrier.standard(6), CyclicPrefix.NORMAL, custom, 4, 2, 3);
    assertThat(detect(signal, List.of(0), 1e-6, send(signal, 0, 5))).hasSize(5);
    assertThat(detect(dmrs(6, 2, CyclicPrefix.NORMAL), List.of(0), 1e-6, send(signal, 0, 5)))
        .isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Dmrs(Carrier.standard(6), CyclicPrefix.NORMAL, custom, 0, 1, 0))
        .withMessageContaining("some of length 12");
  }
}
