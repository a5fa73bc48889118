package cazac.cli;

import cazac.design.sync.GolaySearch;
import cazac.dsp.Checks;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "golay",
    description =
        "Finds the Golay pairs with the lowest sidelobes, cross-correlation and spectral ripple.")
final class DesignGolayCommand implements Callable<Integer> {
  @Option(
      names = "--length",
      paramLabel = "N",
      description = "8, 16, 32 or 64. Default: 32, as in psc-ssc.")
  private int length = 32;

  @Option(
      names = "--count",
      paramLabel = "K",
      description = "The most pairs, each unlike those before it, up to 1000. Default: 4.")
  private int count = 4;

  @Mixin private Results results;

  private final Console console;

  DesignGolayCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Checks.inRange("count", count, 1, 1000);
    results.write(
        console,
        GolaySearch.best(length, count).stream()
            .map(
                rated ->
                    Results.row(
                        "delays",
                        rated.pair().delays(),
                        "signs",
                        rated.pair().signs(),
                        "sidelobe",
                        Results.rounded(rated.sidelobe(), 4),
                        "cross_correlation",
                        Results.rounded(rated.cross(), 4),
                        "ripple",
                        Results.rounded(rated.ripple(), 4)))
            .toList());
    return 0;
  }
}
