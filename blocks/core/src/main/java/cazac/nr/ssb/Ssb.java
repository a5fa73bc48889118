package cazac.nr.ssb;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.dsp.OfdmModulator;
import cazac.dsp.Resampler;
import cazac.sequence.GoldSequence;
import cazac.sequence.MSequence;
import java.util.Arrays;

/** The signals of an SS/PBCH block, and their places in its four symbols (TS 38.211 7.4). */
public final class Ssb {
  public static final int CELL_IDS = 1008;
  public static final int SYMBOLS = 4;
  public static final int SUBCARRIERS = 240;
  public static final int SSS_SYMBOL = 2;

  /** The length of the PSS and the SSS, and their first subcarrier. */
  public static final int SYNC = 127;

  public static final int SYNC_START = 56;

  /** A symbol with its prefix, over one without. */
  public static final double SYMBOL_STRIDE = 1 + 144 / 2048.0;

  /** At multiples of this rate, every symbol and prefix has whole samples. */
  public static final double RATE_STEP_HZ = 3.84e6;

  // The PBCH's subcarriers on either side of the SSS (table 7.4.3.1-1).
  private static final int SIDE = 48;

  private static final float QPSK = (float) Math.sqrt(0.5);

  // As a share of the rate, where no resampler narrows it. A judgement of raster points against the
  // roll-off of a radio's filter.
  private static final double UNRESAMPLED_PASSBAND = 0.48;

  private static final byte[] PSS_BITS = MSequence.bits(7, 0b10001, 0b1110110);
  private static final byte[] SSS_BITS_0 = MSequence.bits(7, 0b10001, 1);
  private static final byte[] SSS_BITS_1 = MSequence.bits(7, 0b11, 1);

  private Ssb() {}

  public static int pss(int sector, int n) {
    return 1 - 2 * PSS_BITS[(n + 43 * sector) % SYNC];
  }

  public static int sss(int pci, int n) {
    int group = pci / 3;
    return 1
        - 2
            * (SSS_BITS_0[(n + 15 * (group / 112) + 5 * (pci % 3)) % SYNC]
                ^ SSS_BITS_1[(n + group % 112) % SYNC]);
  }

  /** Whether a place belongs to the PBCH or its DMRS. */
  public static boolean inPbch(int symbol, int subcarrier) {
    return symbol % 2 == 1
        || (symbol == SSS_SYMBOL && (subcarrier < SIDE || subcarrier >= SUBCARRIERS - SIDE));
  }

  public static boolean isDmrs(int pci, int subcarrier) {
    return subcarrier % 4 == pci % 4;
  }

  /** Empties a grid of symbols, and puts in the PSS and the SSS. */
  public static void putSync(int pci, float[][] grid) {
    for (float[] symbol : grid) {
      Arrays.fill(symbol, 0);
    }
    for (int n = 0; n < SYNC; n++) {
      grid[0][2 * (SYNC_START + n)] = pss(pci % 3, n);
      grid[SSS_SYMBOL][2 * (SYNC_START + n)] = sss(pci, n);
    }
  }

  /**
   * The variant is the SSB's index, plus 4 in a second half frame if there are at most four SSBs.
   */
  public static void putDmrs(int pci, int variant, float[][] grid) {
    GoldSequence gold =
        new GoldSequence(2048 * (variant + 1) * (pci / 4 + 1) + 64 * (variant + 1) + pci % 4);
    for (int symbol = 1; symbol < SYMBOLS; symbol++) {
      for (int k = pci % 4; k < SUBCARRIERS; k += 4) {
        if (inPbch(symbol, k)) {
          int bits = gold.next(2);
          grid[symbol][2 * k] = QPSK * (1 - 2 * (bits & 1));
          grid[symbol][2 * k + 1] = QPSK * (1 - (bits & 2));
        }
      }
    }
  }

  public static void putPbch(int pci, byte[] bits, float[][] grid) {
    int n = 0;
    for (int symbol = 1; symbol < SYMBOLS; symbol++) {
      for (int k = 0; k < SUBCARRIERS; k++) {
        if (inPbch(symbol, k) && !isDmrs(pci, k)) {
          grid[symbol][2 * k] = QPSK * (1 - 2 * bits[n++]);
          grid[symbol][2 * k + 1] = QPSK * (1 - 2 * bits[n++]);
        }
      }
    }
  }

  /** Writes one symbol of a grid with its prefix, centred on zero frequency. */
  public static void modulate(OfdmModulator modulator, float[] symbol, int prefix, float[] out) {
    modulator.clear();
    modulator.place(symbol, 0, SUBCARRIERS, -SUBCARRIERS / 2);
    modulator.modulate(prefix, out, 0);
  }

  /** The rate that a stream is made or searched at: its own, or the next with whole symbols. */
  public static double workingRateHz(double rateHz) {
    return RATE_STEP_HZ * Math.ceil(rateHz / RATE_STEP_HZ);
  }

  /**
   * How far from the centre of a stream an SSB's own centre may lie; negative if it does not fit at
   * all.
   */
  public static double roomHz(double rateHz, int scsKhz) {
    return rateHz
            * (workingRateHz(rateHz) == rateHz ? UNRESAMPLED_PASSBAND : Resampler.MAX_PASSBAND)
        - 500.0 * scsKhz * SUBCARRIERS;
  }

  /** Refuses an SSB that lies outside a stream. */
  public static void checkFits(double rateHz, int scsKhz, double offsetHz) {
    if (Math.abs(offsetHz) > roomHz(rateHz, scsKhz)) {
      double least = (Math.abs(offsetHz) + 500.0 * scsKhz * SUBCARRIERS) / Resampler.MAX_PASSBAND;
      throw new BadInputException(
          "an SSB of %d kHz at %s Hz from the centre does not fit the rate %s: move center_freq nearer, or take a rate from %s on"
              .formatted(
                  scsKhz,
                  Checks.plain(offsetHz),
                  Checks.plain(rateHz),
                  Checks.plain(1e3 * Math.ceil(least / 1e3))));
    }
  }
}
