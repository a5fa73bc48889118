/**
 * The sequence families, their metrics, and the tables of the standards.
 *
 * <p>It may import {@code cazac.dsp}.
 */
package cazac.sequence;
