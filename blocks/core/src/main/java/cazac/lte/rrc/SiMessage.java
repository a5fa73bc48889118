package cazac.lte.rrc;

/**
 * A BCCH-DL-SCH-Message that has passed its CRC: SIB1, or an SI message with other blocks.
 *
 * @param sample where the subframe starts in which it was first decoded, at the input's rate
 * @param sfn the number of that frame
 * @param subframe 0 to 9
 * @param hex the transport block in hexadecimal
 */
public record SiMessage(long sample, int sfn, int subframe, String hex) {}
