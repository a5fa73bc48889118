package cazac.lte.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.block.Feed;
import cazac.block.Synchronisation;
import cazac.channel.ChannelModel;
import cazac.channel.Fading;
import cazac.dsp.Iq;
import cazac.lte.CyclicPrefix;
import cazac.lte.Numerology;
import cazac.lte.TddPattern;
import cazac.lte.control.ControlWriter;
import cazac.lte.control.Pucch;
import cazac.lte.control.PucchFormat;
import cazac.lte.monitor.UplinkEvent.Transmission;
import cazac.lte.prach.PrachWriter;
import cazac.lte.rrc.Sib2;
import cazac.lte.sounding.Dmrs;
import cazac.lte.sounding.SoundingWriter;
import cazac.lte.sounding.SplitSoundingWriter;
import cazac.lte.sounding.Srs;
import cazac.lte.sounding.TddSrs;
import cazac.lte.uplink.BurstSource;
import cazac.lte.uplink.Carrier;
import cazac.testing.Rig;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UplinkMonitorTest {
  private static final int FIRST = 5430;
  private static final Sib2 SIB2 =
      new Sib2(
          new Sib2.Prach(3, 22, 5, false, 4),
          new Sib2.Dmrs(true, false, 7, 3),
          new Sib2.Pucch(2, 1, 0, 10),
          Optional.of(new Sib2.Srs(3, 3, true, false)),
          CyclicPrefix.NORMAL,
          OptionalInt.empty(),
          OptionalInt.empty());

  private static UplinkSettings cell(int prbs, int pci) {
    return new UplinkSettings(
        new Carrier(Numerology.standardRateHz(prbs), prbs, FIRST),
        pci,
        prbs,
        Optional.empty(),
        SIB2);
  }

  private static <P> float[] send(
      UplinkSettings cell, int subframes, BurstSource.Writer<P> writer, P payload) {
    return Rig.take(
        new BurstSource<>(cell.carrier(), writer, Feed.always(payload), 0),
        (int) (subframes * cell.carrier().rateHz() / 1000));
  }

  // At a level for each resource block.
  private static float[] dmrs(
      UplinkSettings cell, int subframes, UplinkEvent.Dmrs user, double levelDb) {
    return send(
        cell,
        subframes,
        new SoundingWriter(
            new Dmrs(
                cell.carrier(), cell.cp(), cell.bases(), user.startPrb(), user.lengthPrbs(), 3)),
        new SoundingWriter.User(
            Dmrs.DCI_SHIFTS.get(user.dciShift()), levelDb + Iq.decibels(user.lengthPrbs())));
  }

  private static float[] pucch(UplinkSettings cell, PucchFormat format, int resource, int payload) {
    Pucch pucch = cell.pucch();
    return send(
        cell,
        10,
        new ControlWriter(pucch.cell()),
        new ControlWriter.Word(pucch.user(format, resource, 4711, 4), payload, -40));
  }

  private static float[] srs(UplinkSettings cell, int level, int position, int comb, int shift) {
    return send(
        cell,
        10,
        new SoundingWriter(
            new Srs(
                cell.carrier(),
                cell.cp(),
                cell.bases(),
                Srs.Tree.of(25, 3, level, 3, position),
                2,
                comb)),
        new SoundingWriter.User(shift, -30));
  }

  // The noise has a level in each resource block too.
  private static Rig<UplinkEvent> monitor(
      UplinkSettings cell, double noiseDb, long seed, float[]... signals) {
    int count = signals[0].length / 2;
    float[] sum =
        Rig.scaled(
            Rig.noise(count, seed),
            noiseDb + Iq.decibels(cell.carrier().rateHz() / Numerology.PRB_HZ));
    for (float[] signal : signals) {
      Iq.addScaled(signal, 1, sum, count);
    }
    return Rig.run(
        listener -> new UplinkMonitor(cell, 1, 2e-5, Synchronisation.NONE, 0, listener), sum);
  }

  private static List<Transmission> in(Rig<UplinkEvent> rig, int subframe) {
    return rig.events.stream()
        .filter(event -> event.subframeNumber() == subframe)
        .map(UplinkEvent::transmission)
        .toList();
  }

  @Test
  void tellsAllChannelsOfASubframeApart() {
    UplinkSettings cell = cell(25, 77);
    UplinkEvent.Dmrs data = new UplinkEvent.Dmrs(12, 9, 5);
    Rig<UplinkEvent> rig =
        monitor(
            cell,
            -50,
            1,
            send(cell, 10, new PrachWriter(cell.prach(), 0), new PrachWriter.Preamble(41, 6, -35)),
            dmrs(cell, 10, data, -40),
            pucch(cell, PucchFormat.F1A, 11, 1),
            pucch(cell, PucchFormat.F1B, 14, 1),
            pucch(cell, PucchFormat.F1, 0, 0),
            pucch(cell, PucchFormat.F2, 5, 9),
            srs(cell, 0, 0, 1, 2),
            srs(cell, 0, 0, 1, 6),
            srs(cell, 1, 2, 0, 3));
    List<Transmission> always =
        List.of(
            data,
            new UplinkEvent.Pucch(1, 11, Optional.of("1"), 24),
            new UplinkEvent.Pucch(1, 14, Optional.of("10"), 24),
            new UplinkEvent.Pucch(1, 0, Optional.of("0"), 24),
            new UplinkEvent.Pucch(2, 5, Optional.empty(), 0));
    for (int subframe = 0; subframe < 10; subframe++) {
      List<Transmission> sent = new ArrayList<>(always);
      sent.addAll(subframe == 1 ? List.of(new UplinkEvent.Prach(41, 4)) : List.of());
      sent.addAll(
          subframe % 5 == 0
              ? List.of(
                  new UplinkEvent.Srs(2, 20, 1, 2),
                  new UplinkEvent.Srs(2, 20, 1, 6),
                  new UplinkEvent.Srs(10, 4, 0, 3))
              : List.of());
      assertThat(in(rig, subframe))
          .as("subframe " + subframe)
          .containsExactlyInAnyOrderElementsOf(sent);
    }
    assertThat(rig.events).allMatch(event -> event.sfn() == FIRST / 10);
    assertThat(rig.events)
        .filteredOn(event -> event.transmission().equals(data))
        .allSatisfy(
            event -> {
              assertThat(event.snrDb()).isCloseTo(10, within(1.5));
              assertThat(event.delayUs()).isCloseTo(0, within(0.1));
            });
    assertThat(rig.notices).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"awgn, 3", "awgn, 30", "eva70, 20", "etu70, 20"})
  void partsRandomAllocationsThatTouch(String profile, double snrDb) {
    SplittableRandom random = new SplittableRandom(5);
    int[] lengths = {2, 3, 4, 5, 6, 8, 9, 10, 12, 15, 16, 18, 20, 24, 25, 27, 30, 32, 36, 40};
    int sent = 0;
    int right = 0;
    int reported = 0;
    for (int trial = 0; trial < 30; trial++) {
      UplinkSettings cell = cell(50, random.nextInt(504));
      List<UplinkEvent.Dmrs> users = new ArrayList<>();
      for (int start = 3 + random.nextInt(3), length = lengths[random.nextInt(lengths.length)];
          start + length <= 47;
          start += length, length = lengths[random.nextInt(9)]) {
        users.add(new UplinkEvent.Dmrs(start, length, random.nextInt(8)));
      }
      Rig<UplinkEvent> rig =
          monitor(
              cell,
              -45 - snrDb,
              trial,
              users.stream()
                  .map(user -> faded(profile, cell, dmrs(cell, 4, user, -45), random))
                  .toArray(float[][]::new));
      sent += 4 * users.size();
      reported += rig.events.size();
      right +=
          (int) rig.events.stream().filter(event -> users.contains(event.transmission())).count();
    }

    assertThat(right).isGreaterThanOrEqualTo(sent * 98 / 100);
    assertThat(reported - right).isLessThanOrEqualTo(sent * 2 / 100);
  }

  private static float[] faded(
      String profile, UplinkSettings cell, float[] signal, SplittableRandom random) {
    return new ChannelModel(cell.carrier().rateHz(), signal.length / 2, 1, random)
        .add(signal, 0, 0, 0, Fading.named(profile))
        .streams()[0];
  }

  @ParameterizedTest
  @CsvSource({"dmrs, -85", "pucch, -43", "pucch, 30", "dmrs, -8", "pucch, 8"})
  void warnsOfADelayThatPassesForACyclicShift(String channel, int late) {
    UplinkSettings cell = cell(25, 77);
    float[] frame =
        channel.equals("dmrs")
            ? dmrs(cell, 10, new UplinkEvent.Dmrs(12, 4, 0), -40)
            : pucch(cell, PucchFormat.F1A, 11, 1);
    float[] signal = new float[4 * frame.length];
    for (int n = 0; n < signal.length; n++) {
      signal[n] = frame[Math.floorMod(n - 2 * late, frame.length)];
    }
    List<String> warnings =
        monitor(cell, -50, 4, signal).notices.stream()
            .filter(text -> text.contains("start_sample"))
            .toList();
    assertThat(warnings)
        .hasSize(Math.abs(late) > 8 ? 1 : 0)
        .allSatisfy(
            text ->
                assertThat(Integer.parseInt(text.replaceAll(".* Add (-?\\d+) .*", "$1")))
                    .isCloseTo(late, within(8)));
  }

  @Test
  void findsTheSrsOfUpPtsAtBothEdgesOfTheCarrier() {
    TddPattern pattern = new TddPattern(1, 7);
    Sib2 sib2 =
        new Sib2(
            SIB2.prach(),
            SIB2.dmrs(),
            SIB2.pucch(),
            Optional.of(new Sib2.Srs(3, 0, true, false)),
            CyclicPrefix.NORMAL,
            OptionalInt.empty(),
            OptionalInt.empty());
    UplinkSettings cell =
        new UplinkSettings(Carrier.standard(25), 77, 25, Optional.of(pattern), sib2);
    List<Srs> parts =
        new TddSrs(pattern, 0, OptionalInt.empty())
            .parts(cell.carrier(), cell.cp(), cell.bases(), Srs.Tree.of(25, 3, 0, 3, 0), 1);
    Rig<UplinkEvent> rig =
        monitor(
            cell,
            -50,
            5,
            send(cell, 10, new SplitSoundingWriter(parts), new SoundingWriter.User(4, -30)));
    assertThat(rig.events).hasSize(4);
    assertThat(in(rig, 1)).containsOnly(new UplinkEvent.Srs(5, 20, 1, 4));
    assertThat(in(rig, 6)).containsOnly(new UplinkEvent.Srs(0, 20, 1, 4));
  }

  @Test
  void combinesTwoAntennasWithTheExtendedPrefix() {
    Sib2 sib2 =
        new Sib2(
            SIB2.prach(),
            SIB2.dmrs(),
            SIB2.pucch(),
            SIB2.srs(),
            CyclicPrefix.EXTENDED,
            OptionalInt.empty(),
            OptionalInt.empty());
    UplinkSettings cell = new UplinkSettings(Carrier.standard(25), 77, 25, Optional.empty(), sib2);
    UplinkEvent.Dmrs data = new UplinkEvent.Dmrs(12, 6, 7);
    ChannelModel channel =
        new ChannelModel(cell.carrier().rateHz(), 76_800, 2, new SplittableRandom(6))
            .add(dmrs(cell, 10, data, -40), 0, 0, 0)
            .add(pucch(cell, PucchFormat.F1A, 11, 0), 0, 0, 0)
            .add(srs(cell, 0, 0, 1, 2), 0, 0, 0)
            .noise(-43, Numerology.PRB_HZ);
    Rig<UplinkEvent> rig =
        Rig.run(
            listener -> new UplinkMonitor(cell, 2, 2e-5, Synchronisation.NONE, 0, listener),
            channel.streams());
    assertThat(rig.events).hasSize(22);
    assertThat(in(rig, 5))
        .containsExactlyInAnyOrder(
            data,
            new UplinkEvent.Pucch(1, 11, Optional.of("0"), 24),
            new UplinkEvent.Srs(2, 20, 1, 2));
    assertThat(rig.notices).isEmpty();
  }

  @Test
  void reportsNothingInASecondOfNoise() {
    assertThat(monitor(cell(25, 3), -50, 2, new float[2 * 7_680_000]).events).isEmpty();
  }

  @Test
  void leavesOutAChannelWhoseBroadcastIsNotValidAndSaysSo() {
    UplinkSettings cell = cell(6, 3);
    UplinkEvent.Dmrs data = new UplinkEvent.Dmrs(1, 4, 0);
    Rig<UplinkEvent> rig = monitor(cell, -60, 3, dmrs(cell, 2, data, -40));
    assertThat(rig.events).extracting(UplinkEvent::transmission).containsExactly(data, data);
    assertThat(rig.notices)
        .hasSize(2)
        .anyMatch(text -> text.contains("PRACH is not watched") && text.contains("freq_offset"))
        .anyMatch(text -> text.contains("SRS is not watched") && text.contains("bandwidth_config"));
  }
}
