package cazac.plot;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** One spectrum, joined from pieces. Where they overlap, their power is averaged. */
public final class Panorama {
  // The bins of a long run then take no more memory than those of a short one.
  private static final double BIN_MHZ = 0.001;
  // Wider than a point of any piece, which has 1024 of them over at most 250 MHz.
  private static final double GAP_MHZ = 0.25;

  /** The power is NaN in a stretch that no piece has covered. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Curve(double[] mhz, double[] db) {}

  private static final class Mean {
    private double sum;
    private long count;

    void add(double value) {
      sum += value;
      count++;
    }

    double value() {
      return sum / count;
    }
  }

  private final TreeMap<Long, Mean> bins = new TreeMap<>();

  /** Takes points as pairs of a frequency in MHz and a power in dB. */
  public void add(float[] points) {
    for (int n = 0; n < points.length; n += 2) {
      if (Float.isFinite(points[n] + points[n + 1])) {
        bins.computeIfAbsent(Math.round(points[n] / BIN_MHZ), bin -> new Mean())
            .add(Math.pow(10, points[n + 1] / 10));
      }
    }
  }

  public boolean isEmpty() {
    return bins.isEmpty();
  }

  /** The spectrum, averaged over at most this many equal parts. It must not be empty. */
  public Curve curve(int parts) {
    long binsPerPart = (bins.lastKey() - bins.firstKey()) / parts + 1;
    DoubleStream.Builder mhz = DoubleStream.builder();
    DoubleStream.Builder db = DoubleStream.builder();
    for (Long first = bins.firstKey(); first != null; ) {
      Mean place = new Mean();
      Mean power = new Mean();
      long last = first;
      for (Map.Entry<Long, Mean> bin : bins.subMap(first, first + binsPerPart).entrySet()) {
        last = bin.getKey();
        place.add(last * BIN_MHZ);
        power.add(bin.getValue().value());
      }
      mhz.add(place.value());
      db.add(10 * Math.log10(power.value()));
      first = bins.higherKey(last);
      if (first != null && (first - last) * BIN_MHZ > GAP_MHZ) {
        mhz.add((first + last) * BIN_MHZ / 2);
        db.add(Double.NaN);
      }
    }
    return new Curve(mhz.build().toArray(), db.build().toArray());
  }
}
