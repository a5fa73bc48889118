package cazac.nr.ssb;

import cazac.block.Source;
import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.dsp.Iq;
import cazac.dsp.Kernels;
import cazac.dsp.OfdmModulator;
import cazac.ofdm.internal.Frames;
import cazac.ofdm.internal.SubframeStream;
import java.util.Arrays;
import java.util.List;

/** Makes the SSB bursts of a cell. Sample 0 starts a frame. */
public final class SsbSource {
  private static final int HALF_FRAME_MS = 5;

  // The resampler keeps this much beyond each edge: the last main lobe and first sidelobe.
  private static final int SKIRT_SUBCARRIERS = 2;

  /**
   * What to send.
   *
   * @param bitmap four or eight of 0 and 1, as ssb-PositionsInBurst
   * @param gainsDb by SSB index; 0 for any that is missing
   * @param mib that of the first burst
   */
  public record Burst(
      int pci, BurstPattern pattern, String bitmap, List<Double> gainsDb, int periodMs, NrMib mib) {
    public Burst {
      Checks.inRange("pci", pci, 0, Ssb.CELL_IDS - 1);
      Checks.oneOf("period", periodMs, List.of(5, 10, 20, 40, 80, 160));
      if (!bitmap.matches("[01]{4}|[01]{8}")) {
        throw new BadInputException(
            "bitmap must be four or eight of 0 and 1, such as 1010, got '" + bitmap + "'");
      }
      Checks.inRange(
          "with this bitmap, the number of beam_gains", gainsDb.size(), 0, bitmap.length());
    }
  }

  /** Where to send it. The phase term of TS 38.211 5.4 is that of the centre, if it is applied. */
  public record Radio(
      double rateHz, double centreHz, double ssbHz, boolean phaseTerm, double levelDb) {}

  private final Burst burst;
  private final Radio radio;
  private final double rateHz;
  private final int size;
  private final OfdmModulator modulator;
  private final Bch bch = new Bch();
  private final float[][] grid = new float[Ssb.SYMBOLS][2 * Ssb.SUBCARRIERS];
  private final float[] samples;

  private SsbSource(Burst burst, Radio radio) {
    this.burst = burst;
    this.radio = radio;
    rateHz = Ssb.workingRateHz(radio.rateHz());
    size = (int) Math.round(rateHz / 1e3 / burst.pattern().scsKhz());
    modulator = new OfdmModulator(size);
    samples = new float[4 * size];
  }

  public static Source open(Burst burst, Radio radio, long firstSample) {
    int scsKhz = burst.pattern().scsKhz();
    Ssb.checkFits(radio.rateHz(), scsKhz, radio.ssbHz() - radio.centreHz());
    double edgeHz =
        Math.abs(radio.ssbHz() - radio.centreHz())
            + 500.0 * scsKhz * (Ssb.SUBCARRIERS + 2 * SKIRT_SUBCARRIERS);
    int oversampling = (int) Math.round(Ssb.workingRateHz(radio.rateHz()) / Frames.BASE_RATE_HZ);
    return new SubframeStream(
        new SsbSource(burst, radio)::make, oversampling, 1, edgeHz, radio.rateHz(), firstSample);
  }

  /** Writes one subframe at the working rate. */
  public void make(long subframe, float[][] streams) {
    Arrays.fill(streams[0], 0);
    long halfFrames = subframe / HALF_FRAME_MS - burst.mib().halfFrame();
    if (Math.floorMod(halfFrames, burst.periodMs() / HALF_FRAME_MS) != 0) {
      return;
    }
    for (int index = 0; index < burst.bitmap().length(); index++) {
      double startS = burst.pattern().startS(index) - 1e-3 * (subframe % HALF_FRAME_MS);
      if (burst.bitmap().charAt(index) == '1' && startS >= 0 && startS < 1e-3) {
        NrMib mib = burst.mib().after(halfFrames);
        Ssb.putSync(burst.pci(), grid);
        Ssb.putDmrs(
            burst.pci(), index + (burst.bitmap().length() == 4 ? 4 * mib.halfFrame() : 0), grid);
        Ssb.putPbch(burst.pci(), bch.encode(mib, burst.pci(), index), grid);
        write(startS, index < burst.gainsDb().size() ? burst.gainsDb().get(index) : 0, streams[0]);
      }
    }
  }

  private void write(double startS, double gainDb, float[] subframe) {
    int stride = (int) Math.round(size * Ssb.SYMBOL_STRIDE);
    int prefix = stride - size;
    double step = (radio.ssbHz() - radio.centreHz()) / rateHz;
    for (int symbol = 0; symbol < Ssb.SYMBOLS; symbol++) {
      int body = (int) Math.round(startS * rateHz) + symbol * stride;
      Kernels.scale(
          grid[symbol],
          (float) Math.sqrt(Iq.powerRatio(radio.levelDb() + gainDb) / Ssb.SUBCARRIERS),
          grid[symbol].length);
      Ssb.modulate(modulator, grid[symbol], prefix, samples);
      Iq.rotate(
          samples,
          stride,
          -prefix * step - (radio.phaseTerm() ? radio.centreHz() * body / rateHz : 0),
          step);
      System.arraycopy(samples, 0, subframe, 2 * (body - prefix), 2 * stride);
    }
  }
}
