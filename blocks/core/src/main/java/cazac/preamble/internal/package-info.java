/**
 * The detection of Zadoff-Chu random-access preambles, whatever their numerology.
 *
 * <p>It may import {@code cazac.dsp} and {@code cazac.sequence}.
 */
package cazac.preamble.internal;
