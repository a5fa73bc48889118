/**
 * The gRPC service, the ZeroMQ data port, and the running blocks behind them.
 *
 * <p>It may import the core, the messages, {@code cazac.catalogue}, {@code cazac.io} and {@code
 * cazac.signals}.
 */
package cazac.server;
