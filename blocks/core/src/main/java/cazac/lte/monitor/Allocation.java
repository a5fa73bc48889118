package cazac.lte.monitor;

import java.util.List;

/** Resource blocks that a user could have, with its reference signal in each slot of a frame. */
record Allocation(int startPrb, int lengthPrbs, List<float[]> bySlot) {
  int endPrb() {
    return startPrb + lengthPrbs;
  }
}
