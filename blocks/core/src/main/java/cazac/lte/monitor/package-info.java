/**
 * Watches all sequences on an LTE cell's uplink, under the settings that the cell broadcasts.
 *
 * <p>It may import the shared stages and the rest of {@code cazac.lte}.
 */
package cazac.lte.monitor;
