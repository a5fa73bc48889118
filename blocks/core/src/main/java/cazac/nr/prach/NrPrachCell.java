package cazac.nr.prach;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.dsp.Iq;
import cazac.nr.uplink.NrCarrier;
import cazac.nr.uplink.internal.SlotLayout;
import cazac.ofdm.internal.Frames;
import cazac.ofdm.internal.StreamFormat;
import cazac.prach.internal.Occasion;
import cazac.prach.internal.PrachLayout;
import cazac.prach.internal.PreambleFormat;
import cazac.preamble.internal.Detection;
import cazac.preamble.internal.PreambleSet;
import cazac.preamble.internal.Residual;
import cazac.preamble.internal.RootShifts;
import cazac.sequence.RestrictedSet;
import cazac.sequence.Tables;
import cazac.sequence.ZadoffChu;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A cell's random-access channel, as its sources and detectors have to agree on it.
 *
 * @param zone zeroCorrelationZoneConfig
 * @param freqOffset msg1-FrequencyStart, in the carrier's resource blocks
 * @param fdm msg1-FDM: the occasions that lie side by side
 */
public record NrPrachCell(
    NrCarrier carrier,
    NrPrachOccasions occasions,
    int rootSequenceIndex,
    int zone,
    RestrictedSet restrictedSet,
    int freqOffset,
    int fdm) {
  /** The preambles of a cell. */
  public static final int PREAMBLES = PreambleSet.COUNT;

  // The widest preamble that the base rate holds. Wider ones take multiples of that rate.
  private static final double BAND_AT_BASE_RATE_HZ = 1.08e6;
  // 100 Hz of Doppler keeps a channel's correlation over 0.9 for this long.
  private static final double COHERENCE_S = 1e-3;
  // The bins beside an occasion that the finder reads, and those that a Doppler shift moves it by.
  private static final int EDGE_BINS = Residual.GUARD + RestrictedSet.B.aliases();
  // Of the working rate. It leaves the filters a wide transition, and so few taps.
  private static final double MAX_EDGE = 1.0 / 3;
  private static final int PRBS_COLUMN = 3;
  private static final int K_BAR_COLUMN = 4;

  public NrPrachCell {
    NrPrachFormat format = occasions.format();
    Checks.inRange(
        "in format %s with restricted_set %s, zero_correlation_zone"
            .formatted(format.label(), restrictedSet.name().toLowerCase(Locale.ROOT)),
        zone,
        0,
        format.shifts(restrictedSet).size() - 1);
    Checks.inRange(
        "in format " + format.label() + ", root_sequence_index",
        rootSequenceIndex,
        0,
        format.roots().size() - 1);
    Checks.oneOf("fdm", fdm, List.of(1, 2, 4, 8));
    int prbs = fdm * placement(carrier, occasions, PRBS_COLUMN);
    if (prbs > carrier.prbs()) {
      throw new BadInputException(
          "format %s with fdm %d takes %d resource blocks, but prbs is %d: raise prbs, or change fdm, config_index or prach_scs"
              .formatted(format.label(), fdm, prbs, carrier.prbs()));
    }
    Checks.inRange(
        "with occasions on %d of %d resource blocks, freq_offset".formatted(prbs, carrier.prbs()),
        freqOffset,
        0,
        carrier.prbs() - prbs);
    carrier.checkCovers(freqOffset, prbs);
  }

  public NrPrachFormat format() {
    return occasions.format();
  }

  public double subcarrierHz() {
    return format().subcarrierHz(occasions.scsKhz());
  }

  /** That of a preamble's own subcarriers. */
  public double bandwidthHz() {
    return subcarrierHz() * format().sequenceLength();
  }

  /** Refuses an occasion that the cell does not have. */
  public void checkOccasion(int timeIndex, int freqIndex) {
    Checks.inRange(
        "with this config_index and prach_scs, time_index",
        timeIndex,
        0,
        occasions.times().size() - 1);
    Checks.inRange("with fdm " + fdm + ", freq_index", freqIndex, 0, fdm - 1);
  }

  /** The stream, with a working rate at which every length of the format is whole samples. */
  StreamFormat stream() {
    return new SlotLayout(carrier, Math.max(carrier.slots(), oversampling())).format();
  }

  /**
   * The stream for a detector. One that has to resample or to correct its input keeps only the
   * occasions, which is far cheaper on a wide carrier.
   */
  StreamFormat stream(boolean corrected) {
    StreamFormat whole = stream();
    int lowest = firstBin(0) - EDGE_BINS;
    int highest = firstBin(fdm - 1) + format().sequenceLength() + EDGE_BINS;
    // The corrector finds a radio's DC offset only at zero frequency.
    int centre = lowest <= 0 && 0 <= highest ? 0 : (lowest + highest) / 2;
    double edgeHz = subcarrierHz() * Math.max(centre - lowest, highest - centre);
    int oversampling =
        oversampling()
            * (int) Math.ceil(edgeHz / MAX_EDGE / (oversampling() * Frames.BASE_RATE_HZ));
    return oversampling < whole.oversampling()
            && (corrected || whole.workingRateHz() != carrier.rateHz())
        ? new StreamFormat(
            carrier.rateHz(),
            oversampling,
            edgeHz,
            carrier.firstSubframe(),
            centre * subcarrierHz())
        : whole;
  }

  /** The channel as the shared stages take it. */
  PrachLayout layout() {
    int ts = (int) (NrPrachFormat.TS_RATE_HZ / Frames.BASE_RATE_HZ) / oversampling();
    List<Occasion> all = new ArrayList<>();
    for (NrPrachOccasions.TimeOccasion time : occasions.times()) {
      for (int n = 0; n < fdm; n++) {
        all.add(
            new Occasion(
                all.size() / fdm, n, time.startTs() / ts, time.prefixTs() / ts, firstBin(n)));
      }
    }
    PreambleFormat shape =
        new PreambleFormat(
            oversampling(),
            format().periodTs(occasions.scsKhz()) / ts,
            format().repeats(),
            all.stream()
                .map(Occasion::prefix)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList(),
            format().repeats() > 1 && format().repeats() / subcarrierHz() < COHERENCE_S);
    return new PrachLayout(
        shape,
        preambles(),
        true,
        cycle -> occasions.startIn(cycle) ? all : List.of(),
        all.subList(0, fdm));
  }

  PreambleEvent event(
      Detection found,
      long sample,
      int freqIndex,
      Optional<PreambleEvent.Timing> timing,
      boolean ambiguous) {
    return new PreambleEvent(
        sample,
        found.preamble(),
        found.root(),
        Iq.decibels(found.snr()),
        found.offset() * subcarrierHz(),
        freqIndex,
        timing,
        ambiguous);
  }

  private PreambleSet preambles() {
    int length = format().sequenceLength();
    int shift = format().shifts(restrictedSet).get(zone);
    return new PreambleSet(
        length,
        shift == 0 ? length : shift,
        restrictedSet,
        RootShifts.ofCell(format().roots(), rootSequenceIndex, length, shift, restrictedSet)
            .stream()
            .map(
                root ->
                    new PreambleSet.Root(
                        root.root(),
                        root.firstPreamble(),
                        root.shifts(),
                        PreambleSet.spectrum(new ZadoffChu(length, root.root()).samples())))
            .toList());
  }

  private int oversampling() {
    return (int) Math.ceil(bandwidthHz() / BAND_AT_BASE_RATE_HZ);
  }

  // K k_1 + k-bar of 5.3.2.
  private int firstBin(int freqIndex) {
    int subcarrier =
        carrier.subcarrier(freqOffset + freqIndex * placement(carrier, occasions, PRBS_COLUMN));
    return (int) Math.round(subcarrier * carrier.subcarrierHz() / subcarrierHz())
        + placement(carrier, occasions, K_BAR_COLUMN);
  }

  // Table 6.3.3.2-1.
  private static int placement(NrCarrier carrier, NrPrachOccasions occasions, int column) {
    return Tables.rows("nr-prach-kbar").stream()
        .filter(
            row ->
                Integer.parseInt(row.get(1)) == occasions.format().subcarrierHz(occasions.scsKhz())
                    && Integer.parseInt(row.get(2)) == carrier.scsKhz())
        .mapToInt(row -> Integer.parseInt(row.get(column)))
        .findAny()
        .orElseThrow();
  }
}
