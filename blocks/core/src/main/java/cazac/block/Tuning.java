package cazac.block;

/**
 * One step of a scan: a {@link ScanningDetector} asks for so many samples in a row from a
 * frequency. It asks a few steps ahead, and takes them in that order, each after a {@code resume}.
 * It asks again for a step that is cut short, and ignores samples beyond those that it asked for.
 */
public record Tuning(double centreHz, long samples) {}
