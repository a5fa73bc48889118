package example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds docs/java.md to the example. */
class FindCellTest {
  private static final String SOURCE = "src/main/java/example/FindCell.java";

  private static List<String> blocks(String language) throws IOException {
    return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```$")
        .matcher(Files.readString(Path.of("../../docs/java.md")))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  @Test
  void thePageShowsTheWholeProgram() throws IOException {
    assertThat(blocks("java")).containsExactly(Files.readString(Path.of(SOURCE)));
  }

  @Test
  void thePageShowsWhatItPrintsWithoutOptionsForJava() throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder command =
        new ProcessBuilder(
            java, "-cp", System.getProperty("java.class.path"), FindCell.class.getName());
    command.environment().remove("CAZAC_SIMD");
    Process process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).isZero();
    assertThat(blocks("console"))
        .containsExactly(
            "$ java -cp blocks/server/target/cazac.jar blocks/example/" + SOURCE + "\n" + output);
  }

  @Test
  void thePageNamesThisVersionOfTheLibrary() throws IOException {
    String version =
        Pattern.compile("<version>.*</version>")
            .matcher(Files.readString(Path.of("pom.xml")))
            .results()
            .findFirst()
            .orElseThrow()
            .group();
    assertThat(blocks("xml")).singleElement().asString().contains(">cazac-core<", version);
  }
}
