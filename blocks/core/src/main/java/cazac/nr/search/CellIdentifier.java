package cazac.nr.search;

import static cazac.nr.ssb.Ssb.SYNC;

import cazac.dsp.DelayFit;
import cazac.dsp.DelaySubspace;
import cazac.dsp.Fft;
import cazac.dsp.Iq;
import cazac.dsp.Kernels;
import cazac.dsp.Peaks;
import cazac.dsp.Thresholds;
import cazac.nr.ssb.Ssb;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Goes from a peak of the PSS to a cell's ID and exact timing. It takes one SSB, or the same SSB of
 * several bursts. Not thread-safe.
 */
final class CellIdentifier {
  static final int GROUPS = Ssb.CELL_IDS / 3;

  // Of the delay profile: two to a resolution, and a power of two so that a mask wraps it.
  private static final int POINTS = 256;

  // Keeps a division finite on silence.
  private static final double TINY = 1e-30;

  // For each sector, a row for each subcarrier and a column for each ID.
  private static final float[][] CODES = {codes(0), codes(1), codes(2)};

  /** A cell's SSB, in each of the bursts. */
  record Identity(int pci, List<SsbReader.Position> positions) {}

  private final SsbReader reader;
  private final int antennas;
  private final double[] thresholds;
  private final DelaySubspace subspace;
  private final DelayFit delayFit = new DelayFit(SYNC);
  private final Fft fft = Fft.of(POINTS);
  private final float[] symbol = new float[2 * Ssb.SUBCARRIERS];

  // By burst and then by antenna.
  private final float[][] pss;
  private final float[][] sss;
  private final float[] channel = new float[2 * SYNC];
  private final float[] equalised = new float[2 * SYNC];
  private final float[] scores = new float[GROUPS];
  private final float[] padded = new float[2 * POINTS];
  private final float[] profile = new float[2 * POINTS];
  private final float[][] powers;
  private double pathPower;

  /** Takes the chance that noise passes for an SSS. */
  CellIdentifier(SsbReader reader, int maxBursts, double falseAlarm) {
    this.reader = reader;
    antennas = reader.antennas;
    thresholds = new double[maxBursts];
    Arrays.setAll(thresholds, n -> Thresholds.forSum(n + 1, falseAlarm / GROUPS));
    subspace = SsbChannel.subspace(Ssb.SYNC_START, SYNC, maxBursts * antennas);
    pss = new float[maxBursts * antennas][2 * SYNC];
    sss = new float[maxBursts * antennas][2 * SYNC];
    powers = new float[maxBursts][POINTS];
  }

  /**
   * The likeliest cell near these positions that is not yet known, if noise would give its PSS with
   * a probability under {@code exp(-leastPss)}.
   */
  Optional<Identity> identify(List<SsbReader.Position> rough, double leastPss) {
    int bursts = rough.size();
    int sector = rough.get(0).sector();
    readPss(rough);
    List<SsbReader.Position> positions = delayed(rough, strongestDelay(pss, bursts));
    if (!(Thresholds.asSinglePower(bursts * antennas, pathPower) > leastPss)) {
      return Optional.empty();
    }
    readPss(positions);
    subspace.fit(pss, bursts * antennas, 0, 1);
    Arrays.fill(scores, 0);
    for (int burst = 0; burst < bursts; burst++) {
      equaliseSss(positions.get(burst), burst * antennas);
      Kernels.addCodePowers(CODES[sector], equalised, SYNC, scores);
    }
    while (true) {
      int group = Peaks.greatest(scores, 0, GROUPS);
      int pci = 3 * group + sector;
      if (!(scores[group] > thresholds[bursts - 1])) {
        return Optional.empty();
      } else if (positions.stream().noneMatch(position -> reader.knows(position, pci))) {
        // By the SSS, since the PSS may be that of several cells.
        for (int n = 0; n < bursts * antennas; n++) {
          removeSequence(sss[n], k -> Ssb.sss(pci, k));
        }
        return Optional.of(new Identity(pci, delayed(positions, strongestDelay(sss, bursts))));
      }
      scores[group] = 0;
    }
  }

  /** Moves positions that lie whole periods apart to the clock error that suits their PSS best. */
  List<SsbReader.Position> followClock(List<SsbReader.Position> nominal, double maxError) {
    int bursts = nominal.size();
    readPss(nominal);
    for (int burst = 0; burst < bursts; burst++) {
      Arrays.fill(powers[burst], 0);
      addProfiles(pss, burst * antennas, antennas, powers[burst]);
    }
    // In points, from the first burst to the last.
    double span = (nominal.get(bursts - 1).time() - nominal.get(0).time()) * POINTS / reader.size;
    int maxDrift = (int) Math.ceil(maxError * span);
    double middle = (bursts - 1) / 2.0;
    double best = 0;
    double bestStep = 0;
    for (int drift = -maxDrift; drift <= maxDrift; drift++) {
      double step = (double) drift / (bursts - 1);
      for (int delay = -reach(); delay <= reach(); delay++) {
        double sum = 0;
        for (int burst = 0; burst < bursts; burst++) {
          sum += powers[burst][(int) Math.round(delay + step * (burst - middle)) & (POINTS - 1)];
        }
        bestStep = sum > best ? step : bestStep;
        best = Math.max(best, sum);
      }
    }
    double stepSamples = bestStep * reader.size / POINTS;
    return IntStream.range(0, bursts)
        .mapToObj(burst -> nominal.get(burst).moved(stepSamples * (burst - middle), 0))
        .toList();
  }

  private static List<SsbReader.Position> delayed(
      List<SsbReader.Position> positions, double samples) {
    return positions.stream().map(position -> position.moved(samples, 0)).toList();
  }

  // The antennas share an oscillator, so the phase from the PSS to the SSS is the same at all.
  private void equaliseSss(SsbReader.Position position, int first) {
    Arrays.fill(equalised, 0);
    for (int antenna = 0; antenna < antennas; antenna++) {
      subspace.project(pss[first + antenna], channel);
      read(position, antenna, Ssb.SSS_SYMBOL, sss[first + antenna]);
      Iq.multiplyConjugate(sss[first + antenna], channel, channel, SYNC);
      Iq.addScaled(channel, 1, equalised, SYNC);
    }
    Iq.scale(equalised, (float) (1 / Math.sqrt(Iq.energy(equalised, SYNC) + TINY)), SYNC);
  }

  private void readPss(List<SsbReader.Position> positions) {
    for (int n = 0; n < positions.size() * antennas; n++) {
      SsbReader.Position position = positions.get(n / antennas);
      read(position, n % antennas, 0, pss[n]);
      removeSequence(pss[n], k -> Ssb.pss(position.sector(), k));
    }
  }

  // At unit energy.
  private void read(SsbReader.Position position, int antenna, int number, float[] out) {
    reader.read(position, antenna, number, symbol);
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

  // In samples, within a prefix either way. It notes that path's power over that of noise.
  private double strongestDelay(float[][] estimates, int bursts) {
    float[] sum = powers[0];
    Arrays.fill(sum, 0);
    addProfiles(estimates, 0, bursts * antennas, sum);
    int best = 0;
    for (int n = -reach(); n <= reach(); n++) {
      best = sum[n & (POINTS - 1)] > sum[best & (POINTS - 1)] ? n : best;
    }
    pathPower = sum[best & (POINTS - 1)];
    float[][] used = Arrays.copyOf(estimates, bursts * antennas);
    return delayFit.refinePeak(used, (double) (best * SYNC) / POINTS) * reader.size / SYNC;
  }

  private void addProfiles(float[][] estimates, int first, int count, float[] sum) {
    for (int n = first; n < first + count; n++) {
      System.arraycopy(estimates[n], 0, padded, 0, 2 * SYNC);
      fft.inverse(padded, profile);
      Iq.addPower(profile, sum, POINTS);
    }
  }

  private int reach() {
    return POINTS * reader.prefix / reader.size;
  }

  private static float[] codes(int sector) {
    float[] rows = new float[SYNC * GROUPS];
    for (int n = 0; n < rows.length; n++) {
      rows[n] = Ssb.sss(3 * (n % GROUPS) + sector, n / GROUPS);
    }
    return rows;
  }
}
