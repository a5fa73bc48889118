/**
 * The symbols and streams that NR's uplink signals share. It imports nr.uplink and the shared
 * packages.
 */
package cazac.nr.uplink.internal;
