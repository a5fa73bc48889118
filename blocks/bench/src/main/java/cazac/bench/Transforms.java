package cazac.bench;

import cazac.dsp.Fft;
import cazac.dsp.FftBackend;
import cazac.dsp.Iq;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * Our two back ends, copies included, beside FFTW at its best: a measured plan on its own arrays.
 */
public class Transforms extends Standard {

  @Param({"1024", "24576"})
  public int size;

  private float[] in;
  private float[] out;
  private Fft fftw;
  private Fft jtransforms;
  private long plan;

  @Setup
  public void prepare() {
    in = Iq.tone(size, 0, 0.1);
    out = new float[in.length];
    fftw = FftBackend.FFTW.create(size);
    jtransforms = FftBackend.JTRANSFORMS.create(size);
    Fftw.fftwf_forget_wisdom();
    plan =
        Fftw.fftwf_plan_dft_1d(
            size, Fftw.fftwf_alloc_complex(size), Fftw.fftwf_alloc_complex(size), -1, Fftw.MEASURE);
  }

  @Benchmark
  public void throughFftw() {
    fftw.forward(in, out);
  }

  @Benchmark
  public void throughJTransforms() {
    jtransforms.forward(in, out);
  }

  @Benchmark
  public void bareFftw() {
    Fftw.fftwf_execute(plan);
  }
}
