package cazac.io;

import cazac.dsp.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which columns of a text hold the samples.
 *
 * @param q equal to {@code i} for complex cells, and -1 for real samples
 */
record TextColumns(int i, int q) {
  static final String I = "(?i)(i|re|real|in[-_ ]?phase)([-_ ]?(data|part|samples?))?";
  static final String Q = "(?i)(q|im|imag|imaginary|quadrature)([-_ ]?(data|part|samples?))?";

  private static final String POLAR = "(?i)mag.*|ampl.*|abs|phase|angle|arg|freq.*";

  /**
   * By the user's names or numbers, else by the titles, else by their count.
   *
   * @param counts whether the first column is a time or an index
   */
  static Optional<TextColumns> choose(
      String name,
      List<List<String>> titles,
      List<String> firstRow,
      boolean counts,
      Optional<String> wanted) {
    int width = firstRow.size();
    if (wanted.isPresent()) {
      List<Integer> found = new ArrayList<>();
      for (String one : wanted.get().split(",", 2)) {
        String title = one.strip();
        int column =
            title.matches("\\d{1,4}")
                ? Integer.parseInt(title) - 1
                : find(titles, "(?i)" + Pattern.quote(title));
        if (column < 0 || column >= width) {
          throw new BadInputException(
              "%s has no column '%s': give titles, or numbers from 1 to %d"
                  .formatted(name, title, width));
        }
        found.add(column);
      }
      return Optional.of(
          found.size() == 2
              ? new TextColumns(found.get(0), found.get(1))
              : single(firstRow, found.get(0)));
    }
    int i = find(titles, I);
    int q = find(titles, Q);
    if (i >= 0 && q >= 0 && titles.stream().anyMatch(title -> title.size() == width)) {
      return Optional.of(new TextColumns(i, q)).filter(both -> Math.max(i, q) < width);
    }
    int first = counts && width > 1 ? 1 : 0;
    if (width - first == 1) {
      return Optional.of(single(firstRow, first));
    }
    boolean polar =
        titles.stream()
            .limit(1)
            .flatMap(List::stream)
            .anyMatch(title -> bare(title).matches(POLAR));
    return width - first == 2 && !polar && firstRow.stream().noneMatch(TextRows::isComplex)
        ? Optional.of(new TextColumns(first, first + 1))
        : Optional.empty();
  }

  private static TextColumns single(List<String> firstRow, int column) {
    return new TextColumns(column, TextRows.isComplex(firstRow.get(column)) ? column : -1);
  }

  private static int find(List<List<String>> titles, String pattern) {
    return titles.stream()
        .flatMapToInt(
            title ->
                IntStream.range(0, title.size())
                    .filter(
                        n ->
                            Stream.of(title.get(n), bare(title.get(n)))
                                .anyMatch(form -> form.matches(pattern))))
        .findFirst()
        .orElse(-1);
  }

  // Without a unit, as in "I (V)".
  private static String bare(String title) {
    return title.replaceFirst("[(\\[].*", "").strip();
  }
}
