package cazac.nr.search;

/**
 * Where one decoded SSB lies, more exactly than an {@link SsbEvent} says.
 *
 * @param time of its PSS after the prefix, in input samples with their fraction
 * @param intoFrameS how long after the start of its frame that is
 * @param sfn the number of that frame
 */
public record SsbTiming(
    int pci, double time, double intoFrameS, int sfn, double cfoHz, double power) {}
