/**
 * SIB1 and SIB2 to and from unaligned PER (ITU-T X.691), and their schedule.
 *
 * <p>It may import the shared stages and the rest of {@code cazac.lte}.
 */
package cazac.lte.rrc.internal;
