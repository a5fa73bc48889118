package cazac.sounding.internal;

import cazac.sync.internal.SymbolAcquisition;

/**
 * How the users of a comb share its delays. A cyclic shift is a delay, so each user has a zone.
 *
 * @param length the number of subcarriers
 * @param spacing from one of them to the next
 * @param shifts the number of cyclic shifts around the symbol
 * @param width of a zone, in cyclic shifts
 * @param early the part of a zone that lies before zero delay
 */
public record ShiftZones(
    int length, int spacing, double subcarrierHz, int shifts, int width, double early) {
  // A judgement: of the 5.6 us of LTE's DMRS it
  // leaves 1.1 us for an early user and 4.4 us for echoes.
  private static final double USUAL_EARLY = 0.2;

  // The search measures the strongest path, and the detector the first; echoes part them by this.
  private static final double TIMING_SLACK_S = 0.5e-6;
  // Of a short zone. With more, the middle of a neighbour's zone would count as in step.
  private static final double MAX_SLACK = 0.125;

  public ShiftZones(int length, int spacing, double subcarrierHz, int shifts, int width) {
    this(length, spacing, subcarrierHz, shifts, width, USUAL_EARLY);
  }

  /** The shift whose zone starts last before a delay, in units of the resolution. */
  public int shiftAt(double delay) {
    return Math.floorMod(-(int) Math.floor(into(0, delay) / step()), shifts);
  }

  /** How late a path at such a delay is for the user of a shift. */
  public double delayS(int shift, double delay) {
    return delayS(into(shift, delay));
  }

  /** The latest path that counts as a user's own. */
  public double lateS() {
    return (1 - early) * zoneS();
  }

  /** What a detector with these zones bears, if it bears a frequency offset. */
  public SymbolAcquisition.Tolerance tolerance(double offsetHz) {
    double slackS = Math.min(TIMING_SLACK_S, MAX_SLACK * zoneS());
    return new SymbolAcquisition.Tolerance(early * zoneS() + slackS, lateS() + slackS, offsetHz);
  }

  /** The length of a zone. This and the other delays are in units of the resolution. */
  double zone() {
    return width * step();
  }

  /** Where a user lies that is on time. */
  double origin(int shift) {
    return -shift * step();
  }

  double start(int shift) {
    return -(shift + early * width) * step();
  }

  /** How far a delay lies after the start of a zone, around the symbol. */
  double into(int shift, double delay) {
    double into = delay - start(shift);
    return into - length * Math.floor(into / length);
  }

  /** How late a path is that lies so far into its zone. */
  double delayS(double into) {
    return (into - early * zone()) / (length * spacing * subcarrierHz);
  }

  private double step() {
    return (double) length / shifts;
  }

  private double zoneS() {
    return width / (subcarrierHz * spacing * shifts);
  }
}
