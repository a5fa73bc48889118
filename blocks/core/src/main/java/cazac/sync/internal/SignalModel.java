package cazac.sync.internal;

import java.util.function.DoubleFunction;

/**
 * What the synchronisation needs to know of a signal.
 *
 * @param name for messages
 * @param falseAlarms the detections that noise gives in a subframe, on average
 * @param maxOffsetHz the frequency offset that the detector bears
 * @param acquisition makes the search for this signal, over a range of offsets
 */
public record SignalModel(
    String name, double falseAlarms, double maxOffsetHz, DoubleFunction<Acquisition> acquisition) {}
