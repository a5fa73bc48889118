package cazac.nr.search;

import static cazac.nr.ssb.Ssb.SUBCARRIERS;

import cazac.dsp.DelaySubspace;
import cazac.dsp.Peaks;
import cazac.nr.ssb.Bch;
import cazac.nr.ssb.NrMib;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Decodes and measures the SSB of a known cell, in one burst or in several that lie 20 ms apart.
 * The frequency comes from within the symbols, so the transmitter's phase term does not matter. Not
 * thread-safe.
 */
final class SsbDecoder {
  /** The most decodings for one SSB: the two strongest DMRS variants, each as up to two indices. */
  static final int TRIES = 4;

  // Of the DMRS (TS 38.211 7.4.1.4.1).
  private static final int VARIANTS = 8;

  // In subcarriers. It is the most that the nearest offset of PssFinder can be off.
  private static final double PROBE = 0.25;

  // Caps the SNR of a perfect signal at 60 dB.
  private static final double MIN_NOISE_SHARE = 1e-6;

  /**
   * A decoded SSB, with the MIB and the position of its first burst. Its power is that of a full
   * symbol, and its SNR that of one resource element. The equaliser holds that burst until the next
   * decoding.
   */
  record Reception(
      int pci,
      int index,
      NrMib mib,
      SsbReader.Position position,
      double power,
      double snr,
      SsbEqualiser firstBurst) {}

  private final SsbReader reader;
  private final PbchCombiner combiner = new PbchCombiner();
  private final SsbEqualiser[] bursts;
  private final float[][] estimates;
  private final DelaySubspace onPilots;
  private final DelaySubspace onAll = SsbChannel.subspace(0, SUBCARRIERS, 2);
  private final float[][] soft;
  private final float[] strengths = new float[VARIANTS];

  SsbDecoder(SsbReader reader, int maxBursts) {
    this.reader = reader;
    bursts = new SsbEqualiser[maxBursts];
    Arrays.setAll(bursts, burst -> new SsbEqualiser(reader));
    estimates =
        Stream.of(bursts).flatMap(burst -> Stream.of(burst.estimates)).toArray(float[][]::new);
    onPilots = SsbChannel.subspace(0, SUBCARRIERS, estimates.length);
    soft = new float[maxBursts][Bch.BITS];
  }

  /** If the CRC holds, the SSB is also subtracted from the reader. */
  Optional<Reception> decode(int pci, List<SsbReader.Position> rough) {
    int count = rough.size();
    for (int burst = 0; burst < count; burst++) {
      bursts[burst].start(pci, rough.get(burst));
    }
    List<SsbReader.Position> positions = readAtBestFrequency(rough, false);
    for (int variant = 0; variant < VARIANTS; variant++) {
      fitDmrs(pci, variant, count);
      strengths[variant] = (float) onPilots.signalPower();
    }
    for (int rank = 0; rank < TRIES / 2; rank++) {
      int variant = Peaks.greatest(strengths, 0, VARIANTS);
      strengths[variant] = 0;
      fitDmrs(pci, variant, count);
      for (int burst = 0; burst < count; burst++) {
        bursts[burst].demap(onPilots, soft[burst]);
      }
      // With four SSBs at most, a variant from 4 on stands for the second half frame.
      for (int index = variant; index >= 0; index -= 4) {
        List<Bch.Decoded> decoded = combiner.decode(soft, count, pci, index);
        if (!decoded.isEmpty()) {
          return Optional.of(measure(pci, index, decoded, positions));
        }
      }
    }
    return Optional.empty();
  }

  private List<SsbReader.Position> readAtBestFrequency(
      List<SsbReader.Position> rough, boolean fitted) {
    double probe = PROBE / reader.size;
    double cycles =
        probe
            * Peaks.vertex(
                match(rough, -probe, fitted), match(rough, 0, fitted), match(rough, probe, fitted));
    List<SsbReader.Position> positions =
        rough.stream().map(position -> position.moved(0, cycles)).toList();
    for (int burst = 0; burst < positions.size(); burst++) {
      bursts[burst].readAll(positions.get(burst));
    }
    return positions;
  }

  private double match(List<SsbReader.Position> positions, double cycles, boolean fitted) {
    double sum = 0;
    for (int burst = 0; burst < positions.size(); burst++) {
      sum += bursts[burst].match(positions.get(burst).moved(0, cycles), fitted);
    }
    return sum;
  }

  private void fitDmrs(int pci, int variant, int count) {
    for (int burst = 0; burst < count; burst++) {
      bursts[burst].estimateOnDmrs(variant);
    }
    onPilots.fit(estimates, 2 * reader.antennas * count, pci % 4, 4);
  }

  private Reception measure(
      int pci, int index, List<Bch.Decoded> decoded, List<SsbReader.Position> rough) {
    int count = decoded.size();
    for (int burst = 0; burst < count; burst++) {
      bursts[burst].fitAll(decoded.get(burst).bits(), onAll);
    }
    List<SsbReader.Position> positions = readAtBestFrequency(rough, true);
    double signal = 0;
    double noise = 0;
    for (int burst = 0; burst < count; burst++) {
      bursts[burst].fitAll(decoded.get(burst).bits(), onAll);
      signal += bursts[burst].signalPower();
      noise += bursts[burst].noisePower();
      bursts[burst].subtract(positions.get(burst));
    }
    double snr = signal / Math.max(noise, MIN_NOISE_SHARE * signal);
    return new Reception(
        pci, index, decoded.get(0).mib(), positions.get(0), signal / count, snr, bursts[0]);
  }
}
