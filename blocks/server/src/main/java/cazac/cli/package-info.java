/**
 * The {@code cazac} command.
 *
 * <p>It may import every other package.
 */
package cazac.cli;
