/**
 * Figures as PNG files.
 *
 * <p>It may import the core, the messages and {@code cazac.io}.
 */
package cazac.plot;
