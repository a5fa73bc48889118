package cazac.search;

/**
 * What a {@link CellTracker} says about one cell.
 *
 * @param sample where in the input the report belongs
 * @param frames how many frames after the measurement's frame 0 {@code frameStart} lies
 * @param measurement in a summary, the one that stands for them all
 */
public record CellReport<M>(
    CellState state,
    long sample,
    long frameStart,
    long frames,
    M measurement,
    double cfoHz,
    double powerDb,
    double snrDb) {}
