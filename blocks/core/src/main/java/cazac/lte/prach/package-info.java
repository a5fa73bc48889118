/**
 * LTE's random-access channel.
 *
 * <p>It may import the shared stages and the rest of {@code cazac.lte}.
 */
package cazac.lte.prach;
