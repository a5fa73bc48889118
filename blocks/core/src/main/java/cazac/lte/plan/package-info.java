/**
 * The planning of PRACH roots for a network.
 *
 * <p>It may import the shared stages and the rest of {@code cazac.lte}.
 */
package cazac.lte.plan;
