package cazac.nr.sounding;

/**
 * One user's SRS in one slot, or in one hop if it hops in frequency.
 *
 * @param sample where its first symbol's prefix starts, in the input
 * @param slot counted from the start sample, as the subframe is
 * @param symbol its first, within the slot
 * @param snrDb on its subcarriers, for each antenna
 * @param channel I and Q for each subcarrier and then each antenna, in the phase of the first
 *     symbol; a full-scale signal gives 1
 */
@SuppressWarnings("ArrayRecordComponent")
public record SrsEvent(
    long sample,
    long subframe,
    long slot,
    int symbol,
    int shift,
    int startPrb,
    double delayUs,
    double snrDb,
    double powerDb,
    float[] channel) {}
