/**
 * LTE's system information (TS 36.331): SIB1 and SIB2, and their unaligned PER.
 *
 * <p>It may import the shared stages and {@code cazac.lte}.
 */
package cazac.lte.rrc;
