package cazac.cli;

import cazac.block.LockEvent;
import cazac.catalogue.DetectorType;
import cazac.catalogue.EventFormat;
import cazac.catalogue.EventFormat.Column;
import cazac.catalogue.Locks;
import cazac.dsp.Checks;
import cazac.io.SampleInput;
import cazac.v1.LockReport;
import com.google.gson.JsonObject;
import com.google.protobuf.Message;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Prints a detector's events as JSON lines or as a table, and its notices as warnings. */
final class EventPrinter implements DetectorFeed.Receiver {
  private static final String STATE = "state";

  private final Console console;
  private final boolean json;
  private final boolean summariesOnly;
  private final boolean allEvents;
  private List<Column> columns;
  private final Consumer<Message> also;
  private Consumer<Message> observer = event -> {};
  private OptionalDouble frequencyHz = OptionalDouble.empty();
  private boolean keepsColumns;
  private boolean headed;
  private boolean heardAny;

  /** What is printed goes to {@code also} too. */
  EventPrinter(
      Console console,
      DetectorType<?> type,
      boolean json,
      boolean allEvents,
      Consumer<Message> also) {
    this.also = also;
    this.console = console;
    this.json = json;
    this.allEvents = allEvents;
    summariesOnly = type.info().getSummarises() && !allEvents;
    columns =
        EventFormat.columns(type.event()).stream()
            .filter(column -> !(summariesOnly && column.field().name().equals(STATE)))
            .toList();
  }

  /** Gives every event to an observer too, whether it is printed or not. */
  void observe(Consumer<Message> newObserver) {
    observer = newObserver;
  }

  /** Keeps the columns for which the first row has no value, since later ones may have. */
  void keepColumns() {
    keepsColumns = true;
  }

  @Override
  public boolean heardAny() {
    return heardAny;
  }

  @Override
  public void segment(SampleInput.Piece piece) {
    frequencyHz = piece.frequencyHz();
    if (piece.restart()) {
      String centre =
          frequencyHz.stream()
              .mapToObj(hz -> ", at " + Checks.plain(hz) + " Hz")
              .findAny()
              .orElse("");
      console.warn("the detector starts anew from sample " + piece.firstSample() + centre);
    }
  }

  @Override
  public void event(Message event) {
    heardAny = true;
    observer.accept(event);
    JsonObject fields = EventFormat.json(event);
    if (summariesOnly && !fields.get(STATE).getAsString().equals("summary")) {
      return;
    }
    also.accept(event);
    if (json) {
      frequencyHz.ifPresent(hz -> fields.addProperty("rx_freq", hz));
      console.println(fields.toString());
      return;
    }
    if (!headed) {
      headed = true;
      columns =
          columns.stream()
              .filter(
                  column -> keepsColumns || !column.ifPresent() || column.text(event).isPresent())
              .toList();
      printRow(column -> column.field().labelWithUnit());
    }
    printRow(column -> column.text(event).orElse("-"));
  }

  @Override
  public void lock(LockEvent event) {
    LockReport report = Locks.message(event);
    if (allEvents) {
      console.println(json ? EventFormat.json(report).toString() : EventFormat.line(report));
    } else if (event.state() == LockEvent.State.LOST) {
      console.warn("the lock is lost at sample " + event.sample());
    }
  }

  @Override
  public void notice(String text) {
    console.warn(text);
  }

  // Rows go out as they come, so a column's width cannot depend on its values.
  private void printRow(Function<Column, String> cell) {
    console.println(
        columns.stream()
            .map(column -> pad(cell.apply(column), width(column)))
            .collect(Collectors.joining("  ")));
  }

  private static int width(Column column) {
    int widest = column.field().choices().stream().mapToInt(String::length).max().orElse(5);
    return Math.max(widest, column.field().labelWithUnit().length());
  }

  private static String pad(String text, int width) {
    return " ".repeat(Math.max(0, width - text.length())) + text;
  }
}
