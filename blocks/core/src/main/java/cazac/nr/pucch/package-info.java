/**
 * NR's PUCCH formats 0 and 1.
 *
 * <p>It may import the shared stages and {@code cazac.nr.uplink}.
 */
package cazac.nr.pucch;
