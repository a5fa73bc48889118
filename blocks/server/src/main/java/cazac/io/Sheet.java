package cazac.io;

import cazac.dsp.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A table as spreadsheets save it: in any Unicode form, with any usual separator, under a title.
 */
public final class Sheet {
  private static final int MAX_CELLS = 10_000_000;
  private static final Pattern MARGINS = Pattern.compile("^[\\h\\s\\u200b]+|[\\h\\s\\u200b]+$");
  private static final String SEPARATORS = ",;\t|";
  private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@\\t\\r].*", Pattern.DOTALL);
  private static final Pattern GROUPED = Pattern.compile("-?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern CLEARLY_GROUPED =
      Pattern.compile("-?\\d{1,3}((,\\d{3})+\\.\\d+|(\\.\\d{3})+,\\d+|(\\h\\d{3})+([.,]\\d+)?)");
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,3})?");

  private final String name;
  private final List<String> header;
  private final List<Row> rows = new ArrayList<>();
  private final char separator;

  /** One row under the header. */
  public final class Row {
    private final long number;
    private final List<String> cells;

    private Row(long number, List<String> cells) {
      this.number = number;
      this.cells = cells;
    }

    /** A cell without the spaces around it; empty if the column is -1. */
    public String text(int column) {
      String cell = column < 0 || column >= cells.size() ? "" : cells.get(column);
      return cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
    }

    public double number(int column) {
      String text = text(column).replace('\u2212', '-');
      if (CLEARLY_GROUPED.matcher(text).matches()) {
        return Double.parseDouble(text.replaceAll("\\h|[.,](?=.*[.,])", "").replace(',', '.'));
      }
      if (!DECIMAL.matcher(text).matches()) {
        throw new BadInputException(
            "%s must be a plain number, got '%s'".formatted(header.get(column), text));
      }
      char mark = text.contains(",") ? ',' : '.';
      if (GROUPED.matcher(text).matches() && !isDecimalMark(mark)) {
        throw new BadInputException(
            "%s %s may or may not have a thousands mark: write it without one, or with another number of decimals"
                .formatted(header.get(column), text));
      }
      return Double.parseDouble(text.replace(',', '.'));
    }
  }

  private Sheet(String name, List<String> header, char separator) {
    this.name = name;
    this.header = header;
    this.separator = separator;
  }

  /**
   * Reads a table whose header is the first row that has a column from each list of names.
   *
   * @param charset for a file that is neither UTF-8 nor UTF-16
   */
  public static Sheet read(
      String name, byte[] bytes, Optional<Charset> charset, List<List<String>> needed) {
    return read(name, bytes, charset, needed, MAX_CELLS);
  }

  /** Reads such a table, and refuses it if it has more rows under its header than a limit. */
  public static Sheet read(
      String name,
      byte[] bytes,
      Optional<Charset> charset,
      List<List<String>> needed,
      int maxRows) {
    String text = Texts.decode(name, bytes, charset);
    String problem = "";
    for (int choice = 0; choice < SEPARATORS.length(); choice++) {
      char separator = SEPARATORS.charAt(choice);
      try {
        Optional<Sheet> sheet = parse(name, text, separator, needed, maxRows);
        if (sheet.isPresent()) {
          return sheet.get();
        }
      } catch (IOException | UncheckedIOException unbalanced) {
        problem = ", and a quote is not closed";
      }
    }
    List<String> names = needed.stream().map(synonyms -> synonyms.get(0)).toList();
    throw new BadInputException(
        "%s has no header with the columns %s%s"
            .formatted(name, String.join(" and ", names), problem));
  }

  /** A cell that no spreadsheet takes for a formula. {@link Row#text} undoes it. */
  public static String guarded(String cell) {
    return FORMULA.matcher(cell).matches() ? "'" + cell : cell;
  }

  /** One line of plain CSV. */
  public static String line(List<?> cells) {
    return CSVFormat.DEFAULT.format(cells.toArray());
  }

  public List<String> header() {
    return header;
  }

  /** The column with one of these names, whatever its case and punctuation; or -1. */
  public int column(List<String> names) {
    int[] found =
        IntStream.range(0, header.size()).filter(n -> has(names, header.get(n))).toArray();
    if (found.length > 1) {
      throw new BadInputException(
          "%s has both %s and %s: keep one"
              .formatted(name, header.get(found[0]), header.get(found[1])));
    }
    return found.length == 0 ? -1 : found[0];
  }

  public List<Row> rows() {
    return rows;
  }

  /** Converts every row. A refusal names the row. */
  public <T> List<T> map(Function<Row, T> convert) {
    List<T> all = new ArrayList<>();
    for (Row row : rows) {
      try {
        if (row.cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
          throw new BadInputException(
              "it has more cells than the header: put quotes around a cell that holds '"
                  + separator
                  + "'");
        }
        all.add(convert.apply(row));
      } catch (BadInputException bad) {
        throw new BadInputException(name + ", row " + row.number + ": " + bad.getMessage(), bad);
      }
    }
    return all;
  }

  // The other numbers tell; else semicolons go with decimal commas.
  private boolean isDecimalMark(char mark) {
    Set<Character> sure = new HashSet<>();
    rows.stream()
        .flatMap(row -> row.cells.stream())
        .filter(cell -> cell.matches("-?\\d+[.,]\\d+") && !GROUPED.matcher(cell).matches())
        .limit(20)
        .forEach(cell -> sure.add(cell.contains(",") ? ',' : '.'));
    return sure.contains(mark) || (sure.isEmpty() && mark == (separator == ';' ? ',' : '.'));
  }

  private static Optional<Sheet> parse(
      String name, String text, char separator, List<List<String>> needed, int maxRows)
      throws IOException {
    CSVFormat format =
        CSVFormat.EXCEL
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setLenientEof(false)
            .get();
    Sheet sheet = null;
    long held = 0;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        if (sheet == null && record.getRecordNumber() > maxRows) {
          break;
        }
        List<String> cells =
            record.stream().map(cell -> MARGINS.matcher(cell).replaceAll("")).toList();
        if (sheet == null
            && needed.stream()
                .allMatch(names -> cells.stream().anyMatch(cell -> has(names, cell)))) {
          sheet = new Sheet(name, cells, separator);
        } else if (sheet != null && !String.join("", cells).isEmpty()) {
          sheet.rows.add(sheet.new Row(record.getRecordNumber(), cells));
          held += cells.size();
          checkSize(name, text, sheet.rows.size(), maxRows, held);
        }
      }
    }
    return Optional.ofNullable(sheet);
  }

  private static void checkSize(String name, String text, int rows, int maxRows, long cells) {
    if (rows > maxRows) {
      throw new BadInputException(
          "%s has %d lines, and a table may have %d rows: split it, such as by region or carrier"
              .formatted(name, text.lines().count(), maxRows));
    }
    if (cells > MAX_CELLS) {
      throw new BadInputException(
          "%s has %d values in its first %d rows, and a table may have %d: remove the columns that are not needed"
              .formatted(name, cells, rows, MAX_CELLS));
    }
  }

  private static boolean has(List<String> names, String title) {
    return names.stream().anyMatch(known -> letters(known).equals(letters(title)));
  }

  private static String letters(String title) {
    return title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
  }
}
