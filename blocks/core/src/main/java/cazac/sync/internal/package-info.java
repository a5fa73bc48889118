/**
 * Keeps the detectors of subframes in step with their signal: by numbers that they are told, or by
 * acquiring and tracking it. It also warns of a signal that is out of step.
 *
 * <p>It may import {@code cazac.block}, {@code cazac.dsp} and {@code cazac.ofdm}.
 */
package cazac.sync.internal;
