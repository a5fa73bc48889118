package cazac.dsp;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** The system's single-precision FFTW, through JNA's direct mapping. */
final class FftwFft implements Fft {
  static final boolean AVAILABLE = load();

  // It takes a plan from the wisdom where there is one. Measuring here would take up to a second
  // for each plan, and change the rounding from run to run.
  private static final int FFTW_ESTIMATE = 1 << 6;

  // One AVX-512 vector.
  private static final int ALIGNMENT_BYTES = 64;

  // By size times the exponent's sign. Any thread may execute a plan on its own aligned arrays.
  private static final Map<Integer, Long> PLANS = new HashMap<>();

  private final int floats;
  private final FloatBuffer input;
  private final FloatBuffer output;
  private final long inputAddress;
  private final long outputAddress;
  private final long forwardPlan;
  private final long inversePlan;

  FftwFft(int size) {
    floats = 2 * size;
    input = allocate(floats);
    output = allocate(floats);
    inputAddress = Pointer.nativeValue(Native.getDirectBufferPointer(input));
    outputAddress = Pointer.nativeValue(Native.getDirectBufferPointer(output));
    forwardPlan = plan(size, -1, inputAddress, outputAddress);
    inversePlan = plan(size, 1, inputAddress, outputAddress);
  }

  @Override
  public void forward(float[] in, float[] out) {
    execute(forwardPlan, in, out);
  }

  @Override
  public void inverse(float[] in, float[] out) {
    execute(inversePlan, in, out);
  }

  private void execute(long plan, float[] in, float[] out) {
    try {
      input.put(0, in, 0, floats);
      Library.fftwf_execute_dft(plan, inputAddress, outputAddress);
      output.get(0, out, 0, floats);
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  // FFTW's planner is not thread-safe.
  private static synchronized long plan(int size, int sign, long in, long out) {
    return PLANS.computeIfAbsent(
        sign * size, key -> Library.fftwf_plan_dft_1d(size, in, out, sign, FFTW_ESTIMATE));
  }

  private static FloatBuffer allocate(int floats) {
    return ByteBuffer.allocateDirect(Float.BYTES * floats + 2 * ALIGNMENT_BYTES)
        .alignedSlice(ALIGNMENT_BYTES)
        .order(ByteOrder.nativeOrder())
        .asFloatBuffer();
  }

  private static boolean load() {
    // The versioned name comes first: without the -dev package there is no libfftw3f.so.
    for (String name : new String[] {"libfftw3f.so.3", "fftw3f"}) {
      try {
        Native.register(Library.class, NativeLibrary.getInstance(name));
        importWisdom();
        // Addresses pass as longs, which JNA does not have to convert.
        return Native.POINTER_SIZE == Long.BYTES;
      } catch (LinkageError absent) {
        // Try the next name; without any, JTransforms takes over and `cazac doctor` says so.
      }
    }
    return false;
  }

  // Another build of FFTW, or another kind of processor, refuses it and keeps to estimates.
  private static void importWisdom() {
    try (InputStream wisdom = FftwFft.class.getResourceAsStream("fftw.wisdom")) {
      if (wisdom != null) {
        Library.fftwf_import_wisdom_from_string(
            new String(wisdom.readAllBytes(), StandardCharsets.US_ASCII));
      }
    } catch (IOException damaged) {
      throw new UncheckedIOException(damaged);
    }
  }

  private static final class Library {
    static native int fftwf_import_wisdom_from_string(String wisdom);

    static native long fftwf_plan_dft_1d(int size, long in, long out, int sign, int flags);

    static native void fftwf_execute_dft(long plan, long in, long out);
  }
}
