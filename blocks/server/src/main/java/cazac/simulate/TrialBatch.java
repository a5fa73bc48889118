package cazac.simulate;

import cazac.block.Source;
import cazac.catalogue.Shape;
import cazac.channel.ChannelModel;
import com.google.protobuf.Message;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** What an {@link Experiment} works with, for one batch of trials at one SNR. */
public final class TrialBatch {
  private final Setup setup;
  private final double snrDb;
  private final SplittableRandom random;
  private final Tally tally = new Tally();

  TrialBatch(Setup setup, double snrDb, SplittableRandom random) {
    this.setup = setup;
    this.snrDb = snrDb;
    this.random = random;
  }

  public Setup setup() {
    return setup;
  }

  public SplittableRandom random() {
    return random;
  }

  public Tally tally() {
    return tally;
  }

  /** False in the trials that measure false alarms on noise alone. */
  public boolean hasSignal() {
    return snrDb > Double.NEGATIVE_INFINITY;
  }

  /** The source's config, with these values where the user has given none. */
  public <C extends Message> C sourceConfig(Class<C> type, Map<String, ?> fallbacks) {
    return type.cast(setup.config(setup.source(), fallbacks, Map.of()));
  }

  /** The configs of the other sources, likewise. */
  public List<Message> interferers(Map<String, ?> fallbacks) {
    return setup.interferers().stream()
        .map(changes -> setup.config(setup.source(), fallbacks, changes))
        .toList();
  }

  /** The detector's config, at the rate of a source and with these values as fallbacks. */
  public Message detectorConfig(Message source, Map<String, ?> fallbacks) {
    Map<String, Object> fixed = new HashMap<>(Map.of("rate", rateHz(source)));
    setup.radio().ifPresent(radio -> fixed.putAll(radio.settings(rateHz(source))));
    return setup.config(setup.detector(), fallbacks, fixed);
  }

  public double rateHz(Message source) {
    return setup.source().shape(source).rateHz();
  }

  /** The first stream of a source, to be read forwards. */
  public final class SourceReader {
    private final Message config;
    private final int streams;
    private Source source;
    private long position = -1;

    private SourceReader(Message config) {
      this.config = config;
      streams = setup.source().shape(config).streams();
    }

    public float[] read(long firstSample, int count) {
      source = firstSample == position ? source : setup.source().open(config, firstSample);
      float[][] samples = new float[streams][2 * count];
      source.fill(samples, count);
      position = firstSample + count;
      return samples[0];
    }
  }

  public SourceReader reader(Message source) {
    return new SourceReader(source);
  }

  /** A channel model for some samples at the antennas of a detector. */
  public ChannelModel channelModel(Message detector, int length) {
    Shape shape = setup.detector().shape(detector);
    return new ChannelModel(
        shape.rateHz(),
        length,
        shape.streams() - (setup.detector().flag(detector, "downlink") ? 1 : 0),
        random);
  }

  /** Sends through the channel of the setup. */
  public void transmit(
      ChannelModel channelModel, float[] iq, double gainDb, double delaySamples, double cfoHz) {
    channelModel.add(iq, gainDb, delaySamples, cfoHz, setup.fading());
  }

  /** The frequency offset of one more transmission. */
  public double nextCfoHz() {
    return setup.cfoHz() + setup.cfoSpreadHz() * random.nextDouble(-1, 1);
  }

  /** Adds the noise that gives a signal of this power and bandwidth the SNR. */
  public void addNoise(ChannelModel channelModel, double signalDb, double bandwidthHz) {
    channelModel.noise(signalDb - (hasSignal() ? snrDb : 0), bandwidthHz);
  }

  public <E> DetectorHarness<E> harness(Message detector, Class<E> eventType) {
    return new DetectorHarness<>(setup, detector, eventType, random);
  }
}
