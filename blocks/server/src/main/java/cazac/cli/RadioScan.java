package cazac.cli;

import cazac.band.Band;
import cazac.block.Listener;
import cazac.client.ReplyReader;
import cazac.dsp.BadInputException;
import cazac.io.Secret;
import cazac.server.Access;
import cazac.server.Server;
import cazac.server.Usage;
import cazac.signals.Catalogue;
import cazac.v1.CellSurveyDetector;
import cazac.v1.CellSurveyEvent;
import com.google.protobuf.Message;
import java.io.IOException;
import java.net.InetAddress;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of a radio, and the survey of the cells that it hears. */
final class RadioScan {
  private static final String TOKEN = "CAZAC_TOKEN";
  // Enough for any scan. It stands in for the radio's rate while the other settings are checked.
  private static final String AMPLE_RATE = "30.72M";
  // Those of Remote, which a Python block takes under the same names.
  private static final List<String> REMOTE =
      List.of("server", "tls_ca", "token_file", "client_cert", "client_key");

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--device",
      paramLabel = "ARGS",
      description =
          "Listen with this SoapySDR radio, such as driver=rtlsdr or driver=hackrf,serial=1234.")
  private String device;

  @Option(
      names = "--gain",
      paramLabel = "DB",
      description =
          "The radio's gain; that of each stage, such as LNA=32,VGA=20; or auto for its AGC."
              + " Default: a little above the middle of its range.")
  private String gain;

  @Option(
      names = "--antenna",
      paramLabel = "NAME",
      description = "The radio's input, such as RX2. Default: the driver's.")
  private String antenna;

  @Option(
      names = "--device-settings",
      paramLabel = "NAME=VALUE,...",
      description = "Settings of the radio's driver, such as biastee=true.")
  private String deviceSettings;

  /** Whether any option of a radio is given. */
  boolean isWanted() {
    return Stream.of(device, gain, antenna, deviceSettings).anyMatch(option -> option != null);
  }

  /**
   * Scans until the end or an interruption, on either of which the listener gets the summaries. It
   * is called on this thread, and its events are {@link CellSurveyEvent}s.
   *
   * @param settings those of Cell Survey that the user has given
   */
  void run(Map<String, String> settings, Listener<Message> listener, Interruption interruption)
      throws IOException {
    if (device == null || device.isBlank()) {
      throw new BadInputException(
          "a scan on the air needs a radio: name it, as in --device driver=rtlsdr");
    }
    Map<String, String> orders = orders(settings, listener.wantsPlots());
    ReplyReader reader = new ReplyReader(CellSurveyEvent.getDefaultInstance(), listener);
    if (orders.containsKey("server")) {
      try (ScanProcess flowgraph = new ScanProcess(Map.of())) {
        flowgraph.run(orders, reader, interruption);
      }
      return;
    }
    // Other users of this machine can reach its loopback ports.
    Map<String, String> environment = Map.of(TOKEN, UUID.randomUUID().toString());
    // Python loads GNU Radio while the server starts.
    try (ScanProcess flowgraph = new ScanProcess(environment);
        Server server = serve(Secret.find(null, TOKEN, environment))) {
      orders.put("server", "127.0.0.1:" + server.port());
      orders.put("transport", "zmq");
      flowgraph.run(orders, reader, interruption);
    }
  }

  private Map<String, String> orders(Map<String, String> settings, boolean plots) {
    Map<String, String> orders = new LinkedHashMap<>(settings);
    CellSurveyDetector config = check(settings);
    orders.computeIfPresent("rate", (name, text) -> String.valueOf(config.getRate()));
    Optional<Band> band =
        Optional.of(config.getBand()).filter(name -> !name.isBlank()).map(Band::named);
    if (band.isPresent() || config.hasFromFreq()) {
      double lowHz = config.hasFromFreq() ? config.getFromFreq() : band.orElseThrow().lowHz();
      double highHz = config.hasToFreq() ? config.getToFreq() : band.orElseThrow().highHz();
      orders.put("lowest", String.valueOf(lowHz));
      orders.put("highest", String.valueOf(highHz));
    } else if (!config.hasCenterFreq()) {
      throw new BadInputException(
          "say where the radio is to listen: give --band, --from and --to, or --center-freq");
    }
    for (String name : REMOTE) {
      OptionSpec option = command.findOption("--" + name.replace('_', '-'));
      Object value = option == null ? null : option.getValue();
      orders.put(name, value == null ? null : value.toString());
    }
    orders.put("device", device);
    orders.put("gain", gain);
    orders.put("antenna", antenna);
    orders.put("device_settings", deviceSettings);
    orders.put("plots", plots ? "true" : null);
    orders.values().removeIf(value -> value == null);
    return orders;
  }

  private static CellSurveyDetector check(Map<String, String> settings) {
    Map<String, String> all = new LinkedHashMap<>(settings);
    all.putIfAbsent("rate", AMPLE_RATE);
    return (CellSurveyDetector) Catalogue.named("cell_survey_detector").configure(all);
  }

  private static Server serve(Optional<Secret> token) throws IOException {
    Access access = new Access(Optional.empty(), Optional.empty(), Optional.empty(), token);
    return new Server(
        InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0, 0, access, Usage.Limits.usual());
  }
}
