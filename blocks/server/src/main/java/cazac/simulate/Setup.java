package cazac.simulate;

import cazac.catalogue.BlockType;
import cazac.catalogue.DetectorType;
import cazac.catalogue.SourceType;
import cazac.channel.Fading;
import com.google.protobuf.Message;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What stays the same over a simulation.
 *
 * @param settings each goes to the source, the detector or both, whichever has it
 * @param interferers more sources, each with some settings changed
 * @param cfoSpreadHz each trial adds a random offset of up to this much, either way
 * @param subframes the length of a trial, where the experiment leaves a choice
 */
public record Setup(
    SourceType<?> source,
    DetectorType<?> detector,
    Map<String, String> settings,
    List<Map<String, String>> interferers,
    Fading fading,
    double cfoHz,
    double cfoSpreadHz,
    OptionalInt subframes,
    long seed,
    Optional<RadioSetup> radio) {

  /** A block's config. The experiment's values count where the user has given none. */
  Message config(BlockType<?> block, Map<String, ?> fallbacks, Map<String, ?> fixed) {
    Map<String, String> all = new HashMap<>();
    fallbacks.forEach((name, value) -> all.put(name, value.toString()));
    settings.forEach(
        (name, text) -> {
          if (block.find(name).isPresent()) {
            all.put(name, text);
          }
        });
    fixed.forEach((name, value) -> all.put(name, value.toString()));
    return block.configure(all);
  }
}
