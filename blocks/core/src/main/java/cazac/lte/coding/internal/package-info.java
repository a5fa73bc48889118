/**
 * LTE's channel codes (TS 36.212 5.1): CRC, the convolutional and turbo codes, and rate matching.
 *
 * <p>It may import the shared stages.
 */
package cazac.lte.coding.internal;
