package cazac.simulate;

import cazac.block.Detector;
import cazac.block.Listener;
import cazac.block.Source;
import cazac.catalogue.DetectorType;
import cazac.catalogue.Shape;
import cazac.channel.ChannelModel;
import cazac.channel.internal.FreeRunningRadio;
import cazac.dsp.Iq;
import cazac.lte.CyclicPrefix;
import cazac.lte.Duplex;
import cazac.lte.Numerology;
import cazac.lte.cell.CellSource;
import cazac.lte.cell.CellSourceConfig;
import cazac.lte.downlink.CellIdentity;
import cazac.lte.downlink.Mib;
import cazac.nr.ssb.BurstPattern;
import cazac.nr.ssb.NrMib;
import cazac.nr.ssb.Ssb;
import cazac.nr.ssb.SsbSource;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * Feeds one detector many trials, one after another, with silence between them. Behind a radio, the
 * samples of its events are still those of what was fed.
 */
public final class DetectorHarness<E> {
  // The level of CellSourceConfig.of.
  private static final double DOWNLINK_DB = -15;
  private static final int GAP_CHUNK = 1 << 14;

  private final List<E> events = new ArrayList<>();
  private final Detector detector;
  private final float[][] silence;
  private final double rateHz;
  private final RandomGenerator random;
  // Null unless the detector takes one.
  private final Source downlink;
  private final double downlinkHz;
  private long position;

  DetectorHarness(Setup setup, Message config, Class<E> eventType, RandomGenerator random) {
    this.random = random;
    DetectorType<?> type = setup.detector();
    Shape shape = type.shape(config);
    rateHz = shape.rateHz();
    Optional<FreeRunningRadio.Errors> errors = setup.radio().map(radio -> radio.errors(rateHz));
    Detector inner =
        type.open(
            config,
            0,
            Listener.eventsOnly(
                event ->
                    events.add(
                        eventType.cast(errors.map(radio -> asSent(event, radio)).orElse(event)))));
    detector =
        errors
            .<Detector>map(radio -> new FreeRunningRadio(radio, rateHz, shape.streams(), inner))
            .orElse(inner);
    boolean nr = type.find("ssb_freq").isPresent();
    downlinkHz = nr ? Ssb.SUBCARRIERS * Numerology.SUBCARRIER_HZ : 6 * Numerology.PRB_HZ;
    int pci = (Integer) type.find("pci").flatMap(field -> field.in(config)).orElse(0);
    downlink = !type.flag(config, "downlink") ? null : nr ? ssb(pci) : cell(pci);
    silence = new float[shape.streams() - (downlink == null ? 0 : 1)][2 * GAP_CHUNK];
  }

  /** Feeds what a channel model has received, from a sample on. */
  public DetectorHarness<E> feed(ChannelModel channelModel, long firstSample) {
    silenceUntil(firstSample);
    accept(channelModel.streams(), channelModel.length());
    return this;
  }

  void silenceUntil(long sample) {
    while (position < sample) {
      accept(silence, (int) Math.min(GAP_CHUNK, sample - position));
    }
  }

  public List<E> finish() {
    // The cell search needs four frames for the MIB.
    while (downlink != null && position < 0.04 * rateHz) {
      accept(silence, GAP_CHUNK);
    }
    detector.finish();
    return events;
  }

  private void accept(float[][] antennas, int count) {
    float[][] streams = antennas;
    if (downlink != null) {
      streams = Arrays.copyOf(antennas, antennas.length + 1);
      float[][] cell =
          new ChannelModel(rateHz, count, 1, random)
              .noise(DOWNLINK_DB - RadioSetup.LOCKING_SNR_DB, downlinkHz)
              .streams();
      float[][] sent = new float[1][2 * count];
      downlink.fill(sent, count);
      Iq.addScaled(sent[0], 1, cell[0], count);
      streams[antennas.length] = cell[0];
    }
    detector.accept(streams, count);
    position += count;
  }

  // At the centre, at 15 kHz, and with frame 0 at sample 0.
  private Source ssb(int pci) {
    NrMib mib = new NrMib(0, 0, 15, 0, 2, 0, 0, false, true);
    return SsbSource.open(
        new SsbSource.Burst(pci, BurstPattern.A, "1000", List.of(), 20, mib),
        new SsbSource.Radio(rateHz, 0, 0, false, DOWNLINK_DB),
        0);
  }

  // Loaded, in FDD, and with frame 0 at sample 0.
  private Source cell(int pci) {
    CellSourceConfig cell =
        CellSourceConfig.of(
            new CellIdentity(pci, Duplex.FDD, CyclicPrefix.NORMAL),
            new Mib(6, 1, 0, false, 2, 0),
            1,
            1);
    return new CellSource(cell.withRate(rateHz), 0);
  }

  private static Message asSent(Message event, FreeRunningRadio.Errors radio) {
    FieldDescriptor sample = event.getDescriptorForType().findFieldByName("sample");
    return event.toBuilder()
        .setField(sample, Math.round(radio.sent((double) (Long) event.getField(sample))))
        .build();
  }
}
