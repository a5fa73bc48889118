package cazac.catalogue;

import cazac.block.Alignment;
import cazac.block.LockEvent;
import cazac.v1.LockReport;
import cazac.v1.LockState;
import java.util.Optional;
import java.util.OptionalInt;

/** Converts the news of a detector's lock to and from its message. */
public final class Locks {
  private Locks() {}

  public static LockReport message(LockEvent event) {
    LockReport.Builder message =
        LockReport.newBuilder()
            .setState(LockState.valueOf("LOCK_STATE_" + event.state().name()))
            .setSample(event.sample())
            .setCfoHz(event.cfoHz())
            .setAmbiguous(event.ambiguous());
    event.pci().ifPresent(message::setPci);
    event
        .alignment()
        .ifPresent(
            alignment -> {
              message
                  .setStartSample(alignment.startSample())
                  .setFirstSubframe(alignment.firstSubframe());
              // A search measures the clock only as it tracks.
              if (event.pci().isPresent() || event.state() != LockEvent.State.LOCKED) {
                message.setClockPpm(alignment.clockPpm());
              }
            });
    return message.build();
  }

  public static LockEvent event(LockReport message) {
    return new LockEvent(
        LockEvent.State.valueOf(message.getState().name().replace("LOCK_STATE_", "")),
        message.getSample(),
        message.getCfoHz(),
        message.hasStartSample()
            ? Optional.of(
                new Alignment(
                    message.getStartSample(),
                    message.getFirstSubframe(),
                    message.getCfoHz(),
                    message.getClockPpm()))
            : Optional.empty(),
        message.hasPci() ? OptionalInt.of(message.getPci()) : OptionalInt.empty(),
        message.getAmbiguous());
  }
}
