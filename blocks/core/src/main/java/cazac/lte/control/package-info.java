/**
 * Control on cyclic shifts: PUCCH, and the detector for any such channel.
 *
 * <p>It may import the shared stages and the rest of {@code cazac.lte}.
 */
package cazac.lte.control;
