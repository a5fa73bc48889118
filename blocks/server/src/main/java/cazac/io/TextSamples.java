package cazac.io;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads a text with one sample in each row, as oscilloscopes and spreadsheets write it. */
final class TextSamples extends DecodedSamples {
  private static final int PROBED_ROWS = 1000;
  private static final int MIN_COUNTING_ROWS = 5;
  private static final double MIN_ASCII_SHARE = 0.75;
  private static final int RATE_DIGITS = 5;
  private static final double LOWEST_RATE_HZ = 1e3;
  private static final Pattern TIME =
      Pattern.compile(
          "(?:t|time|seconds?)(?:[ _(\\[/]+([mun\u00b5\u03bc]?)s(?:ec|econds?)?[)\\]]?)?");
  private static final Map<String, Double> UNITS_S = Map.of("", 1.0, "m", 1e-3, "n", 1e-9);
  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  private final Source source;
  private final Consumer<String> warn;
  private final TextRows rows;
  private final List<TextRows.Row> probed = new ArrayList<>();
  private final int width;
  private final Optional<TextColumns> columns;
  private final OptionalDouble unitS;
  private final OptionalDouble rateHz;
  private long position;
  private boolean warned;

  /**
   * Whether a file that starts so is text. Weak cu8 samples have no control characters either, but
   * half of them lie beyond ASCII.
   */
  static boolean begins(byte[] start) {
    String text = new String(start, Texts.charset(start, Optional.empty()));
    return text.chars().allMatch(c -> c >= ' ' || c == '\t' || c == '\n' || c == '\r' || c == 0x1a)
        && text.chars().filter(c -> c <= '~').count() > MIN_ASCII_SHARE * text.length();
  }

  /** Whether it has rows of numbers too, which raw samples do not have by chance. */
  static boolean beginsWithRows(byte[] start) {
    return begins(start)
        && new String(start, Texts.charset(start, Optional.empty()))
                .lines()
                .filter(line -> line.matches("[-+\\d.,;\\s\"eEij()]{3,}"))
                .count()
            >= 2;
  }

  TextSamples(Source source, Optional<String> wanted, Consumer<String> warn) throws IOException {
    super(1);
    this.source = source;
    this.warn = warn;
    rows = new TextRows(source);
    for (TextRows.Row row; probed.size() < PROBED_ROWS && (row = rows.next()) != null; ) {
      probed.add(row);
    }
    List<String> first = probed.get(0).cells();
    width = first.size();
    unitS =
        rows.titles().stream()
            .filter(title -> width > 1 && title.size() >= width)
            .map(title -> TIME.matcher(title.get(0).toLowerCase(Locale.ROOT)))
            .filter(Matcher::matches)
            .mapToDouble(
                time -> time.group(1) == null ? 1 : UNITS_S.getOrDefault(time.group(1), 1e-6))
            .findFirst();
    columns =
        TextColumns.choose(
            source.name(), rows.titles(), first, unitS.isPresent() || counts(), wanted);
    rateHz = unitS.isPresent() ? rateOfTimes() : OptionalDouble.empty();
  }

  /** Whether it has several rows and columns, and those are not just a list that is wrapped. */
  boolean isTable() {
    return columns.isPresent()
        && width > 1
        && probed.size() > 1
        && probed.get(1).cells().size() == width;
  }

  StreamInput recording() {
    if (columns.isPresent() && columns.get().q() < 0) {
      throw new BadInputException(
          source.name() + " has one column of real samples: write I and Q as two");
    }
    return samples("name those of I and Q, as in --variable 2,3");
  }

  /** Real samples get a Q of 0. */
  StreamInput samples(String remedy) {
    TextColumns chosen =
        columns.orElseThrow(
            () ->
                new BadInputException(
                    "%s has %d columns, and does not say which are I and Q: %s"
                        .formatted(source.name(), width, remedy)));
    probed.forEach(this::checkWidth);
    checkThousands(chosen);
    return new StreamInput(
        source.name(),
        this,
        Layout.plain(SampleType.CF32, rateHz, OptionalDouble.empty(), OptionalLong.empty()),
        warn);
  }

  @Override
  void next(ByteBuffer target) throws IOException {
    TextRows.Row row = position < probed.size() ? probed.get((int) position) : rows.next();
    if (row == null) {
      return;
    }
    checkWidth(row);
    int i = columns.orElseThrow().i();
    int q = columns.orElseThrow().q();
    boolean oneCell = q < 0 || q == i;
    target.putFloat((float) (oneCell ? rows.part(row, i, false) : rows.real(row, i)));
    target.putFloat((float) (oneCell ? rows.part(row, i, true) : rows.real(row, q)));
    if (rateHz.isPresent()
        && !warned
        && Math.abs(elapsedS(row) * rateHz.getAsDouble() - position) > 0.5) {
      warned = true;
      warn.accept(
          "%s, line %d: the times no longer fit %s S/s; the rows are still taken as evenly spaced"
              .formatted(source.name(), row.line(), Checks.plain(rateHz.getAsDouble())));
    }
    position++;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  private void checkWidth(TextRows.Row row) {
    if (row.cells().size() != width) {
      throw rows.refusal(
          row.line(),
          "it has %d cells, and the first row of numbers has %d: mend or remove it"
              .formatted(row.cells().size(), width));
    }
  }

  // Beside 987, a value of 1.234 or 1,234 is a thousand more than likely.
  private void checkThousands(TextColumns chosen) {
    List<String> cells =
        probed.stream()
            .flatMap(
                row ->
                    IntStream.of(chosen.i(), chosen.q())
                        .filter(n -> n >= 0)
                        .mapToObj(row.cells()::get))
            .toList();
    List<String> marked =
        cells.stream().filter(cell -> cell.contains(".") || cell.contains(",")).toList();
    if (!marked.isEmpty()
        && marked.stream().allMatch(GROUPED.asMatchPredicate())
        && cells.stream().anyMatch(cell -> cell.matches("[-+]?\\d{3}"))) {
      throw new BadInputException(
          "%s seems to have thousands marks, as in %s: write its numbers without them"
              .formatted(source.name(), marked.get(0)));
    }
  }

  // Times with few digits repeat, but never fall.
  private boolean counts() {
    if (width < 2
        || probed.size() < MIN_COUNTING_ROWS
        || probed.stream()
            .map(row -> row.cells().get(0))
            .anyMatch(cell -> !TextRows.isNumber(cell) || TextRows.isComplex(cell))) {
      return false;
    }
    double[] values = probed.stream().mapToDouble(row -> rows.real(row, 0)).toArray();
    return IntStream.range(1, values.length).allMatch(n -> values[n] >= values[n - 1])
        && DoubleStream.of(values).distinct().count()
            >= Math.max(MIN_COUNTING_ROWS, values.length / 10);
  }

  // A rate that is a little off would pass for a clock error, so only a round one that fits counts.
  private OptionalDouble rateOfTimes() {
    int last = probed.size() - 1;
    double roughHz = last / elapsedS(probed.get(last));
    if (!(roughHz >= LOWEST_RATE_HZ && roughHz < Double.MAX_VALUE)) {
      return OptionalDouble.empty();
    }
    double roundHz = BigDecimal.valueOf(roughHz).round(new MathContext(RATE_DIGITS)).doubleValue();
    return IntStream.rangeClosed(0, last)
            .allMatch(n -> Math.abs(elapsedS(probed.get(n)) * roundHz - n) < 0.005)
        ? OptionalDouble.of(roundHz)
        : OptionalDouble.empty();
  }

  private double elapsedS(TextRows.Row row) {
    return (rows.real(row, 0) - rows.real(probed.get(0), 0)) * unitS.orElseThrow();
  }
}
