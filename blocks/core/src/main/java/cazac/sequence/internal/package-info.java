/**
 * How LTE and NR choose a base sequence in each slot.
 *
 * <p>It may import {@code cazac.sequence}.
 */
package cazac.sequence.internal;
