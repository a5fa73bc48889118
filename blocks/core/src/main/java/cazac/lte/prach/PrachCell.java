package cazac.lte.prach;

import cazac.dsp.Checks;
import cazac.dsp.Iq;
import cazac.lte.Duplex;
import cazac.lte.Numerology;
import cazac.lte.uplink.Carrier;
import cazac.prach.internal.Occasion;
import cazac.prach.internal.PrachLayout;
import cazac.prach.internal.PreambleFormat;
import cazac.preamble.internal.Detection;
import cazac.sequence.Gcl;
import cazac.sequence.RestrictedSet;
import cazac.sequence.Tables;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A cell's random-access channel, as its sources and detectors have to agree on it. */
public record PrachCell(Carrier carrier, Occasions occasions, Preambles preambles) {
  public PrachCell {
    Checks.inRange("sequence_length", preambles.length(), 3, occasions.format().sequenceLength());
    occasions.all().forEach(occasion -> carrier.checkCovers(occasion.firstPrb(), Occasions.PRBS));
  }

  /** An FDD cell of the standard, by the names of SIB2. */
  public static PrachCell of(
      Carrier carrier, int configIndex, int rootSequenceIndex, int zone, boolean highSpeed) {
    return of(
        carrier,
        new Occasions(Duplex.FDD, 0, configIndex, carrier.prbs(), 0),
        rootSequenceIndex,
        zone,
        highSpeed);
  }

  /** A cell of the standard with any occasions. */
  public static PrachCell of(
      Carrier carrier, Occasions occasions, int rootSequenceIndex, int zone, boolean highSpeed) {
    return of(carrier, occasions, rootSequenceIndex, zone, RestrictedSet.ofHighSpeed(highSpeed));
  }

  /** The same with any set. */
  public static PrachCell of(
      Carrier carrier, Occasions occasions, int rootSequenceIndex, int zone, RestrictedSet set) {
    int length = occasions.format().sequenceLength();
    List<Integer> shifts = occasions.format().shifts(set);
    Checks.inRange("in this cell, zero_correlation_zone", zone, 0, shifts.size() - 1);
    int shift = shifts.get(zone);
    return new PrachCell(
        carrier,
        occasions,
        Preambles.from(
            Tables.column("prach-root-order-" + length, 1),
            rootSequenceIndex,
            length,
            shift,
            set,
            Gcl.NONE));
  }

  public PrachFormat format() {
    return occasions.format();
  }

  /** The duration of one sample of the sequence. */
  public double sampleS() {
    return 1 / (format().subcarrierHz() * preambles.length());
  }

  /** The channel as the shared stages take it. A search watches its first occasion. */
  PrachLayout layout() {
    List<List<Occasion>> bySubframe =
        IntStream.range(0, Occasions.PERIOD)
            .mapToObj(cycle -> occasions.in(cycle).stream().map(this::placed).toList())
            .toList();
    return new PrachLayout(
        new PreambleFormat(
            1, format().period(), format().repeats(), List.of(format().prefix()), false),
        preambles.set(),
        preambles.gcl().row() == 0,
        cycle -> bySubframe.get(cycle % Occasions.PERIOD),
        List.of(placed(occasions.all().get(0))));
  }

  Occasion placed(Occasions.Occasion occasion) {
    int firstBin = format().firstBin(carrier.subcarrier(occasion.firstPrb()), preambles.length());
    return new Occasion(0, occasion.index(), format().start(), format().prefix(), firstBin);
  }

  /** In the six resource blocks of an occasion. */
  double snrDb(Detection found) {
    double occupied = 1 / sampleS() / (Occasions.PRBS * Numerology.PRB_HZ);
    return Iq.decibels(found.snr() * occupied);
  }

  /** The event of a detection. */
  PrachEvent event(
      Detection found,
      long sample,
      int freqIndex,
      Optional<PrachEvent.Timing> timing,
      boolean ambiguous) {

    double cfoHz = found.offset() * format().subcarrierHz();
    return new PrachEvent(
        sample, found.preamble(), found.root(), snrDb(found), cfoHz, freqIndex, timing, ambiguous);
  }
}
