package cazac.bench;

import java.io.IOException;
import java.util.stream.IntStream;

/**
 * Has FFTW measure the best plans for the usual sizes, and writes them to the file that the
 * argument names. It needs an idle machine for a few minutes. docs/development.md says where the
 * file goes.
 */
public final class Wisdom {

  // Beyond this, a patient search takes minutes for one size.
  private static final int MAX_PATIENT_SIZE = 4096;

  // Those of Fft.fastSize, the PRACH at 23.04 MS/s, and 4 and 80 ms at 1.92 MS/s.
  private static final int[] SIZES =
      IntStream.concat(
              IntStream.rangeClosed(4, 13).flatMap(n -> IntStream.of(4 << n, 5 << n, 6 << n)),
              IntStream.of(18_432, 7680, 153_600))
          .sorted()
          .toArray();

  private Wisdom() {}

  public static void main(String[] args) throws IOException {
    long in = Fftw.fftwf_alloc_complex(SIZES[SIZES.length - 1]);
    long out = Fftw.fftwf_alloc_complex(SIZES[SIZES.length - 1]);
    for (int size : SIZES) {
      int effort = size <= MAX_PATIENT_SIZE ? Fftw.PATIENT : Fftw.MEASURE;
      Fftw.fftwf_plan_dft_1d(size, in, out, -1, effort);
      Fftw.fftwf_plan_dft_1d(size, in, out, 1, effort);
    }
    if (Fftw.fftwf_export_wisdom_to_filename(args[0]) == 0) {
      throw new IOException("cannot write " + args[0]);
    }
  }
}
