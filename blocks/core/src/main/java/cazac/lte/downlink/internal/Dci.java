package cazac.lte.downlink.internal;

/**
 * What a PDCCH for the SI-RNTI says about its PDSCH.
 *
 * @param transportBits the size of the transport block
 */
public record Dci(Allocation allocation, int transportBits, int redundancyVersion) {}
