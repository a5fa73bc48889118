package cazac.bench;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;

/** FFTW's own functions. Addresses and plans pass as longs. */
final class Fftw {
  static final int MEASURE = 0;
  static final int PATIENT = 1 << 5;

  static {
    Native.register(Fftw.class, NativeLibrary.getInstance("libfftw3f.so.3"));
  }

  private Fftw() {}

  static native long fftwf_alloc_complex(long count);

  static native long fftwf_plan_dft_1d(int size, long in, long out, int sign, int flags);

  static native void fftwf_execute(long plan);

  static native void fftwf_forget_wisdom();

  static native int fftwf_export_wisdom_to_filename(String name);
}
