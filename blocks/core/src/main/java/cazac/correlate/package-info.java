/**
 * The correlator for any sequence, and a source that repeats one.
 *
 * <p>It may import {@code cazac.block} and {@code cazac.dsp}.
 */
package cazac.correlate;
