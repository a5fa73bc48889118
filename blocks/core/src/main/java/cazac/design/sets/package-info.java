/**
 * The design of sequence sets of ES 2 770 310.
 *
 * <p>It may import the shared stages alone.
 */
package cazac.design.sets;
