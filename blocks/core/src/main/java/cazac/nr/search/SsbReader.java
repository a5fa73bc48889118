package cazac.nr.search;

import cazac.dsp.Fft;
import cazac.dsp.Iq;
import cazac.dsp.Kernels;
import cazac.dsp.OfdmModulator;
import cazac.dsp.Tape;
import cazac.nr.ssb.Ssb;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Reads the symbols of an SSB at any time and frequency, less the SSBs that have been decoded. Not
 * thread-safe.
 */
final class SsbReader {
  // The window starts this share of the prefix early, and so clears echoes on both sides.
  private static final double ADVANCE = 0.35;

  /**
   * Where an SSB is: the time on the tape of its PSS after the prefix, and its frequency in cycles
   * a sample.
   */
  record Spot(int sector, double time, double frequency) {
    Spot moved(double samples, double cycles) {
      return new Spot(sector, time + samples, frequency + cycles);
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Known(Spot spot, int pci, long first, float[] waveform) {}

  final int size;
  final int prefix;

  private final Tape tape;
  private final int stride;
  private final Fft fft;
  private final OfdmModulator modulator;
  private final float[] samples;
  private final List<Known> known = new ArrayList<>();
  private final Deque<float[]> spare = new ArrayDeque<>();

  SsbReader(Tape tape, int size) {
    this.tape = tape;
    this.size = size;
    stride = (int) Math.round(size * Ssb.SYMBOL_STRIDE);
    prefix = stride - size;
    fft = Fft.of(size);
    modulator = new OfdmModulator(size);
    samples = new float[2 * stride];
  }

  /**
   * Writes the 240 subcarriers of a symbol, times the size. Their phase is that in the middle of
   * the symbol.
   */
  void read(Spot spot, int symbol, float[] out) {
    double body = spot.time() + symbol * stride;
    long first = Math.round(body - ADVANCE * prefix);
    tape.readSound(0, first, size, samples);
    for (Known other : known) {
      // Cells of one sector share their PSS, which stays for them all.
      long from =
          Math.max(
              first,
              other.first() + (symbol == 0 && other.spot().sector() == spot.sector() ? stride : 0));
      int count =
          2
              * (int)
                  Math.max(
                      0,
                      Math.min(first + size, other.first() + (long) Ssb.SYMBOLS * stride) - from);
      int here = 2 * (int) (from - first);
      int there = 2 * (int) (from - other.first());
      for (int n = 0; n < count; n++) {
        samples[here + n] -= other.waveform()[there + n];
      }
    }
    Iq.rotate(samples, size, spot.frequency() * (body + size / 2.0 - first), -spot.frequency());
    fft.forward(samples, samples);
    int half = Ssb.SUBCARRIERS / 2;
    System.arraycopy(samples, 2 * (size - half), out, 0, 2 * half);
    System.arraycopy(samples, 0, out, 2 * half, 2 * half);
    double turns = (body - first) / size;
    Iq.rotate(out, Ssb.SUBCARRIERS, -half * turns, turns);
  }

  /**
   * From now on, leaves out the SSB that {@link #read} gives as these symbols, which it overwrites.
   */
  void subtract(Spot spot, int pci, float[][] grid) {
    float[] waveform = spare.isEmpty() ? new float[2 * Ssb.SYMBOLS * stride] : spare.pop();
    long body = Math.round(spot.time());
    double turns = (body - spot.time()) / size;
    for (int symbol = 0; symbol < Ssb.SYMBOLS; symbol++) {
      Iq.rotate(grid[symbol], Ssb.SUBCARRIERS, -turns * Ssb.SUBCARRIERS / 2, turns);
      Kernels.scale(grid[symbol], 1f / size, grid[symbol].length);
      Ssb.modulate(modulator, grid[symbol], prefix, samples);
      Iq.rotate(
          samples,
          stride,
          spot.frequency() * (body - prefix - spot.time() - size / 2.0),
          spot.frequency());
      System.arraycopy(samples, 0, waveform, 2 * symbol * stride, 2 * stride);
    }
    known.add(new Known(spot, pci, body - prefix, waveform));
  }

  /** Whether a cell has been decoded at about this spot. */
  boolean knows(Spot spot, int pci) {
    return known.stream()
        .anyMatch(
            other ->
                other.pci() == pci
                    && Math.abs(other.spot().time() - spot.time()) < size
                    && Math.abs(other.spot().frequency() - spot.frequency()) * size < 2);
  }

  /** Forgets the SSBs that end before a time. */
  void release(long before) {
    for (int n = known.size() - 1; n >= 0; n--) {
      if (known.get(n).first() + (long) Ssb.SYMBOLS * stride < before) {
        spare.push(known.remove(n).waveform());
      }
    }
  }
}
