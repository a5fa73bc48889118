/**
 * The cell tracker, which reports the cells of every search as found, tracked and lost.
 *
 * <p>It may import {@code cazac.block} and {@code cazac.dsp}.
 */
package cazac.search;
