# Made from proto/ by `make generate`. Do not edit.
id: cazac_lte_prach_detector
label: LTE PRACH Detector
category: '[cazac]'
flags:
- python
parameters:
- id: rate
  label: Sample rate (S/s)
  dtype: real
  default: samp_rate
- id: prbs
  label: Bandwidth (PRB)
  dtype: int
  default: '6'
  options:
  - '6'
  - '15'
  - '25'
  - '50'
  - '75'
  - '100'
  option_labels:
  - '6'
  - '15'
  - '25'
  - '50'
  - '75'
  - '100'
- id: first_subframe
  label: First subframe
  dtype: int
  default: '0'
  category: Advanced
  hide: ${ 'none' if first_subframe != 0 else 'part' }
- id: config_index
  label: Configuration index
  dtype: int
  default: '3'
- id: root_sequence_index
  label: Root sequence index
  dtype: int
  default: '0'
  hide: ${ 'none' if root_sequence_index != 0 else 'none' if (not report) else 'all' }
- id: zero_correlation_zone
  label: Zero-correlation zone
  dtype: int
  default: '1'
  hide: ${ 'none' if zero_correlation_zone != 1 else 'none' if (not report) else 'all' }
- id: high_speed
  label: High speed
  dtype: bool
  default: 'False'
  options:
  - 'False'
  - 'True'
- id: freq_offset
  label: Frequency offset (PRB)
  dtype: int
  default: '0'
- id: duplex
  label: Duplex
  dtype: raw
  default: '''fdd'''
  options:
  - '''fdd'''
  - '''tdd'''
  option_labels:
  - fdd
  - tdd
  category: Advanced
  hide: ${ 'none' if duplex != 'fdd' else 'part' }
- id: tdd_config
  label: TDD configuration
  dtype: int
  default: '1'
  category: Advanced
  hide: ${ 'none' if tdd_config != 1 else 'part' if (duplex == 'tdd') else 'all' }
- id: root_order
  label: Root order
  dtype: raw
  default: None
  options:
  - None
  - '''3gpp'''
  - '''pairs'''
  - '''doppler'''
  - '''doppler-pairs'''
  - '''inverse'''
  option_labels:
  - default
  - 3gpp
  - pairs
  - doppler
  - doppler-pairs
  - inverse
  category: Advanced
  hide: ${ 'none' if root_order is not None else 'part' }
- id: sequence_length
  label: Sequence length
  dtype: raw
  default: None
  category: Advanced
  hide: ${ 'none' if sequence_length is not None else 'part' }
- id: report
  label: Root report
  dtype: string
  default: ''
  category: Advanced
  hide: ${ 'none' if report != '' else 'part' }
- id: report_encoding
  label: Report encoding
  dtype: raw
  default: None
  options:
  - None
  - '''list'''
  - '''start-count'''
  - '''pairs'''
  - '''power-of-two'''
  - '''prefix'''
  - '''preset'''
  - '''start-shifts'''
  - '''start-shift'''
  - '''start-radius'''
  option_labels:
  - default
  - list
  - start-count
  - pairs
  - power-of-two
  - prefix
  - preset
  - start-shifts
  - start-shift
  - start-radius
  category: Advanced
  hide: ${ 'none' if report_encoding is not None or 'report_encoding' in vars().get('unreadable_parameters', ()) else 'part'
    if (report) else 'all' }
- id: gcl_matrix
  label: GCL matrix
  dtype: raw
  default: '''dft'''
  options:
  - '''dft'''
  - '''hadamard'''
  option_labels:
  - dft
  - hadamard
  category: Advanced
  hide: ${ 'none' if gcl_matrix != 'dft' else 'part' }
- id: gcl_size
  label: GCL size
  dtype: int
  default: '4'
  category: Advanced
  hide: ${ 'none' if gcl_size != 4 else 'part' }
- id: gcl_row
  label: GCL row
  dtype: int
  default: '0'
  category: Advanced
  hide: ${ 'none' if gcl_row != 0 else 'part' }
- id: search
  label: Search
  dtype: bool
  default: 'False'
  options:
  - 'False'
  - 'True'
- id: antennas
  label: Antennas
  dtype: int
  default: '1'
- id: pfa
  label: False-alarm probability
  dtype: real
  default: '1e-3'
  category: Advanced
  hide: ${ 'none' if pfa != 1e-3 else 'part' }
- id: max_cfo
  label: Max. offset (Hz)
  dtype: raw
  default: None
  hide: ${ 'none' if max_cfo is not None or 'max_cfo' in vars().get('unreadable_parameters', ()) else 'none' if (search or
    downlink) else 'all' }
- id: start_sample
  label: Start sample
  dtype: real
  default: '0'
  category: Advanced
  hide: ${ 'none' if start_sample != 0 else 'part' }
- id: cfo
  label: Frequency offset (Hz)
  dtype: real
  default: '0'
  category: Advanced
  hide: ${ 'none' if cfo != 0 else 'part' }
- id: clock_ppm
  label: Clock error (ppm)
  dtype: real
  default: '0'
  category: Advanced
  hide: ${ 'none' if clock_ppm != 0 else 'part' if (not downlink) else 'all' }
- id: downlink
  label: Downlink input
  dtype: bool
  default: 'False'
  options:
  - 'False'
  - 'True'
- id: center_freq
  label: Uplink frequency (Hz)
  dtype: raw
  default: None
  category: Advanced
  hide: ${ 'none' if center_freq is not None else 'part' }
- id: downlink_freq
  label: Downlink frequency (Hz)
  dtype: raw
  default: None
  category: Advanced
  hide: ${ 'none' if downlink_freq is not None or 'downlink_freq' in vars().get('unreadable_parameters', ()) else 'part' if
    (downlink) else 'all' }
- id: pci
  label: PCI
  dtype: raw
  default: None
  category: Advanced
  hide: ${ 'none' if pci is not None or 'pci' in vars().get('unreadable_parameters', ()) else 'part' if (downlink) else 'all'
    }
- id: correlator
  label: Correlator
  dtype: raw
  default: '''fft'''
  options:
  - '''fft'''
  - '''paired'''
  option_labels:
  - fft
  - paired
  category: Advanced
  hide: ${ 'none' if correlator != 'fft' else 'part' }
- id: restricted_set
  label: Restricted set
  dtype: raw
  default: None
  options:
  - None
  - '''none'''
  - '''a'''
  - '''b'''
  option_labels:
  - default
  - none
  - a
  - b
  category: Advanced
  hide: ${ 'none' if restricted_set is not None else 'part' }
- id: print_events
  label: Print events
  dtype: bool
  default: 'True'
  hide: part
  options:
  - 'False'
  - 'True'
- id: passthrough
  label: Pass-through output
  dtype: bool
  default: 'False'
  hide: part
  options:
  - 'False'
  - 'True'
- id: overflow
  label: When it falls behind
  dtype: string
  default: wait
  category: Server
  hide: part
  options:
  - wait
  - drop
- id: server
  label: Server (host:port)
  dtype: string
  default: ''
  category: Server
  hide: part
- id: transport
  label: Transport
  dtype: string
  default: auto
  category: Server
  hide: part
  options:
  - auto
  - zmq
  - grpc
- id: wire_format
  label: Wire format
  dtype: string
  default: cf32
  category: Server
  hide: part
  options:
  - cf32
  - cs16
- id: retry
  label: Reconnect for (s)
  dtype: real
  default: '60'
  category: Server
  hide: part
- id: tls_ca
  label: TLS authority file
  dtype: file_open
  default: ''
  category: Server
  hide: part
- id: token_file
  label: Token file
  dtype: file_open
  default: ''
  category: Server
  hide: part
- id: client_cert
  label: Client certificate file
  dtype: file_open
  default: ''
  category: Server
  hide: part
- id: client_key
  label: Client key file
  dtype: file_open
  default: ''
  category: Server
  hide: part
inputs:
- domain: stream
  dtype: complex
  multiplicity: ${ antennas }
- domain: message
  id: cmd
  optional: true
- label: downlink
  domain: stream
  dtype: complex
  hide: ${ not downlink }
outputs:
- domain: stream
  dtype: complex
  multiplicity: ${ antennas + downlink }
  hide: ${ not passthrough }
- domain: message
  id: events
  optional: true
- domain: message
  id: profile
  optional: true
asserts:
- ${ 1000000 <= rate <= 250000000 }
- ${ prbs in (6, 15, 25, 50, 75, 100) }
- ${ 0 <= first_subframe <= 10239 }
- ${ 0 <= config_index <= 63 }
- ${ 0 <= root_sequence_index <= 837 }
- ${ 0 <= zero_correlation_zone <= 15 }
- ${ 0 <= freq_offset <= 94 }
- ${ duplex in ('fdd', 'tdd') }
- ${ 0 <= tdd_config <= 6 }
- ${ root_order is None or root_order in ('3gpp', 'pairs', 'doppler', 'doppler-pairs', 'inverse') }
- ${ sequence_length is None or 3 <= sequence_length <= 839 }
- ${ report_encoding is None or report_encoding in ('list', 'start-count', 'pairs', 'power-of-two', 'prefix', 'preset', 'start-shifts',
  'start-shift', 'start-radius') }
- ${ gcl_matrix in ('dft', 'hadamard') }
- ${ 1 <= gcl_size <= 4096 }
- ${ 0 <= gcl_row <= 4095 }
- ${ 1 <= antennas <= 8 }
- ${ 1e-15 <= pfa <= 0.5 }
- ${ max_cfo is None or 0 <= max_cfo <= 200000 }
- ${ -1e15 <= start_sample <= 1e15 }
- ${ -100000000 <= cfo <= 100000000 }
- ${ -500 <= clock_ppm <= 500 }
- ${ center_freq is None or 0 <= center_freq <= 1000000000000 }
- ${ downlink_freq is None or 1 <= downlink_freq <= 1000000000000 }
- ${ pci is None or 0 <= pci <= 503 }
- ${ correlator in ('fft', 'paired') }
- ${ restricted_set is None or restricted_set in ('none', 'a', 'b') }
- ${ not (search and downlink) }
- ${ freq_offset <= prbs - 6 }
- ${ not high_speed or zero_correlation_zone <= 14 }
- ${ restricted_set != 'a' or zero_correlation_zone <= 14 }
- ${ restricted_set != 'b' or zero_correlation_zone <= 12 }
- ${ duplex == 'tdd' or config_index not in (30, 46, 60, 61, 62) }
templates:
  imports: from gnuradio import cazac<% keys = [each._param.key for each in [report_encoding, max_cfo, downlink_freq, pci]
    if not each._param.is_valid()] %>${ '; unreadable_parameters = ' + repr(keys) if keys else '' }
  make: |-
    cazac.lte_prach_detector(
        rate=${rate},
        prbs=${prbs},
        first_subframe=${first_subframe},
        config_index=${config_index},
        root_sequence_index=${root_sequence_index},
        zero_correlation_zone=${zero_correlation_zone},
        high_speed=${high_speed},
        freq_offset=${freq_offset},
        duplex=${duplex},
        tdd_config=${tdd_config},
        root_order=${root_order},
        sequence_length=${sequence_length},
        report=${report},
        report_encoding=${report_encoding},
        gcl_matrix=${gcl_matrix},
        gcl_size=${gcl_size},
        gcl_row=${gcl_row},
        search=${search},
        antennas=${antennas},
        pfa=${pfa},
        max_cfo=${max_cfo},
        start_sample=${start_sample},
        cfo=${cfo},
        clock_ppm=${clock_ppm},
        downlink=${downlink},
        center_freq=${center_freq},
        downlink_freq=${downlink_freq},
        pci=${pci},
        correlator=${correlator},
        restricted_set=${restricted_set},
        print_events=${print_events} and '${id}',
        passthrough=${passthrough},
        overflow=${overflow},
        server=${server},
        transport=${transport},
        wire_format=${wire_format},
        retry=${retry},
        tls_ca=${tls_ca},
        token_file=${token_file},
        client_cert=${client_cert},
        client_key=${client_key},
        exit_on_error='${id}')
  callbacks:
  - 'try_set(**{''rate'': ${rate}, ''prbs'': ${prbs}, ''first_subframe'': ${first_subframe}, ''config_index'': ${config_index},
    ''root_sequence_index'': ${root_sequence_index}, ''zero_correlation_zone'': ${zero_correlation_zone}, ''high_speed'':
    ${high_speed}, ''freq_offset'': ${freq_offset}, ''duplex'': ${duplex}, ''tdd_config'': ${tdd_config}, ''root_order'':
    ${root_order}, ''sequence_length'': ${sequence_length}, ''report'': ${report}, ''report_encoding'': ${report_encoding},
    ''gcl_matrix'': ${gcl_matrix}, ''gcl_size'': ${gcl_size}, ''gcl_row'': ${gcl_row}, ''search'': ${search}, ''pfa'': ${pfa},
    ''max_cfo'': ${max_cfo}, ''start_sample'': ${start_sample}, ''cfo'': ${cfo}, ''clock_ppm'': ${clock_ppm}, ''center_freq'':
    ${center_freq}, ''downlink_freq'': ${downlink_freq}, ''pci'': ${pci}, ''correlator'': ${correlator}, ''restricted_set'':
    ${restricted_set}})'
documentation: |
  Reports every random-access preamble of a cell, with its delay and SNR.

  Sample rate (rate): Any rate that reaches the signal. The stream is centred on the carrier. Takes 1000000 to 250000000 S/s.
  Bandwidth (prbs): The carrier's resource blocks: 1.4, 3, 5, 10, 15 or 20 MHz. Takes 6, 15, 25, 50, 75 or 100 PRB.
  First subframe (first_subframe): The subframe that starts at sample 0, or at a detector's start_sample: ten times its frame number, plus 0 to 9. A downlink overrides it. Takes 0 to 10239.
  Configuration index (config_index): prach-ConfigIndex: the format, and the subframes with an occasion. Takes 0 to 63.
  Root sequence index (root_sequence_index): rootSequenceIndex: the first entry of the root table; up to 137 in format 4. Takes 0 to 837.
  Zero-correlation zone (zero_correlation_zone): zeroCorrelationZoneConfig; up to 14 in set A, 12 in set B, and 6 in format 4. Takes 0 to 15.
  High speed (high_speed): highSpeedFlag: the restricted set of type A.
  Frequency offset (freq_offset): prach-FreqOffset: the lowest of its six resource blocks. Takes 0 to 94 PRB.
  Duplex (duplex): The frame structure. Takes fdd or tdd.
  TDD configuration (tdd_config): subframeAssignment: the uplink-downlink configuration. Takes 0 to 6.
  Root order (root_order): The root table. All but 3gpp are the patent's, and not LTE. Takes 3gpp, pairs, doppler, doppler-pairs or inverse.
  Sequence length (sequence_length): A shorter prime, for the patent's root orders. Takes 3 to 839.
  Root report (report): Bits from `cazac plan report`. They take the place of the root index and the zone.
  Report encoding (report_encoding): How to read the report. Takes list, start-count, pairs, power-of-two, prefix, preset, start-shifts, start-shift or start-radius.
  GCL matrix (gcl_matrix): A row of it, repeated, multiplies the Zadoff-Chu sequence. Takes dft or hadamard.
  GCL size (gcl_size): The size of that matrix. Takes 1 to 4096.
  GCL row (gcl_row): Its row; 0 leaves plain Zadoff-Chu. Takes 0 to 4095.
  Search (search): Find bursts anywhere in time and within max_cfo, in a stream whose frame timing is unknown.
  Antennas (antennas): Inputs that share their clock. Takes 1 to 8.
  False-alarm probability (pfa): The chance of any detection in one occasion of noise; in a search, in one millisecond. Takes 1e-15 to 0.5.
  Max. offset (max_cfo): How far off frequency the signal may be, in a search or on a downlink. A search for preambles looks for the offset, and tells of its lock, only if this is given. Takes 0 to 200000 Hz.
  Start sample (start_sample): Where first_subframe starts, with any fraction; subframes count from here. With a downlink, the sample at which that input starts. Takes -1e15 to 1e15.
  Frequency offset (cfo): The received frequency minus the expected one, as the cell search reports it. A search looks around it, and with a downlink it is added. Takes -100000000 to 100000000 Hz.
  Clock error (clock_ppm): Positive if the sample clock is fast, as the cell search reports it. Takes -500 to 500 ppm.
  Downlink input (downlink): Take frame number, timing, clock and offset from the cell's downlink, on one more input.
  Uplink frequency (center_freq): The downlink's offset is scaled by this over downlink_freq. In NR it is the carrier frequency of the phase term too. Takes 0 to 1000000000000 Hz.
  Downlink frequency (downlink_freq): The centre of the downlink's input. Takes 1 to 1000000000000 Hz.
  PCI (pci): The cell to follow on the downlink. Takes 0 to 503.
  Correlator (correlator): paired is that of ES 2 448 597, for the roots a and N - a at once. It works in the time domain, and is far slower. Takes fft or paired.
  Restricted set (restricted_set): Set a bears a Doppler shift of one subcarrier, and set b of two. Takes none, a or b.

  A field is hidden while it has its default and the others give it no effect.
  Server: leave it empty, and the block starts its own.
  cmd: takes a dict of new settings, by the names in brackets.
  events: dicts with sample, subframe, preamble, root, delay_us, timing_advance, snr_db, cfo_hz, freq_index, ambiguous.
  Samples that were not searched give an event with state gap, reason, sample and samples.
  With Search or a downlink, events with state locked, tracked and lost tell of the lock.
  When it falls behind: wait holds the input back; drop, for a live radio, skips samples.
  Pass-through output: the input, with each event as a tag 'lte_prach' on its sample.
  profile: The zones of the 64 preambles one after another, 16 points each, in dB over the mean; at most every 50 ms, and not in a search. QT GUI Plot draws it.
file_format: 1
