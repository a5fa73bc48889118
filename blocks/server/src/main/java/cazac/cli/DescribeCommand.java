package cazac.cli;

import cazac.describe.Generated;
import cazac.io.OutputFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "describe",
    hidden = true,
    description = "Rewrites the files that proto/ and the band table determine.")
final class DescribeCommand implements Callable<Integer> {
  @Parameters(paramLabel = "CHECKOUT")
  private Path root;

  @Override
  public Integer call() throws IOException {
    for (Map.Entry<String, String> file : Generated.files().entrySet()) {
      OutputFile.replace(
          root.resolve(file.getKey()), file.getValue().getBytes(StandardCharsets.UTF_8));
    }
    return 0;
  }
}
