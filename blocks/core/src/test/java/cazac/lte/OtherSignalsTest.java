package cazac.lte;

import static org.assertj.core.api.Assertions.assertThat;

import cazac.block.Synchronisation;
import cazac.channel.ChannelModel;
import cazac.dsp.Iq;
import cazac.lte.control.ControlCell;
import cazac.lte.control.ControlDetector;
import cazac.lte.control.Pucch;
import cazac.lte.control.PucchFormat;
import cazac.lte.prach.PrachCell;
import cazac.lte.sounding.Dmrs;
import cazac.lte.uplink.BaseSequences;
import cazac.lte.uplink.Carrier;
import cazac.testing.Control;
import cazac.testing.Rig;
import cazac.testing.Uplink;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A strong signal of another kind is no detection. */
class OtherSignalsTest {
  private static final Carrier CARRIER = Carrier.standard(15);

  @ParameterizedTest
  @CsvSource({
    "1, 3, 1, 4",
    "1, 4, 1, 3",
    "2, 5, 1, 6",
    "1, 6, 2, 5",
    "3, 8, 3, 9",
    "4, 4, 5, 4",
    "0, 12, 0, 10"
  })
  void dmrsOfAnotherAllocation(int sentStart, int sentLength, int start, int length) {
    for (int pci : new int[] {77, 0, 301}) {
      BaseSequences bases = BaseSequences.of(pci, false);
      Uplink sender =
          Uplink.sounding(
              "", new Dmrs(CARRIER, CyclicPrefix.NORMAL, bases, sentStart, sentLength, 0), 2);
      Uplink receiver =
          Uplink.sounding("", new Dmrs(CARRIER, CyclicPrefix.NORMAL, bases, start, length, 0), 2);
      Rig<Uplink.Report> found =
          receiver.detect(Synchronisation.NONE, sender.withNoise(sender.send(10), 20, 1));
      assertThat(found.events).as("cell %d, %d blocks", pci, sentLength).isEmpty();
      assertThat(found.notices).isNotEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "F1A, F2",
    "F2, F1A",
    "F2, F1B",
    "F1B, F1A",
    "F1A, F1",
    "F2A, F2",
    "F2B, F2A",
    "F1B, F2B"
  })
  void pucchOfAnotherFormat(PucchFormat sent, PucchFormat format) {
    Pucch pucch =
        new Pucch(Carrier.standard(6), CyclicPrefix.NORMAL, 150, false, 1, 0, 0, Set.of());
    for (int resource = 0; resource < 12; resource++) {
      List<ControlCell.User> users = List.of(pucch.user(format, resource, 70, 4));
      ControlDetector.Watch watch =
          new ControlDetector.Watch(
              users, pucch.interferers(format, users), 1, 4.8, 1e-6, pucch.otherFormats(users));
      // The first ACK bit alone is a symbol that the other format lacks.
      ChannelModel channel =
          Control.channelModel(10, 1, resource)
              .add(
                  Control.send(
                      pucch.cell(),
                      pucch.user(sent, resource, 70, 4),
                      sent.hasCqi() ? (sent.ackBits() > 0 ? 16 : 0) + 5 : 1,
                      10),
                  0,
                  0,
                  0)
              .noise(-35, 180e3);
      assertThat(
              Rig.<ControlDetector.Reception>run(
                      listener -> new ControlDetector(pucch.cell(), watch, 0, listener),
                      channel.streams())
                  .events)
          .as("resource %d", resource)
          .isEmpty();
    }
  }

  @Test
  void pucchAndDmrsAreNoPreambles() {
    Uplink receiver = Uplink.prach(PrachCell.of(Carrier.standard(6), 14, 22, 8, false), 0);
    for (String name : List.of("pucch-1a", "pucch-2", "dmrs", "srs")) {
      Uplink sender = Uplink.named(name, 4);
      assertThat(
              receiver.detect(
                      Synchronisation.search(30e3), sender.withNoise(sender.send(20), 35, 1))
                  .events)
          .as(name)
          .isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 9300})
  void theImageOfAPreambleIsNoSecondOne(double cfoHz) {
    Uplink uplink = Uplink.prach(PrachCell.of(Carrier.standard(6), 3, 22, 12, false), 3);
    float[] iq = uplink.send(20);
    Iq.rotate(iq, iq.length / 2, 0, cfoHz / 1.92e6);
    float image = (float) Math.sqrt(Iq.powerRatio(-22));
    for (int n = 0; n < iq.length; n++) {
      iq[n] *= n % 2 == 0 ? 1 + image : 1 - image;
    }
    for (Synchronisation sync :
        List.of(Synchronisation.told(0, cfoHz, 0), Synchronisation.search(30e3))) {
      assertThat(uplink.detect(sync, uplink.withNoise(iq, 25, 1)).events)
          .extracting(Uplink.Report::what)
          .containsExactly("preamble 3", "preamble 3");
    }
  }
}
