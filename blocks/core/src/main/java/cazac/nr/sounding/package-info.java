/** NR's sounding reference signal. It imports nr.uplink and the shared packages. */
package cazac.nr.sounding;
