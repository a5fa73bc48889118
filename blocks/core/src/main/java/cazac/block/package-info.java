/**
 * The two kinds of block, sources and detectors, and how they talk to their callers.
 *
 * <p>It may import {@code cazac.dsp}.
 */
package cazac.block;
