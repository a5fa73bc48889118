package cazac.signals;

import cazac.design.control.ShiftControl;
import cazac.design.groups.GroupAllocation;
import cazac.design.groups.Groups;
import cazac.design.roots.RootOrder;
import cazac.design.roots.RootReport;
import cazac.design.sync.Psc;
import cazac.design.sync.Ssc;
import cazac.lte.CyclicPrefix;
import cazac.lte.Duplex;
import cazac.lte.control.PucchFormat;
import cazac.nr.ssb.BurstPattern;
import cazac.search.CellState;
import cazac.sequence.Fit;
import cazac.sequence.Gcl;
import cazac.sequence.Quantiser;
import cazac.sequence.RestrictedSet;
import cazac.v1.ControlBase;
import cazac.v1.ControlPayload;
import cazac.v1.DuplexMode;
import cazac.v1.GclMatrix;
import cazac.v1.GolayArrangement;
import cazac.v1.GroupHopping;
import cazac.v1.GroupRule;
import cazac.v1.LengthFit;
import cazac.v1.PrachRestrictedSet;
import cazac.v1.Prefix;
import cazac.v1.PscDesign;
import cazac.v1.PucchKind;
import cazac.v1.RepeatedSequence;
import cazac.v1.ReportEncoding;
import cazac.v1.RootTable;
import cazac.v1.Rounding;
import cazac.v1.ShiftHopping;
import cazac.v1.SsbPattern;
import cazac.v1.SscBase;
import com.google.protobuf.Descriptors.EnumDescriptor;
import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.ProtocolMessageEnum;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Converts between protobuf enums and the core's, by name: {@code DUPLEX_MODE_TDD} is {@code
 * Duplex.TDD}. Only the pairs listed here convert, so that a test can check them all.
 */
public final class Enums {
  /** The protobuf enum that belongs to each core enum. */
  static final Map<Class<? extends Enum<?>>, EnumDescriptor> PARTNERS =
      Map.ofEntries(
          Map.entry(PucchFormat.class, PucchKind.getDescriptor()),
          Map.entry(ShiftControl.Base.class, ControlBase.getDescriptor()),
          Map.entry(ShiftControl.Hopping.class, ShiftHopping.getDescriptor()),
          Map.entry(ShiftControl.Payload.class, ControlPayload.getDescriptor()),
          Map.entry(cazac.survey.Technology.class, cazac.v1.Technology.getDescriptor()),
          Map.entry(Duplex.class, DuplexMode.getDescriptor()),
          Map.entry(CyclicPrefix.class, Prefix.getDescriptor()),
          Map.entry(Gcl.Matrix.class, GclMatrix.getDescriptor()),
          Map.entry(CellState.class, cazac.v1.CellState.getDescriptor()),
          Map.entry(RestrictedSet.class, PrachRestrictedSet.getDescriptor()),
          Map.entry(RootOrder.class, RootTable.getDescriptor()),
          Map.entry(RootReport.class, ReportEncoding.getDescriptor()),
          Map.entry(BurstPattern.class, SsbPattern.getDescriptor()),
          Map.entry(Psc.Design.class, PscDesign.getDescriptor()),
          Map.entry(Psc.Repeated.class, RepeatedSequence.getDescriptor()),
          Map.entry(Psc.Arrangement.class, GolayArrangement.getDescriptor()),
          Map.entry(Ssc.Base.class, SscBase.getDescriptor()),
          Map.entry(Fit.class, LengthFit.getDescriptor()),
          Map.entry(Quantiser.Rule.class, Rounding.getDescriptor()),
          Map.entry(Groups.Rule.class, GroupRule.getDescriptor()),
          Map.entry(GroupAllocation.Mode.class, GroupHopping.getDescriptor()));

  private Enums() {}

  static <E extends Enum<E>> E toCore(ProtocolMessageEnum value, Class<E> type) {
    return toCore(value.getValueDescriptor(), type);
  }

  public static <E extends Enum<E>> E toCore(EnumValueDescriptor value, Class<E> type) {
    return Stream.of(type.getEnumConstants())
        .filter(constant -> partner(constant).equals(value))
        .findAny()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    value.getName() + " has no partner in " + type.getName()));
  }

  static <P> P toProto(Enum<?> value, IntFunction<P> forNumber) {
    return forNumber.apply(partner(value).getNumber());
  }

  /** The protobuf value with the same name. */
  public static EnumValueDescriptor partner(Enum<?> value) {
    EnumDescriptor type =
        Objects.requireNonNull(PARTNERS.get(value.getDeclaringClass()), "an unlisted enum");
    // A Java name cannot start with a digit, so PUCCH format 1a is F1A.
    String name = value instanceof PucchFormat ? value.name().substring(1) : value.name();
    String fullName = type.findValueByNumber(0).getName().replace("UNSPECIFIED", name);
    return Objects.requireNonNull(type.findValueByName(fullName), fullName);
  }
}
