/**
 * Channel models with fading and noise, for simulations and tests.
 *
 * <p>It may import {@code cazac.dsp}.
 */
package cazac.channel;
