package cazac.catalogue;

import cazac.dsp.BadInputException;
import cazac.v1.BlockInfo;
import cazac.v1.Options;
import com.google.protobuf.Any;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One entry of the catalogue: a config message and the classes behind it. A config that it returns
 * has its defaults filled in and is valid. Bad settings give a {@link BadInputException} whose
 * message is for the user.
 */
public abstract class BlockType<C extends Message> {
  private final C prototype;
  private final List<Field> parameters;

  BlockType(C prototype) {
    this.prototype = prototype;
    parameters = Field.parameters(List.of(), prototype.getDescriptorForType()).toList();
  }

  /** Checks the rules between parameters, and tells the streams. */
  protected abstract Shape check(C config);

  public final Descriptor descriptor() {
    return prototype.getDescriptorForType();
  }

  public final BlockInfo info() {
    return descriptor().getOptions().getExtension(Options.block);
  }

  /** Its name in Python, such as {@code lte_cell_detector}. */
  public final String name() {
    String kind = this instanceof DetectorType ? "_detector" : "_source";
    return info().getSignal().replace('-', '_') + kind;
  }

  public final List<Field> parameters() {
    return parameters;
  }

  public final Optional<Field> find(String name) {
    return parameters.stream().filter(field -> field.name().equals(name)).findAny();
  }

  /** Whether it has a flag of this name, and the config sets it. */
  public final boolean flag(Message config, String name) {
    return find(name).flatMap(field -> field.in(config)).equals(Optional.of(true));
  }

  public final Shape shape(Message config) {
    return check(cast(config));
  }

  public final C configure(Map<String, String> settings) {
    return complete(changed(prototype, settings).toBuilder());
  }

  /** A config with other values for some payload parameters. */
  public final C withPayload(Message config, Map<String, String> settings) {
    for (String name : settings.keySet()) {
      if (!parameter(name).info().getPayload()) {
        throw new BadInputException(name + " cannot change for one transmission: update the block");
      }
    }
    C changed = changed(config, settings);
    if (!settings.isEmpty()) {
      check(changed);
    }
    return changed;
  }

  /** A config with other values, of which the rules between parameters are not yet checked. */
  protected final C changed(Message config, Map<String, String> settings) {
    Message.Builder builder = config.toBuilder();
    settings.forEach((name, text) -> parameter(name).set(builder, text));
    return cast(builder.build());
  }

  public final C unpack(Any packed) {
    if (!packed.getTypeUrl().endsWith("/" + descriptor().getFullName())) {
      throw new BadInputException(
          name() + " takes a " + descriptor().getFullName() + ", got " + packed.getTypeUrl());
    }
    try {
      Message.Builder builder = prototype.newBuilderForType().mergeFrom(packed.getValue());
      refuseUnknown(builder.build());
      return complete(builder);
    } catch (InvalidProtocolBufferException damaged) {
      throw new BadInputException(
          "the config is no " + descriptor().getFullName() + ": " + damaged.getMessage(), damaged);
    }
  }

  @SuppressWarnings("unchecked") // The prototype's class is C.
  final C cast(Message config) {
    return (C) prototype.getClass().cast(config);
  }

  private void refuseUnknown(Message part) {
    if (!part.getUnknownFields().asMap().isEmpty()) {
      throw new BadInputException(
          "%s has no parameters numbered %s: upgrade the server"
              .formatted(
                  part.getDescriptorForType().getName(), part.getUnknownFields().asMap().keySet()));
    }
    part.getAllFields().values().stream()
        .filter(Message.class::isInstance)
        .forEach(group -> refuseUnknown((Message) group));
  }

  private Field parameter(String name) {
    if (find(name).isEmpty()) {
      List<String> names = parameters().stream().map(Field::name).toList();
      throw new BadInputException(
          name() + " has no parameter " + name + "; it has " + String.join(", ", names));
    }
    return find(name).get();
  }

  private C complete(Message.Builder builder) {
    for (Field field : parameters()) {
      Optional<Object> given = field.in(builder);
      if (given.isPresent()) {
        field.check(given.get());
      } else if (!field.info().getDefault().isEmpty()) {
        field.set(builder, field.info().getDefault());
      }
    }
    C config = cast(builder.build());
    check(config);
    return config;
  }
}
