package cazac.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cazac.lte.Duplex;
import cazac.lte.control.PucchFormat;
import cazac.v1.DuplexMode;
import cazac.v1.PhichResources;
import cazac.v1.Prefix;
import cazac.v1.PucchKind;
import cazac.v1.SscModulation;
import com.google.protobuf.Descriptors.EnumDescriptor;
import com.google.protobuf.Descriptors.EnumValueDescriptor;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EnumsTest {
  @Test
  void everyValueHasAPartnerOnTheOtherSide() {
    Enums.PARTNERS.forEach(
        (core, proto) ->
            assertThat(Stream.of(core.getEnumConstants()).map(Enums::partner))
                .as(core.getName())
                .containsExactlyInAnyOrderElementsOf(choices(proto)));
  }

  @Test
  void theTablesOfNumbersListEveryValue() {
    assertThat(
            PscSscBlocks.MODULATION_ORDERS.keySet().stream().map(SscModulation::getValueDescriptor))
        .containsExactlyInAnyOrderElementsOf(choices(SscModulation.getDescriptor()));
    assertThat(LteCellSourceType.PHICH_RESOURCES.stream().map(PhichResources::getValueDescriptor))
        .containsExactlyInAnyOrderElementsOf(choices(PhichResources.getDescriptor()));
  }

  @Test
  void valuesConvertByName() {
    assertThat(Enums.toCore(PucchKind.PUCCH_KIND_2A, PucchFormat.class)).isEqualTo(PucchFormat.F2A);
    assertThat(Enums.toProto(Duplex.TDD, DuplexMode::forNumber))
        .isEqualTo(DuplexMode.DUPLEX_MODE_TDD);
  }

  @Test
  void aValueOfAnotherEnumIsAFaultEvenWithTheSameNumber() {
    assertThatThrownBy(() -> Enums.toCore(Prefix.PREFIX_NORMAL, Duplex.class))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("PREFIX_NORMAL");
  }

  private static List<EnumValueDescriptor> choices(EnumDescriptor type) {
    return type.getValues().stream().filter(value -> value.getNumber() != 0).toList();
  }
}
