package cazac.cli;

import cazac.catalogue.Build;
import cazac.dsp.FftBackend;
import cazac.dsp.Kernels;
import cazac.signals.Catalogue;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;

@Command(name = "doctor", description = "Checks the installation, and says how to mend it.")
final class DoctorCommand implements Callable<Integer> {
  private static final int PROBE_TIMEOUT_S = 60;

  private static final String FIND_BLOCKS =
      """
      import glob, os, sys
      from gnuradio import gr
      from gnuradio.grc.core.Config import Config
      found = {os.path.basename(f): f for d in Config(gr.version(), prefs=gr.prefs()).block_paths
               for f in glob.glob(os.path.join(glob.escape(d), "**", "cazac_*.yml"), recursive=True)}
      missing = [name for name in sys.argv[1:] if f"cazac_{name}.block.yml" not in found]
      if missing:
          sys.exit("GRC does not find " + ", ".join(missing))
      print(os.path.dirname(found[f"cazac_{sys.argv[1]}.block.yml"]))
      """;

  private static final String RUN_FLOWGRAPH =
      """
      from gnuradio import blocks, cazac, gr
      top, store = gr.top_block(), blocks.message_debug()
      source, search = cazac.lte_cell_source(pci=7), cazac.lte_cell_detector()
      top.connect(source, blocks.head(8, 38400), search)
      top.msg_connect(search, "events", store, "store")
      top.run()
      assert store.num_messages(), "a test flowgraph found no cell"
      print("a test flowgraph found its cell")
      """;

  private static final String FIND_GTK =
      """
      import gi
      for name, version in ("Gtk", "3.0"), ("PangoCairo", "1.0"):
          gi.require_version(name, version)
      print("GTK 3")
      """;

  // It lists files, and loads none: some modules search the network when they look for devices.
  private static final String FIND_SOAPY_MODULES =
      """
      import ctypes, os, sys
      from gnuradio.soapy import soapy_python
      modules = ctypes.CDLL(soapy_python.__file__).SoapySDR_listModules
      modules.restype = ctypes.POINTER(ctypes.c_char_p)
      count = ctypes.c_size_t()
      paths = modules(ctypes.byref(count))
      names = [os.path.basename(os.fsdecode(paths[n])).split(".")[0] for n in range(count.value)]
      if not names:
          sys.exit("there is none, so the Soapy blocks find no radio")
      print(", ".join(sorted({name.removeprefix("lib").removesuffix("Support") for name in names})))
      """;

  private record Probe(boolean passed, String lastLine) {}

  private final Console console;
  private int faults;
  private int lacks;

  DoctorCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InterruptedException {
    console.println("ok    cazac " + Build.version() + " on Java " + Runtime.version());
    console.println(
        FftBackend.selected() == FftBackend.FFTW
            ? "ok    FFT: FFTW"
            : "slow  FFT: JTransforms. For FFTW, install libfftw3-single3 and unset CAZAC_FFT.");
    console.println(
        Kernels.lanes() > 1
            ? "ok    Vectors: " + Kernels.lanes() + " floats"
            : "slow  Vectors: none. Unset CAZAC_SIMD, and use a Java with the module jdk.incubator.vector.");
    checkClassArchive();
    Optional<String> python = findPython();
    if (python.isPresent()) {
      checkPython(python.get());
    } else {
      report(
          "GNU Radio",
          new Probe(false, "no Python imports it; tried " + String.join(", ", candidates())),
          "Install gnuradio, or set CAZAC_PYTHON to its interpreter.");
    }
    String verdict = lacks == 0 ? "All is well." : "The blocks work. Warnings: " + lacks + ".";
    console.println(faults == 0 ? verdict : "Problems: " + faults + ".");
    return faults == 0 ? 0 : 1;
  }

  // The launcher names the archive, and takes it if it is newer than the jar.
  private void checkClassArchive() {
    String name = System.getProperty("cazac.archive");
    if (name == null) {
      return;
    }
    File archive = new File(name);
    File installed = new File(archive.getParent(), "share-classes");
    console.println(
        archive.lastModified() > new File(archive.getParent(), "cazac.jar").lastModified()
            ? "ok    Class archive: " + archive
            : "slow  Class archive: none for this Java. To start faster, run %s."
                .formatted(installed.exists() ? installed : "tools/share-classes"));
  }

  private void checkPython(String python) throws InterruptedException {
    String version =
        "import sys; from gnuradio import gr; v = gr.version();"
            + " assert (int(gr.major_version()), int(gr.api_version())) >= (3, 10), v + ' is too old';"
            + " print(v, 'in', sys.executable)";
    report("GNU Radio", probe(python, version), "Install GNU Radio 3.10.");
    for (String[] module :
        new String[][] {{"grpc", "grpcio"}, {"google.protobuf", "protobuf"}, {"zmq", "zmq"}}) {
      String code = "import %s as m; print(m.__version__)".formatted(module[0]);
      report("Python " + module[0], probe(python, code), "Install python3-" + module[1] + ".");
    }
    boolean complete = faults == 0;
    report(
        "Python package",
        probe(python, "from gnuradio import cazac; print(cazac.__path__[0])"),
        complete
            ? "Run 'make install', or add the folder that holds gnuradio/cazac to PYTHONPATH."
            : "Mend the above first.");
    if (faults == 0) {
      report("Block server", probe(python, RUN_FLOWGRAPH), "Run 'make install' again.");
    }
    String[] names = Catalogue.BLOCKS.stream().map(block -> block.name()).toArray(String[]::new);
    report(
        "GRC blocks",
        probe(python, FIND_BLOCKS, names),
        "Run 'make install', or add their folder to GRC_BLOCKS_PATH.");
    advise(
        "GRC's window",
        probe(python, FIND_GTK),
        "To open gnuradio-companion, install gir1.2-gtk-3.0 and python3-gi.");
    advise(
        "Soapy modules",
        probe(python, FIND_SOAPY_MODULES),
        "Install the one for your radio, such as soapysdr-module-rtlsdr or soapysdr-module-hackrf.");
  }

  /** Reports a part that a machine without a screen or a radio can do without. */
  private void advise(String what, Probe probe, String remedy) {
    lacks += probe.passed() ? 0 : 1;
    print("warn  ", what, probe, remedy);
  }

  private void report(String what, Probe probe, String remedy) {
    faults += probe.passed() ? 0 : 1;
    print("FAIL  ", what, probe, remedy);
  }

  private void print(String failure, String what, Probe probe, String remedy) {
    console.println((probe.passed() ? "ok    " : failure) + what + ": " + probe.lastLine());
    if (!probe.passed()) {
      console.println("      " + remedy);
    }
  }

  private static Optional<String> findPython() throws InterruptedException {
    for (String python : candidates()) {
      if (probe(python, "from gnuradio import gr").passed()) {
        return Optional.of(python);
      }
    }
    return Optional.empty();
  }

  // GNU Radio's interpreter is often not the first on the PATH.
  static List<String> candidates() {
    String chosen = System.getenv().getOrDefault("CAZAC_PYTHON", "");
    return chosen.isEmpty() ? List.of("python3", "/usr/bin/python3") : List.of(chosen);
  }

  /** Whether a Python runs this code without a fault. */
  static boolean runs(String python, String code) throws InterruptedIOException {
    try {
      return probe(python, code).passed();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the search for Python was interrupted");
    }
  }

  private static Probe probe(String python, String code, String... arguments)
      throws InterruptedException {
    List<String> command = new ArrayList<>(List.of(python, "-c", code));
    command.addAll(List.of(arguments));
    try {
      Path log = Files.createTempFile("cazac-doctor", ".log");
      try {
        return run(command, log.toFile());
      } finally {
        Files.delete(log);
      }
    } catch (IOException error) {
      return new Probe(false, error.getMessage());
    }
  }

  private static Probe run(List<String> command, File log)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log).start();
    if (!process.waitFor(PROBE_TIMEOUT_S, TimeUnit.SECONDS)) {
      process.destroyForcibly();
      return new Probe(false, "no answer in " + PROBE_TIMEOUT_S + " s");
    }
    String output = new String(Files.readAllBytes(log.toPath()), StandardCharsets.UTF_8).strip();
    return new Probe(process.exitValue() == 0, output.substring(output.lastIndexOf('\n') + 1));
  }
}
