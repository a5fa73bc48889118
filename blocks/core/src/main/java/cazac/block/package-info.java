/**
 * The two kinds of block, sources and detectors, and how they talk to their callers.
 *
 * <p>It imports nothing else of this project.
 */
package cazac.block;
