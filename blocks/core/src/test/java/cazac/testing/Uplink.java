package cazac.testing;

import cazac.block.Detector;
import cazac.block.Feed;
import cazac.block.Listener;
import cazac.block.Source;
import cazac.block.Synchronisation;
import cazac.channel.ChannelModel;
import cazac.channel.internal.FreeRunningRadio;
import cazac.design.control.ShiftControl;
import cazac.dsp.Iq;
import cazac.lte.CyclicPrefix;
import cazac.lte.control.ControlCell;
import cazac.lte.control.ControlDetector;
import cazac.lte.control.ControlWriter;
import cazac.lte.control.Pucch;
import cazac.lte.control.PucchFormat;
import cazac.lte.prach.PrachCell;
import cazac.lte.prach.PrachDetector;
import cazac.lte.prach.PrachEvent;
import cazac.lte.prach.PrachSearch;
import cazac.lte.prach.PrachWriter;
import cazac.lte.sounding.Dmrs;
import cazac.lte.sounding.Sounding;
import cazac.lte.sounding.SoundingDetector;
import cazac.lte.sounding.SoundingWriter;
import cazac.lte.sounding.Srs;
import cazac.lte.uplink.BaseSequences;
import cazac.lte.uplink.BurstSource;
import cazac.lte.uplink.Carrier;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * One user of an uplink signal, its detector, and what that must report.
 *
 * @param bandwidthHz that the SNR refers to
 */
public record Uplink(
    String name,
    Carrier carrier,
    double bandwidthHz,
    Supplier<Source> source,
    Maker detector,
    String expected) {
  public static final double LEVEL_DB = -20;

  /** A detection of any signal. */
  public record Report(long sample, String what, double delayUs) {}

  @FunctionalInterface
  public interface Maker {
    Detector make(Synchronisation sync, Listener<Report> listener);
  }

  /** One of each kind, with parameters that a seed chooses. */
  public static Uplink named(String name, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int pci = random.nextInt(504);
    Carrier narrow = Carrier.standard(6);
    Carrier wide = new Carrier(8e6, 25, 0);
    BaseSequences bases = BaseSequences.of(pci, random.nextBoolean());
    return switch (name) {
      case "dmrs" ->
          sounding(
              name,
              new Dmrs(
                  narrow, CyclicPrefix.NORMAL, bases, random.nextInt(3), 1 + random.nextInt(4), 3),
              random.nextInt(12));
      case "dmrs-wide" ->
          sounding(
              name, new Dmrs(wide, CyclicPrefix.EXTENDED, bases, 2, 20, 0), random.nextInt(12));
      case "srs" ->
          sounding(
              name,
              new Srs(
                  narrow,
                  CyclicPrefix.NORMAL,
                  bases,
                  Srs.Tree.of(6, 7, 0, 3, 0),
                  random.nextInt(7),
                  random.nextInt(2)),
              random.nextInt(8));
      case "srs-hopping" ->
          sounding(
              name,
              new Srs(
                  wide,
                  CyclicPrefix.NORMAL,
                  bases,
                  Srs.Tree.of(25, 2, 1, 0, 0),
                  7 + random.nextInt(10),
                  0),
              random.nextInt(8));
      case "pucch-1a", "pucch-2" -> {
        PucchFormat format = name.equals("pucch-2") ? PucchFormat.F2 : PucchFormat.F1A;
        Pucch pucch =
            new Pucch(narrow, CyclicPrefix.NORMAL, pci, bases.groupHopping(), 2, 0, 1, Set.of());
        List<ControlCell.User> users = List.of(pucch.user(format, random.nextInt(12), 70, 4));
        yield control(
            name,
            pucch.cell(),
            users.get(0),
            new ControlDetector.Watch(
                users, pucch.interferers(format, users), 1, 4.8, 1e-6, pucch.otherFormats(users)));
      }
      case "shift-control" -> {
        ShiftControl design =
            new ShiftControl(
                narrow,
                pci,
                ShiftControl.Base.ZADOFF_CHU,
                ShiftControl.Hopping.CELL_PATTERN,
                1,
                false,
                ShiftControl.Payload.ACK,
                0);
        List<ControlCell.User> users = IntStream.range(0, 12).mapToObj(design::user).toList();
        yield control(
            name,
            design.cell(),
            users.get(random.nextInt(12)),
            new ControlDetector.Watch(users, List.of(), 1, 2.7, 1e-6));
      }
      case "prach" ->
          prach(
              PrachCell.of(narrow, 3, random.nextInt(838), 1 + random.nextInt(12), false),
              random.nextInt(64));
      default -> throw new IllegalArgumentException(name);
    };
  }

  public static Uplink sounding(String name, Sounding signal, int shift) {
    List<Integer> shifts = IntStream.range(0, signal.shifts()).boxed().toList();
    return new Uplink(
        name,
        signal.carrier(),
        signal.length() * 15e3,
        () ->
            new BurstSource<>(
                signal.carrier(),
                new SoundingWriter(signal),
                Feed.always(new SoundingWriter.User(shift, LEVEL_DB)),
                0),
        (sync, listener) ->
            new SoundingDetector(
                signal,
                shifts,
                1,
                1e-7,
                sync,
                0,
                listener.converting(
                    event -> new Report(event.sample(), "user " + event.shift(), event.delayUs()))),
        "user " + shift);
  }

  public static Uplink control(
      String name, ControlCell cell, ControlCell.User user, ControlDetector.Watch watch) {
    return new Uplink(
        name,
        cell.carrier(),
        180e3,
        () ->
            new BurstSource<>(
                cell.carrier(),
                new ControlWriter(cell),
                Feed.always(new ControlWriter.Word(user, 1, LEVEL_DB)),
                0),
        (sync, listener) ->
            new ControlDetector(
                cell,
                watch,
                sync,
                0,
                listener.converting(
                    event ->
                        new Report(
                            event.sample(),
                            "user " + event.id() + " sends " + event.payload(),
                            event.delayUs()))),
        "user " + user.id() + " sends 1");
  }

  public static Uplink prach(PrachCell cell, int preamble) {
    return new Uplink(
        "prach",
        cell.carrier(),
        1.08e6,
        () ->
            new BurstSource<>(
                cell.carrier(),
                new PrachWriter(cell, 0),
                Feed.always(new PrachWriter.Preamble(preamble, 0, LEVEL_DB)),
                0),
        (sync, listener) -> {
          Listener<PrachEvent> events =
              listener.converting(
                  event ->
                      new Report(
                          event.sample(),
                          "preamble " + event.preamble(),
                          event.timing().map(PrachEvent.Timing::delayUs).orElse(0.0)));
          return sync.mode() == Synchronisation.Mode.SEARCH
              ? new PrachSearch(cell, 1, 1e-7, sync, 0, events)
              : new PrachDetector(cell, 1, 1e-7, sync, 0, events);
        },
        "preamble " + preamble);
  }

  public float[] send(int subframes) {
    return Rig.take(source.get(), (int) (carrier.rateHz() * subframes / 1000));
  }

  public float[] withNoise(float[] sent, double snrDb, long seed) {
    float[] sum =
        new ChannelModel(carrier.rateHz(), sent.length / 2, 1, new SplittableRandom(seed))
            .noise(LEVEL_DB - snrDb, bandwidthHz)
            .streams()[0];
    Iq.addScaled(sent, 1, sum, sent.length / 2);
    return sum;
  }

  public Rig<Report> detect(Synchronisation sync, float[] iq) {
    return Rig.run(listener -> detector.make(sync, listener), iq);
  }

  public Rig<Report> detect(Synchronisation sync, FreeRunningRadio.Errors errors, float[] iq) {
    return Rig.run(
        listener ->
            new FreeRunningRadio(errors, carrier.rateHz(), 1, detector.make(sync, listener)),
        iq);
  }
}
