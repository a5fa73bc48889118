package cazac.lte.prach;

import cazac.dsp.Checks;
import cazac.dsp.Iq;
import cazac.dsp.Kernels;
import cazac.dsp.OfdmModulator;
import cazac.lte.Numerology;
import cazac.lte.uplink.BurstSource;
import java.util.HashMap;
import java.util.Map;

/** Makes preambles (TS 36.211 5.7.3) for a {@link BurstSource}. */
public final class PrachWriter implements BurstSource.Writer<PrachWriter.Preamble> {
  /** One transmission. */
  public record Preamble(int index, double delayUs, double levelDb) {
    public Preamble {
      Checks.inRange("preamble", index, 0, Preambles.COUNT - 1);
      Checks.inRange("delay_us", delayUs, -100, 800);
    }
  }

  private final PrachCell cell;
  private final int freqIndex;
  private final int oversampling;
  private final OfdmModulator modulator;
  private final Map<Integer, float[]> spectra = new HashMap<>();
  private final float[] bins;

  /** Sends in the occasions with this f_RA. */
  public PrachWriter(PrachCell cell, int freqIndex) {
    check(cell, freqIndex);
    this.cell = cell;
    this.freqIndex = freqIndex;
    oversampling = cell.carrier().oversampling();
    modulator = new OfdmModulator(oversampling * cell.format().period());
    bins = new float[2 * cell.preambles().length()];
  }

  public static void check(PrachCell cell, int freqIndex) {
    int last =
        cell.occasions().all().stream().mapToInt(Occasions.Occasion::index).max().orElseThrow();
    Checks.inRange("with this config_index, freq_index", freqIndex, 0, last);
  }

  @Override
  public boolean sendsIn(int cycle) {
    return occasion(cycle) != null;
  }

  @Override
  public BurstSource.Span write(int cycle, Preamble preamble, float[] burst) {
    PrachFormat format = cell.format();
    Preambles.Root root = cell.preambles().rootOf(preamble.index());
    int length = cell.preambles().length();
    int period = oversampling * format.period();
    int prefix = oversampling * format.prefix();
    int firstBin = cell.firstBin(occasion(cycle));
    double delay = preamble.delayUs() * 1e-6 * oversampling * Numerology.BASE_RATE_HZ;
    int whole = (int) Math.round(delay);
    double delayCycles = (whole - delay) / period;
    double shiftCycles =
        (double) root.shifts().get(preamble.index() - root.firstPreamble()) / length;
    float[] spectrum = spectra.computeIfAbsent(root.root(), u -> cell.preambles().spectrum(root));
    System.arraycopy(spectrum, 0, bins, 0, bins.length);
    Iq.rotate(bins, length, firstBin * delayCycles, shiftCycles + delayCycles);
    Kernels.scale(bins, (float) Math.sqrt(Iq.powerRatio(preamble.levelDb()) / length), bins.length);
    modulator.clear();
    modulator.place(bins, 0, length, firstBin);
    modulator.modulate(prefix, burst, 0);
    System.arraycopy(
        burst, 2 * prefix, burst, 2 * (prefix + period), 2 * period * (format.repeats() - 1));
    return new BurstSource.Span(
        oversampling * format.start() + whole, oversampling * format.duration());
  }

  private Occasions.Occasion occasion(int cycle) {
    for (Occasions.Occasion occasion : cell.occasions().in(cycle)) {
      if (occasion.index() == freqIndex) {
        return occasion;
      }
    }
    return null;
  }
}
