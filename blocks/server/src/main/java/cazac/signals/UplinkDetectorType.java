package cazac.signals;

import cazac.block.Alignment;
import cazac.block.Detector;
import cazac.block.Listener;
import cazac.block.SteerableDetector;
import cazac.block.Synchronisation;
import cazac.catalogue.DetectorType;
import cazac.catalogue.Shape;
import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.lte.uplink.DownlinkSynchroniser;
import cazac.v1.UplinkCarrier;
import cazac.v1.UplinkTiming;
import com.google.protobuf.Message;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * A detector of an uplink signal. This class gives it the three ways to be in step, from the
 * parameters that all of them have: the group UplinkTiming, first_subframe, search, antennas and
 * pci. The carrier and the downlink are LTE's, unless a subclass says otherwise.
 */
abstract class UplinkDetectorType<C extends Message> extends DetectorType<C> {
  // As wide as the cell search's default.
  private static final double DOWNLINK_MAX_CFO_HZ = 100e3;

  /** A detector with the config that it was made from, or last steered to. */
  private static final class Running implements Detector {
    final Detector detector;
    Message config;

    Running(Detector detector, Message config) {
      this.detector = detector;
      this.config = config;
    }

    @Override
    public void accept(float[][] streams, int count) {
      detector.accept(streams, count);
    }

    @Override
    public void finish() {
      detector.finish();
    }

    @Override
    public long settled() {
      return detector.settled();
    }
  }

  UplinkDetectorType(C prototype) {
    super(prototype);
  }

  /** Checks the rules between the signal's own parameters. */
  abstract void checkSignal(C config);

  abstract Detector create(
      C config, Synchronisation sync, long firstSample, Listener<Message> listener);

  double rateHz(C config) {
    return Uplinks.carrier(group(config, UplinkCarrier.class)).rateHz();
  }

  /** Whether the signal is the same on any carrier frequency. */
  boolean ignoresCentre() {
    return true;
  }

  /** Checks the parameters of the downlink. */
  void checkDownlink(C config) {
    downlink(config);
  }

  /** A detector that follows the downlink, and calls {@link #onCell} for each cell. */
  Detector followDownlink(C config, long firstSample, Listener<Message> listener) {
    return new DownlinkSynchroniser(
        downlink(config),
        (cell, alignment, first) -> onCell(config, cell.cell().pci(), alignment, first, listener),
        firstSample,
        listener);
  }

  @Override
  protected final Shape check(C config) {
    checkSignal(config);
    UplinkTiming timing = group(config, UplinkTiming.class);
    double rateHz = rateHz(config);
    Checks.inRange("at this rate, cfo", timing.getCfo(), -rateHz / 2, rateHz / 2);
    if (timing.getDownlink()) {
      if (flag(config, "search") || timing.getClockPpm() != 0) {
        throw new BadInputException(
            "the downlink gives the timing and the clock: leave out "
                + (flag(config, "search")
                    ? "search"
                    : "clock_ppm " + Checks.plain(timing.getClockPpm()))
                + ", or the downlink");
      }
      checkDownlink(config);
    }
    return new Shape(rateHz, antennas(config) + (timing.getDownlink() ? 1 : 0));
  }

  @Override
  protected final Detector create(C config, long firstSample, Listener<Message> listener) {
    Detector detector =
        group(config, UplinkTiming.class).getDownlink()
            ? followDownlink(config, firstSample, listener)
            : create(
                config,
                synchronisation(config),
                firstSample,
                flag(config, "search") ? new AmbiguityMarker(listener) : listener);
    return new Running(detector, config);
  }

  @Override
  protected final boolean adjust(Detector detector, C config) {
    Running running = (Running) detector;
    boolean steered =
        running.detector instanceof SteerableDetector steerable
            && withoutAlignment(running.config).equals(withoutAlignment(config))
            && steerable.steer(
                synchronisation(config)
                    .alignment((Integer) value(config, "first_subframe").orElseThrow()));
    running.config = steered ? config : running.config;
    return steered;
  }

  final SteerableDetector onCell(
      C config, int pci, Alignment alignment, long firstSample, Listener<Message> listener) {
    C completed =
        changed(
            config,
            Map.of(
                "pci",
                String.valueOf(pci),
                "first_subframe",
                String.valueOf(alignment.firstSubframe())));
    return (SteerableDetector)
        create(
            completed,
            Synchronisation.told(alignment.startSample(), alignment.cfoHz(), alignment.clockPpm()),
            firstSample,
            listener);
  }

  private Synchronisation synchronisation(C config) {
    UplinkTiming timing = group(config, UplinkTiming.class);
    boolean told =
        timing.getStartSample() != 0 || timing.getCfo() != 0 || timing.getClockPpm() != 0;
    return new Synchronisation(
        flag(config, "search")
            ? Synchronisation.Mode.SEARCH
            : told ? Synchronisation.Mode.TOLD : Synchronisation.Mode.NONE,
        timing.getStartSample(),
        timing.getCfo(),
        timing.getClockPpm(),
        timing.hasMaxCfo() ? OptionalDouble.of(timing.getMaxCfo()) : OptionalDouble.empty());
  }

  private DownlinkSynchroniser.Config downlink(C config) {
    UplinkTiming timing = group(config, UplinkTiming.class);
    return new DownlinkSynchroniser.Config(
        rateHz(config),
        antennas(config),
        pci(config),
        timing.hasMaxCfo() ? timing.getMaxCfo() : DOWNLINK_MAX_CFO_HZ,
        timing.getStartSample(),
        timing.getCfo(),
        frequencyRatio(timing));
  }

  static OptionalDouble frequencyRatio(UplinkTiming timing) {
    return timing.getCenterFreq() > 0 && timing.hasDownlinkFreq()
        ? OptionalDouble.of(timing.getCenterFreq() / timing.getDownlinkFreq())
        : OptionalDouble.empty();
  }

  private C withoutAlignment(Message config) {
    C aligned =
        changed(
            config,
            Map.of("start_sample", "0", "cfo", "0", "clock_ppm", "0", "first_subframe", "0"));
    return ignoresCentre() ? changed(aligned, Map.of("center_freq", "0")) : aligned;
  }

  final OptionalInt pci(C config) {
    return value(config, "pci").stream().mapToInt(Integer.class::cast).findAny();
  }

  final int antennas(C config) {
    return (Integer) value(config, "antennas").orElseThrow();
  }

  private Optional<Object> value(C config, String name) {
    return find(name).orElseThrow().in(config);
  }

  static <G> G group(Message config, Class<G> type) {
    return config.getDescriptorForType().getFields().stream()
        .map(config::getField)
        .filter(type::isInstance)
        .map(type::cast)
        .findAny()
        .orElseThrow();
  }
}
