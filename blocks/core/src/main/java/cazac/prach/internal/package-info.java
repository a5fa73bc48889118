/**
 * The random-access channel that LTE and NR share: its bursts, its occasions and the search for
 * them.
 *
 * <p>It may import {@code cazac.preamble}, {@code cazac.sync} and what lies below those.
 */
package cazac.prach.internal;
