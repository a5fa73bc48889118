/**
 * The operating bands of LTE and NR, and the channel numbers of LTE.
 *
 * <p>It may import {@code cazac.sequence} and {@code cazac.dsp}.
 */
package cazac.band;
