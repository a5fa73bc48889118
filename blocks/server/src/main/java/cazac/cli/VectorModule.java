package cazac.cli;

import java.io.File;
import java.util.List;
import java.util.stream.Stream;

/**
 * Loads the Vector API into a running JVM. The option --add-modules would do it too, but makes
 * every command print a warning that cannot be switched off.
 */
final class VectorModule {

  private static final long LONG_INPUT_BYTES = 200_000_000;

  private VectorModule() {}

  /**
   * Has to come before any signal processing. Compiling the vector loops takes half a second, which
   * only a long run earns back.
   */
  static void loadIfWorthIt(String[] args) {
    if ("on".equalsIgnoreCase(System.getenv("CAZAC_SIMD"))
        || (List.of(args).contains("detect") && List.of(args).contains("-"))
        || Stream.of(args)
            .anyMatch(
                word ->
                    word.matches("serve|simulate|design|doctor|scan|zmq\\+.*")
                        || new File(word.replace(".sigmf-meta", ".sigmf-data")).length()
                            > LONG_INPUT_BYTES)) {
      load();
    }
  }

  private static void load() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
    } catch (ReflectiveOperationException absent) {
      // The scalar loops take over, and `cazac doctor` says so.
    }
  }
}
