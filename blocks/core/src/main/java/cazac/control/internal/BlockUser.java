package cazac.control.internal;

import java.util.List;
import java.util.Optional;

/**
 * One possible user of a block.
 *
 * @param codebook absent for an interferer of LTE whose scrambling is unknown; its data is any QPSK
 * @param spreadings of each transmission in turn, until they repeat
 */
public record BlockUser(int id, Optional<Codebook> codebook, List<Spreading> spreadings) {}
