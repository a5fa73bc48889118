/**
 * LTE's frame structure and numerology.
 *
 * <p>It may import the shared stages and the rest of {@code cazac.lte}.
 */
package cazac.lte;
