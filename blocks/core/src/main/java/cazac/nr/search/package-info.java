/**
 * NR cell search. {@link cazac.nr.search.SsbDetector} is its block diagram.
 *
 * <p>It may import the shared stages and the rest of {@code cazac.nr}, and nothing of LTE.
 */
package cazac.nr.search;
