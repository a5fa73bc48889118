package cazac.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cazac.block.Listener;
import cazac.block.ScanningDetector;
import cazac.block.Tuning;
import cazac.catalogue.DetectorType;
import cazac.dsp.BadInputException;
import cazac.server.Access;
import cazac.server.Server;
import cazac.server.Usage;
import cazac.signals.Catalogue;
import com.google.protobuf.Message;
import java.io.IOException;
import java.net.InetAddress;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Queue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RemoteScanTest {
  private static final DetectorType<?> SURVEY =
      (DetectorType<?>) Catalogue.named("cell_survey_detector");

  private Server server;

  /** Writes down all that a detector says. */
  private static final class Transcript implements Listener<Message> {
    final List<Object> said = new ArrayList<>();
    final Queue<Tuning> steps = new ArrayDeque<>();

    @Override
    public void event(Message event) {
      said.add(event.toByteString());
    }

    @Override
    public void notice(String text) {
      said.add(text);
    }

    @Override
    public void tune(Tuning tuning) {
      said.add(tuning);
      steps.add(tuning);
    }

    @Override
    public void scanned(double share) {
      said.add(share);
    }

    @Override
    public boolean wantsPlots() {
      return true;
    }

    @Override
    public void plot(String name, float[] values) {
      said.add(List.of(name, values.length, values[0]));
    }
  }

  @BeforeEach
  void start() throws IOException {
    server = new Server(InetAddress.getLoopbackAddress(), 0, 0, Access.OPEN, Usage.Limits.usual());
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void aScanOnAServerSaysWhatItSaysInThisProcess() throws IOException {
    Message config =
        SURVEY.configure(Map.of("from_freq", "800M", "to_freq", "804M", "dwell", "0.02"));
    Transcript local = new Transcript();
    Transcript remote = new Transcript();
    steer((ScanningDetector) SURVEY.open(config, 0, local), local);
    steer(new RemoteDetector(connect(), SURVEY, config, 0, remote), remote);
    assertThat(local.said).contains(1.0).anyMatch(line -> line.toString().contains("be tuned"));
    assertThat(remote.said).isEqualTo(local.said);
  }

  @Test
  void aDetectorThatHasAskedForNoStepRefusesToHearOfOne() throws IOException {
    try (Connection connection = connect()) {
      RemoteDetector detector =
          new RemoteDetector(connection, SURVEY, SURVEY.configure(Map.of()), 0, new Transcript());
      assertThatThrownBy(() -> detector.unreachable(806e6))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("must answer a Tune");
    }
  }

  // The second step is cut short, and the third is beyond the radio.
  private static void steer(ScanningDetector detector, Transcript transcript) {
    for (int n = 0; !transcript.steps.isEmpty(); n++) {
      Tuning step = transcript.steps.remove();
      if (n == 2) {
        detector.unreachable(step.centreHz());
        continue;
      }
      int count = (int) step.samples() / (n == 1 ? 2 : 1);
      float[] samples = new float[2 * count];
      samples[count] = 1;
      detector.resume(10_000_000L * n, OptionalDouble.of(step.centreHz()));
      detector.accept(new float[][] {samples}, count);
    }
    detector.finish();
  }

  private Connection connect() throws IOException {
    return new Connection(
        new Connection.Target(
            "127.0.0.1:" + server.port(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty()));
  }
}
