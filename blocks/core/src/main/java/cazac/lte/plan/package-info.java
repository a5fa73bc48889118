/**
 * The planning of PRACH roots for a network, of LTE or, by its {@code FormatLimits}, of NR.
 *
 * <p>It may import the shared stages and the rest of {@code cazac.lte}.
 */
package cazac.lte.plan;
