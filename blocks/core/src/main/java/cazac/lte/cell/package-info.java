/**
 * The source of an LTE downlink.
 *
 * <p>It may import the shared stages and the rest of {@code cazac.lte}.
 */
package cazac.lte.cell;
