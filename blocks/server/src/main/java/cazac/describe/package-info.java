/**
 * Writes the GRC blocks and the reference page from the descriptions.
 *
 * <p>It may import the core, the messages, {@code cazac.catalogue} and {@code cazac.signals}.
 */
package cazac.describe;
