package cazac.io;

import cazac.dsp.BadInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the samples, and their rate and centre, among the variables of a MAT-file. */
final class Mat {
  private static final String RATE = "(?i)fs|samp(le|ling)?_?rate";
  private static final String CENTRE = "(?i)fc|cent(er|re)_?freq(uency)?|InputCenter";

  // Smaller numbers are in other units than Hz.
  private static final double LOWEST_RATE_HZ = 1e3;
  private static final double LOWEST_CENTRE_HZ = 1e6;

  private final String name;
  private final ByteBuffer file;
  private final long maxBytes;
  private final List<MatVariable> variables;

  /** This includes the forms that are refused. */
  static boolean begins(byte[] start) {
    return new String(start, StandardCharsets.ISO_8859_1)
        .matches("(?s)(MATLAB \\d\\.\\d MAT-file|# Created by Octave|Octave-1-[LB]).*");
  }

  /** A variable may take {@code maxBytes} in memory. */
  Mat(Source source, long maxBytes) throws IOException {
    name = source.name();
    this.maxBytes = maxBytes;
    String header =
        new String(source.peek(MatVariable.FILE_HEADER_BYTES), StandardCharsets.ISO_8859_1);
    boolean little = header.endsWith("\0\1IM");
    if (header.length() < MatVariable.FILE_HEADER_BYTES || !(little || header.endsWith("\1\0MI"))) {
      throw new BadInputException(
          name
              + (header.startsWith("MATLAB 7.3")
                  ? " is a MAT-file of version 7.3"
                  : " is no MAT-file of version 5 to 7")
              + ": load it in MATLAB or Octave, and save it again with save('NAME.mat', '-v7')");
    }
    file = source.whole().order(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    source.close();
    try {
      variables = MatVariable.list(file);
    } catch (IOException | RuntimeException damage) {
      throw damaged(damage);
    }
  }

  StreamInput recording(Optional<String> variable, Consumer<String> warn) {
    // Keysight's 89600 software states the time from one sample to the next.
    OptionalDouble rateHz =
        Stream.concat(scalars(RATE), scalars("XDelta").map(step -> Math.rint(1e3 / step) / 1e3))
            .mapToDouble(hz -> hz)
            .filter(hz -> hz >= LOWEST_RATE_HZ && hz < Double.MAX_VALUE)
            .findFirst();
    OptionalDouble centreHz =
        scalars(CENTRE)
            .mapToDouble(hz -> hz)
            .filter(hz -> hz >= LOWEST_CENTRE_HZ && hz < Double.MAX_VALUE)
            .findFirst();
    return array(variable, "--variable NAME").recording(rateHz, centreHz, warn);
  }

  /**
   * The variable that is named, or the two with a comma between; else the only one that fits.
   *
   * @param choice how the user names one
   */
  NumberArray array(Optional<String> variable, String choice) {
    List<MatVariable> arrays = variables.stream().filter(one -> one.elements() > 1).toList();
    if (variable.isPresent()) {
      List<String> names = List.of(variable.get().split(",", 2));
      List<MatVariable> named =
          names.stream()
              .flatMap(
                  wanted ->
                      arrays.stream().filter(one -> one.name().equals(wanted.strip())).limit(1))
              .toList();
      if (named.size() < names.size()) {
        throw new BadInputException(
            "%s has no vector or matrix %s; it has %s"
                .formatted(name, variable.get(), listed(arrays)));
      }
      return named.size() == 1 ? load(named.get(0)) : joined(named.get(0), named.get(1));
    }
    List<MatVariable> fitting =
        arrays.stream()
            .filter(one -> one.complex() || Math.min(one.rows(), one.columns()) == 2)
            .toList();
    List<MatVariable> parts =
        Stream.of(TextColumns.I, TextColumns.Q)
            .flatMap(part -> arrays.stream().filter(one -> one.name().matches(part)).limit(1))
            .toList();
    if (fitting.isEmpty() && parts.size() == 2) {
      return joined(parts.get(0), parts.get(1));
    }
    List<MatVariable> offered = fitting.isEmpty() ? arrays : fitting;
    if (offered.size() != 1) {
      throw new BadInputException(
          offered.isEmpty()
              ? name
                  + " has no vector or matrix of numbers: save the samples as a variable of their own, outside any struct or cell"
              : "%s has %s: choose with %s, where two names with a comma between are I and Q"
                  .formatted(name, listed(offered), choice));
    }
    return load(offered.get(0));
  }

  private NumberArray joined(MatVariable i, MatVariable q) {
    if (i.elements() != q.elements()
        || i.matlabClass() != q.matlabClass()
        || Stream.of(i, q)
            .anyMatch(part -> part.complex() || Math.min(part.rows(), part.columns()) > 1)) {
      throw new BadInputException(
          "%s must have I and Q as real vectors of one length and class, got %s"
              .formatted(name, listed(List.of(i, q))));
    }
    NumberArray re = i.rows() == 1 ? load(i).transposed() : load(i);
    NumberArray im = q.rows() == 1 ? load(q).transposed() : load(q);
    return new NumberArray(name, re.rows(), 1, re.re(), Optional.of(im.re()), re.type());
  }

  private Stream<Double> scalars(String names) {
    return variables.stream()
        .filter(one -> one.elements() == 1 && !one.complex() && one.name().matches(names))
        .map(one -> load(one).re().at(0, 0));
  }

  private NumberArray load(MatVariable variable) {
    try {
      return variable.load(name, file, maxBytes);
    } catch (BadInputException refusal) {
      throw refusal;
    } catch (IOException | RuntimeException damage) {
      throw damaged(damage);
    }
  }

  private static String listed(List<MatVariable> some) {
    return some.isEmpty()
        ? "none"
        : some.stream()
            .limit(20)
            .map(one -> "%s (%d by %d)".formatted(one.name(), one.rows(), one.columns()))
            .collect(Collectors.joining(", "));
  }

  private BadInputException damaged(Exception cause) {
    return new BadInputException(
        name + " is a damaged or incomplete MAT-file: save it again", cause);
  }
}
