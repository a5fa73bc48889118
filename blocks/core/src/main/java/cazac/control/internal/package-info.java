/**
 * Decodes the users who share the cyclic shifts of one resource block, as in the PUCCH of LTE and
 * of NR.
 *
 * <p>It may import {@code cazac.dsp}.
 */
package cazac.control.internal;
