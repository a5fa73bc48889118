package cazac.signals;

import cazac.block.Detector;
import cazac.block.Listener;
import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.nr.search.SsbSearchConfig;
import cazac.nr.ssb.BurstPattern;
import cazac.nr.uplink.SsbSynchroniser;
import cazac.v1.NrDownlink;
import cazac.v1.NrUplinkCarrier;
import cazac.v1.UplinkTiming;
import com.google.protobuf.Message;
import java.util.List;
import java.util.Optional;

/**
 * A detector of a signal of NR's uplink, whose downlink is the SSB. Its config has the groups
 * NrUplinkCarrier and NrDownlink too.
 */
abstract class NrUplinkDetectorType<C extends Message> extends UplinkDetectorType<C> {
  // The defaults of nr-ssb.
  private static final double FALSE_ALARM = 1e-5;
  private static final double SEARCH_INTERVAL_S = 2;

  NrUplinkDetectorType(C prototype) {
    super(prototype);
  }

  @Override
  final double rateHz(C config) {
    return Uplinks.carrier(group(config, NrUplinkCarrier.class)).rateHz();
  }

  @Override
  final void checkDownlink(C config) {
    downlink(config);
  }

  @Override
  final Detector followDownlink(C config, long firstSample, Listener<Message> listener) {
    return new SsbSynchroniser(
        downlink(config),
        (pci, alignment, first) -> onCell(config, pci, alignment, first, listener),
        firstSample,
        listener);
  }

  private SsbSynchroniser.Config downlink(C config) {
    UplinkTiming timing = group(config, UplinkTiming.class);
    NrDownlink ssb = group(config, NrDownlink.class);
    if (ssb.hasSsbFreq() && !timing.hasDownlinkFreq()) {
      throw new BadInputException(
          "ssb_freq %s needs downlink_freq, the centre of the downlink's input: give that, or leave ssb_freq out if the SSB lies there"
              .formatted(Checks.plain(ssb.getSsbFreq())));
    }
    SsbSearchConfig search =
        new SsbSearchConfig(
            rateHz(config),
            Optional.of(timing.getDownlinkFreq()).filter(hz -> timing.hasDownlinkFreq()),
            Optional.of(ssb.getSsbFreq()).filter(hz -> ssb.hasSsbFreq()),
            List.of(15, 30),
            Optional.of(ssb.getSsbPattern())
                .filter(pattern -> ssb.hasSsbPattern())
                .map(pattern -> Enums.toCore(pattern, BurstPattern.class)),
            Optional.of(timing.getMaxCfo()).filter(hz -> timing.hasMaxCfo()),
            FALSE_ALARM,
            SEARCH_INTERVAL_S);
    return new SsbSynchroniser.Config(
        search,
        antennas(config),
        pci(config),
        timing.getStartSample(),
        timing.getCfo(),
        frequencyRatio(timing),
        ssb.getTaOffset());
  }
}
