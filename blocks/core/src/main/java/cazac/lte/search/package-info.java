/**
 * LTE cell search. {@link cazac.lte.search.CellDetector} is its block diagram.
 *
 * <p>It may import the shared stages and the rest of {@code cazac.lte}.
 */
package cazac.lte.search;
