package cazac.prach.internal;

/**
 * One chance to send a preamble. Its lengths are in samples at the rate of the format.
 *
 * @param start of an undelayed preamble, from the start of its subframe
 * @param firstBin the subcarrier of the sequence's first element, from the carrier's centre
 */
public record Occasion(int timeIndex, int freqIndex, int start, int prefix, int firstBin) {}
