/**
 * The carrier of NR's uplink, and its synchronisation by the SSB. It imports nr.search, nr.ssb and
 * the shared packages.
 */
package cazac.nr.uplink;
