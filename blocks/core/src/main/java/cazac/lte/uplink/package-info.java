/**
 * What LTE's uplink signals share: the carrier, SC-FDMA, base sequences, and the base of their
 * sources and detectors.
 *
 * <p>It may import the shared stages and the rest of {@code cazac.lte}.
 */
package cazac.lte.uplink;
