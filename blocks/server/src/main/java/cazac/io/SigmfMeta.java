package cazac.io;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** The metadata of a SigMF recording, of any version. What it does not know stays as it is. */
public final class SigmfMeta {
  private static final String START = "core:sample_start";
  private static final String RATE = "core:sample_rate";
  private static final double MAX_INDEX = 1e15;

  private final String name;
  private final JsonObject root;

  private SigmfMeta(String name, JsonObject root) {
    this.name = name;
    this.root = root;
  }

  public static SigmfMeta parse(String name, byte[] bytes) {
    try {
      JsonElement root = JsonParser.parseString(Texts.decode(name, bytes, Optional.empty()));
      if (!root.isJsonObject() || !(root.getAsJsonObject().get("global") instanceof JsonObject)) {
        throw new BadInputException(name + " has no object 'global': it is not SigMF metadata");
      }
      return new SigmfMeta(name, root.getAsJsonObject());
    } catch (JsonParseException bad) {
      Throwable cause = bad.getCause() == null ? bad : bad.getCause();
      String reason = Objects.toString(cause.getMessage(), "").lines().findFirst().orElse("");
      // Gson's advice is for programmers.
      throw new BadInputException(
          name
              + " is not valid JSON: "
              + reason.replaceFirst("^Use JsonReader.*? JSON", "Stray text"),
          bad);
    }
  }

  /** New metadata for little-endian samples. */
  public static SigmfMeta of(
      SampleType type,
      int channels,
      double rateHz,
      OptionalDouble frequencyHz,
      String description) {
    if (type == SampleType.CS24) {
      throw new BadInputException("SigMF has no type for 24-bit samples: use cs32");
    }
    JsonObject root =
        JsonParser.parseString(
                "{global: {}, captures: [{'core:sample_start': 0}], annotations: []}")
            .getAsJsonObject();
    JsonObject global = root.getAsJsonObject("global");
    global.addProperty("core:version", "1.2.0");
    global.addProperty("core:datatype", type.sigmfName());
    global.addProperty(RATE, rateHz);
    global.addProperty("core:num_channels", channels);
    global.addProperty("core:description", description);
    frequencyHz.ifPresent(
        hz ->
            root.getAsJsonArray("captures")
                .get(0)
                .getAsJsonObject()
                .addProperty("core:frequency", hz));
    return new SigmfMeta("", root);
  }

  /** Sets the centre of new metadata from a sample on. Samples come in ascending order. */
  public void tune(long sample, double frequencyHz) {
    JsonArray captures = array(root, "captures");
    if (sample > 0) {
      captures.add(new JsonObject());
    }
    JsonObject capture = captures.get(captures.size() - 1).getAsJsonObject();
    capture.addProperty(START, sample);
    capture.addProperty("core:frequency", frequencyHz);
  }

  /** The name of the samples' file, if it is not the usual one. */
  public Optional<String> dataset() {
    Optional<String> file = text(global(), "core:dataset");
    if (file.isPresent() && !file.get().matches("[^/\\\\\\p{Cntrl}]+")) {
      throw new BadInputException(
          name + ": core:dataset must be the name of a file beside it, got " + file.get());
    }
    return file;
  }

  /** Points at another file beside it, whose samples start after some more bytes. */
  public void setDataset(String file, long headerBytes) {
    global().addProperty("core:dataset", file);
    if (headerBytes > 0) {
      objects("captures").get(0).addProperty("core:header_bytes", headerBytes);
    }
  }

  /** Takes the size of the samples' file. */
  public Layout layout(long fileBytes) {
    String datatype = text(global(), "core:datatype").orElse("").strip().toLowerCase(Locale.ROOT);
    if (datatype.matches("r[fiu]\\d+.*")) {
      throw new BadInputException(
          name + " describes real-valued samples (" + datatype + "): record I and Q");
    }
    SampleType type =
        SampleType.named(datatype.replaceFirst("_be$", ""))
            .filter(known -> known != SampleType.CS24)
            .orElseThrow(
                () ->
                    new BadInputException(
                        name
                            + ": core:datatype must be a complex type such as cf32_le or ci16_be, got '"
                            + datatype
                            + "'"));
    // Before version 0.0.2 the list was called capture, and held the rate.
    List<JsonObject> captures = objects(root.has("captures") ? "captures" : "capture");
    OptionalDouble rateHz = number(global(), RATE, 1e-9, 1e12);
    if (rateHz.isEmpty() && !captures.isEmpty()) {
      rateHz = number(captures.get(0), RATE, 1e-9, 1e12);
    }
    long trailing = whole(global(), "core:trailing_bytes", 0, MAX_INDEX).orElse(0);
    return new Layout(
        type,
        datatype.endsWith("_be") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
        (int) whole(global(), "core:num_channels", 1, 64).orElse(1),
        rateHz,
        captures(captures),
        OptionalLong.of(Math.max(0, fileBytes - trailing)));
  }

  /** Adds an annotation for an event on a sample, in the extension {@code cazac}. */
  public void annotate(long sample, String label, String comment, JsonObject event) {
    JsonObject annotation = new JsonObject();
    annotation.addProperty(START, sample + offset());
    annotation.addProperty("core:sample_count", 1);
    annotation.addProperty("core:label", label);
    annotation.addProperty("core:comment", comment);
    annotation.addProperty("core:generator", "gr-cazac");
    annotation.add("cazac:event", event);
    array(root, "annotations").add(annotation);
  }

  /** Drops the annotations that an earlier run has added under a label. */
  public void forget(String label) {
    List<JsonObject> earlier =
        objects("annotations").stream()
            .filter(
                one -> one.has("cazac:event") && text(one, "core:label").equals(Optional.of(label)))
            .toList();
    array(root, "annotations").asList().removeAll(earlier);
  }

  public byte[] bytes() {
    List<JsonObject> annotations = objects("annotations");
    JsonElement extension =
        JsonParser.parseString("{name: cazac, version: '1.0.0', optional: true}");
    boolean listsExtensions = !(global().get("core:extensions") instanceof JsonObject);
    if (listsExtensions
        && annotations.stream().anyMatch(one -> one.has("cazac:event"))
        && !array(global(), "core:extensions").contains(extension)) {
      array(global(), "core:extensions").add(extension);
    }
    array(root, "annotations")
        .asList()
        .sort(
            Comparator.comparingLong(
                one -> whole(one.getAsJsonObject(), START, 0, MAX_INDEX).orElse(0)));
    return (new GsonBuilder()
                .setPrettyPrinting()
                .disableHtmlEscaping()
                .serializeNulls()
                .create()
                .toJson(root)
            + "\n")
        .getBytes(StandardCharsets.UTF_8);
  }

  private List<Layout.Capture> captures(List<JsonObject> listed) {
    List<Layout.Capture> captures = new ArrayList<>();
    OptionalDouble lastHz = OptionalDouble.empty();
    long lastSkip = 0;
    for (JsonObject capture : listed) {
      long start = whole(capture, START, 0, MAX_INDEX).orElse(0);
      OptionalDouble frequencyHz = number(capture, "core:frequency", -1e13, 1e13);
      long skip = whole(capture, "core:global_index", 0, 2e18).orElse(start + lastSkip) - start;
      boolean restart =
          !frequencyHz.equals(lastHz)
              || skip != lastSkip
              || (capture.has("core:datetime") && !capture.has("core:global_index"));
      captures.add(
          new Layout.Capture(
              Math.max(0, start - offset()),
              whole(capture, "core:header_bytes", 0, MAX_INDEX).orElse(0),
              restart,
              frequencyHz));
      lastHz = frequencyHz;
      lastSkip = skip;
    }
    captures.sort(Comparator.comparingLong(Layout.Capture::firstSample));
    return captures;
  }

  private JsonObject global() {
    return root.getAsJsonObject("global");
  }

  private long offset() {
    return whole(global(), "core:offset", 0, MAX_INDEX).orElse(0);
  }

  private JsonArray array(JsonObject holder, String key) {
    if (!holder.has(key) || holder.get(key).isJsonNull()) {
      holder.add(key, new JsonArray());
    }
    if (!(holder.get(key) instanceof JsonArray array)
        || !array.asList().stream().allMatch(JsonElement::isJsonObject)) {
      throw new BadInputException(name + ": " + key + " must be a list of objects");
    }
    return array;
  }

  private List<JsonObject> objects(String key) {
    return root.has(key)
        ? array(root, key).asList().stream().map(JsonElement::getAsJsonObject).toList()
        : List.of();
  }

  private Optional<String> text(JsonObject holder, String key) {
    if (holder.has(key) && !holder.get(key).isJsonNull() && !holder.get(key).isJsonPrimitive()) {
      throw new BadInputException(name + ": " + key + " must be a single value");
    }
    return holder.get(key) instanceof JsonPrimitive value
        ? Optional.of(value.getAsString())
        : Optional.empty();
  }

  private OptionalDouble number(JsonObject holder, String key, double min, double max) {
    OptionalDouble value =
        text(holder, key).stream()
            .mapToDouble(digits -> Numbers.named(name + ": " + key, digits).doubleValue())
            .findAny();
    value.ifPresent(number -> Checks.inRange(name + ": " + key, number, min, max));
    return value;
  }

  private OptionalLong whole(JsonObject holder, String key, double min, double max) {
    return number(holder, key, min, max).stream().mapToLong(Math::round).findAny();
  }
}
