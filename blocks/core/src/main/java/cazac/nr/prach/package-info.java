/**
 * NR's random-access channel (TS 38.211 5.3.2 and 6.3.3).
 *
 * <p>It may import {@code cazac.nr.uplink} and the shared packages.
 */
package cazac.nr.prach;
