/**
 * The OFDM stages that all signals share: the layout of prefixes, subframe streams and readers, and
 * the demodulation and subtraction of symbols.
 *
 * <p>It may import {@code cazac.block} and {@code cazac.dsp}.
 */
package cazac.ofdm.internal;
