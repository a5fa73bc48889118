/**
 * Monte Carlo trials of any source and detector.
 *
 * <p>It may import the core, the messages, {@code cazac.catalogue} and {@code cazac.plot}.
 */
package cazac.simulate;
