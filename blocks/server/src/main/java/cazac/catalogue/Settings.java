package cazac.catalogue;

import cazac.dsp.BadInputException;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads several settings from one text. */
public final class Settings {
  private Settings() {}

  /**
   * Takes NAME=VALUE pairs with commas or spaces between. A comma that no name follows belongs to a
   * list.
   */
  public static Map<String, String> parse(String what, String text) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (String pair :
        text.isBlank() ? new String[0] : text.strip().split("[,\\s](?=[\\w-]+=)", -1)) {
      String[] parts = pair.strip().replaceFirst(",$", "").split("=", 2);
      if (parts.length < 2) {
        throw new BadInputException(what + " must be NAME=VALUE pairs, got " + pair);
      }
      settings.put(parts[0].replace('-', '_'), parts[1]);
    }
    return settings;
  }
}
