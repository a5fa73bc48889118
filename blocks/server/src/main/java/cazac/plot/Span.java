package cazac.plot;

import java.util.List;

/** A stretch of the x axis to mark, with the lines of its label. */
public record Span(double centre, double width, List<String> label) {}
