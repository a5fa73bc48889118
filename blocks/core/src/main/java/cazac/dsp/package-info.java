/**
 * Signal processing that knows no signal: the front end and its sample history, transforms,
 * filters, channel fits and thresholds.
 *
 * <p>It imports nothing else of this project.
 */
package cazac.dsp;
