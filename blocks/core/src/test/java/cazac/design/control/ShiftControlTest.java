package cazac.design.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.channel.ChannelModel;
import cazac.design.control.ShiftControl.Base;
import cazac.design.control.ShiftControl.Hopping;
import cazac.design.control.ShiftControl.Payload;
import cazac.dsp.Fft;
import cazac.dsp.Iq;
import cazac.lte.control.ControlCell;
import cazac.lte.control.ControlDetector.Reception;
import cazac.lte.uplink.Carrier;
import cazac.testing.Control;
import cazac.testing.Rig;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShiftControlTest {
  private static ShiftControl design(
      int cellId, Base base, Hopping hopping, boolean perSlot, Payload payload) {
    return new ShiftControl(
        Carrier.standard(6), cellId, base, hopping, 1 + cellId % 11, perSlot, payload, 0);
  }

  private static List<ControlCell.User> users(ShiftControl design, int block) {
    return IntStream.range(12 * block, 12 * block + 12).mapToObj(design::user).toList();
  }

  @Property(tries = 100, seed = "1")
  void noTwoUsersOfABlockEverShareAShift(
      @ForAll @IntRange(max = 503) int cellId, @ForAll Hopping hopping, @ForAll boolean perSlot) {
    List<ControlCell.User> users =
        users(design(cellId, Base.PN, hopping, perSlot, Payload.ACK), cellId % 6);
    IntStream.range(0, 140)
        .forEach(
            n ->
                assertThat(users.stream().map(user -> user.bySubframe().get(n / 14).shift(n % 14)))
                    .doesNotHaveDuplicates());
  }

  @Property(tries = 120, seed = "1")
  void thoseOfTwelveUsersWhoSendAreDecoded(
      @ForAll @IntRange(max = 503) int cellId,
      @ForAll Base base,
      @ForAll Hopping hopping,
      @ForAll boolean perSlot,
      @ForAll Payload payload,
      @ForAll @IntRange(min = 5, max = 80) int snrDb,
      @ForAll boolean all,
      @ForAll boolean alike) {
    ShiftControl design = design(cellId, base, hopping, perSlot, payload);
    SplittableRandom random = new SplittableRandom(cellId + snrDb);
    List<ControlCell.User> users = users(design, cellId % 6);
    ChannelModel channelModel = Control.channelModel(1, 1, cellId);
    List<String> sent = new ArrayList<>();
    for (ControlCell.User user : users) {
      int bits = alike ? 1 : random.nextInt(1 << (payload.ackBits() + payload.cqiBits()));
      if (all || random.nextBoolean()) {
        channelModel.add(Control.send(design.cell(), user, bits, 1), 0, 0, 0);
        sent.add(user.id() + " " + bits);
      }
    }
    assertThat(
            Control.detect(
                design.cell(), users, List.of(), 2.7, 1e-5, channelModel.noise(-15 - snrDb, 180e3)))
        .extracting(heard -> heard.id() + " " + heard.payload())
        .isEqualTo(sent);
  }

  @Test
  void twelveUsersDecodeAtUnequalPowersAndDelays() {
    ShiftControl design = design(7, Base.ZADOFF_CHU, Hopping.CELL_PATTERN, false, Payload.ACK_CQI);
    ChannelModel channelModel = Control.channelModel(20, 2, 1);
    users(design, 0)
        .forEach(
            user ->
                channelModel.add(
                    Control.send(design.cell(), user, 83 * user.id(), 20),
                    -user.id() % 7,
                    user.id() % 5 - 1.5,
                    20));
    assertThat(
            Control.detect(
                design.cell(),
                users(design, 0),
                List.of(),
                2.7,
                0.01,
                channelModel.noise(-25, 180e3)))
        .hasSize(240)
        .allMatch(heard -> heard.payload() == 83 * heard.id());
  }

  @ParameterizedTest
  @CsvSource({"ACK,0,1", "ACK_CQI,0,1", "ACK,11,1", "CQI,11,2", "ACK_CQI,6,1"})
  void silentUsersAreReportedNoMoreOftenThanStated(Payload payload, int present, int antennas) {
    ShiftControl design = design(7, Base.ZADOFF_CHU, Hopping.CELL_PATTERN, false, payload);
    int subframes = 1200 / (12 - present) / (present == 11 ? 3 : 1);
    ChannelModel channelModel = Control.channelModel(subframes, antennas, 1);
    IntStream.range(0, present)
        .forEach(
            user ->
                channelModel.add(
                    Control.send(design.cell(), design.user(user), user % 4, subframes), 0, 0, 0));
    List<Reception> heard =
        Control.detect(
            design.cell(), users(design, 0), List.of(), 2.7, 0.05, channelModel.noise(-15, 180e3));
    assertThat(
            heard.stream().filter(user -> user.id() >= present).count()
                / (double) subframes
                / (12 - present))
        .isBetween(present == 0 ? 0.005 : 0, 0.05);
  }

  @Test
  void aSymbolIsTheShiftedSequenceOfEquations1To4() {
    ShiftControl design =
        new ShiftControl(
            Carrier.standard(6), 1, Base.ZADOFF_CHU, Hopping.STEP, 5, false, Payload.ACK, -6);
    float[] sent = Control.send(design.cell(), design.user(3), 0, 1);
    // Symbol 2 is a reference symbol with the shift 3 + 2 * 5, on the lowest resource block.
    float[] bins = Rig.slice(sent, 284, 128);
    Iq.rotate(bins, 128, 0, 35.5 / 128);
    Fft.of(128).forward(bins, bins);
    float[] chips = Rig.slice(bins, 0, 12);
    Fft.of(12).inverse(chips, chips);
    float[] want = new float[24];
    IntStream.range(0, 12)
        .forEach(
            k ->
                System.arraycopy(
                    Iq.tone(1, -5.0 * (k + 13) * (k + 13) / 24, 0), 0, want, 2 * k, 2));
    assertThat(Rig.likeness(chips, want)).isGreaterThan(0.9999);
    assertThat(
            Iq.decibels(
                Iq.energy(Rig.slice(sent, 147, 128), 128)
                    / Iq.energy(Rig.slice(sent, 284, 128), 128)))
        .isCloseTo(-6, within(0.01));
  }
}
