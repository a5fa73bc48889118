/**
 * The channels that carry system information: PCFICH, PDCCH and PDSCH, for sender and receiver.
 *
 * <p>It may import the shared stages and the rest of {@code cazac.lte}.
 */
package cazac.lte.downlink.internal;
