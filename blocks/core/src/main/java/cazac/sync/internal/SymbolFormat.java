package cazac.sync.internal;

import cazac.ofdm.internal.Frames;

/**
 * The kind of OFDM symbols that a signal has.
 *
 * @param prefix the shortest, in samples at the base rate
 * @param halfShift whether subcarrier k lies at k + 1/2, as on LTE's uplink
 */
public record SymbolFormat(int scsKhz, double prefix, boolean halfShift) {
  /** That of LTE's uplink. */
  public static SymbolFormat scFdma(int prefix) {
    return new SymbolFormat(15, prefix, true);
  }

  double subcarrierHz() {
    return 1e3 * scsKhz;
  }

  /** A symbol without its prefix, at the base rate. */
  int size() {
    return Frames.SUBFRAME / scsKhz;
  }

  /** The frequency of subcarrier 0, in subcarriers. */
  double shift() {
    return halfShift ? 0.5 : 0;
  }

  /** The searched offsets lie half a subcarrier apart, which loses at most 0.9 dB. */
  double stepHz() {
    return subcarrierHz() / 2;
  }
}
