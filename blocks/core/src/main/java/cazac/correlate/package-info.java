/**
 * The correlator for any sequence, a source that repeats one, and the OFDM symbol that carries one.
 *
 * <p>It may import {@code cazac.block} and {@code cazac.dsp}.
 */
package cazac.correlate;
