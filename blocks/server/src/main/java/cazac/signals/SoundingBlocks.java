package cazac.signals;

import cazac.block.Detector;
import cazac.block.Feed;
import cazac.block.Listener;
import cazac.block.Source;
import cazac.block.Synchronisation;
import cazac.catalogue.SequenceSets;
import cazac.catalogue.Shape;
import cazac.catalogue.SourceType;
import cazac.lte.TddPattern;
import cazac.lte.sounding.Dmrs;
import cazac.lte.sounding.Sounding;
import cazac.lte.sounding.SoundingDetector;
import cazac.lte.sounding.SoundingEvent;
import cazac.lte.sounding.SoundingWriter;
import cazac.lte.sounding.SplitSoundingDetector;
import cazac.lte.sounding.SplitSoundingWriter;
import cazac.lte.sounding.Srs;
import cazac.lte.sounding.TddSrs;
import cazac.lte.uplink.BaseSequences;
import cazac.lte.uplink.BurstSource;
import cazac.v1.DmrsAllocation;
import cazac.v1.DuplexMode;
import cazac.v1.LteDmrsDetector;
import cazac.v1.LteDmrsSource;
import cazac.v1.LteSrsDetector;
import cazac.v1.LteSrsSource;
import cazac.v1.ReferenceSequences;
import cazac.v1.SoundingReport;
import cazac.v1.SoundingWatch;
import cazac.v1.SrsAllocation;
import cazac.v1.SrsFrame;
import cazac.v1.UplinkCarrier;
import cazac.v1.UplinkCell;
import com.google.protobuf.Message;
import java.util.List;
import java.util.OptionalInt;

/** The catalogue's types for {@code lte-dmrs} and {@code lte-srs}. */
final class SoundingBlocks {
  private static final List<Integer> SRS_SHIFTS = List.of(0, 1, 2, 3, 4, 5, 6, 7);

  private SoundingBlocks() {}

  static <C extends Message> Signal signal(Sender<C> sender, Receiver<?> receiver, Class<C> type) {
    return new Signal(sender, receiver, new SoundingExperiment<>(sender, type));
  }

  static final class DmrsSender extends Sender<LteDmrsSource> {
    DmrsSender() {
      super(LteDmrsSource.getDefaultInstance());
    }

    @Override
    List<Dmrs> parts(LteDmrsSource config) {
      return List.of(
          dmrs(
              config.getCarrier(),
              config.getCell(),
              config.getSequences(),
              config.getAllocation()));
    }

    @Override
    SoundingWriter.User user(LteDmrsSource config) {
      return new SoundingWriter.User(
          Dmrs.DCI_SHIFTS.get(config.getAllocation().getDciShift()),
          config.getSending().getLevel());
    }
  }

  static final class SrsSender extends Sender<LteSrsSource> {
    SrsSender() {
      super(LteSrsSource.getDefaultInstance());
    }

    @Override
    List<Srs> parts(LteSrsSource config) {
      return srs(
          config.getCarrier(),
          config.getCell(),
          config.getSequences(),
          config.getAllocation(),
          config.getFrame());
    }

    @Override
    SoundingWriter.User user(LteSrsSource config) {
      return new SoundingWriter.User(
          config.getAllocation().getCyclicShift(), config.getSending().getLevel());
    }
  }

  static final class DmrsReceiver extends Receiver<LteDmrsDetector> {
    DmrsReceiver() {
      super(LteDmrsDetector.getDefaultInstance());
    }

    @Override
    Task task(LteDmrsDetector config) {
      Sounding signal =
          dmrs(
              config.getCarrier(), config.getCell(), config.getSequences(), config.getAllocation());
      return new Task(
          List.of(signal),
          config.getWatch(),
          config.getAllocation().getDciShift(),
          Dmrs.DCI_SHIFTS);
    }
  }

  static final class SrsReceiver extends Receiver<LteSrsDetector> {
    SrsReceiver() {
      super(LteSrsDetector.getDefaultInstance());
    }

    @Override
    Task task(LteSrsDetector config) {
      List<Srs> parts =
          srs(
              config.getCarrier(),
              config.getCell(),
              config.getSequences(),
              config.getAllocation(),
              config.getFrame());
      return new Task(
          parts, config.getWatch(), config.getAllocation().getCyclicShift(), SRS_SHIFTS);
    }
  }

  abstract static class Sender<C extends Message> extends SourceType<C> {
    Sender(C prototype) {
      super(prototype);
    }

    /** The signal, which has several parts only as an SRS in TDD. */
    abstract List<? extends Sounding> parts(C config);

    abstract SoundingWriter.User user(C config);

    @Override
    protected Shape check(C config) {
      return new Shape(parts(config).get(0).carrier().rateHz(), 1);
    }

    @Override
    protected Source create(C config, long firstSample, Feed<C> feed) {
      List<? extends Sounding> parts = parts(config);
      return new BurstSource<>(
          parts.get(0).carrier(),
          new SplitSoundingWriter(parts),
          feed.converting(this::user),
          firstSample);
    }
  }

  /** What a detector watches; {@code shifts} gives each user's cyclic shift. */
  record Task(
      List<? extends Sounding> parts, SoundingWatch watch, int user, List<Integer> shifts) {}

  abstract static class Receiver<C extends Message> extends UplinkDetectorType<C> {
    Receiver(C prototype) {
      super(prototype);
    }

    abstract Task task(C config);

    @Override
    void checkSignal(C config) {
      if (task(config).parts().size() > 1 && flag(config, "search")) {
        throw SplitSoundingDetector.cannotSearch();
      }
    }

    @Override
    Detector create(C config, Synchronisation sync, long firstSample, Listener<Message> listener) {
      Task task = task(config);
      List<Integer> users =
          task.watch().getUsersCount() > 0 ? task.watch().getUsersList() : List.of(task.user());
      List<Integer> shifts = users.stream().map(task.shifts()::get).toList();
      int antennas = task.watch().getAntennas();
      double pfa = task.watch().getPfa();
      Listener<SoundingEvent> events = listener.converting(event -> message(event, task));
      return task.parts().size() == 1
          ? new SoundingDetector(
              task.parts().get(0), shifts, antennas, pfa, sync, firstSample, events)
          : new SplitSoundingDetector(
              task.parts(), shifts, antennas, pfa, sync, firstSample, events);
    }
  }

  private static Dmrs dmrs(
      UplinkCarrier carrier,
      UplinkCell cell,
      ReferenceSequences sequences,
      DmrsAllocation allocation) {
    return new Dmrs(
        Uplinks.carrier(carrier),
        Uplinks.cp(cell),
        bases(cell, sequences),
        allocation.getStartPrb(),
        allocation.getLengthPrbs(),
        allocation.getCyclicShift());
  }

  private static List<Srs> srs(
      UplinkCarrier carrier,
      UplinkCell cell,
      ReferenceSequences sequences,
      SrsAllocation allocation,
      SrsFrame frame) {
    Srs.Tree tree =
        Srs.Tree.of(
            carrier.getPrbs(),
            allocation.getBandwidthConfig(),
            allocation.getSrsBandwidth(),
            allocation.getHoppingBandwidth(),
            allocation.getFreqPosition());
    if (frame.getDuplex() == DuplexMode.DUPLEX_MODE_TDD) {
      return new TddSrs(
              new TddPattern(frame.getTddConfig(), frame.getSpecialSubframe()),
              allocation.getConfigIndex(),
              frame.getMaxUpPts()
                  ? OptionalInt.of(frame.getPrachConfigIndex())
                  : OptionalInt.empty())
          .parts(
              Uplinks.carrier(carrier),
              Uplinks.cp(cell),
              bases(cell, sequences),
              tree,
              allocation.getComb());
    }
    return List.of(
        new Srs(
            Uplinks.carrier(carrier),
            Uplinks.cp(cell),
            bases(cell, sequences),
            tree,
            allocation.getConfigIndex(),
            allocation.getComb()));
  }

  private static BaseSequences bases(UplinkCell cell, ReferenceSequences sequences) {
    return new BaseSequences(
        cell.getPci(),
        cell.getGroupHopping(),
        sequences.getSequenceHopping(),
        sequences.getGroupAssignment(),
        SequenceSets.parse("base_sequences", sequences.getBaseSequences()));
  }

  private static Message message(SoundingEvent event, Task task) {
    SoundingReport.Builder message =
        SoundingReport.newBuilder()
            .setSample(event.sample())
            .setSubframe(event.subframe())
            .setUser(task.shifts().indexOf(event.shift()))
            .setStartPrb(event.startPrb())
            .setDelayUs(event.delayUs())
            .setSnrDb(event.snrDb())
            .setPowerDb(event.powerDb());
    event.cfoHz().ifPresent(message::setCfoHz);
    for (int n = 0; task.watch().getEstimates() && n < event.channel().length; n++) {
      message.addChannel(event.channel()[n]);
    }
    return message.build();
  }
}
