package cazac.signals;

import cazac.block.Listener;
import cazac.block.LockEvent;
import cazac.block.PlotMetadata;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;

/** Gives each detection of a search the ambiguity of the lock, unless it has one of its own. */
final class AmbiguityMarker implements Listener<Message> {
  private final Listener<Message> target;
  private boolean ambiguous;

  AmbiguityMarker(Listener<Message> target) {
    this.target = target;
  }

  @Override
  public void event(Message event) {
    FieldDescriptor field = event.getDescriptorForType().findFieldByName("ambiguous");
    target.event(
        event.hasField(field) ? event : event.toBuilder().setField(field, ambiguous).build());
  }

  @Override
  public void lock(LockEvent event) {
    ambiguous = event.ambiguous();
    target.lock(event);
  }

  @Override
  public void notice(String text) {
    target.notice(text);
  }

  @Override
  public boolean wantsDiagnosis() {
    return target.wantsDiagnosis();
  }

  @Override
  public boolean wantsPlots() {
    return target.wantsPlots();
  }

  @Override
  public void plot(String name, float[] values, PlotMetadata metadata) {
    target.plot(name, values, metadata);
  }

  @Override
  public boolean wantsPlot(String name) {
    return target.wantsPlot(name);
  }
}
