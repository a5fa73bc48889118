package cazac.dsp;

import static cazac.dsp.LaneLoops.EXACT_RUN;
import static cazac.dsp.LaneLoops.ONE_BITS;
import static cazac.dsp.LaneLoops.SINE_PHASE;
import static cazac.dsp.LaneLoops.endOfSum;
import static cazac.dsp.LaneLoops.fixed;
import static cazac.dsp.LaneLoops.holdsEnergy;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.MAX;
import static jdk.incubator.vector.VectorOperators.ROL;

import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Loops} on the Vector API. A sample is moved as one long, since Java 17 compiles shifts
 * better than shuffles: rotating it by 32 bits swaps I and Q. There are no helpers, because one
 * that is not inlined boxes its vectors as objects. A change to the order of operations must be
 * made in {@link LaneLoops} too.
 */
final class VectorLoops extends Loops {
  private static final int LANES = new Width().getAsInt();
  private static final VectorSpecies<Float> SPECIES =
      VectorSpecies.of(float.class, VectorShape.forBitSize(LANES * Float.SIZE));
  private static final long LOW = 0xffffffffL;

  private static final VectorSpecies<Integer> INTS = SPECIES.withLanes(int.class);
  private static final float[] TIMES_J = {-1, 1, -1, 1, -1, 1, -1, 1, -1, 1, -1, 1, -1, 1, -1, 1};
  private static final int[] SAMPLE = IntStream.range(0, LANES).map(n -> n / 2).toArray();
  private static final int[] COS_SIN =
      IntStream.range(0, LANES).map(n -> n % 2 * SINE_PHASE).toArray();
  private static final boolean[] ODD_SAMPLES =
      VectorMask.fromLong(SPECIES, 0xcccc & ((1 << LANES) - 1)).toArray();
  private static final VectorShuffle<Float> EVEN_SAMPLES_FIRST =
      VectorShuffle.fromOp(SPECIES, n -> n / 2 * 4 % LANES + n / 2 * 4 / LANES * 2 + n % 2);
  private static final VectorShuffle<Float> EVENS_THEN_ODDS =
      VectorShuffle.fromOp(SPECIES, n -> 2 * n % LANES + 2 * n / LANES);

  // They add up the samples of a vector in pairs. The order of reduceLanes is not specified.
  private static final VectorShuffle<Float> NEXT_SAMPLE = VectorShuffle.fromOp(SPECIES, n -> n ^ 2);
  private static final VectorShuffle<Float> NEXT_TWO =
      VectorShuffle.fromOp(SPECIES, n -> (n ^ 4) % LANES);
  private static final VectorShuffle<Float> NEXT_FOUR =
      VectorShuffle.fromOp(SPECIES, n -> (n ^ 8) % LANES);

  /** Gives the floats of a vector, without the time that it takes to load the vectors' classes. */
  static final class Width implements IntSupplier {
    @Override
    public int getAsInt() {
      return Math.min(
          16, Integer.highestOneBit(VectorShape.preferredShape().vectorBitSize() / Float.SIZE));
    }
  }

  @Override
  int lanes() {
    return LANES;
  }

  @Override
  void multiply(float[] a, int offset, float[] b, float sign, float[] out, int from, int to) {
    FloatVector signs = fromArray(SPECIES, TIMES_J, 0).mul(sign);
    int n = from;
    for (; n <= to - LANES; n += LANES) {
      LongVector bits = fromArray(SPECIES, b, n).reinterpretAsLongs();
      FloatVector re = bits.and(LOW).or(bits.lanewise(LSHL, 32)).reinterpretAsFloats();
      FloatVector im = bits.and(~LOW).or(bits.lanewise(LSHR, 32)).reinterpretAsFloats();
      FloatVector values = fromArray(SPECIES, a, offset + n);
      values
          .mul(re)
          .add(
              values
                  .reinterpretAsLongs()
                  .lanewise(ROL, 32)
                  .reinterpretAsFloats()
                  .mul(im.mul(signs)))
          .intoArray(out, n);
    }
    super.multiply(a, offset, b, sign, out, n, to);
  }

  @Override
  void dot(float[] a, int offset, float[] b, float[] out, int from, int to) {
    int end = endOfSum(from, to, LANES);
    super.dot(a, offset, b, out, end, to);
    if (end > from) {
      FloatVector direct = FloatVector.zero(SPECIES);
      FloatVector crossed = direct;
      for (int n = from; n < end; n += LANES) {
        FloatVector x = fromArray(SPECIES, a, offset + n);
        FloatVector y = fromArray(SPECIES, b, n);
        direct = x.mul(y).add(direct);
        crossed =
            x.mul(y.reinterpretAsLongs().lanewise(ROL, 32).reinterpretAsFloats()).add(crossed);
      }
      direct = direct.add(direct.rearrange(NEXT_SAMPLE));
      crossed = crossed.add(crossed.rearrange(NEXT_SAMPLE));
      if (LANES > 4) {
        direct = direct.add(direct.rearrange(NEXT_TWO));
        crossed = crossed.add(crossed.rearrange(NEXT_TWO));
      }
      if (LANES > 8) {
        direct = direct.add(direct.rearrange(NEXT_FOUR));
        crossed = crossed.add(crossed.rearrange(NEXT_FOUR));
      }
      out[0] += direct.lane(0) + direct.lane(1);
      out[1] += crossed.lane(1) - crossed.lane(0);
    }
  }

  @Override
  double energy(float[] x, int from, int to) {
    int end = endOfSum(from, to, LANES);
    if (end == from) {
      return super.energy(x, from, to);
    }
    FloatVector sum = FloatVector.zero(SPECIES);
    for (int n = from; n < end; n += LANES) {
      FloatVector values = fromArray(SPECIES, x, n);
      sum = values.mul(values).add(sum);
    }
    sum = sum.add(sum.rearrange(NEXT_SAMPLE));
    if (LANES > 4) {
      sum = sum.add(sum.rearrange(NEXT_TWO));
    }
    if (LANES > 8) {
      sum = sum.add(sum.rearrange(NEXT_FOUR));
    }
    float total = sum.lane(0) + sum.lane(1);
    return holdsEnergy(total) ? total + super.energy(x, end, to) : super.energy(x, from, to);
  }

  @Override
  void addScaled(float[] x, float re, float im, float[] sum, int from, int to) {
    FloatVector rotated = fromArray(SPECIES, TIMES_J, 0).mul(im);
    int n = from;
    for (; n <= to - LANES; n += LANES) {
      FloatVector values = fromArray(SPECIES, x, n);
      values
          .mul(re)
          .add(values.reinterpretAsLongs().lanewise(ROL, 32).reinterpretAsFloats().mul(rotated))
          .add(fromArray(SPECIES, sum, n))
          .intoArray(sum, n);
    }
    super.addScaled(x, re, im, sum, n, to);
  }

  @Override
  void scale(float[] x, float gain, int from, int to) {
    int n = from;
    for (; n <= to - LANES; n += LANES) {
      fromArray(SPECIES, x, n).mul(gain).intoArray(x, n);
    }
    super.scale(x, gain, n, to);
  }

  @Override
  void rotate(float[] x, double startCycles, double stepCycles, int from, int to) {
    int n = from;
    while (n <= to - LANES) {
      n = rotateRun(x, startCycles, stepCycles, n, to);
    }
    if (n < to) {
      super.rotate(x, startCycles, stepCycles, n, to);
    }
  }

  private static int rotateRun(float[] x, double startCycles, double stepCycles, int from, int to) {
    int step = fixed(stepCycles);
    IntVector ahead =
        IntVector.fromArray(INTS, SAMPLE, 0).mul(step).add(IntVector.fromArray(INTS, COS_SIN, 0));
    FloatVector signs = fromArray(SPECIES, TIMES_J, 0);
    int first = fixed(startCycles + stepCycles * from / 2);
    int stride = fixed(stepCycles * LANES / 2);
    int end = from + Math.min(EXACT_RUN, (to - from) / LANES * LANES);
    for (int n = from; n < end; n += LANES, first += stride) {
      // The phase becomes the mantissa of a float from 1 to 2.
      FloatVector cycles = ahead.add(first).lanewise(LSHR, 9).or(ONE_BITS).reinterpretAsFloats();
      // Its cosine is a sine about the quarter cycle.
      FloatVector t = cycles.sub(1.5f).abs().neg().add(0.25f);
      FloatVector square = t.mul(t);
      FloatVector tone =
          square
              .mul(LaneLoops.T9)
              .add(LaneLoops.T7)
              .mul(square)
              .add(LaneLoops.T5)
              .mul(square)
              .add(LaneLoops.T3)
              .mul(square)
              .add(LaneLoops.T1)
              .mul(t);
      LongVector bits = tone.reinterpretAsLongs();
      FloatVector re = bits.and(LOW).or(bits.lanewise(LSHL, 32)).reinterpretAsFloats();
      FloatVector im = bits.and(~LOW).or(bits.lanewise(LSHR, 32)).reinterpretAsFloats();
      FloatVector values = fromArray(SPECIES, x, n);
      values
          .mul(re)
          .add(
              values
                  .reinterpretAsLongs()
                  .lanewise(ROL, 32)
                  .reinterpretAsFloats()
                  .mul(im.mul(signs)))
          .intoArray(x, n);
    }
    return end;
  }

  @Override
  void addPower(float[] iq, float[] sum, int offset, int from, int to) {
    int n = from;
    for (; n <= to - LANES; n += LANES) {
      FloatVector first = fromArray(SPECIES, iq, 2 * n);
      FloatVector second = fromArray(SPECIES, iq, 2 * n + LANES);
      LongVector a = first.mul(first).reinterpretAsLongs();
      LongVector b = second.mul(second).reinterpretAsLongs();
      FloatVector ofI = a.and(LOW).or(b.lanewise(LSHL, 32)).reinterpretAsFloats();
      FloatVector ofQ = b.and(~LOW).or(a.lanewise(LSHR, 32)).reinterpretAsFloats();
      ofI.add(ofQ)
          .rearrange(EVENS_THEN_ODDS)
          .add(fromArray(SPECIES, sum, offset + n))
          .intoArray(sum, offset + n);
    }
    super.addPower(iq, sum, offset, n, to);
  }

  @Override
  void weighPower(float[] iq, float[] weights, float[] out, int offset, int from, int to) {
    int n = from;
    for (; n <= to - LANES; n += LANES) {
      FloatVector first = fromArray(SPECIES, iq, 2 * n);
      FloatVector second = fromArray(SPECIES, iq, 2 * n + LANES);
      LongVector a = first.mul(first).reinterpretAsLongs();
      LongVector b = second.mul(second).reinterpretAsLongs();
      FloatVector ofI = a.and(LOW).or(b.lanewise(LSHL, 32)).reinterpretAsFloats();
      FloatVector ofQ = b.and(~LOW).or(a.lanewise(LSHR, 32)).reinterpretAsFloats();
      ofI.add(ofQ)
          .rearrange(EVENS_THEN_ODDS)
          .mul(fromArray(SPECIES, weights, n))
          .intoArray(out, offset + n);
    }
    super.weighPower(iq, weights, out, offset, n, to);
  }

  // Floats that are not negative are ordered as their bits are, with NaN above all.
  @Override
  float peakPower(float[] iq, int from, int to) {
    IntVector top = FloatVector.zero(SPECIES).reinterpretAsInts();
    int n = from;
    for (; n <= to - LANES; n += LANES) {
      FloatVector values = fromArray(SPECIES, iq, n);
      FloatVector squares = values.mul(values);
      top =
          top.max(
              squares
                  .add(squares.reinterpretAsLongs().lanewise(ROL, 32).reinterpretAsFloats())
                  .abs()
                  .reinterpretAsInts());
    }
    return Math.max(Float.intBitsToFloat(top.reduceLanes(MAX)), super.peakPower(iq, n, to));
  }

  @Override
  int nextAbove(float[] x, float level, int from, int to) {
    int n = from;
    while (n <= to - LANES && !fromArray(SPECIES, x, n).compare(GT, level).anyTrue()) {
      n += LANES;
    }
    return super.nextAbove(x, level, n, to);
  }

  @Override
  float greatest(float[] x, int from, int to) {
    IntVector top = FloatVector.zero(SPECIES).reinterpretAsInts();
    int n = from;
    for (; n <= to - LANES; n += LANES) {
      top = top.max(fromArray(SPECIES, x, n).reinterpretAsInts());
    }
    return Math.max(Float.intBitsToFloat(top.reduceLanes(MAX)), super.greatest(x, n, to));
  }

  @Override
  void combine(float[] rows, int width, float[] weights, int count, float[] out, int from, int to) {
    int n = from;
    for (; n <= to - LANES; n += LANES) {
      FloatVector byRe = FloatVector.zero(SPECIES);
      FloatVector byIm = byRe;
      for (int r = 0, at = n; r < 2 * count; r += 2, at += width) {
        FloatVector row = fromArray(SPECIES, rows, at);
        byRe = row.mul(weights[r]).add(byRe);
        byIm = row.mul(weights[r + 1]).add(byIm);
      }
      byIm.reinterpretAsLongs()
          .lanewise(ROL, 32)
          .reinterpretAsFloats()
          .mul(fromArray(SPECIES, TIMES_J, 0))
          .add(byRe)
          .intoArray(out, n);
    }
    super.combine(rows, width, weights, count, out, n, to);
  }

  @Override
  void addCombinedPower(
      float[] rows, int width, float[] weights, int count, float[] sum, int from, int to) {
    int n = to - (to - from) % (4 * LANES);
    if (n > from) {
      addCombinedPowerInFours(rows, width, weights, count, sum, from, n);
    }
    for (; n <= to - LANES; n += LANES) {
      FloatVector re = FloatVector.zero(SPECIES);
      FloatVector im = re;
      for (int r = 0, at = n; r < 2 * count; r += 2, at += width) {
        FloatVector row = fromArray(SPECIES, rows, at);
        re = row.mul(weights[r]).add(re);
        im = row.mul(weights[r + 1]).add(im);
      }
      re.mul(re).add(im.mul(im)).add(fromArray(SPECIES, sum, n)).intoArray(sum, n);
    }
    super.addCombinedPower(rows, width, weights, count, sum, n, to);
  }

  // Four vectors share each weight, and their sums do not wait for each other.
  private static void addCombinedPowerInFours(
      float[] rows, int width, float[] weights, int count, float[] sum, int from, int to) {
    for (int n = from; n < to; n += 4 * LANES) {
      FloatVector reA = FloatVector.zero(SPECIES);
      FloatVector reB = reA;
      FloatVector reC = reA;
      FloatVector reD = reA;
      FloatVector imA = reA;
      FloatVector imB = reA;
      FloatVector imC = reA;
      FloatVector imD = reA;
      for (int r = 0, at = n; r < 2 * count; r += 2, at += width) {
        FloatVector re = FloatVector.broadcast(SPECIES, weights[r]);
        FloatVector im = FloatVector.broadcast(SPECIES, weights[r + 1]);
        FloatVector a = fromArray(SPECIES, rows, at);
        FloatVector b = fromArray(SPECIES, rows, at + LANES);
        FloatVector c = fromArray(SPECIES, rows, at + 2 * LANES);
        FloatVector d = fromArray(SPECIES, rows, at + 3 * LANES);
        reA = a.mul(re).add(reA);
        imA = a.mul(im).add(imA);
        reB = b.mul(re).add(reB);
        imB = b.mul(im).add(imB);
        reC = c.mul(re).add(reC);
        imC = c.mul(im).add(imC);
        reD = d.mul(re).add(reD);
        imD = d.mul(im).add(imD);
      }
      reA.mul(reA).add(imA.mul(imA)).add(fromArray(SPECIES, sum, n)).intoArray(sum, n);
      reB.mul(reB)
          .add(imB.mul(imB))
          .add(fromArray(SPECIES, sum, n + LANES))
          .intoArray(sum, n + LANES);
      reC.mul(reC)
          .add(imC.mul(imC))
          .add(fromArray(SPECIES, sum, n + 2 * LANES))
          .intoArray(sum, n + 2 * LANES);
      reD.mul(reD)
          .add(imD.mul(imD))
          .add(fromArray(SPECIES, sum, n + 3 * LANES))
          .intoArray(sum, n + 3 * LANES);
    }
  }

  @Override
  void filter(float[] x, int[] starts, float[][] taps, float[] parts, float[] out, int count) {
    for (int n = 0; n < count; n++) {
      float[] gains = taps[n];
      int start = starts[n];
      FloatVector sum = FloatVector.zero(SPECIES);
      for (int k = 0; k < gains.length; k += LANES) {
        sum = fromArray(SPECIES, x, start + k).mul(fromArray(SPECIES, gains, k)).add(sum);
      }
      sum.intoArray(parts, n * LANES);
    }
    fold(parts, out, count);
  }

  @Override
  void decimate(float[] x, int step, float[] taps, float[] parts, float[] out, int count) {
    for (int n = 0; n < count; n += 4) {
      FloatVector first = fromArray(SPECIES, taps, 0);
      FloatVector a = fromArray(SPECIES, x, n * step).mul(first);
      FloatVector b = fromArray(SPECIES, x, (n + 1) * step).mul(first);
      FloatVector c = fromArray(SPECIES, x, (n + 2) * step).mul(first);
      FloatVector d = fromArray(SPECIES, x, (n + 3) * step).mul(first);
      for (int k = LANES; k < taps.length; k += LANES) {
        int at = n * step + k;
        FloatVector gains = fromArray(SPECIES, taps, k);
        a = fromArray(SPECIES, x, at).mul(gains).add(a);
        b = fromArray(SPECIES, x, at + step).mul(gains).add(b);
        c = fromArray(SPECIES, x, at + 2 * step).mul(gains).add(c);
        d = fromArray(SPECIES, x, at + 3 * step).mul(gains).add(d);
      }
      a.intoArray(parts, n * LANES);
      b.intoArray(parts, (n + 1) * LANES);
      c.intoArray(parts, (n + 2) * LANES);
      d.intoArray(parts, (n + 3) * LANES);
    }
    fold(parts, out, count);
  }

  // Adds up the lanes of each output. Each pass adds the samples in pairs.
  private static void fold(float[] parts, float[] out, int count) {
    VectorMask<Float> odd = VectorMask.fromArray(SPECIES, ODD_SAMPLES, 0);
    for (int floats = count * LANES; floats > 2 * count; floats /= 2) {
      for (int n = 0; n < floats; n += 2 * LANES) {
        FloatVector first = fromArray(SPECIES, parts, n).add(fromArray(SPECIES, parts, n + 2));
        FloatVector second =
            fromArray(SPECIES, parts, n + LANES).add(fromArray(SPECIES, parts, n + LANES - 2));
        first.blend(second, odd).rearrange(EVEN_SAMPLES_FIRST).intoArray(parts, n / 2);
      }
    }
    System.arraycopy(parts, 0, out, 0, 2 * count);
  }
}
