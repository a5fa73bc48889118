package cazac.nr.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cazac.testing.Signals;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SsbDecoderTest {
  // Index 1 starts six symbols after index 0.
  @ParameterizedTest
  @CsvSource({"2,1000,0,0.2", "641,0100,1,-0.15", "1007,01000000,1,0"})
  void itDecodesAndMeasuresAnSsbAndSubtractsIt(int pci, String bitmap, int index, double offset) {
    SsbReader reader =
        new SsbReader(Ssbs.history(Ssbs.send(pci, bitmap, 20.3, offset), 10), Ssbs.SIZE);
    SsbReader.Position rough =
        new SsbReader.Position(pci % 3, Ssbs.START + 20.3 + index * 6 * 274, 0);
    SsbDecoder.Reception ssb = new SsbDecoder(reader, 1).decode(pci, List.of(rough)).orElseThrow();
    assertThat(ssb.mib()).isEqualTo(Ssbs.MIB);
    assertThat(ssb.index()).isEqualTo(index);
    assertThat(ssb.position().frequency() * Ssbs.SIZE).isCloseTo(offset, within(0.02));
    assertThat(ssb.power()).isCloseTo(Ssbs.POWER, withinPercentage(8));
    assertThat(ssb.snr()).isCloseTo(10, withinPercentage(20));
    float[] left = new float[2 * 240];
    reader.read(ssb.position(), 0, 3, left);
    assertThat(240 * Signals.power(left) / Ssbs.SIZE / Ssbs.SIZE)
        .isCloseTo(Ssbs.POWER / 10, withinPercentage(20));
  }

  @Test
  void aWeakSsbDecodesUnderItsOwnIdAlone() {
    SsbReader reader = new SsbReader(Ssbs.history(Ssbs.send(300, "1000", 0, 0.1), -4), Ssbs.SIZE);
    SsbDecoder decoder = new SsbDecoder(reader, 1);
    SsbReader.Position rough = new SsbReader.Position(0, Ssbs.START, 0);
    assertThat(decoder.decode(312, List.of(rough))).isEmpty();
    assertThat(decoder.decode(300, List.of(rough)).map(SsbDecoder.Reception::mib))
        .contains(Ssbs.MIB);
  }
}
