/**
 * NR's SS/PBCH block: its signals, polar code and source.
 *
 * <p>It may import the shared stages and the rest of {@code cazac.nr}, and nothing of LTE.
 */
package cazac.nr.ssb;
