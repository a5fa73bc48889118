package cazac.correlate;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.dsp.Iq;
import cazac.dsp.OfdmModulator;

/**
 * One OFDM symbol that carries a sequence. Its middle element, number {@code length / 2} from 0,
 * lies at 0 Hz.
 *
 * @param spacing how many subcarriers apart the elements lie
 * @param nullDc whether the middle element is zeroed, as in LTE's PSS
 * @param prefix the samples of the cyclic prefix
 */
public record OfdmSymbol(int fftSize, int spacing, boolean nullDc, int prefix) {
  private static final int MAX_FFT_SIZE = 1 << 20;

  public OfdmSymbol {
    Checks.inRange("fft_size", fftSize, 2, MAX_FFT_SIZE);
    Checks.inRange("spacing", spacing, 1, fftSize);
    Checks.inRange("with this fft_size, prefix", prefix, 0, fftSize);
  }

  /** The smallest power of two that holds so many elements. */
  public static int smallestFftSize(int length, int spacing) {
    return 2
        * Integer.highestOneBit(
            (int) Math.min(MAX_FFT_SIZE - 1L, Math.max(1L, width(length, spacing) - 1)));
  }

  /** The prefix and the symbol, with a mean power of 1. */
  public float[] modulate(float[] sequence) {
    int length = sequence.length / 2;
    if (width(length, spacing) > fftSize) {
      throw new BadInputException(
          "the sequence spans %d subcarriers, and fft_size is %d: raise fft_size, or shorten the sequence"
              .formatted(width(length, spacing), fftSize));
    }
    OfdmModulator modulator = new OfdmModulator(fftSize);
    for (int n = 0; n < length; n++) {
      if (!nullDc || n != length / 2) {
        modulator.place(sequence, n, 1, (n - length / 2) * spacing);
      }
    }
    float[] samples = new float[2 * (prefix + fftSize)];
    modulator.modulate(prefix, samples, 0);
    return Iq.normalised(samples);
  }

  private static long width(int length, int spacing) {
    return (length - 1L) * spacing + 1;
  }
}
