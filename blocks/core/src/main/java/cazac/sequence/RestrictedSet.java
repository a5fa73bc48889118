package cazac.sequence;

/**
 * Which cyclic shifts of a root a cell uses for random access (TS 36.211 5.7.2, TS 38.211 6.3.3.1).
 */
public enum RestrictedSet {
  /** All that fit. */
  NONE(0),
  /** Those that stay apart under a Doppler shift of one subcarrier. */
  A(1),
  /** Those that stay apart under a Doppler shift of two subcarriers. */
  B(2);

  private final int aliases;

  RestrictedSet(int aliases) {
    this.aliases = aliases;
  }

  /** The set that LTE's highSpeedFlag selects. */
  public static RestrictedSet ofHighSpeed(boolean highSpeed) {
    return highSpeed ? A : NONE;
  }

  /** The false peaks on either side of a preamble that no other preamble shares. */
  public int aliases() {
    return aliases;
  }
}
