package cazac.lte.search;

import cazac.lte.downlink.CellIdentity;

/**
 * A cell as one window shows it.
 *
 * @param timing whose time 0 starts a frame
 * @param halfFrames how many the timing rests on
 * @param evidence from SSS and CRS; on noise, a sum of two powers of mean 1
 * @param onset a position in the window, in the first half frame that holds the cell
 */
record SyncEstimate(
    CellIdentity cell, Timing timing, int halfFrames, double evidence, double onset) {}
