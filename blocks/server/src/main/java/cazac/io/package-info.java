/**
 * Sample files, sockets of stock ZeroMQ blocks, tables and secrets.
 *
 * <p>It may import the core and the messages.
 */
package cazac.io;
