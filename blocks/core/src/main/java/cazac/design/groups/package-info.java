/**
 * The sequence groups of ES 2 366 140.
 *
 * <p>It may import the shared stages alone.
 */
package cazac.design.groups;
