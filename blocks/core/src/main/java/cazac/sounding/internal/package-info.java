/**
 * The stages of reference signals whose users differ by a cyclic shift, whatever their numerology.
 *
 * <p>It may import {@code cazac.block}, {@code cazac.dsp}, {@code cazac.ofdm} and {@code
 * cazac.sync}.
 */
package cazac.sounding.internal;
