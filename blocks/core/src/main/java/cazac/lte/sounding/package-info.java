/**
 * LTE's uplink reference signals, DMRS and SRS.
 *
 * <p>It may import the shared stages and the rest of {@code cazac.lte}.
 */
package cazac.lte.sounding;
