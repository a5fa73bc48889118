/**
 * Sources and detectors that run on a server.
 *
 * <p>It may import the core, the messages, {@code cazac.catalogue}, {@code cazac.io} and {@code
 * cazac.server}.
 */
package cazac.client;
