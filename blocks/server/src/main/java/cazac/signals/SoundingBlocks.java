package cazac.signals;

import cazac.block.Detector;
import cazac.block.Feed;
import cazac.block.Listener;
import cazac.block.Source;
import cazac.block.Synchronisation;
import cazac.catalogue.SequenceSets;
import cazac.catalogue.Shape;
import cazac.catalogue.SourceType;
import cazac.lte.sounding.Dmrs;
import cazac.lte.sounding.Sounding;
import cazac.lte.sounding.SoundingDetector;
import cazac.lte.sounding.SoundingEvent;
import cazac.lte.sounding.SoundingWriter;
import cazac.lte.sounding.Srs;
import cazac.lte.uplink.BaseSequences;
import cazac.lte.uplink.BurstSource;
import cazac.v1.DmrsAllocation;
import cazac.v1.LteDmrsDetector;
import cazac.v1.LteDmrsSource;
import cazac.v1.LteSrsDetector;
import cazac.v1.LteSrsSource;
import cazac.v1.ReferenceSequences;
import cazac.v1.SoundingReport;
import cazac.v1.SoundingWatch;
import cazac.v1.SrsAllocation;
import cazac.v1.UplinkCarrier;
import cazac.v1.UplinkCell;
import com.google.protobuf.Message;
import java.util.List;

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
    Sounding signal(LteDmrsSource config) {
      return dmrs(
          config.getCarrier(), config.getCell(), config.getSequences(), config.getAllocation());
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
    Sounding signal(LteSrsSource config) {
      return srs(
          config.getCarrier(), config.getCell(), config.getSequences(), config.getAllocation());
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
          signal, config.getWatch(), config.getAllocation().getDciShift(), Dmrs.DCI_SHIFTS);
    }
  }

  static final class SrsReceiver extends Receiver<LteSrsDetector> {
    SrsReceiver() {
      super(LteSrsDetector.getDefaultInstance());
    }

    @Override
    Task task(LteSrsDetector config) {
      Sounding signal =
          srs(config.getCarrier(), config.getCell(), config.getSequences(), config.getAllocation());
      return new Task(
          signal, config.getWatch(), config.getAllocation().getCyclicShift(), SRS_SHIFTS);
    }
  }

  abstract static class Sender<C extends Message> extends SourceType<C> {
    Sender(C prototype) {
      super(prototype);
    }

    abstract Sounding signal(C config);

    abstract SoundingWriter.User user(C config);

    @Override
    protected Shape check(C config) {
      return new Shape(signal(config).carrier().rateHz(), 1);
    }

    @Override
    protected Source create(C config, long firstSample, Feed<C> feed) {
      Sounding signal = signal(config);
      return new BurstSource<>(
          signal.carrier(), new SoundingWriter(signal), feed.converting(this::user), firstSample);
    }
  }

  /** What a detector watches; {@code shifts} gives each user's cyclic shift. */
  record Task(Sounding signal, SoundingWatch watch, int user, List<Integer> shifts) {}

  abstract static class Receiver<C extends Message> extends UplinkDetectorType<C> {
    Receiver(C prototype) {
      super(prototype);
    }

    abstract Task task(C config);

    @Override
    void checkSignal(C config) {
      task(config);
    }

    @Override
    Detector create(C config, Synchronisation sync, long firstSample, Listener<Message> listener) {
      Task task = task(config);
      List<Integer> users =
          task.watch().getUsersCount() > 0 ? task.watch().getUsersList() : List.of(task.user());
      return new SoundingDetector(
          task.signal(),
          users.stream().map(task.shifts()::get).toList(),
          task.watch().getAntennas(),
          task.watch().getPfa(),
          sync,
          firstSample,
          listener.converting(event -> message(event, task)));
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

  private static Srs srs(
      UplinkCarrier carrier,
      UplinkCell cell,
      ReferenceSequences sequences,
      SrsAllocation allocation) {
    Srs.Tree tree =
        Srs.Tree.of(
            carrier.getPrbs(),
            allocation.getBandwidthConfig(),
            allocation.getSrsBandwidth(),
            allocation.getHoppingBandwidth(),
            allocation.getFreqPosition());
    return new Srs(
        Uplinks.carrier(carrier),
        Uplinks.cp(cell),
        bases(cell, sequences),
        tree,
        allocation.getConfigIndex(),
        allocation.getComb());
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
