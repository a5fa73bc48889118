package cazac.dsp;

import java.util.Locale;

/** The libraries that can compute an {@link Fft}. */
public enum FftBackend {
  FFTW,
  JTRANSFORMS;

  public Fft create(int size) {
    Checks.inRange("the FFT size", size, 1, 1 << 26);
    return this == FFTW ? new FftwFft(size) : new JTransformsFft(size);
  }

  public boolean available() {
    return this != FFTW || FftwFft.AVAILABLE;
  }

  /** The back end named by the variable CAZAC_FFT, or else the fastest one that loads. */
  public static FftBackend selected() {
    String name = System.getenv().getOrDefault("CAZAC_FFT", "").toLowerCase(Locale.ROOT);
    return switch (name) {
      case "" -> FFTW.available() ? FFTW : JTRANSFORMS;
      case "jtransforms" -> JTRANSFORMS;
      case "fftw" -> {
        if (!FFTW.available()) {
          throw new BadInputException(
              "CAZAC_FFT is fftw, but FFTW does not load: install libfftw3-single3");
        }
        yield FFTW;
      }
      default -> throw new BadInputException("CAZAC_FFT must be fftw or jtransforms, got " + name);
    };
  }
}
