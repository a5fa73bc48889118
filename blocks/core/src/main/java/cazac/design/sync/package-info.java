/**
 * The primary and secondary synchronisation codes of ES 2 384 657, with their source and detector.
 *
 * <p>It may import the shared stages alone.
 */
package cazac.design.sync;
