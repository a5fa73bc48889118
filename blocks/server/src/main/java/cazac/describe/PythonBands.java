package cazac.describe;

import cazac.band.Band;
import java.util.Locale;

/** The LTE bands as a Python module, so that a flowgraph can name channels without a server. */
final class PythonBands {
  private PythonBands() {}

  static String source() {
    StringBuilder text =
        new StringBuilder(
            """
            \"""Made from operating-bands.csv by `make generate`. Do not edit.\"""

            # Band: its lowest frequency in Hz, its first EARFCN and its last.
            BANDS: dict[int, tuple[int, int, int]] = {
            """);
    for (Band band : Band.all()) {
      if (!band.isNr()) {
        text.append(
            String.format(
                Locale.ROOT,
                "    %s: (%.0f, %d, %d),\n",
                band.name(),
                band.lowHz(),
                band.earfcn(band.lowHz()).orElseThrow(),
                band.earfcn(band.highHz() - Band.LTE_RASTER_HZ).orElseThrow()));
      }
    }
    return text.append("}\n").toString();
  }
}
