package cazac.sync.internal;

import cazac.block.Listener;
import cazac.block.LockEvent;
import cazac.block.PlotMetadata;
import java.util.ArrayList;
import java.util.List;

/** Holds a receiver's events and plots back until they are known to be wanted. Not thread-safe. */
public final class HeldListener<E> implements Listener<E> {
  private final Listener<E> target;
  private final List<Runnable> held = new ArrayList<>();

  public HeldListener(Listener<E> target) {
    this.target = target;
  }

  @Override
  public void event(E event) {
    held.add(() -> target.event(event));
  }

  @Override
  public void plot(String name, float[] values) {
    float[] copy = values.clone();
    held.add(() -> target.plot(name, copy));
  }

  @Override
  public void plot(String name, float[] values, PlotMetadata metadata) {
    float[] copy = values.clone();
    held.add(() -> target.plot(name, copy, metadata));
  }

  @Override
  public boolean wantsPlot(String name) {
    return target.wantsPlot(name);
  }

  @Override
  public boolean wantsPlots() {
    return target.wantsPlots();
  }

  @Override
  public void notice(String text) {
    target.notice(text);
  }

  @Override
  public void lock(LockEvent event) {
    target.lock(event);
  }

  void release() {
    held.forEach(Runnable::run);
    held.clear();
  }

  void discard() {
    held.clear();
  }
}
