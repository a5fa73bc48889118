package cazac.io;

import cazac.dsp.Checks;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Chooses the centre frequency of a WAV file, from its header and from its name. */
final class WavFrequency {
  // Only the names that recorders give count: in lte_20MHz.wav, the number is no centre.
  private static final String HZ = "(?<number>\\d{1,12})(?<kilo>k?)Hz";
  private static final List<Pattern> NAMES =
      List.of(
          // SDR#, HDSDR and SDRuno. HDSDR's _IF and _AF files hold other signals.
          Pattern.compile("(?i)\\d{8}_\\d{6}Z?_" + HZ + "(?!_[AI]F)"),
          // Later versions of SDR#, which put the date into the folder's name.
          Pattern.compile("(?i)\\d\\d-\\d\\d-\\d\\d_" + HZ + "(?!_[AI]F)"),
          // SDR++.
          Pattern.compile("(?i)baseband_" + HZ + "_\\d\\d-\\d\\d-\\d\\d"));

  // Recorders write 0, or the IF of a sound card, when they do not know the frequency.
  private static final double LOWEST_HZ = 1e6;
  private static final double NAME_RESOLUTION_HZ = 1e3;
  private static final double HEADER_RANGE_HZ = 0x1p32;

  private WavFrequency() {}

  static OptionalDouble choose(String file, OptionalDouble headerHz, Consumer<String> warn) {
    OptionalDouble stated = known(headerHz);
    OptionalDouble named = known(inName(file.substring(file.lastIndexOf('/') + 1)));
    if (stated.isEmpty() || named.isEmpty()) {
      return stated.isPresent() ? stated : named;
    }
    // The binary header has 32 bits, so it wraps at 4.3 GHz.
    double wraps = Math.rint((named.getAsDouble() - stated.getAsDouble()) / HEADER_RANGE_HZ);
    double unwrappedHz = stated.getAsDouble() + wraps * HEADER_RANGE_HZ;
    if (Math.abs(unwrappedHz - named.getAsDouble()) <= NAME_RESOLUTION_HZ) {
      return OptionalDouble.of(unwrappedHz);
    }
    warn.accept(
        "%s is taken to be centred on %s Hz, as its header says, and not on the %s Hz of its name"
            .formatted(
                file, Checks.plain(stated.getAsDouble()), Checks.plain(named.getAsDouble())));
    return stated;
  }

  private static OptionalDouble inName(String name) {
    return NAMES.stream()
        .map(pattern -> pattern.matcher(name))
        .filter(Matcher::find)
        .mapToDouble(
            match ->
                Double.parseDouble(match.group("number"))
                    * (match.group("kilo").isEmpty() ? 1 : 1e3))
        .findFirst();
  }

  private static OptionalDouble known(OptionalDouble hz) {
    return hz.stream().filter(value -> value >= LOWEST_HZ).findAny();
  }
}
