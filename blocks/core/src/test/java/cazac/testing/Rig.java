package cazac.testing;

import cazac.block.Detector;
import cazac.block.Listener;
import cazac.block.LockEvent;
import cazac.block.Source;
import cazac.channel.ChannelModel;
import cazac.dsp.Iq;
import cazac.dsp.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;

/** Collects what a detector says, and feeds it. */
public final class Rig<E> implements Listener<E> {
  public final List<E> events = new ArrayList<>();
  public final List<String> notices = new ArrayList<>();
  public final List<LockEvent> locks = new ArrayList<>();

  /** Runs a detector over whole streams. */
  public static <E> Rig<E> run(Function<Listener<E>, Detector> maker, float[]... streams) {
    return run(maker, 1 << 16, streams);
  }

  public static <E> Rig<E> run(
      Function<Listener<E>, Detector> maker, int chunk, float[]... streams) {
    Rig<E> rig = new Rig<>();
    Detector detector = maker.apply(rig);
    int length = streams[0].length / 2;
    for (int done = 0; done < length; done += chunk) {
      int from = done;
      int count = Math.min(chunk, length - done);
      detector.accept(
          Arrays.stream(streams).map(iq -> slice(iq, from, count)).toArray(float[][]::new), count);
    }
    detector.finish();
    return rig;
  }

  public static float[] take(Source source, int count) {
    float[][] streams = new float[1][2 * count];
    source.fill(streams, count);
    return streams[0];
  }

  public static float[] slice(float[] iq, int from, int count) {
    return Arrays.copyOfRange(iq, 2 * from, 2 * (from + count));
  }

  public static float[] scaled(float[] iq, double gainDb) {
    float[] copy = iq.clone();
    Kernels.scale(copy, (float) Math.sqrt(Iq.powerRatio(gainDb)), copy.length);
    return copy;
  }

  public static float[] noise(int count, long seed) {
    return new ChannelModel(1, count, 1, new SplittableRandom(seed)).noise(0, 1).streams()[0];
  }

  /** The magnitude of the normalised correlation. */
  public static double likeness(float[] a, float[] b) {
    float[] dot = new float[2];
    int count = a.length / 2;
    Iq.dot(a, b, count, dot);
    return Math.sqrt(Iq.power(dot, 0) / Iq.energy(a, count) / Iq.energy(b, count));
  }

  /** The bytes that this thread allocates for some work. */
  public static long allocatedBy(Runnable work) {
    var threads =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    work.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  @Override
  public void event(E event) {
    events.add(event);
  }

  @Override
  public void lock(LockEvent event) {
    locks.add(event);
  }

  @Override
  public void notice(String text) {
    notices.add(text);
  }
}
