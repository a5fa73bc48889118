/**
 * The errors of a radio, for simulations and tests.
 *
 * <p>It may import {@code cazac.block} and {@code cazac.dsp}.
 */
package cazac.channel.internal;
