package cazac.io;

import cazac.dsp.BadInputException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a text of numbers row by row, in any length. The first row that holds only numbers tells
 * the separator, and the lines above it are titles.
 */
final class TextRows {
  private static final int MAX_LINE = 1 << 16;
  private static final int MAX_TITLES = 1000;
  private static final String REAL = "(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][-+]?\\d+)?";
  private static final Pattern NUMBER = Pattern.compile("[-+]?(" + REAL + "|(?i:nan|inf(inity)?))");
  private static final Pattern COMPLEX =
      Pattern.compile("\\(?([-+]?" + REAL + "(?=[-+]))?([-+]?" + REAL + ")[ij]\\)?");
  private static final Pattern SPACED_SIGN = Pattern.compile("(?<=[\\d.]) ([-+]) ");
  private static final Pattern BARE_SPACE = Pattern.compile("[^, ] +[^, ]");
  // A spreadsheet's error, a mark for a missing value, or a number with something beside it.
  private static final Pattern DAMAGED_CELL =
      Pattern.compile(
          "#[\\p{Lu}\u00a1\u00bf#][^ :=]*|(?i:n/?a|null|none|[-?]+)|[^#%].*\\d[.,]\\d.*");
  private static final int MAX_CELL = 80;

  /** The cells of a line, which counts from 1. */
  record Row(long line, List<String> cells) {}

  private final String name;
  private final Reader reader;
  private final char[] buffer = new char[1 << 13];
  private final List<String> titles = new ArrayList<>();
  private int next;
  private int filled;
  private boolean afterReturn;
  private long lines;
  private char separator;
  private char decimalMark;
  private Row first;
  private int width;

  TextRows(Source source) throws IOException {
    name = source.name();
    // Only titles can have letters outside ASCII, so a wrong code page does no harm.
    reader = new InputStreamReader(source.in(), Texts.charset(source.peek(2), Optional.empty()));
    long lastTitleLine = 0;
    for (String line = line(); line != null && titles.size() < MAX_TITLES; line = line()) {
      separator = separator(line);
      List<String> cells = cells(line);
      if (!cells.isEmpty() && cells.stream().allMatch(TextRows::isNumber)) {
        first = new Row(lines, cells);
        width = cells.size();
        if (!titles.isEmpty() && isDamagedRow(titles.get(titles.size() - 1))) {
          throw notNumbers(lastTitleLine, titles.get(titles.size() - 1));
        }
        return;
      }
      // A row with a fault must not pass for a title.
      if (separator != ' '
          && cells.stream().anyMatch(TextRows::isNumber)
          && (cells.get(0).isEmpty() || isNumber(cells.get(0)))
          && cells.stream().filter(cell -> !isNumber(cell)).count() == 1
          && cells.size() > 1
          && titles.size() < 2) {
        throw notNumbers(lines, line);
      }
      if (!cells.isEmpty()) {
        titles.add(line);
        lastTitleLine = lines;
      }
    }
    throw new BadInputException(name + " has no rows of numbers: write I and Q as two columns");
  }

  static boolean isNumber(String cell) {
    return cell.length() <= MAX_CELL
        && (NUMBER.matcher(cell).matches() || COMPLEX.matcher(cell).matches());
  }

  static boolean isComplex(String cell) {
    return cell.endsWith("i") || cell.endsWith("j") || cell.endsWith(")");
  }

  /** The lines above the numbers, split like those, from the last to the first. */
  List<List<String>> titles() {
    List<List<String>> split = new ArrayList<>();
    titles.forEach(title -> split.add(0, cells(title.replaceFirst("^[#%] *", ""))));
    return split;
  }

  /** The next row that is neither empty nor a comment, or null. */
  Row next() throws IOException {
    Row row = first;
    first = null;
    while (row == null) {
      String line = line();
      if (line == null) {
        return null;
      }
      boolean comment = (line.startsWith("#") || line.startsWith("%")) && !isDamagedRow(line);
      List<String> cells = comment ? List.of() : cells(line);
      row = cells.isEmpty() ? null : new Row(lines, cells);
    }
    return row;
  }

  double real(Row row, int column) {
    String cell = row.cells().get(column);
    if (cell.length() > MAX_CELL || !NUMBER.matcher(cell).matches()) {
      throw refusal(
          row.line(),
          "column %d must be a plain number, got '%s'".formatted(column + 1, shortened(cell)));
    }
    return parse(row, cell);
  }

  /** The real or the imaginary part of a cell such as 1-0.5j. */
  double part(Row row, int column, boolean imaginary) {
    String cell = row.cells().get(column);
    Matcher parts = COMPLEX.matcher(cell);
    if (cell.length() > MAX_CELL || !parts.matches()) {
      double value = real(row, column);
      return imaginary ? 0 : value;
    }
    String text = parts.group(imaginary ? 2 : 1);
    return text == null ? 0 : parse(row, text);
  }

  BadInputException refusal(long line, String why) {
    return new BadInputException("%s, line %d: %s".formatted(name, line, why));
  }

  // "#N/A,0.5" is no comment and "n/a,0.5" is no title, but "Points,1000" is one.
  private boolean isDamagedRow(String line) {
    List<String> cells = cells(line);
    List<String> others = cells.stream().filter(cell -> !isNumber(cell)).toList();
    return width > 1
        && cells.size() == width
        && others.size() < width
        && others.stream().allMatch(DAMAGED_CELL.asMatchPredicate());
  }

  private BadInputException notNumbers(long line, String text) {
    return refusal(
        line,
        "each cell must be a number, got '%s': mend or remove the line".formatted(shortened(text)));
  }

  private double parse(Row row, String number) {
    char mark = number.indexOf(',') >= 0 ? ',' : number.indexOf('.') >= 0 ? '.' : decimalMark;
    if (decimalMark != 0 && mark != decimalMark) {
      throw refusal(
          row.line(),
          "'%s' has another mark than the numbers before it: write one decimal mark, and no thousands marks"
              .formatted(number));
    }
    decimalMark = mark;
    if (Character.isLetter(number.charAt(number.length() - 1))) {
      return number.toLowerCase(Locale.ROOT).endsWith("nan")
          ? Double.NaN
          : Double.POSITIVE_INFINITY;
    }
    return Double.parseDouble(number.replace(',', '.'));
  }

  private static char separator(String line) {
    for (char strong : new char[] {';', '\t', '|'}) {
      if (line.indexOf(strong) >= 0) {
        return strong;
      }
    }
    return line.contains(",") && (line.contains(", ") || !BARE_SPACE.matcher(line).find())
        ? ','
        : ' ';
  }

  private List<String> cells(String line) {
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int from = 0;
    for (int at = 0; at <= line.length(); at++) {
      if (at == line.length() || (line.charAt(at) == separator && !quoted)) {
        String cell = line.substring(from, at).replace("\"", "").strip();
        if (separator != ' ' || !cell.isEmpty()) {
          cells.add(cell);
        }
        from = at + 1;
      } else if (line.charAt(at) == '"') {
        quoted = !quoted;
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private String line() throws IOException {
    StringBuilder line = new StringBuilder();
    while (true) {
      if (next == filled) {
        next = 0;
        filled = Math.max(0, reader.read(buffer));
        if (filled == 0 && line.isEmpty()) {
          return null;
        }
      }
      char c = filled == 0 ? '\r' : buffer[next++];
      boolean secondHalf = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if ((c == '\r' || c == '\n') && !secondHalf) {
        lines++;
        String text = line.toString();
        return text.indexOf(' ') < 0 ? text : SPACED_SIGN.matcher(text).replaceAll("$1");
      }
      switch (c) {
        case '\n', '\ufeff', '\u200b', '\u001a' -> {}
        case '\u00a0', '\u202f' -> line.append(' ');
        case '\u2212' -> line.append('-');
        // The full-width forms of ASCII.
        default -> line.append(c >= '\uff01' && c <= '\uff5e' ? (char) (c - '\uff01' + '!') : c);
      }
      if (line.length() > MAX_LINE) {
        throw refusal(
            lines + 1, "it has over " + MAX_LINE + " characters: write one sample in each line");
      }
    }
  }

  private static String shortened(String text) {
    return text.length() > MAX_CELL ? text.substring(0, MAX_CELL) + "..." : text;
  }
}
