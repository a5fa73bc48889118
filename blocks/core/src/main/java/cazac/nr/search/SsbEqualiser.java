package cazac.nr.search;

import static cazac.nr.ssb.Ssb.SUBCARRIERS;
import static cazac.nr.ssb.Ssb.SYMBOLS;

import cazac.dsp.DelaySubspace;
import cazac.dsp.Iq;
import cazac.dsp.Kernels;
import cazac.nr.ssb.Bch;
import cazac.nr.ssb.Ssb;
import java.util.Arrays;

/**
 * One SSB on all antennas: its symbols, its channels and the soft bits of its PBCH. Each symbol
 * gets a phase of its own, so the transmitter's phase term does not matter. Not thread-safe.
 */
final class SsbEqualiser {
  private static final int PILOTS = SUBCARRIERS / 4;

  // Keeps a division finite on silence.
  private static final double TINY = 1e-30;

  /** The channel on the two full symbols, for one antenna after the other. */
  final float[][] estimates;

  private final SsbReader reader;
  private final int antennas;
  private final float[][] sent = new float[SYMBOLS][2 * SUBCARRIERS];
  private final float[][][] received;
  private final float[][][] fitted;
  private final float[][] channels;
  private final float[] gains;
  private final float[] scratch = new float[2 * SUBCARRIERS];
  private final float[] sum = new float[2 * SUBCARRIERS];
  private final float[] dot = new float[2];
  private final float[] gain = new float[2];
  private int pci;
  private double signalPower;
  private double noisePower;

  SsbEqualiser(SsbReader reader) {
    this.reader = reader;
    antennas = reader.antennas;
    estimates = new float[2 * antennas][2 * SUBCARRIERS];
    received = new float[antennas][SYMBOLS][2 * SUBCARRIERS];
    fitted = new float[antennas][SYMBOLS][2 * SUBCARRIERS];
    channels = new float[antennas][2 * SUBCARRIERS];
    gains = new float[antennas];
  }

  /** Begins with another SSB, and brings its antennas to one level. */
  void start(int newPci, SsbReader.Position rough) {
    pci = newPci;
    Ssb.putSync(pci, sent);
    for (int antenna = 0; antenna < antennas; antenna++) {
      reader.read(rough, antenna, Ssb.SSS_SYMBOL, scratch);
      float scale = (float) (1 / Math.sqrt(Iq.energy(scratch, SUBCARRIERS)));
      gains[antenna] = Float.isFinite(scale) ? scale : 0;
    }
  }

  /** How well the PSS and the SSS match at a position; once it is fitted, all four symbols. */
  double match(SsbReader.Position position, boolean isFitted) {
    double total = 0;
    for (int symbol = 0; symbol < SYMBOLS; symbol += isFitted ? 1 : 2) {
      double power = 0;
      for (int antenna = 0; antenna < antennas; antenna++) {
        read(position, antenna, symbol, scratch);
        Iq.dot(scratch, (isFitted ? fitted[antenna] : sent)[symbol], SUBCARRIERS, dot);
        power += Iq.power(dot, 0);
      }
      total += Math.sqrt(power);
    }
    return total;
  }

  void readAll(SsbReader.Position position) {
    for (int antenna = 0; antenna < antennas; antenna++) {
      for (int symbol = 0; symbol < SYMBOLS; symbol++) {
        read(position, antenna, symbol, received[antenna][symbol]);
      }
    }
  }

  /** Fills the estimates from the pilots of one variant of the DMRS. */
  void estimateOnDmrs(int variant) {
    Ssb.putDmrs(pci, variant, sent);
    for (int n = 0; n < estimates.length; n++) {
      int symbol = 2 * (n % 2) + 1;
      Iq.multiplyConjugate(received[n / 2][symbol], sent[symbol], scratch, SUBCARRIERS);
      for (int p = 0; p < PILOTS; p++) {
        estimates[n][2 * p] = scratch[2 * (4 * p + pci % 4)];
        estimates[n][2 * p + 1] = scratch[2 * (4 * p + pci % 4) + 1];
      }
    }
  }

  /** Takes a subspace that has been fitted to those estimates. */
  void demap(DelaySubspace onPilots, float[] soft) {
    combineSymbols(onPilots, PILOTS, 0, antennas);
    int n = 0;
    for (int symbol = 1; symbol < SYMBOLS; symbol++) {
      fit(symbol, 0, antennas);
      float length = (float) Math.sqrt(Iq.power(gain, 0) + TINY);
      Arrays.fill(sum, 0);
      for (int antenna = 0; antenna < antennas; antenna++) {
        Iq.multiplyConjugate(received[antenna][symbol], channels[antenna], scratch, SUBCARRIERS);
        Iq.addScaled(scratch, gain[0] / length, -gain[1] / length, sum, SUBCARRIERS);
      }
      for (int k = 0; k < SUBCARRIERS; k++) {
        if (Ssb.inPbch(symbol, k) && !Ssb.isDmrs(pci, k)) {
          soft[n++] = sum[2 * k];
          soft[n++] = sum[2 * k + 1];
        }
      }
    }
  }

  /** Fits the whole SSB to what was read, with the bits of its PBCH, and measures it. */
  void fitAll(byte[] bits, DelaySubspace onAll) {
    Ssb.putPbch(pci, bits, sent);
    signalPower = 0;
    noisePower = 0;
    for (int antenna = 0; antenna < antennas; antenna++) {
      float[][] pair = {estimates[2 * antenna], estimates[2 * antenna + 1]};
      Iq.multiplyConjugate(received[antenna][1], sent[1], pair[0], SUBCARRIERS);
      Iq.multiplyConjugate(received[antenna][3], sent[3], pair[1], SUBCARRIERS);
      onAll.fit(pair, 2, 0, 1);
      combineSymbols(onAll, SUBCARRIERS, antenna, antenna + 1);
      for (int symbol = 0; symbol < SYMBOLS; symbol++) {
        fit(symbol, antenna, antenna + 1);
      }
      if (gains[antenna] > 0) {
        double scale = SUBCARRIERS / Math.pow((double) gains[antenna] * reader.size, 2) / antennas;
        signalPower += scale * onAll.signalPower();
        noisePower += scale * onAll.noisePower();
      }
    }
  }

  /** That of a full symbol, as the mean over the antennas. */
  double signalPower() {
    return signalPower;
  }

  /** The same for the noise in its subcarriers. */
  double noisePower() {
    return noisePower;
  }

  /** Has the reader leave out what was fitted. */
  void subtract(SsbReader.Position position) {
    for (int antenna = 0; antenna < antennas; antenna++) {
      for (float[] symbol : fitted[antenna]) {
        Kernels.scale(symbol, gains[antenna] > 0 ? 1 / gains[antenna] : 0, symbol.length);
      }
    }
    reader.subtract(position, pci, fitted);
  }

  /** The data symbols of the PBCH over their channel, after {@link #subtract}. */
  float[] equalisedPbch() {
    float[] points = new float[Bch.BITS];
    int n = 0;
    for (int symbol = 1; symbol < SYMBOLS; symbol++) {
      float[] powers = new float[SUBCARRIERS];
      Arrays.fill(sum, 0);
      for (int antenna = 0; antenna < antennas; antenna++) {
        Iq.multiplyConjugate(fitted[antenna][symbol], sent[symbol], scratch, SUBCARRIERS);
        Iq.scale(scratch, gains[antenna], SUBCARRIERS);
        Iq.addPower(scratch, powers, SUBCARRIERS);
        Iq.multiplyConjugate(received[antenna][symbol], scratch, scratch, SUBCARRIERS);
        Iq.addScaled(scratch, 1, 0, sum, SUBCARRIERS);
      }
      for (int k = 0; k < SUBCARRIERS; k++) {
        if (Ssb.inPbch(symbol, k) && !Ssb.isDmrs(pci, k)) {
          points[n++] = (float) (sum[2 * k] / (powers[k] + TINY));
          points[n++] = (float) (sum[2 * k + 1] / (powers[k] + TINY));
        }
      }
    }
    return points;
  }

  /** The dBFS of each resource element, symbol after symbol, as the mean over the antennas. */
  float[] powersDb() {
    float[] levels = new float[SYMBOLS * SUBCARRIERS];
    for (int n = 0; n < levels.length; n++) {
      double power = 0;
      for (int antenna = 0; antenna < antennas; antenna++) {
        double scale = Math.pow((double) gains[antenna] * reader.size, 2) * antennas;
        power += Iq.power(received[antenna][n / SUBCARRIERS], n % SUBCARRIERS) / (scale + TINY);
      }
      levels[n] = Iq.levelDb(power);
    }
    return levels;
  }

  private void read(SsbReader.Position position, int antenna, int symbol, float[] out) {
    reader.read(position, antenna, symbol, out);
    Kernels.scale(out, gains[antenna], out.length);
  }

  // For each of these antennas one channel from both full symbols, in the phase of the first.
  private void combineSymbols(DelaySubspace subspace, int count, int first, int end) {
    Arrays.fill(gain, 0);
    for (int antenna = first; antenna < end; antenna++) {
      subspace.project(estimates[2 * antenna], channels[antenna]);
      subspace.project(estimates[2 * antenna + 1], scratch);
      Iq.dot(channels[antenna], scratch, SUBCARRIERS, dot);
      Kernels.addScaled(dot, 1, gain, 2);
    }
    float length = (float) Math.sqrt(Iq.power(gain, 0)) + Float.MIN_NORMAL;
    for (int antenna = first; antenna < end; antenna++) {
      float[] both = estimates[2 * antenna];
      Iq.addScaled(estimates[2 * antenna + 1], gain[0] / length, gain[1] / length, both, count);
      subspace.project(both, channels[antenna]);
    }
  }

  // Writes what is known of a symbol as it has arrived, and notes its gain against the channels.
  private void fit(int symbol, int first, int end) {
    Arrays.fill(gain, 0);
    double energy = TINY;
    for (int antenna = first; antenna < end; antenna++) {
      Iq.multiply(sent[symbol], channels[antenna], fitted[antenna][symbol], SUBCARRIERS);
      Iq.dot(received[antenna][symbol], fitted[antenna][symbol], SUBCARRIERS, dot);
      Kernels.addScaled(dot, 1, gain, 2);
      energy += Iq.energy(fitted[antenna][symbol], SUBCARRIERS);
    }
    Kernels.scale(gain, (float) (1 / energy), 2);
    for (int antenna = first; antenna < end; antenna++) {
      System.arraycopy(fitted[antenna][symbol], 0, scratch, 0, scratch.length);
      Iq.combine(scratch, SUBCARRIERS, gain, 1, fitted[antenna][symbol]);
    }
  }
}
