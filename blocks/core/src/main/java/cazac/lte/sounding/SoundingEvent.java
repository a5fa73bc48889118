package cazac.lte.sounding;

import java.util.OptionalDouble;

/**
 * One user's reference signal in one subframe.
 *
 * @param sample where its first symbol's prefix starts, in the input
 * @param shift the user's own cyclic shift
 * @param snrDb on its subcarriers, for each antenna
 * @param cfoHz from the phase change between two symbols, so absent with one
 * @param channel I and Q for each subcarrier and then each antenna; a full-scale signal gives 1
 */
@SuppressWarnings("ArrayRecordComponent")
public record SoundingEvent(
    long sample,
    long subframe,
    int shift,
    int startPrb,
    double delayUs,
    double snrDb,
    double powerDb,
    OptionalDouble cfoHz,
    float[] channel) {}
