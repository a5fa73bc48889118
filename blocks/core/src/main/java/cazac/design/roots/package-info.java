/**
 * The root tables and reports of ES 2 448 597.
 *
 * <p>It may import the shared stages alone.
 */
package cazac.design.roots;
