package cazac.nr.search;

import static cazac.nr.ssb.Ssb.SYNC;

import cazac.dsp.DelayFit;
import cazac.dsp.DelaySubspace;
import cazac.dsp.Fft;
import cazac.dsp.Iq;
import cazac.dsp.Kernels;
import cazac.dsp.Peaks;
import cazac.nr.ssb.Ssb;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/** Goes from a peak of the PSS to a cell's ID and exact timing. Not thread-safe. */
final class CellIdentifier {
  static final int GROUPS = Ssb.CELL_IDS / 3;

  // Of the delay profile: two to a resolution, and a power of two so that a mask wraps it.
  private static final int POINTS = 256;

  // Keeps a division finite on silence.
  private static final double TINY = 1e-30;

  // For each sector, a row for each subcarrier and a column for each ID.
  private static final float[][] CODES = {codes(0), codes(1), codes(2)};

  /** A cell's SSB. */
  record Identity(int pci, SsbReader.Position position) {}

  private final SsbReader reader;
  private final float threshold;
  private final DelaySubspace subspace = SsbChannel.subspace(Ssb.SYNC_START, SYNC, 1);
  private final DelayFit delayFit = new DelayFit(SYNC);
  private final Fft fft = Fft.of(POINTS);
  private final float[] symbol = new float[2 * Ssb.SUBCARRIERS];
  private final float[][] pss = new float[1][2 * SYNC];
  private final float[][] sss = new float[1][2 * SYNC];
  private final float[] equalised = new float[2 * SYNC];
  private final float[] scores = new float[GROUPS];
  private final float[] padded = new float[2 * POINTS];
  private final float[] profile = new float[2 * POINTS];
  private double share;

  /** Takes the chance that noise passes for an SSS. */
  CellIdentifier(SsbReader reader, double falseAlarm) {
    this.reader = reader;
    threshold = (float) Math.log(GROUPS / falseAlarm);
  }

  /**
   * The likeliest cell near a position that is not yet known, if its PSS has this power over that
   * of noise.
   */
  Optional<Identity> identify(SsbReader.Position rough, double leastPss) {
    readPss(rough);
    SsbReader.Position position = rough.moved(strongestDelay(pss), 0);
    if (!(share * SYNC > leastPss)) {
      return Optional.empty();
    }
    readPss(position);
    subspace.fit(pss, 1, 0, 1);
    subspace.project(pss[0], equalised);
    read(position, Ssb.SSS_SYMBOL, sss[0]);
    Iq.multiplyConjugate(sss[0], equalised, equalised, SYNC);
    Kernels.scale(
        equalised, (float) (1 / Math.sqrt(Iq.energy(equalised, SYNC) + TINY)), equalised.length);
    Arrays.fill(scores, 0);
    Kernels.addCodePowers(CODES[position.sector()], equalised, SYNC, scores);
    while (true) {
      int group = Peaks.greatest(scores, 0, GROUPS);
      int pci = 3 * group + position.sector();
      if (!(scores[group] > threshold)) {
        return Optional.empty();
      } else if (!reader.knows(position, pci)) {
        // By the SSS, since the PSS may be that of several cells.
        removeSequence(sss[0], n -> Ssb.sss(pci, n));
        return Optional.of(new Identity(pci, position.moved(strongestDelay(sss), 0)));
      }
      scores[group] = 0;
    }
  }

  private void readPss(SsbReader.Position position) {
    read(position, 0, pss[0]);
    removeSequence(pss[0], n -> Ssb.pss(position.sector(), n));
  }

  // At unit energy.
  private void read(SsbReader.Position position, int number, float[] out) {
    reader.read(position, number, symbol);
    System.arraycopy(symbol, 2 * Ssb.SYNC_START, out, 0, out.length);
    float gain = (float) (1 / Math.sqrt(Iq.energy(out, SYNC)));
    Kernels.scale(out, Float.isFinite(gain) ? gain : 0, out.length);
  }

  private static void removeSequence(float[] values, IntUnaryOperator code) {
    for (int n = 0; n < SYNC; n++) {
      int sign = code.applyAsInt(n);
      values[2 * n] *= sign;
      values[2 * n + 1] *= sign;
    }
  }

  // In samples, within a prefix either way. It notes that path's share of the energy.
  private double strongestDelay(float[][] estimate) {
    System.arraycopy(estimate[0], 0, padded, 0, 2 * SYNC);
    fft.inverse(padded, profile);
    int reach = POINTS * reader.prefix / reader.size;
    int best = 0;
    for (int n = -reach; n <= reach; n++) {
      best =
          Iq.power(profile, n & (POINTS - 1)) > Iq.power(profile, best & (POINTS - 1)) ? n : best;
    }
    share = Iq.power(profile, best & (POINTS - 1)) / SYNC;
    return delayFit.refinePeak(estimate, (double) (best * SYNC) / POINTS) * reader.size / SYNC;
  }

  private static float[] codes(int sector) {
    float[] rows = new float[SYNC * GROUPS];
    for (int n = 0; n < rows.length; n++) {
      rows[n] = Ssb.sss(3 * (n % GROUPS) + sector, n / GROUPS);
    }
    return rows;
  }
}
