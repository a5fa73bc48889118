package cazac.sync.internal;

import cazac.search.CellState;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What a cell search says of one frame of a downlink.
 *
 * @param sample where in the downlink's stream the report belongs
 * @param sfn absent until a MIB has been decoded
 * @param start the downlink's sample at which the uplink's frame starts, with its fraction
 * @param paired whether the uplink may lie on another frequency
 * @param uplinkSettings what the cell has told of its uplink; equal as long as that stays the same
 * @param report the cell search's own
 */
public record DownlinkFrame<C>(
    CellState state,
    long sample,
    int pci,
    double powerDb,
    OptionalInt sfn,
    double start,
    double cfoHz,
    double clockPpm,
    boolean paired,
    Optional<?> uplinkSettings,
    C report) {}
