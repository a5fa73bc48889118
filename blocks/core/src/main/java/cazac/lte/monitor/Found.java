package cazac.lte.monitor;

import cazac.dsp.Iq;
import cazac.lte.CyclicPrefix;
import cazac.lte.Numerology;

/** A transmission whose delay counts from {@code startS} into its subframe. */
record Found(UplinkEvent.Transmission transmission, double startS, double delayUs, double snrDb) {
  /** One that starts with a symbol. */
  static Found at(
      CyclicPrefix cp,
      int symbol,
      UplinkEvent.Transmission transmission,
      double delayUs,
      double snr) {
    return new Found(
        transmission,
        (cp.bodyStart(symbol) - cp.length(symbol)) / Numerology.BASE_RATE_HZ,
        delayUs,
        Iq.decibels(snr));
  }
}
