package cazac.cli;

import cazac.dsp.BadInputException;
import cazac.io.GsmtapOutput;
import cazac.io.GsmtapOutput.Channel;
import cazac.v1.LteCellEvent;
import cazac.v1.LteMib;
import cazac.v1.LteSiMessage;
import com.google.protobuf.Message;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * {@code --pcap}: writes each cell's MIB and system information messages, when they first appear in
 * its events and whenever they change.
 */
final class BroadcastCapture implements Closeable {
  private final GsmtapOutput output;
  private final double rateHz;
  private final Map<Integer, LteMib> mibs = new HashMap<>();
  private final Map<Integer, Long> writtenUntil = new HashMap<>();
  private IOException failure;

  BroadcastCapture(Path path, List<String> inputs, double rateHz) throws IOException {
    if (path.toString().equals("-")) {
      throw new BadInputException(
          "--pcap cannot be -, where the events go: name a file or a named pipe");
    }
    for (String input : inputs) {
      if (Files.exists(path)
          && Files.exists(Path.of(input))
          && Files.isSameFile(path, Path.of(input))) {
        throw new BadInputException(
            "--pcap " + path + " would replace the recording: name another file");
      }
    }
    this.rateHz = rateHz;
    output = new GsmtapOutput(path);
  }

  /** Takes an event of the LTE cell search. A failure to write waits for {@link #commit}. */
  void add(Message event) {
    try {
      if (failure == null && event instanceof LteCellEvent cell && cell.hasMib()) {
        writeMib(cell);
        writeSystemInformation(cell);
      }
    } catch (IOException error) {
      failure = error;
    }
  }

  void commit() throws IOException {
    if (failure != null) {
      throw failure;
    }
    output.commit();
  }

  @Override
  public void close() throws IOException {
    output.close();
  }

  private void writeMib(LteCellEvent cell) throws IOException {
    LteMib mib = cell.getMib();
    LteMib lasting = mib.toBuilder().clearSfn().clearBytes().build();
    if (!lasting.equals(mibs.put(cell.getPci(), lasting))) {
      output.write(
          (double) cell.getFrameStart() / rateHz,
          cell.getPci(),
          mib.getSfn(),
          0,
          Channel.BCCH_BCH,
          mib.getBytes().toByteArray());
    }
  }

  private void writeSystemInformation(LteCellEvent cell) throws IOException {
    long until = writtenUntil.getOrDefault(cell.getPci(), -1L);
    List<LteSiMessage> news =
        cell.getSiMessagesList().stream()
            .filter(message -> message.getSample() > until)
            .sorted(Comparator.comparingLong(LteSiMessage::getSample))
            .toList();
    for (LteSiMessage message : news) {
      output.write(
          (double) message.getSample() / rateHz,
          cell.getPci(),
          message.getSfn(),
          message.getSubframeNumber(),
          Channel.BCCH_DL_SCH,
          message.getBytes().toByteArray());
      writtenUntil.put(cell.getPci(), message.getSample());
    }
  }
}
