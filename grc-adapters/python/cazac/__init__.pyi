# Made from proto/ by `make generate`. Do not edit.

from os import PathLike
from typing import Any, Literal, Sequence, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray
from typing_extensions import NotRequired, TypeAlias, TypedDict

from ._call import CazacWarning as CazacWarning
from ._endpoint import ServerError as ServerError

__all__ = ["CazacWarning", "ServerError", "detect", "generate", "sequence"]

_Int: TypeAlias = int | np.integer[Any]
_Float: TypeAlias = float | np.floating[Any] | np.integer[Any]
_Ints: TypeAlias = _Int | Sequence[_Int] | NDArray[np.integer[Any]]
_Floats: TypeAlias = _Float | Sequence[_Float] | NDArray[np.floating[Any]] | NDArray[np.integer[Any]]
_Path: TypeAlias = str | PathLike[str]

class _CellSurveyEvent(TypedDict):
    sample: int
    state: Literal["found", "tracked", "lost", "summary"]
    technology: Literal["lte", "nr"]
    pci: int
    offset_hz: float
    freq_hz: NotRequired[float]
    band: NotRequired[str]
    earfcn: NotRequired[int]
    gscn: NotRequired[int]
    duplex: NotRequired[Literal["fdd", "tdd"]]
    scs: NotRequired[int]
    mib: NotRequired[_CellSurveyMib]
    power_db: float
    snr_db: float
    sib1: NotRequired[_LteSib1]
    alias: bool
    center_freq_hz: NotRequired[float]
    crystal_ppm: NotRequired[float]
    other_bands: NotRequired[list[str]]

class _CellSurveyMib(TypedDict):
    prbs: NotRequired[int]
    ports: NotRequired[int]
    sfn: int
    scs_common: NotRequired[int]
    k_ssb: NotRequired[int]
    coreset0: NotRequired[int]
    barred: NotRequired[bool]

class _LteCellEvent(TypedDict):
    sample: int
    state: Literal["found", "tracked", "lost", "summary"]
    pci: int
    duplex: Literal["fdd", "tdd"]
    cp: Literal["normal", "extended"]
    frame_start: int
    cfo_hz: float
    clock_ppm: NotRequired[float]
    power_db: float
    snr_db: float
    mib: NotRequired[_LteMib]
    sib1: NotRequired[_LteSib1]
    sib2: NotRequired[_LteSib2]
    si_messages: NotRequired[list[_LteSiMessage]]

class _LteMib(TypedDict):
    prbs: int
    ports: int
    sfn: int
    phich_duration: Literal["normal", "extended"]
    phich_resources: Literal["1/6", "1/2", "1", "2"]
    bytes: NotRequired[str]

class _LtePrachEvent(TypedDict):
    sample: int
    subframe: NotRequired[int]
    preamble: int
    root: int
    delay_us: NotRequired[float]
    timing_advance: NotRequired[int]
    snr_db: float
    cfo_hz: float
    freq_index: int
    ambiguous: NotRequired[bool]

class _LtePucchEvent(TypedDict):
    sample: int
    subframe: int
    resource: int
    ack: NotRequired[str]
    cqi: NotRequired[str]
    delay_us: float
    snr_db: float
    ambiguous: NotRequired[bool]

class _LteSiMessage(TypedDict):
    sample: int
    sfn: int
    subframe_number: int
    bytes: str

class _LteSib1(TypedDict):
    plmns: NotRequired[list[str]]
    tac: int
    cell_identity: int
    barred: bool
    band: int
    tdd_config: NotRequired[int]
    special_subframe: NotRequired[int]
    bytes: str

class _LteSib2(TypedDict):
    prach: NotRequired[_LteSibPrach]
    dmrs: NotRequired[_LteSibDmrs]
    pucch: NotRequired[_LteSibPucch]
    srs: NotRequired[_LteSibSrs]
    uplink_cp: Literal["normal", "extended"]
    uplink_earfcn: NotRequired[int]
    uplink_prbs: NotRequired[int]
    bytes: str

class _LteSibDmrs(TypedDict):
    group_hopping: bool
    sequence_hopping: bool
    group_assignment: int
    cyclic_shift: int

class _LteSibPrach(TypedDict):
    config_index: int
    root_sequence_index: int
    zero_correlation_zone: int
    high_speed: bool
    freq_offset: int

class _LteSibPucch(TypedDict):
    delta_shift: int
    n_rb_cqi: int
    n_cs_an: int
    n1_pucch_an: int

class _LteSibSrs(TypedDict):
    bandwidth_config: int
    subframe_config: int
    simultaneous_ack: bool
    max_up_pts: bool

class _LteUplinkEvent(TypedDict):
    channel: Literal["prach", "dmrs", "pucch", "srs"]
    sample: int
    sfn: int
    subframe_number: int
    delay_us: float
    snr_db: float
    preamble: NotRequired[int]
    start_prb: NotRequired[int]
    length_prbs: NotRequired[int]
    dci_shift: NotRequired[int]
    format: NotRequired[int]
    resource: NotRequired[int]
    ack: NotRequired[str]
    comb: NotRequired[int]
    user: NotRequired[int]

class _NrMasterInformation(TypedDict):
    sfn: int
    half_frame: int
    scs_common: int
    k_ssb: int
    dmrs_position: int
    coreset0: int
    search_space0: int
    barred: bool
    reselection: bool

class _NrPrachEvent(TypedDict):
    sample: int
    subframe: NotRequired[int]
    time_index: NotRequired[int]
    freq_index: int
    preamble: int
    root: int
    delay_us: NotRequired[float]
    timing_advance: NotRequired[int]
    snr_db: float
    cfo_hz: float
    ambiguous: NotRequired[bool]

class _NrPucchEvent(TypedDict):
    sample: int
    subframe: int
    slot: int
    cyclic_shift: int
    occ: NotRequired[int]
    ack: NotRequired[str]
    sr: NotRequired[bool]
    delay_us: float
    snr_db: float
    ambiguous: NotRequired[bool]

class _NrSrsReport(TypedDict):
    sample: int
    subframe: int
    slot: int
    symbol: int
    user: int
    start_prb: int
    delay_us: float
    snr_db: float
    power_db: float
    channel: NotRequired[list[float]]
    ambiguous: NotRequired[bool]

class _NrSsbEvent(TypedDict):
    sample: int
    state: Literal["found", "tracked", "lost", "summary"]
    pci: int
    ssb_freq_hz: NotRequired[float]
    gscn: NotRequired[int]
    scs: int
    pattern: Literal["a", "b", "c"]
    ssb_index: int
    beams: NotRequired[list[int]]
    beam_power_db: NotRequired[list[float]]
    frame_start: int
    cfo_hz: float
    snr_db: float
    mib: NotRequired[_NrMasterInformation]

class _PscSscEvent(TypedDict):
    sample: int
    state: Literal["found", "tracked", "lost", "summary"]
    cell_id: int
    frame_start: int
    cfo_hz: float
    power_db: float
    snr_db: float
    bit: NotRequired[int]

class _SequenceEvent(TypedDict):
    sample: int
    fraction: float
    index: int
    metric: float
    phase: float
    cfo_hz: float
    snr_db: float
    power_db: float

class _ShiftControlEvent(TypedDict):
    sample: int
    subframe: int
    user: int
    ack: NotRequired[str]
    cqi: NotRequired[str]
    delay_us: float
    snr_db: float
    ambiguous: NotRequired[bool]

class _SoundingReport(TypedDict):
    sample: int
    subframe: int
    user: int
    start_prb: int
    delay_us: float
    snr_db: float
    power_db: float
    cfo_hz: NotRequired[float]
    channel: NotRequired[list[float]]
    ambiguous: NotRequired[bool]

@overload
def generate(
    signal: Literal["lte-cell"],
    *,
    subframes: _Float = ...,
    rate: _Float | None = ...,
    pci: _Int | None = ...,
    prbs: _Int | None = ...,
    duplex: Literal["fdd", "tdd"] | None = ...,
    cp: Literal["normal", "extended"] | None = ...,
    ports: _Int | None = ...,
    load: _Float | None = ...,
    level: _Float | None = ...,
    split_ports: bool | None = ...,
    sfn: _Int | None = ...,
    phich_duration: Literal["normal", "extended"] | None = ...,
    phich_resources: Literal["1/6", "1/2", "1", "2"] | None = ...,
    tdd_config: _Int | None = ...,
    special_subframe: _Int | None = ...,
    seed: _Int | None = ...,
    sib: bool | None = ...,
    plmns: str | None = ...,
    tac: _Int | None = ...,
    cell_identity: _Int | None = ...,
    barred: bool | None = ...,
    band: _Int | None = ...,
    config_index: _Int | None = ...,
    root_sequence_index: _Int | None = ...,
    zero_correlation_zone: _Int | None = ...,
    high_speed: bool | None = ...,
    freq_offset: _Int | None = ...,
    group_hopping: bool | None = ...,
    sequence_hopping: bool | None = ...,
    group_assignment: _Int | None = ...,
    cyclic_shift: _Int | None = ...,
    delta_shift: _Int | None = ...,
    n_rb_cqi: _Int | None = ...,
    n_cs_an: _Int | None = ...,
    n1_pucch_an: _Int | None = ...,
    bandwidth_config: _Int | None = ...,
    srs_subframe_config: _Int | None = ...,
    simultaneous_ack: bool | None = ...,
    max_up_pts: bool | None = ...,
    uplink_cp: Literal["normal", "extended"] | None = ...,
    uplink_earfcn: _Int | None = ...,
    uplink_prbs: _Int | None = ...,
    server: str = ...,
    tls_ca: _Path = ...,
    token_file: _Path = ...,
    client_cert: _Path = ...,
    client_key: _Path = ...,
) -> NDArray[np.complex64]:
    """Sends an LTE downlink: PSS, SSS, CRS and PBCH with a running frame number, and random load if asked. A frame starts at sample 0.

    Args:
        rate: A rate too low for the bandwidth gives the middle of the carrier. Takes 1000000 to 250000000 S/s. Default: the standard rate of the bandwidth.
        pci: The physical cell ID. Takes 0 to 503. Default: 0.
        prbs: The carrier's resource blocks: 1.4, 3, 5, 10, 15 or 20 MHz. Takes 6, 15, 25, 50, 75 or 100 PRB. Default: 6.
        duplex: The frame structure. In TDD the uplink part is silent. Takes fdd or tdd. Default: fdd.
        cp: Seven or six symbols a slot. Takes normal or extended. Default: normal.
        ports: The ports with CRS and PBCH. Port 0 sends PSS and SSS. Takes 1, 2 or 4. Default: 1.
        load: The share of resource blocks that carry random QPSK. Takes 0 to 1. Default: 0.
        level: The power of the carrier at full load. Takes -120 to -12 dBFS. Default: -15.
        split_ports: One stream for each port instead of their sum. Default: false.
        sfn: The system frame number at sample 0. Takes 0 to 1023. Default: 0.
        phich_duration: As the MIB announces it. Takes normal or extended. Default: normal.
        phich_resources: Ng, as the MIB announces it. Takes 1/6, 1/2, 1 or 2. Default: 1.
        tdd_config: The uplink-downlink configuration. Takes 0 to 6. Default: 1.
        special_subframe: The TDD special subframe configuration; up to 7 with the extended prefix. Takes 0 to 9. Default: 7.
        seed: Selects the random load. Default: 0.
        sib: Also send SIB1 and SIB2, with their PCFICH, PDCCH and PDSCH. Default: false.
        plmns: SIB1: up to six networks as MCC-MNC, with commas between them. 001-01 is for tests. Default: 001-01.
        tac: SIB1: the tracking area code. Takes 0 to 65535. Default: 1.
        cell_identity: SIB1: cellIdentity. Takes 0 to 268435455. Default: 1.
        barred: SIB1: tells terminals to keep off the cell. Default: true.
        band: SIB1: the operating band. Takes 1 to 256. Default: 7 in FDD and 38 in TDD.
        config_index: SIB2: prach-ConfigIndex. Takes 0 to 63. Default: 3.
        root_sequence_index: SIB2: rootSequenceIndex. Takes 0 to 837. Default: 0.
        zero_correlation_zone: SIB2: zeroCorrelationZoneConfig. Takes 0 to 15. Default: 1.
        high_speed: SIB2: highSpeedFlag. Default: false.
        freq_offset: SIB2: prach-FreqOffset. Takes 0 to 94 PRB. Default: 0.
        group_hopping: SIB2: groupHoppingEnabled. Default: false.
        sequence_hopping: SIB2: sequenceHoppingEnabled. Default: false.
        group_assignment: SIB2: groupAssignmentPUSCH. Takes 0 to 29. Default: 0.
        cyclic_shift: SIB2: cyclicShift. Takes 0 to 7. Default: 0.
        delta_shift: SIB2: deltaPUCCH-Shift. Takes 1 to 3. Default: 2.
        n_rb_cqi: SIB2: nRB-CQI. Takes 0 to 98. Default: 0.
        n_cs_an: SIB2: nCS-AN. Takes 0 to 7. Default: 0.
        n1_pucch_an: SIB2: n1PUCCH-AN. Takes 0 to 2047. Default: 0.
        bandwidth_config: SIB2: srs-BandwidthConfig. Takes 0 to 7. Default: no SRS.
        srs_subframe_config: SIB2: srs-SubframeConfig, if there is a bandwidth_config. Takes 0 to 14. Default: 0.
        simultaneous_ack: SIB2: ackNackSRS-SimultaneousTransmission, if there is a bandwidth_config. Default: false.
        max_up_pts: SIB2: srs-MaxUpPts, if there is a bandwidth_config. Default: false.
        uplink_cp: SIB2: ul-CyclicPrefixLength. Takes normal or extended. Default: normal.
        uplink_earfcn: SIB2: ul-CarrierFreq. Takes 0 to 262143. Default: the band's usual distance.
        uplink_prbs: SIB2: ul-Bandwidth. Takes 6, 15, 25, 50, 75 or 100 PRB. Default: that of the downlink.
    """

@overload
def generate(
    signal: Literal["lte-prach"],
    *,
    subframes: _Float = ...,
    rate: _Float | None = ...,
    prbs: _Int | None = ...,
    first_subframe: _Int | None = ...,
    config_index: _Int | None = ...,
    root_sequence_index: _Int | None = ...,
    zero_correlation_zone: _Int | None = ...,
    high_speed: bool | None = ...,
    freq_offset: _Int | None = ...,
    duplex: Literal["fdd", "tdd"] | None = ...,
    tdd_config: _Int | None = ...,
    root_order: Literal["3gpp", "pairs", "doppler", "doppler-pairs", "inverse"] | None = ...,
    sequence_length: _Int | None = ...,
    report: str | None = ...,
    report_encoding: Literal["list", "start-count", "pairs", "power-of-two", "prefix", "preset", "start-shifts", "start-shift", "start-radius"] | None = ...,
    gcl_matrix: Literal["dft", "hadamard"] | None = ...,
    gcl_size: _Int | None = ...,
    gcl_row: _Int | None = ...,
    preamble: _Int | None = ...,
    delay_us: _Float | None = ...,
    freq_index: _Int | None = ...,
    level: _Float | None = ...,
    restricted_set: Literal["none", "a", "b"] | None = ...,
    server: str = ...,
    tls_ca: _Path = ...,
    token_file: _Path = ...,
    client_cert: _Path = ...,
    client_key: _Path = ...,
) -> NDArray[np.complex64]:
    """Sends a random-access preamble in every occasion, or once for each message.

    Args:
        rate: Any rate that reaches the signal. The stream is centred on the carrier. Takes 1000000 to 250000000 S/s. Default: the standard rate of the bandwidth.
        prbs: The carrier's resource blocks: 1.4, 3, 5, 10, 15 or 20 MHz. Takes 6, 15, 25, 50, 75 or 100 PRB. Default: 6.
        first_subframe: The subframe that starts at sample 0, or at a detector's start_sample: ten times its frame number, plus 0 to 9. A downlink overrides it. Takes 0 to 10239. Default: 0.
        config_index: prach-ConfigIndex: the format, and the subframes with an occasion. Takes 0 to 63. Default: 3.
        root_sequence_index: rootSequenceIndex: the first entry of the root table; up to 137 in format 4. Takes 0 to 837. Default: 0.
        zero_correlation_zone: zeroCorrelationZoneConfig; up to 14 in set A, 12 in set B, and 6 in format 4. Takes 0 to 15. Default: 1.
        high_speed: highSpeedFlag: the restricted set of type A. Default: false.
        freq_offset: prach-FreqOffset: the lowest of its six resource blocks. Takes 0 to 94 PRB. Default: 0.
        duplex: The frame structure. Takes fdd or tdd. Default: fdd.
        tdd_config: subframeAssignment: the uplink-downlink configuration. Takes 0 to 6. Default: 1.
        root_order: The root table. All but 3gpp are the patent's, and not LTE. Takes 3gpp, pairs, doppler, doppler-pairs or inverse. Default: 3gpp, or pairs with a report.
        sequence_length: A shorter prime, for the patent's root orders. Takes 3 to 839. Default: 839, or 139 in format 4.
        report: Bits from `cazac plan report`. They take the place of the root index and the zone.
        report_encoding: How to read the report. Takes list, start-count, pairs, power-of-two, prefix, preset, start-shifts, start-shift or start-radius. Default: the first with that many bits.
        gcl_matrix: A row of it, repeated, multiplies the Zadoff-Chu sequence. Takes dft or hadamard. Default: dft.
        gcl_size: The size of that matrix. Takes 1 to 4096. Default: 4.
        gcl_row: Its row; 0 leaves plain Zadoff-Chu. Takes 0 to 4095. Default: 0.
        preamble: Which of the cell's preambles. Takes 0 to 63. Default: 0.
        delay_us: How late it comes: 6.67 us for each kilometre to the terminal. Takes -100 to 800 us. Default: 0.
        freq_index: Which of the TDD occasions that lie side by side. Takes 0 to 5. Default: 0.
        level: The mean power while it sends. Takes -120 to -10 dBFS. Default: -15.
        restricted_set: Set a bears a Doppler shift of one subcarrier, and set b of two. Takes none, a or b. Default: a with high_speed, or else none.
    """

@overload
def generate(
    signal: Literal["lte-dmrs"],
    *,
    subframes: _Float = ...,
    rate: _Float | None = ...,
    prbs: _Int | None = ...,
    first_subframe: _Int | None = ...,
    pci: _Int | None = ...,
    cp: Literal["normal", "extended"] | None = ...,
    group_hopping: bool | None = ...,
    start_prb: _Int | None = ...,
    length_prbs: _Int | None = ...,
    cyclic_shift: _Int | None = ...,
    dci_shift: _Int | None = ...,
    sequence_hopping: bool | None = ...,
    group_assignment: _Int | None = ...,
    base_sequences: ArrayLike | _Path | None = ...,
    level: _Float | None = ...,
    server: str = ...,
    tls_ca: _Path = ...,
    token_file: _Path = ...,
    client_cert: _Path = ...,
    client_key: _Path = ...,
) -> NDArray[np.complex64]:
    """Sends the demodulation reference signal of a PUSCH allocation, without its data.

    Args:
        rate: Any rate that reaches the signal. The stream is centred on the carrier. Takes 1000000 to 250000000 S/s. Default: the standard rate of the bandwidth.
        prbs: The carrier's resource blocks: 1.4, 3, 5, 10, 15 or 20 MHz. Takes 6, 15, 25, 50, 75 or 100 PRB. Default: 6.
        first_subframe: The subframe that starts at sample 0, or at a detector's start_sample: ten times its frame number, plus 0 to 9. A downlink overrides it. Takes 0 to 10239. Default: 0.
        pci: The physical cell ID. Takes 0 to 503. Default: 0, or with a downlink its strongest cell.
        cp: Seven or six symbols a slot. Takes normal or extended. Default: normal.
        group_hopping: groupHoppingEnabled. Default: false.
        start_prb: Where the allocation starts. Takes 0 to 99. Default: 0.
        length_prbs: The allocation's size. Takes 1 to 100 PRB. Default: 6.
        cyclic_shift: cyclicShift of SIB2. Takes 0 to 7. Default: 0.
        dci_shift: The cyclic shift field of the user's DCI. Takes 0 to 7. Default: 0.
        sequence_hopping: sequenceHoppingEnabled; it acts from 72 subcarriers on, without group hopping. Default: false.
        group_assignment: groupAssignmentPUSCH. Takes 0 to 29. Default: 0.
        base_sequences: A set, such as one from `cazac design`, to take the place of the standard's 30 groups.
        level: The mean power while it sends. Takes -120 to -10 dBFS. Default: -15.
    """

@overload
def generate(
    signal: Literal["lte-srs"],
    *,
    subframes: _Float = ...,
    rate: _Float | None = ...,
    prbs: _Int | None = ...,
    first_subframe: _Int | None = ...,
    pci: _Int | None = ...,
    cp: Literal["normal", "extended"] | None = ...,
    group_hopping: bool | None = ...,
    bandwidth_config: _Int | None = ...,
    srs_bandwidth: _Int | None = ...,
    hopping_bandwidth: _Int | None = ...,
    freq_position: _Int | None = ...,
    config_index: _Int | None = ...,
    comb: _Int | None = ...,
    cyclic_shift: _Int | None = ...,
    sequence_hopping: bool | None = ...,
    group_assignment: _Int | None = ...,
    base_sequences: ArrayLike | _Path | None = ...,
    level: _Float | None = ...,
    duplex: Literal["fdd", "tdd"] | None = ...,
    tdd_config: _Int | None = ...,
    special_subframe: _Int | None = ...,
    max_up_pts: bool | None = ...,
    prach_config_index: _Int | None = ...,
    server: str = ...,
    tls_ca: _Path = ...,
    token_file: _Path = ...,
    client_cert: _Path = ...,
    client_key: _Path = ...,
) -> NDArray[np.complex64]:
    """Sends a user's periodic sounding reference signal.

    Args:
        rate: Any rate that reaches the signal. The stream is centred on the carrier. Takes 1000000 to 250000000 S/s. Default: the standard rate of the bandwidth.
        prbs: The carrier's resource blocks: 1.4, 3, 5, 10, 15 or 20 MHz. Takes 6, 15, 25, 50, 75 or 100 PRB. Default: 6.
        first_subframe: The subframe that starts at sample 0, or at a detector's start_sample: ten times its frame number, plus 0 to 9. A downlink overrides it. Takes 0 to 10239. Default: 0.
        pci: The physical cell ID. Takes 0 to 503. Default: 0, or with a downlink its strongest cell.
        cp: Seven or six symbols a slot. Takes normal or extended. Default: normal.
        group_hopping: groupHoppingEnabled. Default: false.
        bandwidth_config: srs-BandwidthConfig. Takes 0 to 7. Default: 7.
        srs_bandwidth: srs-Bandwidth; 0 is the widest. Takes 0 to 3. Default: 0.
        hopping_bandwidth: srs-HoppingBandwidth; it hops if this is less than the SRS bandwidth. Takes 0 to 3. Default: 3.
        freq_position: freqDomainPosition. Takes 0 to 23. Default: 0.
        config_index: srs-ConfigIndex: the period, from 2 to 320 ms, and the offset; up to 636 in FDD. Takes 0 to 644. Default: 0.
        comb: transmissionComb. Takes 0 to 1. Default: 0.
        cyclic_shift: The user's cyclicShift. Takes 0 to 7. Default: 0.
        sequence_hopping: sequenceHoppingEnabled; it acts from 72 subcarriers on, without group hopping. Default: false.
        group_assignment: groupAssignmentPUSCH. Takes 0 to 29. Default: 0.
        base_sequences: A set, such as one from `cazac design`, to take the place of the standard's 30 groups.
        level: The mean power while it sends. Takes -120 to -10 dBFS. Default: -15.
        duplex: The frame structure. Takes fdd or tdd. Default: fdd.
        tdd_config: subframeAssignment: the uplink-downlink configuration. Takes 0 to 6. Default: 1.
        special_subframe: The TDD special subframe configuration, which gives UpPTS one or two symbols; up to 7 with the extended prefix. Takes 0 to 9. Default: 7.
        max_up_pts: srs-MaxUpPts: in UpPTS, the band is the widest that fits beside the PRACH. Default: false.
        prach_config_index: prach-ConfigIndex, for max_up_pts. From 48 on, preambles take a part of UpPTS. Takes 0 to 63. Default: 3.
    """

@overload
def generate(
    signal: Literal["sequence"],
    *,
    subframes: _Float = ...,
    rate: _Float | None = ...,
    mapping: Literal["time", "sc-fdma", "ofdm"] | None = ...,
    prbs: _Int | None = ...,
    start_subcarrier: _Int | None = ...,
    spacing: _Int | None = ...,
    family: Literal["zadoff-chu", "polynomial", "qpsk-polynomial", "gcl", "product", "frank", "golay", "m-sequence", "gold", "lte-base", "group"] | None = ...,
    length: _Int | None = ...,
    root: _Int | None = ...,
    samples: ArrayLike | _Path | None = ...,
    fit: Literal["none", "extend", "truncate"] | None = ...,
    offset: _Int | None = ...,
    shift: _Float | None = ...,
    coefficients: str | _Floats | None = ...,
    weights: str | _Floats | None = ...,
    granularity: str | _Floats | None = ...,
    quantiser: Literal["none", "nearest", "down", "up", "sign", "qam"] | None = ...,
    levels: _Int | None = ...,
    gcl_matrix: Literal["dft", "hadamard"] | None = ...,
    gcl_size: _Int | None = ...,
    gcl_row: _Int | None = ...,
    factors: _Ints | None = ...,
    roots: _Ints | None = ...,
    member: Literal["a", "b"] | None = ...,
    delays: _Ints | None = ...,
    signs: _Int | None = ...,
    taps: _Int | None = ...,
    init: _Int | None = ...,
    group: _Int | None = ...,
    number: _Int | None = ...,
    lengths: _Ints | None = ...,
    rule: Literal["nearest", "linear", "comb", "product"] | None = ...,
    cell_id: _Int | None = ...,
    allocation: Literal["static", "hop-cell", "hop-cell-group", "mixed"] | None = ...,
    threshold: _Int | None = ...,
    period: _Int | None = ...,
    start: _Int | None = ...,
    level: _Float | None = ...,
    fft_size: _Int | None = ...,
    null_dc: bool | None = ...,
    prefix: _Int | None = ...,
    spacings: _Ints | None = ...,
    multipliers: _Ints | None = ...,
    delta: _Int | None = ...,
    reuse: bool | None = ...,
    server: str = ...,
    tls_ca: _Path = ...,
    token_file: _Path = ...,
    client_cert: _Path = ...,
    client_key: _Path = ...,
) -> NDArray[np.complex64]:
    """Sends a sequence of any family again and again, or once for each message.

    Args:
        rate: In time, one element takes one sample. Takes 1 to 250000000 S/s. Default: 1.92e6, or on sc-fdma the standard rate.
        mapping: On sc-fdma the elements lie on subcarriers, in the fourth symbol of each LTE slot; on ofdm, in one symbol around 0 Hz. Takes time, sc-fdma or ofdm. Default: time.
        prbs: On sc-fdma: the carrier. Takes 6, 15, 25, 50, 75 or 100 PRB. Default: 25.
        start_subcarrier: On sc-fdma: from the carrier's bottom. Takes 0 to 1199. Default: 0.
        spacing: On sc-fdma and ofdm: 2 takes every second subcarrier. Takes 1 to 12. Default: 1.
        family: The kind of sequence. Takes zadoff-chu, polynomial, qpsk-polynomial, gcl, product, frank, golay, m-sequence, gold, lte-base or group. Default: zadoff-chu.
        length: The number of elements. Takes 2 to 1048576. Default: 127; 64 for gcl, frank and golay; 12 for lte-base and the polynomials.
        root: For zadoff-chu, gcl and frank. Takes 1 to 1048576. Default: 1.
        samples: Your own sequence, or for a detector several, instead of a family.
        fit: Make it at a prime length, and extend or truncate that. Takes none, extend or truncate. Default: extend for the polynomials and group, else none.
        offset: The element to start with, before any fit. Takes 0 to 1048576. Default: 0.
        shift: Rotates the phase of element n by 2 pi n shift / length. Default: 0.
        coefficients: For the polynomials: u, from the highest power down to the first. Exact at any size. Default: 0,8,8.
        weights: For the polynomials: b. Default: 2,1,1 for a polynomial of third order, else ones.
        granularity: For the polynomials: a. Default: 0.125, or 0.0625 for qpsk-polynomial.
        quantiser: For the polynomials: round the phase, or with sign and qam round I and Q. Takes none, nearest, down, up, sign or qam. Default: nearest for qpsk-polynomial, else none.
        levels: The points of the quantiser. Takes 2 to 65536. Default: 4.
        gcl_matrix: A row of it, repeated, multiplies the Zadoff-Chu sequence. Takes dft or hadamard. Default: dft.
        gcl_size: The size of that matrix. Takes 1 to 4096. Default: 4.
        gcl_row: Its row; 0 leaves plain Zadoff-Chu. Takes 0 to 4095. Default: 0.
        factors: For product: two coprime lengths. Takes 2 to 1048576. Default: 4,37.
        roots: For product: their Zadoff-Chu roots. Takes 1 to 1048576. Default: 1,1.
        member: For golay: which of the pair. Takes a or b. Default: a.
        delays: For golay: those of its stages. Takes 1 to 524288. Default: halving.
        signs: For golay: bit s makes stage s negative. Takes 0 to 1048575. Default: 0.
        taps: For m-sequence: its polynomial's lower terms as bits; 0 takes a usual one. Takes 0 to 1048575. Default: 0.
        init: For m-sequence, and as c_init for gold. Takes 0 to 2147483647. Default: 1.
        group: For lte-base: u. Takes 0 to 29. Default: 0.
        number: For lte-base: v. Takes 0 to 1. Default: 0.
        lengths: For group: all lengths of the plan, from the shortest. Takes 3 to 4096. Default: the length alone.
        rule: For group: as in `cazac plan groups`. Takes nearest, linear, comb or product. Default: nearest.
        cell_id: For group: whose group it is. Takes 0 to 1000000. Default: 0.
        allocation: For group: how it changes from slot to slot, on sc-fdma. Takes static, hop-cell, hop-cell-group or mixed. Default: static.
        threshold: For the mixed allocation: shorter sequences hop. Takes 0 to 4096. Default: 144.
        period: In time and on ofdm: from one start to the next. Takes 2 to 1e15 samples. Default: ten times the length.
        start: In time and on ofdm: the first start. Takes 0 to 1e15 samples. Default: 0.
        level: The mean power while it sends. Takes -120 to -10 dBFS. Default: -15.
        fft_size: On ofdm: the sample rate over the subcarrier spacing. Takes 2 to 1048576. Default: the smallest power of two that holds the sequence.
        null_dc: On ofdm: zero the middle element, which lies at 0 Hz. Default: false.
        prefix: On ofdm: the symbol starts with this many of its last samples. Takes 0 to 1048576 samples. Default: 0.
        spacings: For group: the spacing of each of the lengths. Takes 1 to 12. Default: spacing for this length, and 1 for the others.
        multipliers: For the linear group rule: b of each of the lengths. Takes -2147483647 to 2147483647. Default: by b1 N2 - b2 N1 = 1.
        delta: For the linear group rule: added to the longer roots. Takes -2147483647 to 2147483647. Default: 0.
        reuse: For the linear group rule: let groups share short sequences, for more groups. Default: false.
    """

@overload
def generate(
    signal: Literal["psc-ssc"],
    *,
    subframes: _Float = ...,
    rate: _Float | None = ...,
    psc: Literal["frank", "golay", "zadoff-chu"] | None = ...,
    chip_rate: _Float | None = ...,
    repeated: Literal["golay", "m", "pn", "none"] | None = ...,
    arrangement: Literal["concatenated", "repeated", "single"] | None = ...,
    groups: _Int | None = ...,
    ssc: Literal["pn", "cazac", "golay"] | None = ...,
    modulation: Literal["bpsk", "qpsk", "8psk"] | None = ...,
    mapping: Literal["time", "subcarriers"] | None = ...,
    prefix: _Int | None = ...,
    spacing: Literal["even", "uneven"] | None = ...,
    cell_id: _Int | None = ...,
    bit: _Int | None = ...,
    level: _Float | None = ...,
    server: str = ...,
    tls_ca: _Path = ...,
    token_file: _Path = ...,
    client_cert: _Path = ...,
    client_key: _Path = ...,
) -> NDArray[np.complex64]:
    """Sends a preamble with a cell ID twice a frame: the design of ES 2 384 657, which is not LTE's PSS and SSS.

    Args:
        rate: From 1.2 times the chip rate on. Takes 1200 to 250000000 S/s. Default: 1.92e6.
        psc: The primary code. zadoff-chu is not the patent's, and is there to compare. Takes frank, golay or zadoff-chu. Default: frank.
        chip_rate: The bandwidth. A frame has 9600 chips, and the offset must stay under 1/64 of this. Takes 1000 to 100000000 Hz. Default: 960e3.
        repeated: The repeated sequence of 8 that multiplies the Frank sequence. Takes golay, m, pn or none. Default: golay.
        arrangement: For bit 1 and bit 0: A+B and B+A, A+A and B+B, or A and B of twice the length. Takes concatenated, repeated or single. Default: concatenated.
        groups: The cell ID modulo this selects the PSC, which keeps cells of equal timing apart. Takes 1, 2 or 4. Default: 1.
        ssc: The base sequences of the secondary code. Takes pn, cazac or golay. Default: pn.
        modulation: A higher order needs fewer base sequences, and more signal. Takes bpsk, qpsk or 8psk. Default: qpsk.
        mapping: A code is interpolated in time, or lies on 64 subcarriers. Takes time or subcarriers. Default: time.
        prefix: Before each code. Takes 0 to 32 chips. Default: 4.
        spacing: The second burst comes at 50 % of the frame, or at 45 %. Takes even or uneven. Default: even.
        cell_id: What the SSC tells. Takes 0 to 503. Default: 0.
        bit: What the order of the Golay codes tells. Takes 0 to 1. Default: 0.
        level: The power of a burst. Takes -120 to -10 dBFS. Default: -15.
    """

@overload
def generate(
    signal: Literal["shift-control"],
    *,
    subframes: _Float = ...,
    rate: _Float | None = ...,
    prbs: _Int | None = ...,
    first_subframe: _Int | None = ...,
    cell_id: _Int | None = ...,
    payload: Literal["ack", "cqi", "ack-cqi"] | None = ...,
    hopping: Literal["none", "step", "random", "base-pattern", "cell-pattern"] | None = ...,
    hop_interval: Literal["symbol", "slot"] | None = ...,
    step: _Int | None = ...,
    base: Literal["zadoff-chu", "pn"] | None = ...,
    ack_offset: _Float | None = ...,
    cqi_offset: _Float | None = ...,
    ack_cqi_offset: _Float | None = ...,
    user: _Int | None = ...,
    ack: str | None = ...,
    cqi: str | None = ...,
    level: _Float | None = ...,
    users: _Ints | None = ...,
    ack_users: _Ints | None = ...,
    cqi_users: _Ints | None = ...,
    ack_cqi_users: _Ints | None = ...,
    server: str = ...,
    tls_ca: _Path = ...,
    token_file: _Path = ...,
    client_cert: _Path = ...,
    client_key: _Path = ...,
) -> NDArray[np.complex64]:
    """Sends a user's control on hopping cyclic shifts: the design of ES 2 712 089, from which LTE's PUCCH grew.

    Args:
        rate: Any rate that reaches the signal. The stream is centred on the carrier. Takes 1000000 to 250000000 S/s. Default: the standard rate of the bandwidth.
        prbs: The carrier's resource blocks: 1.4, 3, 5, 10, 15 or 20 MHz. Takes 6, 15, 25, 50, 75 or 100 PRB. Default: 6.
        first_subframe: The subframe that starts at sample 0, or at a detector's start_sample: ten times its frame number, plus 0 to 9. A downlink overrides it. Takes 0 to 10239. Default: 0.
        cell_id: It selects the base sequence and the hopping patterns. Takes 0 to 503. Default: 0.
        payload: Two ACK bits as in fig. 6A; or as in fig. 6B eight CQI bits, alone or with them. Takes ack, cqi or ack-cqi. Default: ack-cqi.
        hopping: How a user's shift changes: base-pattern is eq. 5, and cell-pattern eq. 6. Takes none, step, random, base-pattern or cell-pattern. Default: cell-pattern.
        hop_interval: How often it changes. Takes symbol or slot. Default: symbol.
        step: For the hopping step. Takes 1 to 11. Default: 1.
        base: There are four of Zadoff-Chu, and a PN one for each cell. Takes zadoff-chu or pn. Default: zadoff-chu.
        ack_offset: Of the data symbols of payload ack, against the reference symbols. Takes -12 to 6 dB. Default: 0.
        cqi_offset: The same for payload cqi. Takes -12 to 6 dB. Default: 0.
        ack_cqi_offset: The same for payload ack-cqi. Takes -12 to 6 dB. Default: 0.
        user: Its downlink resource: 12 times its uplink block, plus its hopping pattern. Takes 0 to 1199. Default: 0.
        ack: A string of bits; 1 is ACK and 0 NACK. Default: ones.
        cqi: A string of bits: 1 to 13 in PUCCH, and 8 in the patent's channel. Default: zeros.
        level: The mean power while it sends. Takes -120 to -10 dBFS. Default: -15.
        users: Several users that share the level, instead of the one. ACK and CQI then hold the bits of each user that has any, in turn. Takes 0 to 1199.
        ack_users: These have payload ack, whatever the others have. Takes 0 to 1199.
        cqi_users: These have payload cqi. Takes 0 to 1199.
        ack_cqi_users: These have payload ack-cqi. Takes 0 to 1199.
    """

@overload
def generate(
    signal: Literal["lte-pucch"],
    *,
    subframes: _Float = ...,
    rate: _Float | None = ...,
    prbs: _Int | None = ...,
    first_subframe: _Int | None = ...,
    pci: _Int | None = ...,
    cp: Literal["normal", "extended"] | None = ...,
    group_hopping: bool | None = ...,
    format: Literal["1", "1a", "1b", "2", "2a", "2b"] | None = ...,
    resource: _Int | None = ...,
    delta_shift: _Int | None = ...,
    n_cs_an: _Int | None = ...,
    n_rb_cqi: _Int | None = ...,
    rnti: _Int | None = ...,
    shortened: bool | None = ...,
    srs_subframe_config: _Int | None = ...,
    ack: str | None = ...,
    cqi: str | None = ...,
    level: _Float | None = ...,
    duplex: Literal["fdd", "tdd"] | None = ...,
    tdd_config: _Int | None = ...,
    base_sequences: ArrayLike | _Path | None = ...,
    server: str = ...,
    tls_ca: _Path = ...,
    token_file: _Path = ...,
    client_cert: _Path = ...,
    client_key: _Path = ...,
) -> NDArray[np.complex64]:
    """Sends a user's uplink control in every uplink subframe, or in one for each message.

    Args:
        rate: Any rate that reaches the signal. The stream is centred on the carrier. Takes 1000000 to 250000000 S/s. Default: the standard rate of the bandwidth.
        prbs: The carrier's resource blocks: 1.4, 3, 5, 10, 15 or 20 MHz. Takes 6, 15, 25, 50, 75 or 100 PRB. Default: 6.
        first_subframe: The subframe that starts at sample 0, or at a detector's start_sample: ten times its frame number, plus 0 to 9. A downlink overrides it. Takes 0 to 10239. Default: 0.
        pci: The physical cell ID. Takes 0 to 503. Default: 0, or with a downlink its strongest cell.
        cp: Seven or six symbols a slot. Takes normal or extended. Default: normal.
        group_hopping: groupHoppingEnabled. Default: false.
        format: 1 is a scheduling request, and 2 holds CQI; a and b add one or two ACK bits. Takes 1, 1a, 1b, 2, 2a or 2b. Default: 1a.
        resource: n_PUCCH of that format. Takes 0 to 3599. Default: 0.
        delta_shift: deltaPUCCH-Shift. Takes 1 to 3. Default: 2.
        n_cs_an: nCS-AN: the shifts of format 1 in the mixed resource block. Takes 0 to 7. Default: 0.
        n_rb_cqi: nRB-CQI: the resource blocks of format 2 alone. Takes 0 to 98. Default: 0.
        rnti: It scrambles format 2. Takes 0 to 65535. Default: 1.
        shortened: ackNackSRS-SimultaneousTransmission: format 1 leaves the last symbol of SRS subframes free. Default: false.
        srs_subframe_config: srs-SubframeConfig. In FDD 0 is every subframe, and TDD has 0 to 13. Takes 0 to 14. Default: 0.
        ack: A string of bits; 1 is ACK and 0 NACK. Default: ones.
        cqi: A string of bits: 1 to 13 in PUCCH, and 8 in the patent's channel. Default: zeros.
        level: The mean power while it sends. Takes -120 to -10 dBFS. Default: -15.
        duplex: The frame structure. In TDD, only the uplink subframes hold PUCCH. Takes fdd or tdd. Default: fdd.
        tdd_config: subframeAssignment: the uplink-downlink configuration. Takes 0 to 6. Default: 1.
        base_sequences: A set of length 12, such as one from `cazac design`, to take the place of the standard's 30 groups.
    """

@overload
def generate(
    signal: Literal["nr-ssb"],
    *,
    subframes: _Float = ...,
    rate: _Float | None = ...,
    pci: _Int | None = ...,
    scs: _Int | None = ...,
    center_freq: _Float | None = ...,
    ssb_freq: _Float | None = ...,
    bitmap: str | None = ...,
    period: _Int | None = ...,
    level: _Float | None = ...,
    pattern: Literal["a", "b", "c"] | None = ...,
    beam_gains: _Floats | None = ...,
    phase_term: bool | None = ...,
    sfn: _Int | None = ...,
    half_frame: _Int | None = ...,
    scs_common: _Int | None = ...,
    k_ssb: _Int | None = ...,
    dmrs_position: _Int | None = ...,
    coreset0: _Int | None = ...,
    search_space0: _Int | None = ...,
    barred: bool | None = ...,
    reselection: bool | None = ...,
    server: str = ...,
    tls_ca: _Path = ...,
    token_file: _Path = ...,
    client_cert: _Path = ...,
    client_key: _Path = ...,
) -> NDArray[np.complex64]:
    """Sends the SS/PBCH blocks of a 5G NR cell: PSS, SSS, and the PBCH with a running frame number.

    Args:
        rate: Any rate that holds the SSB. Takes 3840000 to 250000000 S/s. Default: 7.68e6.
        pci: The physical cell ID. Takes 0 to 1007. Default: 0.
        scs: Of the SSB's subcarriers. Takes 15 or 30 kHz. Default: 15 for pattern a, else 30.
        center_freq: The frequency that the stream is centred on. Takes 1000000 to 24250000000 Hz. Default: ssb_freq.
        ssb_freq: That of its subcarrier 120. Takes 1000000 to 24250000000 Hz. Default: the raster point nearest to center_freq, or 3619.2e6.
        bitmap: ssb-PositionsInBurst: four or eight of 0 and 1, from index 0 on. Default: 10000000.
        period: From one burst to the next. Takes 5, 10, 20, 40, 80 or 160 ms. Default: 20.
        level: The power of a symbol with all 240 subcarriers. Takes -120 to -12 dBFS. Default: -15.
        pattern: The case of TS 38.213 4.1: a at 15 kHz, b or c at 30. Takes a, b or c. Default: that of the band.
        beam_gains: For each SSB index, from 0 on. Takes -100 to 0 dB.
        phase_term: Rotate the phase of each symbol for center_freq, as TS 38.211 5.4 asks. Default: true.
        sfn: The frame that starts at sample 0, and holds the first burst. Takes 0 to 1023. Default: 0.
        half_frame: The half of that frame. Takes 0 to 1. Default: 0.
        scs_common: subCarrierSpacingCommon. Takes 15 or 30 kHz. Default: scs.
        k_ssb: The subcarrier offset that the MIB states. Takes 0 to 31. Default: 0.
        dmrs_position: dmrs-TypeA-Position. Takes 2 to 3. Default: 2.
        coreset0: controlResourceSetZero. Takes 0 to 15. Default: 0.
        search_space0: searchSpaceZero. Takes 0 to 15. Default: 0.
        barred: cellBarred. Default: false.
        reselection: Whether intraFreqReselection is allowed. Default: true.
    """

@overload
def generate(
    signal: Literal["nr-prach"],
    *,
    subframes: _Float = ...,
    rate: _Float | None = ...,
    prbs: _Int | None = ...,
    scs: _Int | None = ...,
    first_subframe: _Int | None = ...,
    duplex: Literal["fdd", "tdd"] | None = ...,
    config_index: _Int | None = ...,
    prach_scs: _Int | None = ...,
    root_sequence_index: _Int | None = ...,
    zero_correlation_zone: _Int | None = ...,
    restricted_set: Literal["none", "a", "b"] | None = ...,
    freq_offset: _Int | None = ...,
    fdm: _Int | None = ...,
    preamble: _Int | None = ...,
    time_index: _Int | None = ...,
    freq_index: _Int | None = ...,
    delay_us: _Float | None = ...,
    level: _Float | None = ...,
    server: str = ...,
    tls_ca: _Path = ...,
    token_file: _Path = ...,
    client_cert: _Path = ...,
    client_key: _Path = ...,
) -> NDArray[np.complex64]:
    """Sends a random-access preamble in one occasion of every PRACH subframe, or once for each message.

    Args:
        rate: Any rate that reaches the signal. The stream is centred on the carrier. Takes 1000000 to 250000000 S/s. Default: the standard rate of the bandwidth.
        prbs: The carrier's resource blocks. Takes 1 to 275 PRB. Default: 25.
        scs: Of the carrier's subcarriers. Takes 15 or 30 kHz. Default: 15.
        first_subframe: The subframe that starts at sample 0, or at a detector's start_sample: ten times its frame number, plus 0 to 9. A downlink overrides it. Takes 0 to 10239. Default: 0.
        duplex: Chooses the table of occasions: fdd for paired spectrum, and tdd for unpaired. Takes fdd or tdd. Default: fdd.
        config_index: prach-ConfigurationIndex: the format, and when its occasions are. Takes 0 to 255. Default: 16.
        prach_scs: msg1-SubcarrierSpacing. The formats 0 to 3 ignore it. Takes 15 or 30 kHz. Default: that of the carrier.
        root_sequence_index: prach-RootSequenceIndex: the first entry of the root table; up to 137 in the formats A1 to C2. Takes 0 to 837. Default: 0.
        zero_correlation_zone: zeroCorrelationZoneConfig. A restricted set may end at 12, 13 or 14. Takes 0 to 15. Default: 1.
        restricted_set: restrictedSetConfig, for the formats 0 to 3. Set a bears a Doppler shift of one subcarrier, and set b of two. Takes none, a or b. Default: none.
        freq_offset: msg1-FrequencyStart: the lowest resource block of the occasions. Takes 0 to 274 PRB. Default: 0.
        fdm: msg1-FDM: how many lie side by side. Takes 1, 2, 4 or 8. Default: 1.
        preamble: Which of the cell's preambles. Takes 0 to 63. Default: 0.
        time_index: Which occasion of the subframe. With two PRACH slots, the count runs on through the second. Takes 0 to 13. Default: 0.
        freq_index: Which of the occasions that lie side by side. Takes 0 to 7. Default: 0.
        delay_us: How late it comes: 6.67 us for each kilometre to the terminal. Takes -100 to 800 us. Default: 0.
        level: The mean power while it sends. Takes -120 to -10 dBFS. Default: -15.
    """

@overload
def generate(
    signal: Literal["nr-srs"],
    *,
    subframes: _Float = ...,
    rate: _Float | None = ...,
    prbs: _Int | None = ...,
    scs: _Int | None = ...,
    first_subframe: _Int | None = ...,
    pci: _Int | None = ...,
    sequence_id: _Int | None = ...,
    group_hopping: bool | None = ...,
    sequence_hopping: bool | None = ...,
    bandwidth_config: _Int | None = ...,
    srs_bandwidth: _Int | None = ...,
    hopping_bandwidth: _Int | None = ...,
    freq_position: _Int | None = ...,
    freq_shift: _Int | None = ...,
    comb_size: _Int | None = ...,
    comb: _Int | None = ...,
    cyclic_shift: _Int | None = ...,
    start_symbol: _Int | None = ...,
    symbols: _Int | None = ...,
    repetition: _Int | None = ...,
    period_slots: _Int | None = ...,
    offset_slots: _Int | None = ...,
    center_freq: _Float | None = ...,
    level: _Float | None = ...,
    server: str = ...,
    tls_ca: _Path = ...,
    token_file: _Path = ...,
    client_cert: _Path = ...,
    client_key: _Path = ...,
) -> NDArray[np.complex64]:
    """Sends a user's periodic 5G NR sounding reference signal.

    Args:
        rate: Any rate that reaches the signal. The stream is centred on the carrier. Takes 1000000 to 250000000 S/s. Default: the standard rate of the bandwidth.
        prbs: The carrier's resource blocks. Takes 1 to 275 PRB. Default: 25.
        scs: Of the carrier's subcarriers. Takes 15 or 30 kHz. Default: 15.
        first_subframe: The subframe that starts at sample 0, or at a detector's start_sample: ten times its frame number, plus 0 to 9. A downlink overrides it. Takes 0 to 10239. Default: 0.
        pci: The physical cell ID. Takes 0 to 1007. Default: 0, or with a downlink its strongest cell.
        sequence_id: sequenceId, which chooses the base sequences. Takes 0 to 1023. Default: pci.
        group_hopping: groupOrSequenceHopping is groupHopping. Default: false.
        sequence_hopping: groupOrSequenceHopping is sequenceHopping; it acts from 72 subcarriers on. Default: false.
        bandwidth_config: c-SRS: the whole band, from 4 to 272 resource blocks, and its parts. Takes 0 to 63. Default: 0.
        srs_bandwidth: b-SRS; 0 is the whole band. Takes 0 to 3. Default: 0.
        hopping_bandwidth: b-hop; it hops if this is less than the SRS bandwidth. Takes 0 to 3. Default: 3.
        freq_position: freqDomainPosition. Takes 0 to 67. Default: 0.
        freq_shift: freqDomainShift: where the whole band starts, from the carrier's lower edge. Takes 0 to 268 PRB. Default: 0.
        comb_size: transmissionComb: the step between its subcarriers. Takes 2 or 4. Default: 2.
        comb: combOffset, which is less than the comb size. Takes 0 to 3. Default: 0.
        cyclic_shift: The user's cyclicShift: up to 7 on a comb of 2, and 11 on a comb of 4. Takes 0 to 11. Default: 0.
        start_symbol: 13 minus startPosition. Takes 8 to 13. Default: 14 minus symbols.
        symbols: nrofSymbols. Takes 1, 2 or 4. Default: 1.
        repetition: repetitionFactor: the symbols that pass before each hop in frequency. Takes 1, 2 or 4. Default: 1.
        period_slots: The period of periodicityAndOffset. Takes 1, 2, 4, 5, 8, 10, 16, 20, 32, 40, 64, 80, 160, 320, 640, 1280 or 2560 slots. Default: 1.
        offset_slots: Its offset, which is less than the period. Takes 0 to 2559 slots. Default: 0.
        center_freq: Each symbol is rotated for it, as a terminal does (TS 38.211 5.4). Takes 0 to 1000000000000 Hz. Default: no phase term.
        level: The mean power while it sends. Takes -120 to -10 dBFS. Default: -15.
    """

@overload
def generate(
    signal: Literal["nr-pucch"],
    *,
    subframes: _Float = ...,
    rate: _Float | None = ...,
    prbs: _Int | None = ...,
    scs: _Int | None = ...,
    first_subframe: _Int | None = ...,
    pci: _Int | None = ...,
    hopping_id: _Int | None = ...,
    group_hopping: bool | None = ...,
    format: _Int | None = ...,
    start_prb: _Int | None = ...,
    second_hop_prb: _Int | None = ...,
    start_symbol: _Int | None = ...,
    symbols: _Int | None = ...,
    cyclic_shift: _Int | None = ...,
    occ: _Int | None = ...,
    ack_bits: _Int | None = ...,
    ack: str | None = ...,
    sr: bool | None = ...,
    center_freq: _Float | None = ...,
    level: _Float | None = ...,
    server: str = ...,
    tls_ca: _Path = ...,
    token_file: _Path = ...,
    client_cert: _Path = ...,
    client_key: _Path = ...,
) -> NDArray[np.complex64]:
    """Sends a user's 5G NR uplink control of format 0 or 1 in every slot, or in one for each message.

    Args:
        rate: Any rate that reaches the signal. The stream is centred on the carrier. Takes 1000000 to 250000000 S/s. Default: the standard rate of the bandwidth.
        prbs: The carrier's resource blocks. Takes 1 to 275 PRB. Default: 25.
        scs: Of the carrier's subcarriers. Takes 15 or 30 kHz. Default: 15.
        first_subframe: The subframe that starts at sample 0, or at a detector's start_sample: ten times its frame number, plus 0 to 9. A downlink overrides it. Takes 0 to 10239. Default: 0.
        pci: The physical cell ID. Takes 0 to 1007. Default: 0, or with a downlink its strongest cell.
        hopping_id: hoppingId, which chooses the base sequences and the hopping of the shifts. Takes 0 to 1023. Default: pci.
        group_hopping: pucch-GroupHopping is enable. The other two values give the same signal. Default: false.
        format: Format 0 has its bits in the cyclic shift, and format 1 in the phase. Takes 0 or 1. Default: 1.
        start_prb: startingPRB. Takes 0 to 274. Default: 0.
        second_hop_prb: secondHopPRB. Takes 0 to 274. Default: no hopping within the slot.
        start_symbol: startingSymbolIndex. Takes 0 to 13. Default: 0 in format 1; format 0 ends with the slot.
        symbols: nrofSymbols: 1 or 2 in format 0, and 4 to 14 in format 1. Takes 1 to 14. Default: 1 in format 0; format 1 ends with the slot.
        cyclic_shift: initialCyclicShift. Takes 0 to 11. Default: 0.
        occ: timeDomainOCC of format 1. Takes 0 to 6. Default: 0.
        ack_bits: With none, a transmission is a scheduling request. Takes 0 to 2. Default: 1.
        ack: A string of bits, b(0) first; 1 is ACK and 0 NACK. Default: ones.
        sr: Send a positive scheduling request: alone, or in format 0 with the ACK bits. Default: false.
        center_freq: Each symbol is rotated for it, as a terminal does (TS 38.211 5.4). Takes 0 to 1000000000000 Hz. Default: no phase term.
        level: The mean power while it sends. Takes -120 to -10 dBFS. Default: -15.
    """

@overload
def detect(
    signal: Literal["lte-cell"],
    iq: ArrayLike,
    *,
    rate: _Float,
    events: Literal[False] = ...,
    max_cfo: _Float | None = ...,
    pfa: _Float | None = ...,
    search_interval: _Float | None = ...,
    report_interval: _Float | None = ...,
    lost_after: _Float | None = ...,
    sib: bool | None = ...,
    pci: _Int | None = ...,
    offset: _Float | None = ...,
    integration: _Float | None = ...,
    server: str = ...,
    tls_ca: _Path = ...,
    token_file: _Path = ...,
    client_cert: _Path = ...,
    client_key: _Path = ...,
) -> list[_LteCellEvent]:
    """Finds and follows all LTE cells on one carrier of its input, and decodes their MIB.

    Args:
        max_cfo: How far either way to search for the carrier. The time of a search grows with it. Takes 0 to 400000 Hz. Default: 100e3.
        pfa: The chance that one search of noise reports a cell. Takes 1e-15 to 0.1. Default: 1e-6.
        search_interval: How often to look for more cells while all known ones are received; 0 for always. Offsets far from the strongest cell's are searched up to eight times more rarely. Takes 0 to 3600 s. Default: 0.4.
        report_interval: The time between a cell's tracked events; 0.01 marks every frame. Takes 0.01 to 3600 s. Default: 1.
        lost_after: How long a cell may go undetected. Takes 0 to 3600 s. Default: 0.4.
        sib: Also decode SIB1 and SIB2 of each cell whose whole carrier the rate covers. Default: false.
        pci: The only cell to report. Stronger ones are still subtracted. Takes 0 to 503. Default: all cells.
        offset: The carrier's centre less the stream's, such as offset_hz of a scan. max_cfo and cfo_hz count from there. Takes -125000000 to 125000000 Hz. Default: 0.
        integration: The time that one search takes in, in steps of 0.08. More finds weaker cells, and events come that much later. Takes 0.08 to 0.64 s. Default: 0.08.
    """

@overload
def detect(
    signal: Literal["lte-prach"],
    iq: ArrayLike,
    *,
    rate: _Float,
    downlink: ArrayLike | None = ...,
    events: Literal[False] = ...,
    prbs: _Int | None = ...,
    first_subframe: _Int | None = ...,
    config_index: _Int | None = ...,
    root_sequence_index: _Int | None = ...,
    zero_correlation_zone: _Int | None = ...,
    high_speed: bool | None = ...,
    freq_offset: _Int | None = ...,
    duplex: Literal["fdd", "tdd"] | None = ...,
    tdd_config: _Int | None = ...,
    root_order: Literal["3gpp", "pairs", "doppler", "doppler-pairs", "inverse"] | None = ...,
    sequence_length: _Int | None = ...,
    report: str | None = ...,
    report_encoding: Literal["list", "start-count", "pairs", "power-of-two", "prefix", "preset", "start-shifts", "start-shift", "start-radius"] | None = ...,
    gcl_matrix: Literal["dft", "hadamard"] | None = ...,
    gcl_size: _Int | None = ...,
    gcl_row: _Int | None = ...,
    search: bool | None = ...,
    pfa: _Float | None = ...,
    max_cfo: _Float | None = ...,
    start_sample: _Float | None = ...,
    cfo: _Float | None = ...,
    clock_ppm: _Float | None = ...,
    center_freq: _Float | None = ...,
    downlink_freq: _Float | None = ...,
    pci: _Int | None = ...,
    correlator: Literal["fft", "paired"] | None = ...,
    restricted_set: Literal["none", "a", "b"] | None = ...,
    server: str = ...,
    tls_ca: _Path = ...,
    token_file: _Path = ...,
    client_cert: _Path = ...,
    client_key: _Path = ...,
) -> list[_LtePrachEvent]:
    """Reports every random-access preamble of a cell, with its delay and SNR.

    Args:
        prbs: The carrier's resource blocks: 1.4, 3, 5, 10, 15 or 20 MHz. Takes 6, 15, 25, 50, 75 or 100 PRB. Default: 6.
        first_subframe: The subframe that starts at sample 0, or at a detector's start_sample: ten times its frame number, plus 0 to 9. A downlink overrides it. Takes 0 to 10239. Default: 0.
        config_index: prach-ConfigIndex: the format, and the subframes with an occasion. Takes 0 to 63. Default: 3.
        root_sequence_index: rootSequenceIndex: the first entry of the root table; up to 137 in format 4. Takes 0 to 837. Default: 0.
        zero_correlation_zone: zeroCorrelationZoneConfig; up to 14 in set A, 12 in set B, and 6 in format 4. Takes 0 to 15. Default: 1.
        high_speed: highSpeedFlag: the restricted set of type A. Default: false.
        freq_offset: prach-FreqOffset: the lowest of its six resource blocks. Takes 0 to 94 PRB. Default: 0.
        duplex: The frame structure. Takes fdd or tdd. Default: fdd.
        tdd_config: subframeAssignment: the uplink-downlink configuration. Takes 0 to 6. Default: 1.
        root_order: The root table. All but 3gpp are the patent's, and not LTE. Takes 3gpp, pairs, doppler, doppler-pairs or inverse. Default: 3gpp, or pairs with a report.
        sequence_length: A shorter prime, for the patent's root orders. Takes 3 to 839. Default: 839, or 139 in format 4.
        report: Bits from `cazac plan report`. They take the place of the root index and the zone.
        report_encoding: How to read the report. Takes list, start-count, pairs, power-of-two, prefix, preset, start-shifts, start-shift or start-radius. Default: the first with that many bits.
        gcl_matrix: A row of it, repeated, multiplies the Zadoff-Chu sequence. Takes dft or hadamard. Default: dft.
        gcl_size: The size of that matrix. Takes 1 to 4096. Default: 4.
        gcl_row: Its row; 0 leaves plain Zadoff-Chu. Takes 0 to 4095. Default: 0.
        search: Find bursts anywhere in time and within max_cfo, in a stream whose frame timing is unknown. Default: false.
        pfa: The chance of any detection in one occasion of noise; in a search, in one millisecond. Takes 1e-15 to 0.5. Default: 1e-3.
        max_cfo: How far off frequency the signal may be, in a search or on a downlink. A search for preambles looks for the offset, and tells of its lock, only if this is given. Takes 0 to 200000 Hz. Default: 30e3 in a search, 100e3 on a downlink.
        start_sample: Where first_subframe starts, with any fraction; subframes count from here. With a downlink, the sample at which that input starts. Takes -1e15 to 1e15. Default: 0.
        cfo: The received frequency minus the expected one, as the cell search reports it. A search looks around it, and with a downlink it is added. Takes -100000000 to 100000000 Hz. Default: 0.
        clock_ppm: Positive if the sample clock is fast, as the cell search reports it. Takes -500 to 500 ppm. Default: 0.
        center_freq: The downlink's offset is scaled by this over downlink_freq. In NR it is the carrier frequency of the phase term too. Takes 0 to 1000000000000 Hz. Default: that of the recording or the rx_freq tag.
        downlink_freq: The centre of the downlink's input. Takes 1 to 1000000000000 Hz. Default: that of the recording.
        pci: The cell to follow on the downlink. Takes 0 to 503. Default: the strongest cell.
        correlator: paired is that of ES 2 448 597, for the roots a and N - a at once. It works in the time domain, and is far slower. Takes fft or paired. Default: fft.
        restricted_set: Set a bears a Doppler shift of one subcarrier, and set b of two. Takes none, a or b. Default: a with high_speed, or else none.
    """

@overload
def detect(
    signal: Literal["lte-dmrs"],
    iq: ArrayLike,
    *,
    rate: _Float,
    downlink: ArrayLike | None = ...,
    events: Literal[False] = ...,
    prbs: _Int | None = ...,
    first_subframe: _Int | None = ...,
    pci: _Int | None = ...,
    cp: Literal["normal", "extended"] | None = ...,
    group_hopping: bool | None = ...,
    start_prb: _Int | None = ...,
    length_prbs: _Int | None = ...,
    cyclic_shift: _Int | None = ...,
    dci_shift: _Int | None = ...,
    sequence_hopping: bool | None = ...,
    group_assignment: _Int | None = ...,
    base_sequences: ArrayLike | _Path | None = ...,
    users: _Ints | None = ...,
    pfa: _Float | None = ...,
    estimates: bool | None = ...,
    search: bool | None = ...,
    max_cfo: _Float | None = ...,
    start_sample: _Float | None = ...,
    cfo: _Float | None = ...,
    clock_ppm: _Float | None = ...,
    center_freq: _Float | None = ...,
    downlink_freq: _Float | None = ...,
    server: str = ...,
    tls_ca: _Path = ...,
    token_file: _Path = ...,
    client_cert: _Path = ...,
    client_key: _Path = ...,
) -> list[_SoundingReport]:
    """Finds the users of a PUSCH allocation by their reference signal, and estimates their channels.

    Args:
        prbs: The carrier's resource blocks: 1.4, 3, 5, 10, 15 or 20 MHz. Takes 6, 15, 25, 50, 75 or 100 PRB. Default: 6.
        first_subframe: The subframe that starts at sample 0, or at a detector's start_sample: ten times its frame number, plus 0 to 9. A downlink overrides it. Takes 0 to 10239. Default: 0.
        pci: The physical cell ID. Takes 0 to 503. Default: 0, or with a downlink its strongest cell.
        cp: Seven or six symbols a slot. Takes normal or extended. Default: normal.
        group_hopping: groupHoppingEnabled. Default: false.
        start_prb: Where the allocation starts. Takes 0 to 99. Default: 0.
        length_prbs: The allocation's size. Takes 1 to 100 PRB. Default: 6.
        cyclic_shift: cyclicShift of SIB2. Takes 0 to 7. Default: 0.
        dci_shift: The cyclic shift field of the user's DCI. Takes 0 to 7. Default: 0.
        sequence_hopping: sequenceHoppingEnabled; it acts from 72 subcarriers on, without group hopping. Default: false.
        group_assignment: groupAssignmentPUSCH. Takes 0 to 29. Default: 0.
        base_sequences: A set, such as one from `cazac design`, to take the place of the standard's 30 groups.
        users: Several users' cyclic shifts to watch, instead of the one. Takes 0 to 7.
        pfa: The chance that a silent user is reported in one subframe. Takes 1e-15 to 0.5. Default: 1e-3.
        estimates: Put the channel estimate into each event. Default: false.
        search: Acquire timing, slot number and frequency offset from the signal itself, and track them. Default: false.
        max_cfo: How far off frequency the signal may be, in a search or on a downlink. A search for preambles looks for the offset, and tells of its lock, only if this is given. Takes 0 to 200000 Hz. Default: 30e3 in a search, 100e3 on a downlink.
        start_sample: Where first_subframe starts, with any fraction; subframes count from here. With a downlink, the sample at which that input starts. Takes -1e15 to 1e15. Default: 0.
        cfo: The received frequency minus the expected one, as the cell search reports it. A search looks around it, and with a downlink it is added. Takes -100000000 to 100000000 Hz. Default: 0.
        clock_ppm: Positive if the sample clock is fast, as the cell search reports it. Takes -500 to 500 ppm. Default: 0.
        center_freq: The downlink's offset is scaled by this over downlink_freq. In NR it is the carrier frequency of the phase term too. Takes 0 to 1000000000000 Hz. Default: that of the recording or the rx_freq tag.
        downlink_freq: The centre of the downlink's input. Takes 1 to 1000000000000 Hz. Default: that of the recording.
    """

@overload
def detect(
    signal: Literal["lte-srs"],
    iq: ArrayLike,
    *,
    rate: _Float,
    downlink: ArrayLike | None = ...,
    events: Literal[False] = ...,
    prbs: _Int | None = ...,
    first_subframe: _Int | None = ...,
    pci: _Int | None = ...,
    cp: Literal["normal", "extended"] | None = ...,
    group_hopping: bool | None = ...,
    bandwidth_config: _Int | None = ...,
    srs_bandwidth: _Int | None = ...,
    hopping_bandwidth: _Int | None = ...,
    freq_position: _Int | None = ...,
    config_index: _Int | None = ...,
    comb: _Int | None = ...,
    cyclic_shift: _Int | None = ...,
    sequence_hopping: bool | None = ...,
    group_assignment: _Int | None = ...,
    base_sequences: ArrayLike | _Path | None = ...,
    users: _Ints | None = ...,
    pfa: _Float | None = ...,
    estimates: bool | None = ...,
    search: bool | None = ...,
    max_cfo: _Float | None = ...,
    start_sample: _Float | None = ...,
    cfo: _Float | None = ...,
    clock_ppm: _Float | None = ...,
    center_freq: _Float | None = ...,
    downlink_freq: _Float | None = ...,
    duplex: Literal["fdd", "tdd"] | None = ...,
    tdd_config: _Int | None = ...,
    special_subframe: _Int | None = ...,
    max_up_pts: bool | None = ...,
    prach_config_index: _Int | None = ...,
    server: str = ...,
    tls_ca: _Path = ...,
    token_file: _Path = ...,
    client_cert: _Path = ...,
    client_key: _Path = ...,
) -> list[_SoundingReport]:
    """Finds the users of a sounding reference signal, and estimates their channels.

    Args:
        prbs: The carrier's resource blocks: 1.4, 3, 5, 10, 15 or 20 MHz. Takes 6, 15, 25, 50, 75 or 100 PRB. Default: 6.
        first_subframe: The subframe that starts at sample 0, or at a detector's start_sample: ten times its frame number, plus 0 to 9. A downlink overrides it. Takes 0 to 10239. Default: 0.
        pci: The physical cell ID. Takes 0 to 503. Default: 0, or with a downlink its strongest cell.
        cp: Seven or six symbols a slot. Takes normal or extended. Default: normal.
        group_hopping: groupHoppingEnabled. Default: false.
        bandwidth_config: srs-BandwidthConfig. Takes 0 to 7. Default: 7.
        srs_bandwidth: srs-Bandwidth; 0 is the widest. Takes 0 to 3. Default: 0.
        hopping_bandwidth: srs-HoppingBandwidth; it hops if this is less than the SRS bandwidth. Takes 0 to 3. Default: 3.
        freq_position: freqDomainPosition. Takes 0 to 23. Default: 0.
        config_index: srs-ConfigIndex: the period, from 2 to 320 ms, and the offset; up to 636 in FDD. Takes 0 to 644. Default: 0.
        comb: transmissionComb. Takes 0 to 1. Default: 0.
        cyclic_shift: The user's cyclicShift. Takes 0 to 7. Default: 0.
        sequence_hopping: sequenceHoppingEnabled; it acts from 72 subcarriers on, without group hopping. Default: false.
        group_assignment: groupAssignmentPUSCH. Takes 0 to 29. Default: 0.
        base_sequences: A set, such as one from `cazac design`, to take the place of the standard's 30 groups.
        users: Several users' cyclic shifts to watch, instead of the one. Takes 0 to 7.
        pfa: The chance that a silent user is reported in one subframe. Takes 1e-15 to 0.5. Default: 1e-3.
        estimates: Put the channel estimate into each event. Default: false.
        search: Acquire timing, slot number and frequency offset from the signal itself, and track them. Default: false.
        max_cfo: How far off frequency the signal may be, in a search or on a downlink. A search for preambles looks for the offset, and tells of its lock, only if this is given. Takes 0 to 200000 Hz. Default: 30e3 in a search, 100e3 on a downlink.
        start_sample: Where first_subframe starts, with any fraction; subframes count from here. With a downlink, the sample at which that input starts. Takes -1e15 to 1e15. Default: 0.
        cfo: The received frequency minus the expected one, as the cell search reports it. A search looks around it, and with a downlink it is added. Takes -100000000 to 100000000 Hz. Default: 0.
        clock_ppm: Positive if the sample clock is fast, as the cell search reports it. Takes -500 to 500 ppm. Default: 0.
        center_freq: The downlink's offset is scaled by this over downlink_freq. In NR it is the carrier frequency of the phase term too. Takes 0 to 1000000000000 Hz. Default: that of the recording or the rx_freq tag.
        downlink_freq: The centre of the downlink's input. Takes 1 to 1000000000000 Hz. Default: that of the recording.
        duplex: The frame structure. Takes fdd or tdd. Default: fdd.
        tdd_config: subframeAssignment: the uplink-downlink configuration. Takes 0 to 6. Default: 1.
        special_subframe: The TDD special subframe configuration, which gives UpPTS one or two symbols; up to 7 with the extended prefix. Takes 0 to 9. Default: 7.
        max_up_pts: srs-MaxUpPts: in UpPTS, the band is the widest that fits beside the PRACH. Default: false.
        prach_config_index: prach-ConfigIndex, for max_up_pts. From 48 on, preambles take a part of UpPTS. Takes 0 to 63. Default: 3.
    """

@overload
def detect(
    signal: Literal["sequence"],
    iq: ArrayLike,
    *,
    rate: _Float,
    events: Literal[False] = ...,
    mapping: Literal["time", "sc-fdma", "ofdm"] | None = ...,
    prbs: _Int | None = ...,
    start_subcarrier: _Int | None = ...,
    spacing: _Int | None = ...,
    family: Literal["zadoff-chu", "polynomial", "qpsk-polynomial", "gcl", "product", "frank", "golay", "m-sequence", "gold", "lte-base", "group"] | None = ...,
    length: _Int | None = ...,
    root: _Int | None = ...,
    samples: ArrayLike | _Path | None = ...,
    fit: Literal["none", "extend", "truncate"] | None = ...,
    offset: _Int | None = ...,
    shift: _Float | None = ...,
    coefficients: str | _Floats | None = ...,
    weights: str | _Floats | None = ...,
    granularity: str | _Floats | None = ...,
    quantiser: Literal["none", "nearest", "down", "up", "sign", "qam"] | None = ...,
    levels: _Int | None = ...,
    gcl_matrix: Literal["dft", "hadamard"] | None = ...,
    gcl_size: _Int | None = ...,
    gcl_row: _Int | None = ...,
    factors: _Ints | None = ...,
    roots: _Ints | None = ...,
    member: Literal["a", "b"] | None = ...,
    delays: _Ints | None = ...,
    signs: _Int | None = ...,
    taps: _Int | None = ...,
    init: _Int | None = ...,
    group: _Int | None = ...,
    number: _Int | None = ...,
    lengths: _Ints | None = ...,
    rule: Literal["nearest", "linear", "comb", "product"] | None = ...,
    cell_id: _Int | None = ...,
    allocation: Literal["static", "hop-cell", "hop-cell-group", "mixed"] | None = ...,
    threshold: _Int | None = ...,
    bank: str | None = ...,
    max_cfo: _Float | None = ...,
    pfa: _Float | None = ...,
    min_metric: _Float | None = ...,
    cfo: _Float | None = ...,
    fft_size: _Int | None = ...,
    null_dc: bool | None = ...,
    prefix: _Int | None = ...,
    spacings: _Ints | None = ...,
    multipliers: _Ints | None = ...,
    delta: _Int | None = ...,
    reuse: bool | None = ...,
    server: str = ...,
    tls_ca: _Path = ...,
    token_file: _Path = ...,
    client_cert: _Path = ...,
    client_key: _Path = ...,
) -> list[_SequenceEvent]:
    """Finds sequences anywhere in a stream, with the same result at any gain.

    Args:
        mapping: On sc-fdma the elements lie on subcarriers, in the fourth symbol of each LTE slot; on ofdm, in one symbol around 0 Hz. Takes time, sc-fdma or ofdm. Default: time.
        prbs: On sc-fdma: the carrier. Takes 6, 15, 25, 50, 75 or 100 PRB. Default: 25.
        start_subcarrier: On sc-fdma: from the carrier's bottom. Takes 0 to 1199. Default: 0.
        spacing: On sc-fdma and ofdm: 2 takes every second subcarrier. Takes 1 to 12. Default: 1.
        family: The kind of sequence. Takes zadoff-chu, polynomial, qpsk-polynomial, gcl, product, frank, golay, m-sequence, gold, lte-base or group. Default: zadoff-chu.
        length: The number of elements. Takes 2 to 1048576. Default: 127; 64 for gcl, frank and golay; 12 for lte-base and the polynomials.
        root: For zadoff-chu, gcl and frank. Takes 1 to 1048576. Default: 1.
        samples: Your own sequence, or for a detector several, instead of a family.
        fit: Make it at a prime length, and extend or truncate that. Takes none, extend or truncate. Default: extend for the polynomials and group, else none.
        offset: The element to start with, before any fit. Takes 0 to 1048576. Default: 0.
        shift: Rotates the phase of element n by 2 pi n shift / length. Default: 0.
        coefficients: For the polynomials: u, from the highest power down to the first. Exact at any size. Default: 0,8,8.
        weights: For the polynomials: b. Default: 2,1,1 for a polynomial of third order, else ones.
        granularity: For the polynomials: a. Default: 0.125, or 0.0625 for qpsk-polynomial.
        quantiser: For the polynomials: round the phase, or with sign and qam round I and Q. Takes none, nearest, down, up, sign or qam. Default: nearest for qpsk-polynomial, else none.
        levels: The points of the quantiser. Takes 2 to 65536. Default: 4.
        gcl_matrix: A row of it, repeated, multiplies the Zadoff-Chu sequence. Takes dft or hadamard. Default: dft.
        gcl_size: The size of that matrix. Takes 1 to 4096. Default: 4.
        gcl_row: Its row; 0 leaves plain Zadoff-Chu. Takes 0 to 4095. Default: 0.
        factors: For product: two coprime lengths. Takes 2 to 1048576. Default: 4,37.
        roots: For product: their Zadoff-Chu roots. Takes 1 to 1048576. Default: 1,1.
        member: For golay: which of the pair. Takes a or b. Default: a.
        delays: For golay: those of its stages. Takes 1 to 524288. Default: halving.
        signs: For golay: bit s makes stage s negative. Takes 0 to 1048575. Default: 0.
        taps: For m-sequence: its polynomial's lower terms as bits; 0 takes a usual one. Takes 0 to 1048575. Default: 0.
        init: For m-sequence, and as c_init for gold. Takes 0 to 2147483647. Default: 1.
        group: For lte-base: u. Takes 0 to 29. Default: 0.
        number: For lte-base: v. Takes 0 to 1. Default: 0.
        lengths: For group: all lengths of the plan, from the shortest. Takes 3 to 4096. Default: the length alone.
        rule: For group: as in `cazac plan groups`. Takes nearest, linear, comb or product. Default: nearest.
        cell_id: For group: whose group it is. Takes 0 to 1000000. Default: 0.
        allocation: For group: how it changes from slot to slot, on sc-fdma. Takes static, hop-cell, hop-cell-group or mixed. Default: static.
        threshold: For the mixed allocation: shorter sequences hop. Takes 0 to 4096. Default: 144.
        bank: Several sequences, each by what it changes of the parameters: root=25; root=29; family=golay length=64.
        max_cfo: How far either way to search. Without, it bears a quarter of the rate over the length. Takes 0 to 125000000 Hz. Default: 0.
        pfa: The chance that noise of any spectrum gives any detection at one sample. Takes 1e-30 to 0.1. Default: 1e-9.
        min_metric: Report only what explains at least this share of the input's energy. Takes 0 to 1. Default: 0.
        cfo: The frequency offset at the centre of the search. Takes -125000000 to 125000000 Hz. Default: 0.
        fft_size: On ofdm: the sample rate over the subcarrier spacing. Takes 2 to 1048576. Default: the smallest power of two that holds the sequence.
        null_dc: On ofdm: zero the middle element, which lies at 0 Hz. Default: false.
        prefix: On ofdm: the symbol starts with this many of its last samples. Takes 0 to 1048576 samples. Default: 0.
        spacings: For group: the spacing of each of the lengths. Takes 1 to 12. Default: spacing for this length, and 1 for the others.
        multipliers: For the linear group rule: b of each of the lengths. Takes -2147483647 to 2147483647. Default: by b1 N2 - b2 N1 = 1.
        delta: For the linear group rule: added to the longer roots. Takes -2147483647 to 2147483647. Default: 0.
        reuse: For the linear group rule: let groups share short sequences, for more groups. Default: false.
    """

@overload
def detect(
    signal: Literal["psc-ssc"],
    iq: ArrayLike,
    *,
    rate: _Float,
    events: Literal[False] = ...,
    psc: Literal["frank", "golay", "zadoff-chu"] | None = ...,
    chip_rate: _Float | None = ...,
    repeated: Literal["golay", "m", "pn", "none"] | None = ...,
    arrangement: Literal["concatenated", "repeated", "single"] | None = ...,
    groups: _Int | None = ...,
    ssc: Literal["pn", "cazac", "golay"] | None = ...,
    modulation: Literal["bpsk", "qpsk", "8psk"] | None = ...,
    mapping: Literal["time", "subcarriers"] | None = ...,
    prefix: _Int | None = ...,
    spacing: Literal["even", "uneven"] | None = ...,
    pfa: _Float | None = ...,
    report_interval: _Float | None = ...,
    lost_after: _Float | None = ...,
    server: str = ...,
    tls_ca: _Path = ...,
    token_file: _Path = ...,
    client_cert: _Path = ...,
    client_key: _Path = ...,
) -> list[_PscSscEvent]:
    """Finds the ID, frame timing and frequency offset of all cells that send a PSC and SSC.

    Args:
        psc: The primary code. zadoff-chu is not the patent's, and is there to compare. Takes frank, golay or zadoff-chu. Default: frank.
        chip_rate: The bandwidth. A frame has 9600 chips, and the offset must stay under 1/64 of this. Takes 1000 to 100000000 Hz. Default: 960e3.
        repeated: The repeated sequence of 8 that multiplies the Frank sequence. Takes golay, m, pn or none. Default: golay.
        arrangement: For bit 1 and bit 0: A+B and B+A, A+A and B+B, or A and B of twice the length. Takes concatenated, repeated or single. Default: concatenated.
        groups: The cell ID modulo this selects the PSC, which keeps cells of equal timing apart. Takes 1, 2 or 4. Default: 1.
        ssc: The base sequences of the secondary code. Takes pn, cazac or golay. Default: pn.
        modulation: A higher order needs fewer base sequences, and more signal. Takes bpsk, qpsk or 8psk. Default: qpsk.
        mapping: A code is interpolated in time, or lies on 64 subcarriers. Takes time or subcarriers. Default: time.
        prefix: Before each code. Takes 0 to 32 chips. Default: 4.
        spacing: The second burst comes at 50 % of the frame, or at 45 %. Takes even or uneven. Default: even.
        pfa: The chance that 8 frames of noise give a cell. Takes 1e-15 to 0.1. Default: 1e-6.
        report_interval: The time between a cell's tracked events; 0 marks every frame. Takes 0 to 3600 s. Default: 1.
        lost_after: How long a cell may go undetected. Takes 0 to 3600 s. Default: 0.4.
    """

@overload
def detect(
    signal: Literal["shift-control"],
    iq: ArrayLike,
    *,
    rate: _Float,
    downlink: ArrayLike | None = ...,
    events: Literal[False] = ...,
    prbs: _Int | None = ...,
    first_subframe: _Int | None = ...,
    cell_id: _Int | None = ...,
    payload: Literal["ack", "cqi", "ack-cqi"] | None = ...,
    hopping: Literal["none", "step", "random", "base-pattern", "cell-pattern"] | None = ...,
    hop_interval: Literal["symbol", "slot"] | None = ...,
    step: _Int | None = ...,
    base: Literal["zadoff-chu", "pn"] | None = ...,
    ack_offset: _Float | None = ...,
    cqi_offset: _Float | None = ...,
    ack_cqi_offset: _Float | None = ...,
    blocks: _Ints | None = ...,
    pfa: _Float | None = ...,
    max_delay_us: _Float | None = ...,
    search: bool | None = ...,
    max_cfo: _Float | None = ...,
    start_sample: _Float | None = ...,
    cfo: _Float | None = ...,
    clock_ppm: _Float | None = ...,
    center_freq: _Float | None = ...,
    downlink_freq: _Float | None = ...,
    pci: _Int | None = ...,
    ack_users: _Ints | None = ...,
    cqi_users: _Ints | None = ...,
    ack_cqi_users: _Ints | None = ...,
    server: str = ...,
    tls_ca: _Path = ...,
    token_file: _Path = ...,
    client_cert: _Path = ...,
    client_key: _Path = ...,
) -> list[_ShiftControlEvent]:
    """Decodes the 12 users of each block of the control channel of ES 2 712 089.

    Args:
        prbs: The carrier's resource blocks: 1.4, 3, 5, 10, 15 or 20 MHz. Takes 6, 15, 25, 50, 75 or 100 PRB. Default: 6.
        first_subframe: The subframe that starts at sample 0, or at a detector's start_sample: ten times its frame number, plus 0 to 9. A downlink overrides it. Takes 0 to 10239. Default: 0.
        cell_id: It selects the base sequence and the hopping patterns. Takes 0 to 503. Default: 0.
        payload: Two ACK bits as in fig. 6A; or as in fig. 6B eight CQI bits, alone or with them. Takes ack, cqi or ack-cqi. Default: ack-cqi.
        hopping: How a user's shift changes: base-pattern is eq. 5, and cell-pattern eq. 6. Takes none, step, random, base-pattern or cell-pattern. Default: cell-pattern.
        hop_interval: How often it changes. Takes symbol or slot. Default: symbol.
        step: For the hopping step. Takes 1 to 11. Default: 1.
        base: There are four of Zadoff-Chu, and a PN one for each cell. Takes zadoff-chu or pn. Default: zadoff-chu.
        ack_offset: Of the data symbols of payload ack, against the reference symbols. Takes -12 to 6 dB. Default: 0.
        cqi_offset: The same for payload cqi. Takes -12 to 6 dB. Default: 0.
        ack_cqi_offset: The same for payload ack-cqi. Takes -12 to 6 dB. Default: 0.
        blocks: The uplink blocks to decode. Takes 0 to 99. Default: 0.
        pfa: The chance that one silent user is reported in one subframe. Takes 1e-15 to 0.5. Default: 0.01.
        max_delay_us: Delays are searched over the 5.4 us up to this, or from 0. Beyond 5.4, the next cyclic shift must be unused. Takes 0 to 16 us. Default: 4.8 in PUCCH, 2.7 in the patent's channel.
        search: Acquire timing, slot number and frequency offset from the signal itself, and track them. Default: false.
        max_cfo: How far off frequency the signal may be, in a search or on a downlink. A search for preambles looks for the offset, and tells of its lock, only if this is given. Takes 0 to 200000 Hz. Default: 30e3 in a search, 100e3 on a downlink.
        start_sample: Where first_subframe starts, with any fraction; subframes count from here. With a downlink, the sample at which that input starts. Takes -1e15 to 1e15. Default: 0.
        cfo: The received frequency minus the expected one, as the cell search reports it. A search looks around it, and with a downlink it is added. Takes -100000000 to 100000000 Hz. Default: 0.
        clock_ppm: Positive if the sample clock is fast, as the cell search reports it. Takes -500 to 500 ppm. Default: 0.
        center_freq: The downlink's offset is scaled by this over downlink_freq. In NR it is the carrier frequency of the phase term too. Takes 0 to 1000000000000 Hz. Default: that of the recording or the rx_freq tag.
        downlink_freq: The centre of the downlink's input. Takes 1 to 1000000000000 Hz. Default: that of the recording.
        pci: The cell to follow on the downlink. Takes 0 to 503. Default: the strongest cell.
        ack_users: These have payload ack, whatever the others have. Takes 0 to 1199.
        cqi_users: These have payload cqi. Takes 0 to 1199.
        ack_cqi_users: These have payload ack-cqi. Takes 0 to 1199.
    """

@overload
def detect(
    signal: Literal["lte-pucch"],
    iq: ArrayLike,
    *,
    rate: _Float,
    downlink: ArrayLike | None = ...,
    events: Literal[False] = ...,
    prbs: _Int | None = ...,
    first_subframe: _Int | None = ...,
    pci: _Int | None = ...,
    cp: Literal["normal", "extended"] | None = ...,
    group_hopping: bool | None = ...,
    format: Literal["1", "1a", "1b", "2", "2a", "2b"] | None = ...,
    resource: _Int | None = ...,
    delta_shift: _Int | None = ...,
    n_cs_an: _Int | None = ...,
    n_rb_cqi: _Int | None = ...,
    rnti: _Int | None = ...,
    shortened: bool | None = ...,
    srs_subframe_config: _Int | None = ...,
    resources: _Ints | None = ...,
    rntis: _Ints | None = ...,
    cqi_bits: _Int | None = ...,
    pfa: _Float | None = ...,
    max_delay_us: _Float | None = ...,
    search: bool | None = ...,
    max_cfo: _Float | None = ...,
    start_sample: _Float | None = ...,
    cfo: _Float | None = ...,
    clock_ppm: _Float | None = ...,
    center_freq: _Float | None = ...,
    downlink_freq: _Float | None = ...,
    duplex: Literal["fdd", "tdd"] | None = ...,
    tdd_config: _Int | None = ...,
    base_sequences: ArrayLike | _Path | None = ...,
    server: str = ...,
    tls_ca: _Path = ...,
    token_file: _Path = ...,
    client_cert: _Path = ...,
    client_key: _Path = ...,
) -> list[_LtePucchEvent]:
    """Tells silence from a transmission on PUCCH resources, and decodes ACK and CQI.

    Args:
        prbs: The carrier's resource blocks: 1.4, 3, 5, 10, 15 or 20 MHz. Takes 6, 15, 25, 50, 75 or 100 PRB. Default: 6.
        first_subframe: The subframe that starts at sample 0, or at a detector's start_sample: ten times its frame number, plus 0 to 9. A downlink overrides it. Takes 0 to 10239. Default: 0.
        pci: The physical cell ID. Takes 0 to 503. Default: 0, or with a downlink its strongest cell.
        cp: Seven or six symbols a slot. Takes normal or extended. Default: normal.
        group_hopping: groupHoppingEnabled. Default: false.
        format: 1 is a scheduling request, and 2 holds CQI; a and b add one or two ACK bits. Takes 1, 1a, 1b, 2, 2a or 2b. Default: 1a.
        resource: n_PUCCH of that format. Takes 0 to 3599. Default: 0.
        delta_shift: deltaPUCCH-Shift. Takes 1 to 3. Default: 2.
        n_cs_an: nCS-AN: the shifts of format 1 in the mixed resource block. Takes 0 to 7. Default: 0.
        n_rb_cqi: nRB-CQI: the resource blocks of format 2 alone. Takes 0 to 98. Default: 0.
        rnti: It scrambles format 2. Takes 0 to 65535. Default: 1.
        shortened: ackNackSRS-SimultaneousTransmission: format 1 leaves the last symbol of SRS subframes free. Default: false.
        srs_subframe_config: srs-SubframeConfig. In FDD 0 is every subframe, and TDD has 0 to 13. Takes 0 to 14. Default: 0.
        resources: Several resources to watch, instead of the one. Takes 0 to 3599.
        rntis: One for each of those resources, instead of the one. Takes 0 to 65535.
        cqi_bits: The size of the CQI in format 2. Takes 1 to 13. Default: 4.
        pfa: The chance that one silent user is reported in one subframe. Takes 1e-15 to 0.5. Default: 0.01.
        max_delay_us: Delays are searched over the 5.4 us up to this, or from 0. Beyond 5.4, the next cyclic shift must be unused. Takes 0 to 16 us. Default: 4.8 in PUCCH, 2.7 in the patent's channel.
        search: Acquire timing, slot number and frequency offset from the signal itself, and track them. Default: false.
        max_cfo: How far off frequency the signal may be, in a search or on a downlink. A search for preambles looks for the offset, and tells of its lock, only if this is given. Takes 0 to 200000 Hz. Default: 30e3 in a search, 100e3 on a downlink.
        start_sample: Where first_subframe starts, with any fraction; subframes count from here. With a downlink, the sample at which that input starts. Takes -1e15 to 1e15. Default: 0.
        cfo: The received frequency minus the expected one, as the cell search reports it. A search looks around it, and with a downlink it is added. Takes -100000000 to 100000000 Hz. Default: 0.
        clock_ppm: Positive if the sample clock is fast, as the cell search reports it. Takes -500 to 500 ppm. Default: 0.
        center_freq: The downlink's offset is scaled by this over downlink_freq. In NR it is the carrier frequency of the phase term too. Takes 0 to 1000000000000 Hz. Default: that of the recording or the rx_freq tag.
        downlink_freq: The centre of the downlink's input. Takes 1 to 1000000000000 Hz. Default: that of the recording.
        duplex: The frame structure. In TDD, only the uplink subframes hold PUCCH. Takes fdd or tdd. Default: fdd.
        tdd_config: subframeAssignment: the uplink-downlink configuration. Takes 0 to 6. Default: 1.
        base_sequences: A set of length 12, such as one from `cazac design`, to take the place of the standard's 30 groups.
    """

@overload
def detect(
    signal: Literal["nr-ssb"],
    iq: ArrayLike,
    *,
    rate: _Float,
    events: Literal[False] = ...,
    center_freq: _Float | None = ...,
    ssb_freq: _Float | None = ...,
    scs: _Int | None = ...,
    max_cfo: _Float | None = ...,
    pattern: Literal["a", "b", "c"] | None = ...,
    pfa: _Float | None = ...,
    search_interval: _Float | None = ...,
    report_interval: _Float | None = ...,
    lost_after: _Float | None = ...,
    pci: _Int | None = ...,
    offset: _Float | None = ...,
    integration: _Float | None = ...,
    server: str = ...,
    tls_ca: _Path = ...,
    token_file: _Path = ...,
    client_cert: _Path = ...,
    client_key: _Path = ...,
) -> list[_NrSsbEvent]:
    """Finds the 5G NR cells in a stream, with their beams and their MIB.

    Args:
        center_freq: The frequency that the stream is centred on. Takes 1000000 to 24250000000 Hz. Default: that of the recording or the rx_freq tag, else the SSB's.
        ssb_freq: Where to look. Takes 1000000 to 24250000000 Hz. Default: every raster point that the stream holds.
        scs: Of the SSB's subcarriers. Takes 15 or 30 kHz. Default: both.
        max_cfo: How far either way to search for the carrier. The time of a search grows with it. Takes 0 to 200000 Hz. Default: 20 ppm, or 100e3 if no frequency is known.
        pattern: The case of TS 38.213 4.1. Whether it is b or c changes only frame_start. Takes a, b or c. Default: that of the band.
        pfa: The most chance that one second of noise reports a cell. Takes 1e-15 to 0.1. Default: 1e-5.
        search_interval: While cells are received, how often the other frequencies and spacings are searched; 0 for always. Takes 0 to 3600 s. Default: 2.
        report_interval: The time between a cell's tracked events; 0 marks every frame. Takes 0 to 3600 s. Default: 1.
        lost_after: How long a cell may go undetected. Takes 0 to 3600 s. Default: 0.4.
        pci: The only cell to report. Stronger ones are still subtracted. Takes 0 to 1007. Default: all cells.
        offset: The SSB's centre less the stream's, such as offset_hz of a scan, in place of ssb_freq. max_cfo and cfo_hz count from there. Takes -125000000 to 125000000 Hz. Default: as ssb_freq says.
        integration: The time over which bursts are combined to find weaker cells, in steps of 0.02. Events come that much later. Takes 0.02 to 0.16 s. Default: 0.02.
    """

@overload
def detect(
    signal: Literal["nr-prach"],
    iq: ArrayLike,
    *,
    rate: _Float,
    downlink: ArrayLike | None = ...,
    events: Literal[False] = ...,
    prbs: _Int | None = ...,
    scs: _Int | None = ...,
    first_subframe: _Int | None = ...,
    duplex: Literal["fdd", "tdd"] | None = ...,
    config_index: _Int | None = ...,
    prach_scs: _Int | None = ...,
    root_sequence_index: _Int | None = ...,
    zero_correlation_zone: _Int | None = ...,
    restricted_set: Literal["none", "a", "b"] | None = ...,
    freq_offset: _Int | None = ...,
    fdm: _Int | None = ...,
    search: bool | None = ...,
    pfa: _Float | None = ...,
    max_cfo: _Float | None = ...,
    start_sample: _Float | None = ...,
    cfo: _Float | None = ...,
    clock_ppm: _Float | None = ...,
    center_freq: _Float | None = ...,
    downlink_freq: _Float | None = ...,
    pci: _Int | None = ...,
    ssb_freq: _Float | None = ...,
    ssb_pattern: Literal["a", "b", "c"] | None = ...,
    ta_offset: _Int | None = ...,
    server: str = ...,
    tls_ca: _Path = ...,
    token_file: _Path = ...,
    client_cert: _Path = ...,
    client_key: _Path = ...,
) -> list[_NrPrachEvent]:
    """Reports every random-access preamble in all occasions of a cell, with its delay and SNR.

    Args:
        prbs: The carrier's resource blocks. Takes 1 to 275 PRB. Default: 25.
        scs: Of the carrier's subcarriers. Takes 15 or 30 kHz. Default: 15.
        first_subframe: The subframe that starts at sample 0, or at a detector's start_sample: ten times its frame number, plus 0 to 9. A downlink overrides it. Takes 0 to 10239. Default: 0.
        duplex: Chooses the table of occasions: fdd for paired spectrum, and tdd for unpaired. Takes fdd or tdd. Default: fdd.
        config_index: prach-ConfigurationIndex: the format, and when its occasions are. Takes 0 to 255. Default: 16.
        prach_scs: msg1-SubcarrierSpacing. The formats 0 to 3 ignore it. Takes 15 or 30 kHz. Default: that of the carrier.
        root_sequence_index: prach-RootSequenceIndex: the first entry of the root table; up to 137 in the formats A1 to C2. Takes 0 to 837. Default: 0.
        zero_correlation_zone: zeroCorrelationZoneConfig. A restricted set may end at 12, 13 or 14. Takes 0 to 15. Default: 1.
        restricted_set: restrictedSetConfig, for the formats 0 to 3. Set a bears a Doppler shift of one subcarrier, and set b of two. Takes none, a or b. Default: none.
        freq_offset: msg1-FrequencyStart: the lowest resource block of the occasions. Takes 0 to 274 PRB. Default: 0.
        fdm: msg1-FDM: how many lie side by side. Takes 1, 2, 4 or 8. Default: 1.
        search: Find bursts anywhere in time and within max_cfo, in a stream whose frame timing is unknown. Default: false.
        pfa: The chance of any detection in one occasion of noise; in a search, in one millisecond. Takes 1e-15 to 0.5. Default: 1e-3.
        max_cfo: How far off frequency the signal may be, in a search or on a downlink. A search for preambles looks for the offset, and tells of its lock, only if this is given. Takes 0 to 200000 Hz. Default: 30e3 in a search, 100e3 on a downlink.
        start_sample: Where first_subframe starts, with any fraction; subframes count from here. With a downlink, the sample at which that input starts. Takes -1e15 to 1e15. Default: 0.
        cfo: The received frequency minus the expected one, as the cell search reports it. A search looks around it, and with a downlink it is added. Takes -100000000 to 100000000 Hz. Default: 0.
        clock_ppm: Positive if the sample clock is fast, as the cell search reports it. Takes -500 to 500 ppm. Default: 0.
        center_freq: The downlink's offset is scaled by this over downlink_freq. In NR it is the carrier frequency of the phase term too. Takes 0 to 1000000000000 Hz. Default: that of the recording or the rx_freq tag.
        downlink_freq: The centre of the downlink's input. Takes 1 to 1000000000000 Hz. Default: that of the recording.
        pci: The cell to follow on the downlink. Takes 0 to 1007. Default: the strongest cell.
        ssb_freq: Where to look for the SSB in the downlink. Takes 1000000 to 24250000000 Hz. Default: every raster point around downlink_freq, or without that the downlink's centre.
        ssb_pattern: The case of TS 38.213 4.1. A wrong one of b and c moves the timing by whole symbols. Takes a, b or c. Default: that of the band.
        ta_offset: With a downlink, how much earlier the uplink's frames start: n-TimingAdvanceOffset. A real cell has 25600 unless its SIB1 says otherwise; our sources have 0. Takes 0, 25600 or 39936 Tc. Default: 0.
    """

@overload
def detect(
    signal: Literal["nr-srs"],
    iq: ArrayLike,
    *,
    rate: _Float,
    downlink: ArrayLike | None = ...,
    events: Literal[False] = ...,
    prbs: _Int | None = ...,
    scs: _Int | None = ...,
    first_subframe: _Int | None = ...,
    pci: _Int | None = ...,
    sequence_id: _Int | None = ...,
    group_hopping: bool | None = ...,
    sequence_hopping: bool | None = ...,
    bandwidth_config: _Int | None = ...,
    srs_bandwidth: _Int | None = ...,
    hopping_bandwidth: _Int | None = ...,
    freq_position: _Int | None = ...,
    freq_shift: _Int | None = ...,
    comb_size: _Int | None = ...,
    comb: _Int | None = ...,
    cyclic_shift: _Int | None = ...,
    start_symbol: _Int | None = ...,
    symbols: _Int | None = ...,
    repetition: _Int | None = ...,
    period_slots: _Int | None = ...,
    offset_slots: _Int | None = ...,
    users: _Ints | None = ...,
    zone_shifts: _Int | None = ...,
    pfa: _Float | None = ...,
    estimates: bool | None = ...,
    search: bool | None = ...,
    max_cfo: _Float | None = ...,
    start_sample: _Float | None = ...,
    cfo: _Float | None = ...,
    clock_ppm: _Float | None = ...,
    center_freq: _Float | None = ...,
    downlink_freq: _Float | None = ...,
    ssb_freq: _Float | None = ...,
    ssb_pattern: Literal["a", "b", "c"] | None = ...,
    ta_offset: _Int | None = ...,
    server: str = ...,
    tls_ca: _Path = ...,
    token_file: _Path = ...,
    client_cert: _Path = ...,
    client_key: _Path = ...,
) -> list[_NrSrsReport]:
    """Finds the users of a 5G NR sounding reference signal, and estimates their channels.

    Args:
        prbs: The carrier's resource blocks. Takes 1 to 275 PRB. Default: 25.
        scs: Of the carrier's subcarriers. Takes 15 or 30 kHz. Default: 15.
        first_subframe: The subframe that starts at sample 0, or at a detector's start_sample: ten times its frame number, plus 0 to 9. A downlink overrides it. Takes 0 to 10239. Default: 0.
        pci: The physical cell ID. Takes 0 to 1007. Default: 0, or with a downlink its strongest cell.
        sequence_id: sequenceId, which chooses the base sequences. Takes 0 to 1023. Default: pci.
        group_hopping: groupOrSequenceHopping is groupHopping. Default: false.
        sequence_hopping: groupOrSequenceHopping is sequenceHopping; it acts from 72 subcarriers on. Default: false.
        bandwidth_config: c-SRS: the whole band, from 4 to 272 resource blocks, and its parts. Takes 0 to 63. Default: 0.
        srs_bandwidth: b-SRS; 0 is the whole band. Takes 0 to 3. Default: 0.
        hopping_bandwidth: b-hop; it hops if this is less than the SRS bandwidth. Takes 0 to 3. Default: 3.
        freq_position: freqDomainPosition. Takes 0 to 67. Default: 0.
        freq_shift: freqDomainShift: where the whole band starts, from the carrier's lower edge. Takes 0 to 268 PRB. Default: 0.
        comb_size: transmissionComb: the step between its subcarriers. Takes 2 or 4. Default: 2.
        comb: combOffset, which is less than the comb size. Takes 0 to 3. Default: 0.
        cyclic_shift: The user's cyclicShift: up to 7 on a comb of 2, and 11 on a comb of 4. Takes 0 to 11. Default: 0.
        start_symbol: 13 minus startPosition. Takes 8 to 13. Default: 14 minus symbols.
        symbols: nrofSymbols. Takes 1, 2 or 4. Default: 1.
        repetition: repetitionFactor: the symbols that pass before each hop in frequency. Takes 1, 2 or 4. Default: 1.
        period_slots: The period of periodicityAndOffset. Takes 1, 2, 4, 5, 8, 10, 16, 20, 32, 40, 64, 80, 160, 320, 640, 1280 or 2560 slots. Default: 1.
        offset_slots: Its offset, which is less than the period. Takes 0 to 2559 slots. Default: 0.
        users: Several users' cyclic shifts to watch, instead of the one. Takes 0 to 11.
        zone_shifts: How many cyclic shifts one user's delays may span, up to half of all. Raise it for long echoes, if all users of the comb lie at least so far apart. Takes 1 to 6 shifts. Default: 1.
        pfa: The chance that a silent user is reported in one slot, or in one hop. Takes 1e-15 to 0.5. Default: 1e-3.
        estimates: Put the channel estimate into each event. Default: false.
        search: Acquire timing, slot number and frequency offset from the signal itself, and track them. Default: false.
        max_cfo: How far off frequency the signal may be, in a search or on a downlink. A search for preambles looks for the offset, and tells of its lock, only if this is given. Takes 0 to 200000 Hz. Default: 30e3 in a search, 100e3 on a downlink.
        start_sample: Where first_subframe starts, with any fraction; subframes count from here. With a downlink, the sample at which that input starts. Takes -1e15 to 1e15. Default: 0.
        cfo: The received frequency minus the expected one, as the cell search reports it. A search looks around it, and with a downlink it is added. Takes -100000000 to 100000000 Hz. Default: 0.
        clock_ppm: Positive if the sample clock is fast, as the cell search reports it. Takes -500 to 500 ppm. Default: 0.
        center_freq: The downlink's offset is scaled by this over downlink_freq. In NR it is the carrier frequency of the phase term too. Takes 0 to 1000000000000 Hz. Default: that of the recording or the rx_freq tag.
        downlink_freq: The centre of the downlink's input. Takes 1 to 1000000000000 Hz. Default: that of the recording.
        ssb_freq: Where to look for the SSB in the downlink. Takes 1000000 to 24250000000 Hz. Default: every raster point around downlink_freq, or without that the downlink's centre.
        ssb_pattern: The case of TS 38.213 4.1. A wrong one of b and c moves the timing by whole symbols. Takes a, b or c. Default: that of the band.
        ta_offset: With a downlink, how much earlier the uplink's frames start: n-TimingAdvanceOffset. A real cell has 25600 unless its SIB1 says otherwise; our sources have 0. Takes 0, 25600 or 39936 Tc. Default: 0.
    """

@overload
def detect(
    signal: Literal["nr-pucch"],
    iq: ArrayLike,
    *,
    rate: _Float,
    downlink: ArrayLike | None = ...,
    events: Literal[False] = ...,
    prbs: _Int | None = ...,
    scs: _Int | None = ...,
    first_subframe: _Int | None = ...,
    pci: _Int | None = ...,
    hopping_id: _Int | None = ...,
    group_hopping: bool | None = ...,
    format: _Int | None = ...,
    start_prb: _Int | None = ...,
    second_hop_prb: _Int | None = ...,
    start_symbol: _Int | None = ...,
    symbols: _Int | None = ...,
    cyclic_shift: _Int | None = ...,
    occ: _Int | None = ...,
    ack_bits: _Int | None = ...,
    cyclic_shifts: _Ints | None = ...,
    occs: _Ints | None = ...,
    sr_occasion: bool | None = ...,
    pfa: _Float | None = ...,
    max_delay_us: _Float | None = ...,
    search: bool | None = ...,
    max_cfo: _Float | None = ...,
    start_sample: _Float | None = ...,
    cfo: _Float | None = ...,
    clock_ppm: _Float | None = ...,
    center_freq: _Float | None = ...,
    downlink_freq: _Float | None = ...,
    ssb_freq: _Float | None = ...,
    ssb_pattern: Literal["a", "b", "c"] | None = ...,
    ta_offset: _Int | None = ...,
    server: str = ...,
    tls_ca: _Path = ...,
    token_file: _Path = ...,
    client_cert: _Path = ...,
    client_key: _Path = ...,
) -> list[_NrPucchEvent]:
    """Tells silence from a transmission on 5G NR PUCCH resources of format 0 or 1, and decodes ACK bits and scheduling requests.

    Args:
        prbs: The carrier's resource blocks. Takes 1 to 275 PRB. Default: 25.
        scs: Of the carrier's subcarriers. Takes 15 or 30 kHz. Default: 15.
        first_subframe: The subframe that starts at sample 0, or at a detector's start_sample: ten times its frame number, plus 0 to 9. A downlink overrides it. Takes 0 to 10239. Default: 0.
        pci: The physical cell ID. Takes 0 to 1007. Default: 0, or with a downlink its strongest cell.
        hopping_id: hoppingId, which chooses the base sequences and the hopping of the shifts. Takes 0 to 1023. Default: pci.
        group_hopping: pucch-GroupHopping is enable. The other two values give the same signal. Default: false.
        format: Format 0 has its bits in the cyclic shift, and format 1 in the phase. Takes 0 or 1. Default: 1.
        start_prb: startingPRB. Takes 0 to 274. Default: 0.
        second_hop_prb: secondHopPRB. Takes 0 to 274. Default: no hopping within the slot.
        start_symbol: startingSymbolIndex. Takes 0 to 13. Default: 0 in format 1; format 0 ends with the slot.
        symbols: nrofSymbols: 1 or 2 in format 0, and 4 to 14 in format 1. Takes 1 to 14. Default: 1 in format 0; format 1 ends with the slot.
        cyclic_shift: initialCyclicShift. Takes 0 to 11. Default: 0.
        occ: timeDomainOCC of format 1. Takes 0 to 6. Default: 0.
        ack_bits: With none, a transmission is a scheduling request. Takes 0 to 2. Default: 1.
        cyclic_shifts: Those of several users to watch, instead of the one. Takes 0 to 11.
        occs: One for each of those users, instead of the one. Takes 0 to 6.
        sr_occasion: A scheduling request may come, so format 0 also tries the shifts that carry one. No ACK bits imply it. Default: false.
        pfa: The chance that one silent user is reported in one slot. Takes 1e-15 to 0.5. Default: 0.01.
        max_delay_us: Delays are searched over one cyclic shift (5.6 or 2.8 us) up to this, or from 0. Beyond one, the next lower shift must be unused. Takes 0 to 16 us. Default: 3.3 at 15 kHz, 1.7 at 30 kHz.
        search: Acquire timing, slot number and frequency offset from the signal itself, and track them. Default: false.
        max_cfo: How far off frequency the signal may be, in a search or on a downlink. A search for preambles looks for the offset, and tells of its lock, only if this is given. Takes 0 to 200000 Hz. Default: 30e3 in a search, 100e3 on a downlink.
        start_sample: Where first_subframe starts, with any fraction; subframes count from here. With a downlink, the sample at which that input starts. Takes -1e15 to 1e15. Default: 0.
        cfo: The received frequency minus the expected one, as the cell search reports it. A search looks around it, and with a downlink it is added. Takes -100000000 to 100000000 Hz. Default: 0.
        clock_ppm: Positive if the sample clock is fast, as the cell search reports it. Takes -500 to 500 ppm. Default: 0.
        center_freq: The downlink's offset is scaled by this over downlink_freq. In NR it is the carrier frequency of the phase term too. Takes 0 to 1000000000000 Hz. Default: that of the recording or the rx_freq tag.
        downlink_freq: The centre of the downlink's input. Takes 1 to 1000000000000 Hz. Default: that of the recording.
        ssb_freq: Where to look for the SSB in the downlink. Takes 1000000 to 24250000000 Hz. Default: every raster point around downlink_freq, or without that the downlink's centre.
        ssb_pattern: The case of TS 38.213 4.1. A wrong one of b and c moves the timing by whole symbols. Takes a, b or c. Default: that of the band.
        ta_offset: With a downlink, how much earlier the uplink's frames start: n-TimingAdvanceOffset. A real cell has 25600 unless its SIB1 says otherwise; our sources have 0. Takes 0, 25600 or 39936 Tc. Default: 0.
    """

@overload
def detect(
    signal: Literal["lte-uplink"],
    iq: ArrayLike,
    *,
    rate: _Float,
    downlink: ArrayLike | None = ...,
    events: Literal[False] = ...,
    center_freq: _Float | None = ...,
    downlink_freq: _Float | None = ...,
    pci: _Int | None = ...,
    max_cfo: _Float | None = ...,
    start_sample: _Float | None = ...,
    cfo: _Float | None = ...,
    pfa: _Float | None = ...,
    prbs: _Int | None = ...,
    cp: Literal["normal", "extended"] | None = ...,
    config_index: _Int | None = ...,
    root_sequence_index: _Int | None = ...,
    zero_correlation_zone: _Int | None = ...,
    high_speed: bool | None = ...,
    freq_offset: _Int | None = ...,
    group_hopping: bool | None = ...,
    sequence_hopping: bool | None = ...,
    group_assignment: _Int | None = ...,
    cyclic_shift: _Int | None = ...,
    delta_shift: _Int | None = ...,
    n_rb_cqi: _Int | None = ...,
    n_cs_an: _Int | None = ...,
    n1_pucch_an: _Int | None = ...,
    bandwidth_config: _Int | None = ...,
    srs_subframe_config: _Int | None = ...,
    simultaneous_ack: bool | None = ...,
    server: str = ...,
    tls_ca: _Path = ...,
    token_file: _Path = ...,
    client_cert: _Path = ...,
    client_key: _Path = ...,
) -> list[_LteUplinkEvent]:
    """Reads a cell's SIB2 from its downlink, and reports every PRACH, DMRS, PUCCH and SRS on its uplink.

    Args:
        center_freq: The downlink's offset is scaled by this over downlink_freq. Takes 0 to 1000000000000 Hz. Default: that of the recording or the rx_freq tag.
        downlink_freq: The centre of the downlink's input. Takes 1 to 1000000000000 Hz. Default: that of the recording or the rx_freq tag.
        pci: The cell to follow. Takes 0 to 503. Default: the strongest cell.
        max_cfo: How far off frequency the downlink may be. Takes 0 to 200000 Hz. Default: 100e3.
        start_sample: The uplink's sample at which the downlink's input starts. It moves every delay, with any fraction. Takes -250000000 to 250000000. Default: 0.
        cfo: It is added to the offset that the downlink gives. Takes -100000000 to 100000000 Hz. Default: 0.
        pfa: The chance that one subframe of noise gives any event. Takes 1e-15 to 0.1. Default: 2e-5.
        prbs: ul-Bandwidth. Takes 6, 15, 25, 50, 75 or 100 PRB. Default: the broadcast one.
        cp: ul-CyclicPrefixLength. Takes normal or extended. Default: the broadcast one.
        config_index: prach-ConfigIndex. Takes 0 to 63. Default: the broadcast one.
        root_sequence_index: rootSequenceIndex. Takes 0 to 837. Default: the broadcast one.
        zero_correlation_zone: zeroCorrelationZoneConfig. Takes 0 to 15. Default: the broadcast one.
        high_speed: highSpeedFlag. Default: the broadcast one.
        freq_offset: prach-FreqOffset. Takes 0 to 94 PRB. Default: the broadcast one.
        group_hopping: groupHoppingEnabled. Default: the broadcast one.
        sequence_hopping: sequenceHoppingEnabled. Default: the broadcast one.
        group_assignment: groupAssignmentPUSCH. Takes 0 to 29. Default: the broadcast one.
        cyclic_shift: cyclicShift of the PUSCH. Takes 0 to 7. Default: the broadcast one.
        delta_shift: deltaPUCCH-Shift. Takes 1 to 3. Default: the broadcast one.
        n_rb_cqi: nRB-CQI. Takes 0 to 98. Default: the broadcast one.
        n_cs_an: nCS-AN. Takes 0 to 7. Default: the broadcast one.
        n1_pucch_an: n1PUCCH-AN. Takes 0 to 2047. Default: the broadcast one.
        bandwidth_config: srs-BandwidthConfig. In a cell without SRS, give srs_subframe_config too. Takes 0 to 7. Default: the broadcast one.
        srs_subframe_config: srs-SubframeConfig. Takes 0 to 14. Default: the broadcast one.
        simultaneous_ack: ackNackSRS-SimultaneousTransmission. Default: the broadcast one.
    """

@overload
def detect(
    signal: Literal["cell-survey"],
    iq: ArrayLike,
    *,
    rate: _Float,
    events: Literal[False] = ...,
    center_freq: _Float | None = ...,
    technology: Literal["lte", "nr"] | None = ...,
    dwell: _Float | None = ...,
    settle: _Float | None = ...,
    search_interval: _Float | None = ...,
    pfa: _Float | None = ...,
    ssb_period: _Int | None = ...,
    server: str = ...,
    tls_ca: _Path = ...,
    token_file: _Path = ...,
    client_cert: _Path = ...,
    client_key: _Path = ...,
) -> list[_CellSurveyEvent]:
    """Lists every LTE and NR cell in a stream, wherever it lies. With a band or a range, it steps a radio through that.

    Args:
        center_freq: The frequency that the stream is centred on. It gives each cell its frequency, band and channel. Takes 1000000 to 24250000000 Hz. Default: that of the recording or the rx_freq tag, else unknown.
        technology: Search for this one alone, which takes less time. Takes lte or nr. Default: both.
        dwell: How long to listen at each step of the radio. Takes 0.02 to 10 s. Default: 0.08.
        settle: How much signal to leave out after each step, for the radio's buffers and its synthesiser. Takes 0 to 10 s. Default: 0.1.
        search_interval: How often the whole stream is searched for more carriers; 0 for always. Known carriers are followed all the time. Takes 0 to 3600 s. Default: 2.
        pfa: The most chance that one search of the whole stream reports a cell in noise. Takes 1e-12 to 0.1. Default: 1e-4.
        ssb_period: The longest period of NR's bursts that is sure to be found. A terminal assumes 20 ms; more takes longer. Takes 20, 40, 80 or 160 ms. Default: 20.
    """

@overload
def detect(
    signal: Literal["lte-cell", "lte-prach", "lte-dmrs", "lte-srs", "sequence", "psc-ssc", "shift-control", "lte-pucch", "nr-ssb", "nr-prach", "nr-srs", "nr-pucch", "lte-uplink", "cell-survey"],
    iq: ArrayLike,
    *,
    rate: _Float,
    events: bool,
    **parameters: Any,
) -> list[Any]:
    """With events=True it returns every event, and also the reports of a lock."""

def sequence(
    family: Literal["zadoff-chu", "polynomial", "qpsk-polynomial", "gcl", "product", "frank", "golay", "m-sequence", "gold", "lte-base", "group"],
    *,
    length: _Int | None = ...,
    root: _Int | None = ...,
    fit: Literal["none", "extend", "truncate"] | None = ...,
    offset: _Int | None = ...,
    shift: _Float | None = ...,
    coefficients: str | _Floats | None = ...,
    weights: str | _Floats | None = ...,
    granularity: str | _Floats | None = ...,
    quantiser: Literal["none", "nearest", "down", "up", "sign", "qam"] | None = ...,
    levels: _Int | None = ...,
    gcl_matrix: Literal["dft", "hadamard"] | None = ...,
    gcl_size: _Int | None = ...,
    gcl_row: _Int | None = ...,
    factors: _Ints | None = ...,
    roots: _Ints | None = ...,
    member: Literal["a", "b"] | None = ...,
    delays: _Ints | None = ...,
    signs: _Int | None = ...,
    taps: _Int | None = ...,
    init: _Int | None = ...,
    group: _Int | None = ...,
    number: _Int | None = ...,
    lengths: _Ints | None = ...,
    rule: Literal["nearest", "linear", "comb", "product"] | None = ...,
    cell_id: _Int | None = ...,
    allocation: Literal["static", "hop-cell", "hop-cell-group", "mixed"] | None = ...,
    threshold: _Int | None = ...,
    spacings: _Ints | None = ...,
    multipliers: _Ints | None = ...,
    delta: _Int | None = ...,
    reuse: bool | None = ...,
    server: str = ...,
    tls_ca: _Path = ...,
    token_file: _Path = ...,
    client_cert: _Path = ...,
    client_key: _Path = ...,
) -> NDArray[np.complex64]:
    """Returns the elements of one sequence.

    Args:
        length: The number of elements. Takes 2 to 1048576. Default: 127; 64 for gcl, frank and golay; 12 for lte-base and the polynomials.
        root: For zadoff-chu, gcl and frank. Takes 1 to 1048576. Default: 1.
        fit: Make it at a prime length, and extend or truncate that. Takes none, extend or truncate. Default: extend for the polynomials and group, else none.
        offset: The element to start with, before any fit. Takes 0 to 1048576. Default: 0.
        shift: Rotates the phase of element n by 2 pi n shift / length. Default: 0.
        coefficients: For the polynomials: u, from the highest power down to the first. Exact at any size. Default: 0,8,8.
        weights: For the polynomials: b. Default: 2,1,1 for a polynomial of third order, else ones.
        granularity: For the polynomials: a. Default: 0.125, or 0.0625 for qpsk-polynomial.
        quantiser: For the polynomials: round the phase, or with sign and qam round I and Q. Takes none, nearest, down, up, sign or qam. Default: nearest for qpsk-polynomial, else none.
        levels: The points of the quantiser. Takes 2 to 65536. Default: 4.
        gcl_matrix: A row of it, repeated, multiplies the Zadoff-Chu sequence. Takes dft or hadamard. Default: dft.
        gcl_size: The size of that matrix. Takes 1 to 4096. Default: 4.
        gcl_row: Its row; 0 leaves plain Zadoff-Chu. Takes 0 to 4095. Default: 0.
        factors: For product: two coprime lengths. Takes 2 to 1048576. Default: 4,37.
        roots: For product: their Zadoff-Chu roots. Takes 1 to 1048576. Default: 1,1.
        member: For golay: which of the pair. Takes a or b. Default: a.
        delays: For golay: those of its stages. Takes 1 to 524288. Default: halving.
        signs: For golay: bit s makes stage s negative. Takes 0 to 1048575. Default: 0.
        taps: For m-sequence: its polynomial's lower terms as bits; 0 takes a usual one. Takes 0 to 1048575. Default: 0.
        init: For m-sequence, and as c_init for gold. Takes 0 to 2147483647. Default: 1.
        group: For lte-base: u. Takes 0 to 29. Default: 0.
        number: For lte-base: v. Takes 0 to 1. Default: 0.
        lengths: For group: all lengths of the plan, from the shortest. Takes 3 to 4096. Default: the length alone.
        rule: For group: as in `cazac plan groups`. Takes nearest, linear, comb or product. Default: nearest.
        cell_id: For group: whose group it is. Takes 0 to 1000000. Default: 0.
        allocation: For group: how it changes from slot to slot, on sc-fdma. Takes static, hop-cell, hop-cell-group or mixed. Default: static.
        threshold: For the mixed allocation: shorter sequences hop. Takes 0 to 4096. Default: 144.
        spacings: For group: the spacing of each of the lengths. Takes 1 to 12. Default: spacing for this length, and 1 for the others.
        multipliers: For the linear group rule: b of each of the lengths. Takes -2147483647 to 2147483647. Default: by b1 N2 - b2 N1 = 1.
        delta: For the linear group rule: added to the longer roots. Takes -2147483647 to 2147483647. Default: 0.
        reuse: For the linear group rule: let groups share short sequences, for more groups. Default: false.
    """
