/**
 * Control on cyclic shifts: PUCCH, and the decoder for any such channel.
 *
 * <p>It may import the shared stages and the rest of {@code cazac.lte}.
 */
package cazac.lte.control;
