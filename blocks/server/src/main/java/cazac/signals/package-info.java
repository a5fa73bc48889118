/**
 * The catalogue's entries: each converts a signal's messages to the core's types, and says how to
 * simulate it.
 *
 * <p>It may import the core, the messages, {@code cazac.catalogue}, {@code cazac.io} and {@code
 * cazac.simulate}.
 */
package cazac.signals;
