package cazac.nr.search;

import static cazac.nr.ssb.Ssb.SUBCARRIERS;
import static cazac.nr.ssb.Ssb.SYMBOLS;

import cazac.dsp.DelaySubspace;
import cazac.dsp.Iq;
import cazac.dsp.Kernels;
import cazac.dsp.Peaks;
import cazac.nr.ssb.Bch;
import cazac.nr.ssb.NrMib;
import cazac.nr.ssb.Ssb;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Decodes and measures the SSB of a known cell. Each symbol gets a phase of its own, and the
 * frequency comes from within the symbols, so the transmitter's phase term does not matter. Not
 * thread-safe.
 */
final class SsbDecoder {
  /** The most decodings for one SSB: the two strongest DMRS variants, each as up to two indices. */
  static final int TRIES = 4;

  // Of the DMRS (TS 38.211 7.4.1.4.1).
  private static final int VARIANTS = 8;

  private static final int PILOTS = SUBCARRIERS / 4;

  // In subcarriers. It is the most that the nearest offset of PssFinder can be off.
  private static final double PROBE = 0.25;

  // Caps the SNR of a perfect signal at 60 dB.
  private static final double MIN_NOISE_SHARE = 1e-6;

  // Keeps a division finite on silence.
  private static final double TINY = 1e-30;

  /**
   * A decoded SSB. Its power is that of a full symbol, and its SNR that of one resource element.
   */
  record Reception(
      int pci, int index, NrMib mib, SsbReader.Position position, double power, double snr) {}

  private final SsbReader reader;
  private final Bch bch = new Bch();
  private final DelaySubspace onPilots = SsbChannel.subspace(0, SUBCARRIERS, 2);
  private final DelaySubspace onAll = SsbChannel.subspace(0, SUBCARRIERS, 2);
  private final float[][] received = new float[SYMBOLS][2 * SUBCARRIERS];
  private final float[][] sent = new float[SYMBOLS][2 * SUBCARRIERS];
  private final float[][] fitted = new float[SYMBOLS][2 * SUBCARRIERS];
  private final float[][] estimates = new float[2][2 * SUBCARRIERS];
  private final float[] channel = new float[2 * SUBCARRIERS];
  private final float[] scratch = new float[2 * SUBCARRIERS];
  private final float[] soft = new float[Bch.BITS];
  private final float[] strengths = new float[VARIANTS];
  private final float[] dot = new float[2];
  private float gain;

  SsbDecoder(SsbReader reader) {
    this.reader = reader;
  }

  /** If the CRC holds, the SSB is also subtracted from the reader. */
  Optional<Reception> decode(int pci, SsbReader.Position rough) {
    reader.read(rough, Ssb.SSS_SYMBOL, scratch);
    gain = (float) (1 / Math.sqrt(Iq.energy(scratch, SUBCARRIERS)));
    Ssb.putSync(pci, sent);
    SsbReader.Position position = refineFrequency(rough, sent, 2);
    readAll(position);
    for (int variant = 0; variant < VARIANTS; variant++) {
      fitDmrs(pci, variant);
      strengths[variant] = (float) onPilots.signalPower();
    }
    for (int rank = 0; rank < TRIES / 2; rank++) {
      int variant = Peaks.greatest(strengths, 0, VARIANTS);
      strengths[variant] = 0;
      fitDmrs(pci, variant);
      combineSymbols(onPilots, PILOTS);
      demap(pci);
      // With four SSBs at most, a variant from 4 on stands for the second half frame.
      for (int index = variant; index >= 0; index -= 4) {
        Optional<Bch.Decoded> decoded = bch.decode(soft, pci, index);
        if (decoded.isPresent()) {
          Ssb.putPbch(pci, decoded.get().bits(), sent);
          return Optional.of(measure(pci, index, decoded.get().mib(), position));
        }
      }
    }
    return Optional.empty();
  }

  private void read(SsbReader.Position position, int symbol, float[] out) {
    reader.read(position, symbol, out);
    Kernels.scale(out, gain, out.length);
  }

  private void readAll(SsbReader.Position position) {
    for (int symbol = 0; symbol < SYMBOLS; symbol++) {
      read(position, symbol, received[symbol]);
    }
  }

  // Moves to where every {@code step}th symbol best matches what is expected of it.
  private SsbReader.Position refineFrequency(
      SsbReader.Position position, float[][] expected, int step) {
    double probe = PROBE / reader.size;
    return position.moved(
        0,
        probe
            * Peaks.vertex(
                match(position.moved(0, -probe), expected, step),
                match(position, expected, step),
                match(position.moved(0, probe), expected, step)));
  }

  private double match(SsbReader.Position position, float[][] expected, int step) {
    double sum = 0;
    for (int symbol = 0; symbol < SYMBOLS; symbol += step) {
      read(position, symbol, scratch);
      Iq.dot(scratch, expected[symbol], SUBCARRIERS, dot);
      sum += Math.sqrt(Iq.power(dot, 0));
    }
    return sum;
  }

  private void fitDmrs(int pci, int variant) {
    Ssb.putDmrs(pci, variant, sent);
    for (int n = 0; n < 2; n++) {
      Iq.multiplyConjugate(received[2 * n + 1], sent[2 * n + 1], scratch, SUBCARRIERS);
      for (int p = 0; p < PILOTS; p++) {
        estimates[n][2 * p] = scratch[2 * (4 * p + pci % 4)];
        estimates[n][2 * p + 1] = scratch[2 * (4 * p + pci % 4) + 1];
      }
    }
    onPilots.fit(estimates, 2, pci % 4, 4);
  }

  // One channel from the estimates of both full symbols, in the phase of the first.
  private void combineSymbols(DelaySubspace subspace, int count) {
    subspace.project(estimates[0], channel);
    subspace.project(estimates[1], scratch);
    Iq.dot(channel, scratch, SUBCARRIERS, dot);
    float length = (float) Math.sqrt(Iq.power(dot, 0)) + Float.MIN_NORMAL;
    Iq.addScaled(estimates[1], dot[0] / length, dot[1] / length, estimates[0], count);
    subspace.project(estimates[0], channel);
  }

  // Writes what is known of a symbol as it has arrived, and leaves its gain against the channel in
  // dot.
  private void fit(int symbol) {
    Iq.multiply(sent[symbol], channel, scratch, SUBCARRIERS);
    Iq.dot(received[symbol], scratch, SUBCARRIERS, dot);
    Kernels.scale(dot, (float) (1 / (Iq.energy(scratch, SUBCARRIERS) + TINY)), 2);
    Iq.combine(scratch, SUBCARRIERS, dot, 1, fitted[symbol]);
  }

  private void demap(int pci) {
    int n = 0;
    for (int symbol = 1; symbol < SYMBOLS; symbol++) {
      fit(symbol);
      Kernels.scale(dot, (float) (1 / Math.sqrt(Iq.power(dot, 0) + TINY)), 2);
      Iq.combine(channel, SUBCARRIERS, dot, 1, scratch);
      Iq.multiplyConjugate(received[symbol], scratch, scratch, SUBCARRIERS);
      for (int k = 0; k < SUBCARRIERS; k++) {
        if (Ssb.inPbch(symbol, k) && !Ssb.isDmrs(pci, k)) {
          soft[n++] = scratch[2 * k];
          soft[n++] = scratch[2 * k + 1];
        }
      }
    }
  }

  private Reception measure(int pci, int index, NrMib mib, SsbReader.Position rough) {
    fitAll();
    SsbReader.Position position = refineFrequency(rough, fitted, 1);
    readAll(position);
    fitAll();
    double signal = onAll.signalPower();
    double snr = signal / Math.max(onAll.noisePower(), MIN_NOISE_SHARE * signal);
    for (float[] symbol : fitted) {
      Kernels.scale(symbol, 1 / gain, symbol.length);
    }
    reader.subtract(position, pci, fitted);
    return new Reception(
        pci,
        index,
        mib,
        position,
        SUBCARRIERS * signal / Math.pow((double) gain * reader.size, 2),
        snr);
  }

  private void fitAll() {
    for (int n = 0; n < 2; n++) {
      Iq.multiplyConjugate(received[2 * n + 1], sent[2 * n + 1], estimates[n], SUBCARRIERS);
    }
    onAll.fit(estimates, 2, 0, 1);
    combineSymbols(onAll, SUBCARRIERS);
    IntStream.range(0, SYMBOLS).forEach(this::fit);
  }
}
