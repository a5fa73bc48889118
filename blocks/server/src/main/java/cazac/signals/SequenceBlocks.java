package cazac.signals;

import cazac.block.Detector;
import cazac.block.Feed;
import cazac.block.Listener;
import cazac.block.Source;
import cazac.catalogue.DetectorType;
import cazac.catalogue.Settings;
import cazac.catalogue.Shape;
import cazac.catalogue.SourceType;
import cazac.correlate.Correlator;
import cazac.correlate.Match;
import cazac.correlate.OfdmSymbol;
import cazac.correlate.RepeatingSource;
import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.lte.Numerology;
import cazac.lte.sounding.SlotSequences;
import cazac.lte.sounding.SoundingWriter;
import cazac.lte.uplink.BurstSource;
import cazac.lte.uplink.Carrier;
import cazac.v1.Family;
import cazac.v1.GroupPlan;
import cazac.v1.Mapping;
import cazac.v1.SequenceChoice;
import cazac.v1.SequenceDetector;
import cazac.v1.SequenceEvent;
import cazac.v1.SequenceMapping;
import cazac.v1.SequenceSource;
import cazac.v1.SequenceSymbol;
import com.google.protobuf.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The catalogue's types for {@code sequence}. */
final class SequenceBlocks {
  private static final int PERIOD_IN_LENGTHS = 10;

  private SequenceBlocks() {}

  static final class Sender extends SourceType<SequenceSource> {
    Sender() {
      super(SequenceSource.getDefaultInstance());
    }

    @Override
    protected Shape check(SequenceSource config) {
      create(config, 0, Feed.always(config));
      return new Shape(rateHz(config.getLayout()), 1);
    }

    @Override
    protected Source create(SequenceSource config, long firstSample, Feed<SequenceSource> feed) {
      SequenceMapping layout = planned(config.getLayout(), config.getSequence(), config.getPlan());
      checkSymbol(layout, config.getSymbol());
      List<float[]> sequences =
          Families.make(config.getSequence(), config.getPlan(), layout.getSpacing());
      if (sequences.size() > 1
          && (!onSubcarriers(layout) || !config.getSequence().getSamples().isBlank())) {
        throw new BadInputException(
            "a source sends one sequence, got "
                + sequences.size()
                + ": give one as samples, or let a group hop on the mapping sc-fdma");
      }
      if (onSubcarriers(layout)) {
        SlotSequences signal = slots(layout, sequences);
        return new BurstSource<>(
            signal.carrier(),
            new SoundingWriter(signal),
            feed.converting(next -> new SoundingWriter.User(0, next.getSending().getLevel())),
            firstSample);
      }
      float[] burst = waveform(layout, config.getSymbol(), sequences.get(0));
      long period =
          config.hasPeriod() ? config.getPeriod() : PERIOD_IN_LENGTHS * (burst.length / 2L);
      return new RepeatingSource(
          burst,
          period,
          config.getStart(),
          feed.converting(next -> next.getSending().getLevel()),
          firstSample);
    }
  }

  static final class Receiver extends DetectorType<SequenceDetector> {
    private static final int MAX_ENTRIES = 256;
    private static final int MAX_ELEMENTS = 1 << 21;

    Receiver() {
      super(SequenceDetector.getDefaultInstance());
    }

    @Override
    protected Shape check(SequenceDetector config) {
      return new Shape(convert(config).rateHz(), 1);
    }

    @Override
    protected Detector create(
        SequenceDetector config, long firstSample, Listener<Message> listener) {
      return new Correlator(
          convert(config), firstSample, listener.converting(SequenceBlocks::message));
    }

    Correlator.Config convert(SequenceDetector config) {
      List<float[]> bank = new ArrayList<>();
      for (SequenceDetector entry : entries(config)) {
        SequenceMapping layout = planned(entry.getLayout(), entry.getSequence(), entry.getPlan());
        checkSymbol(layout, entry.getSymbol());
        for (float[] sequence :
            Families.make(entry.getSequence(), entry.getPlan(), layout.getSpacing())) {
          float[] replica = waveform(layout, entry.getSymbol(), sequence);
          // A hopping group comes back to some sequences.
          if (bank.stream().noneMatch(known -> Arrays.equals(known, replica))
              || entry.getSequence().getFamily() != Family.FAMILY_GROUP) {
            bank.add(replica);
          }
          Checks.inRange(
              "the number of elements in the bank",
              (double) bank.stream().mapToLong(known -> known.length / 2).sum(),
              2,
              MAX_ELEMENTS);
        }
      }
      return new Correlator.Config(
          bank,
          rateHz(config.getLayout()),
          config.getMaxCfo(),
          config.getPfa(),
          config.getMetricOutput(),
          config.getCfo(),
          config.getMinMetric());
    }

    private List<SequenceDetector> entries(SequenceDetector config) {
      if (config.getBank().isBlank()) {
        return List.of(config);
      }
      List<String> entries =
          Stream.of(config.getBank().split(";", -1))
              .map(String::strip)
              .filter(entry -> !entry.isEmpty())
              .toList();
      Checks.inRange("the number of entries in bank", entries.size(), 1, MAX_ENTRIES);
      return entries.stream()
          .map(entry -> changed(config, Settings.parse("each entry of bank", entry)))
          .toList();
    }
  }

  static double rateHz(SequenceMapping layout) {
    return layout.hasRate()
        ? layout.getRate()
        : Numerology.standardRateHz(onSubcarriers(layout) ? layout.getPrbs() : 6);
  }

  static boolean onSubcarriers(SequenceMapping layout) {
    return layout.getMapping() == Mapping.MAPPING_SC_FDMA;
  }

  private static SequenceMapping planned(
      SequenceMapping layout, SequenceChoice choice, GroupPlan plan) {
    return layout.toBuilder()
        .setSpacing(Families.spacing(choice, plan, layout.getSpacing()))
        .build();
  }

  private static void checkSymbol(SequenceMapping layout, SequenceSymbol symbol) {
    if (layout.getMapping() != Mapping.MAPPING_OFDM
        && (symbol.hasFftSize() || symbol.getNullDc() || symbol.getPrefix() != 0)) {
      throw new BadInputException(
          "fft_size, null_dc and prefix belong to the mapping ofdm: choose that");
    }
  }

  private static float[] waveform(SequenceMapping layout, SequenceSymbol symbol, float[] sequence) {
    return switch (layout.getMapping()) {
      case MAPPING_SC_FDMA -> slots(layout, List.of(sequence)).waveform();
      case MAPPING_OFDM ->
          new OfdmSymbol(
                  symbol.hasFftSize()
                      ? symbol.getFftSize()
                      : OfdmSymbol.smallestFftSize(sequence.length / 2, layout.getSpacing()),
                  layout.getSpacing(),
                  symbol.getNullDc(),
                  symbol.getPrefix())
              .modulate(sequence);
      default -> sequence;
    };
  }

  private static SlotSequences slots(SequenceMapping layout, List<float[]> sequences) {
    return new SlotSequences(
        new Carrier(rateHz(layout), layout.getPrbs(), 0),
        layout.getStartSubcarrier(),
        layout.getSpacing(),
        sequences);
  }

  private static Message message(Match match) {
    return SequenceEvent.newBuilder()
        .setSample(match.sample())
        .setFraction(match.fraction())
        .setIndex(match.index())
        .setMetric(match.metric())
        .setPhase(match.phase())
        .setCfoHz(match.cfoHz())
        .setSnrDb(match.snrDb())
        .setPowerDb(match.powerDb())
        .build();
  }
}
