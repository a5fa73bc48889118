/**
 * LTE's downlink signals and codes: PSS, SSS, CRS and PBCH.
 *
 * <p>It may import the shared stages and the rest of {@code cazac.lte}.
 */
package cazac.lte.downlink;
