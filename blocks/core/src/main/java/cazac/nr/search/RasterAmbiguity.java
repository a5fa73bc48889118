package cazac.nr.search;

import cazac.dsp.Checks;
import cazac.nr.ssb.Raster;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Warns when a radio's error may have moved a cell to the next raster point, which below 3 GHz is
 * 100 kHz away.
 */
final class RasterAmbiguity {
  // A judgement of the worst radio that is wide enough for an SSB.
  private static final double WORST_ERROR = 50e-6;

  private final SsbSearchConfig config;
  private final Consumer<String> warn;
  private final Set<SsbSearchConfig.Place> checked = new HashSet<>();

  RasterAmbiguity(SsbSearchConfig config, Consumer<String> warn) {
    this.config = config;
    this.warn = warn;
  }

  /** Judges each place once. A cell within half a subcarrier of its point shows a good radio. */
  void check(SsbSearchConfig.Place place, int pci, double cfoHz) {
    if (!config.searchesRaster() || Math.abs(cfoHz) <= place.scsHz() / 2 || !checked.add(place)) {
      return;
    }
    int gscn = place.gscn().orElseThrow();
    double hz = Raster.frequencyHz(gscn) + cfoHz;
    Raster.near(hz, Math.max(config.maxCfoHz(place), WORST_ERROR * hz))
        .filter(other -> other != gscn)
        .boxed()
        .min(Comparator.comparingDouble(other -> Math.abs(Raster.frequencyHz(other) - hz)))
        .ifPresent(
            other ->
                warn.accept(
                    String.format(
                        Locale.ROOT,
                        "Cell %d is listed at GSCN %d, which takes the radio to be off by %.0f ppm. If it is off by %.0f ppm, the cell is at GSCN %d: then give ssb_freq %s and a max_cfo of %s.",
                        pci,
                        gscn,
                        1e6 * Math.abs(cfoHz) / hz,
                        1e6 * Math.abs(hz - Raster.frequencyHz(other)) / hz,
                        other,
                        Checks.plain(Raster.frequencyHz(other)),
                        Checks.plain(
                            1e4 * Math.ceil(Math.abs(hz - Raster.frequencyHz(other)) / 1e4)))));
  }
}
