/**
 * The control channel of ES 2 712 089.
 *
 * <p>It may import the shared stages, and {@code cazac.lte}, on whose uplink grid it is sent.
 */
package cazac.design.control;
