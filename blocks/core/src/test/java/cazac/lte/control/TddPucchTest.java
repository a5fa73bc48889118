package cazac.lte.control;

import static org.assertj.core.api.Assertions.assertThat;

import cazac.channel.ChannelModel;
import cazac.dsp.Iq;
import cazac.lte.CyclicPrefix;
import cazac.lte.TddPattern;
import cazac.lte.control.ControlDetector.Reception;
import cazac.lte.uplink.Carrier;
import cazac.lte.uplink.SrsSubframes;
import cazac.testing.Control;
import cazac.testing.Rig;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TddPucchTest {
  // DSUUDDSUUD, where srs-SubframeConfig 2 is the subframes 1, 3, 6 and 8.
  private static final Optional<TddPattern> PATTERN = Optional.of(new TddPattern(1, 7));
  private static final Pucch TDD = pucch(Pucch.srsSubframes(new SrsSubframes(2, PATTERN)), PATTERN);
  private static final Pucch FDD = pucch(Set.of(3, 8), Optional.empty());

  private static Pucch pucch(Set<Integer> shortenedIn, Optional<TddPattern> tdd) {
    return new Pucch(
        Carrier.standard(6), CyclicPrefix.NORMAL, 150, true, 2, 0, 1, shortenedIn, tdd);
  }

  private static float[] send(Pucch pucch, PucchFormat format, int subframes) {
    return Control.send(pucch.cell(), pucch.user(format, 4, 70, 4), 0, subframes);
  }

  @Test
  void sendsInUplinkSubframesAndLeavesTheLastSymbolOfSrsSubframesFree() {
    float[] sent = send(TDD, PucchFormat.F1A, 10);
    assertThat(IntStream.range(0, 10).filter(n -> Iq.energy(sent, 1920 * n, 1920) > 0))
        .containsExactly(2, 3, 7, 8);
    assertThat(IntStream.range(0, 10).filter(n -> Iq.energy(sent, 1920 * n + 1783, 137) > 0))
        .containsExactly(2, 7);
    assertThat(Rig.slice(sent, 2 * 1920, 2 * 1920))
        .isEqualTo(Rig.slice(send(FDD, PucchFormat.F1A, 10), 2 * 1920, 2 * 1920));
  }

  // The input has the very signal in the other subframes too, and a false alarm is likely.
  @ParameterizedTest
  @EnumSource(PucchFormat.class)
  void reportsNothingOutsideTheUplinkSubframes(PucchFormat format) {
    ChannelModel channelModel =
        Control.channelModel(20, 2, 1).add(send(FDD, format, 20), 0, 1, 0).noise(-30, 180e3);
    List<ControlCell.User> users =
        IntStream.range(0, 12).mapToObj(n -> TDD.user(format, n, 70, 4)).toList();
    List<Reception> events =
        Control.detect(TDD.cell(), users, TDD.interferers(format, users), 4.8, 0.3, channelModel);
    assertThat(events).allSatisfy(event -> assertThat(event.subframe() % 5).isIn(2L, 3L));
    assertThat(events)
        .filteredOn(event -> event.id() == 4 && event.payload() == 0)
        .extracting(Reception::subframe)
        .containsExactly(2L, 3L, 7L, 8L, 12L, 13L, 17L, 18L);
  }
}
