package cazac.signals;

import cazac.catalogue.BlockType;
import cazac.catalogue.DetectorType;
import cazac.dsp.BadInputException;
import cazac.v1.LteDmrsSource;
import cazac.v1.LteSrsSource;
import com.google.protobuf.Any;
import java.util.List;
import java.util.stream.Stream;

/** Every block that the server and the command line offer. */
public final class Catalogue {
  public static final List<Signal> SIGNALS =
      List.of(
          new Signal(new LteCellSourceType(), new LteCellDetectorType(), new LteCellExperiment()),
          new Signal(
              new LtePrachBlocks.Sender(), new LtePrachBlocks.Receiver(), new LtePrachExperiment()),
          SoundingBlocks.signal(
              new SoundingBlocks.DmrsSender(),
              new SoundingBlocks.DmrsReceiver(),
              LteDmrsSource.class),
          SoundingBlocks.signal(
              new SoundingBlocks.SrsSender(), new SoundingBlocks.SrsReceiver(), LteSrsSource.class),
          new Signal(
              new SequenceBlocks.Sender(), new SequenceBlocks.Receiver(), new SequenceExperiment()),
          new Signal(
              new PscSscBlocks.Sender(), new PscSscBlocks.Receiver(), new PscSscExperiment()),
          new Signal(
              new ShiftControlBlocks.Sender(),
              new ShiftControlBlocks.Receiver(),
              new ControlExperiments.OfShiftControl()),
          new Signal(
              new ControlBlocks.PucchSender(),
              new ControlBlocks.PucchReceiver(),
              new ControlExperiments.OfPucch()),
          new Signal(new NrSsbBlocks.Sender(), new NrSsbBlocks.Receiver(), new NrSsbExperiment()),
          new Signal(
              new NrPrachBlocks.Sender(), new NrPrachBlocks.Receiver(), new NrPrachExperiment()),
          new Signal(new NrSrsBlocks.Sender(), new NrSrsBlocks.Receiver(), new NrSrsExperiment()),
          new Signal(
              new NrPucchBlocks.Sender(), new NrPucchBlocks.Receiver(), new NrPucchExperiment()));

  /** The detectors of several signals at once, which have no source of their own. */
  public static final List<DetectorType<?>> MONITORS = List.of(new LteUplinkDetectorType());

  /** The detector behind {@code cazac scan}. */
  public static final DetectorType<?> SURVEY = new CellSurveyDetectorType();

  /** The survey with an LTE cell to measure it by. */
  public static final Signal SURVEYED_CELL =
      new Signal(new LteCellSourceType(), SURVEY, new CellSurveyExperiment());

  public static final List<BlockType<?>> BLOCKS =
      Stream.concat(
              SIGNALS.stream().<BlockType<?>>flatMap(s -> Stream.of(s.source(), s.detector())),
              Stream.concat(MONITORS.stream(), Stream.of(SURVEY)))
          .toList();

  private Catalogue() {}

  public static BlockType<?> named(String name) {
    return BLOCKS.stream()
        .filter(block -> block.name().equals(name))
        .findAny()
        .orElseThrow(() -> unknown(name));
  }

  public static BlockType<?> of(Any config) {
    return BLOCKS.stream()
        .filter(block -> config.getTypeUrl().endsWith("/" + block.descriptor().getFullName()))
        .findAny()
        .orElseThrow(() -> unknown(config.getTypeUrl()));
  }

  private static BadInputException unknown(String name) {
    List<String> names = BLOCKS.stream().map(BlockType::name).toList();
    return new BadInputException(
        "there is no block '" + name + "'; this server has " + String.join(", ", names));
  }
}
