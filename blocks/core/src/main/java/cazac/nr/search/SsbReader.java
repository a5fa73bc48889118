package cazac.nr.search;

import cazac.dsp.SampleHistory;
import cazac.nr.ssb.Ssb;
import cazac.ofdm.internal.OfdmModem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Reads the symbols of an SSB at any time and frequency, less the SSBs that have been decoded. Not
 * thread-safe.
 */
final class SsbReader {
  // Check the judgements below with
  //   cazac simulate nr-ssb --snr 0,20 --channel etu70

  // The window starts this share of the prefix early. A judgement: it leaves a third for paths
  // before the strongest, and the rest for echoes.
  private static final double ADVANCE = 0.35;

  // Nearer than the width of a subcarrier's main lobe, two decodings are of the same SSB.
  private static final int SAME_SSB_SUBCARRIERS = 2;

  /**
   * Where an SSB is: the time on the history of its PSS after the prefix, and its frequency in
   * cycles a sample.
   */
  record Position(int sector, double time, double frequency) {
    Position moved(double samples, double cycles) {
      return new Position(sector, time + samples, frequency + cycles);
    }
  }

  /**
   * A decoded SSB, with the negative of its waveform at each antenna from the sample {@code first}
   * on.
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Decoded(Position position, int pci, long first, float[][] waveforms) {}

  final int size;
  final int prefix;
  final int antennas;

  private final SampleHistory history;
  private final int stride;
  private final OfdmModem modem;
  private final float[] samples;
  private final List<Decoded> known = new ArrayList<>();
  private final Deque<float[][]> spare = new ArrayDeque<>();

  SsbReader(SampleHistory history, int size) {
    this.history = history;
    this.size = size;
    antennas = history.antennas();
    stride = (int) Math.round(size * Ssb.SYMBOL_STRIDE);
    prefix = stride - size;
    modem = new OfdmModem(size, ADVANCE * prefix, false);
    samples = new float[2 * size];
  }

  /**
   * Writes the 240 subcarriers of a symbol, times the size. Their phase is that in the middle of
   * the symbol.
   */
  void read(Position position, int antenna, int symbol, float[] out) {
    double body = position.time() + symbol * stride;
    long first = modem.windowStart(body);
    history.readFinite(antenna, first, size, samples);
    for (Decoded other : known) {
      // Cells of one sector share their PSS, which stays for them all.
      long from =
          Math.max(
              first,
              other.first()
                  + (symbol == 0 && other.position().sector() == position.sector() ? stride : 0));
      int count =
          2
              * (int)
                  Math.max(
                      0,
                      Math.min(first + size, other.first() + (long) Ssb.SYMBOLS * stride) - from);
      int here = 2 * (int) (from - first);
      int there = 2 * (int) (from - other.first());
      for (int n = 0; n < count; n++) {
        samples[here + n] += other.waveforms()[antenna][there + n];
      }
    }
    modem.demodulate(
        samples, size, body - first, position.frequency(), body - first + size / 2.0, out);
  }

  /** From now on, leaves out the SSB that {@link #read} gives as these symbols of each antenna. */
  void subtract(Position position, int pci, float[][]... grids) {
    float[][] waveforms =
        spare.isEmpty() ? new float[antennas][2 * Ssb.SYMBOLS * stride] : spare.pop();
    long first = Math.round(position.time()) - prefix;
    for (int antenna = 0; antenna < antennas; antenna++) {
      Arrays.fill(waveforms[antenna], 0);
      for (int symbol = 0; symbol < Ssb.SYMBOLS; symbol++) {
        double body = position.time() - first + symbol * stride;
        modem.subtract(
            waveforms[antenna],
            Ssb.SYMBOLS * stride,
            body,
            position.frequency(),
            body + size / 2.0,
            prefix,
            grids[antenna][symbol]);
      }
    }
    known.add(new Decoded(position, pci, first, waveforms));
  }

  /** Whether a cell has been decoded at about this position. */
  boolean knows(Position position, int pci) {
    return known.stream()
        .anyMatch(
            other ->
                other.pci() == pci
                    && Math.abs(other.position().time() - position.time()) < size
                    && Math.abs(other.position().frequency() - position.frequency()) * size
                        < SAME_SSB_SUBCARRIERS);
  }

  /** Forgets the SSBs that end before a time. */
  void release(long before) {
    for (int n = known.size() - 1; n >= 0; n--) {
      if (known.get(n).first() + (long) Ssb.SYMBOLS * stride < before) {
        spare.push(known.remove(n).waveforms());
      }
    }
  }
}
